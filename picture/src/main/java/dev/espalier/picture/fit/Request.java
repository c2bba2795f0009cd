package dev.espalier.picture.fit;

import static java.util.Objects.requireNonNull;

import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import java.util.Map;

/**
 * What a typesetter was asked to draw.
 *
 * @param offers layouts with the options that were given for each, the preferred one first
 * @param tree before it has sizes
 * @param style the values of the style's options
 * @param mayChangeForm whether the user named no layout, so that a drawing with other guarantees will do
 */
public record Request<N>(Map<Layout, Options> offers, Tree<N> tree, Options style, boolean mayChangeForm) {
    Layout preferred() {
        return offers.keySet().iterator().next();
    }

    Options given(Layout layout) {
        return requireNonNull(offers.get(layout));
    }

    Request<N> withStyle(Options other) {
        return new Request<>(offers, tree, other, mayChangeForm);
    }
}
