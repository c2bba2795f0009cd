package dev.espalier.render.svg;

import dev.espalier.model.Drawing;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;

/**
 * Sizes a tree's nodes for their labels, and lays it out.
 *
 * @deprecated Use {@link dev.espalier.picture.Typesetter}, to which this class delegates.
 */
@Deprecated(since = "0.3.0")
public final class Typesetter {
    private final dev.espalier.picture.Typesetter typesetter;

    /** Uses the default style. */
    public Typesetter() {
        this(Options.DEFAULTS);
    }

    /** Uses the given values of the {@code Style} options. */
    public Typesetter(Options style) {
        typesetter = new dev.espalier.picture.Typesetter(style);
    }

    /** Draws a tree, and chooses the layout's options automatically. */
    public <N> Drawing<N> draw(Layout layout, Tree<N> tree) {
        return typesetter.draw(layout, tree);
    }

    /** Draws a tree with the given layout options, and chooses the others automatically. */
    public <N> Drawing<N> draw(Layout layout, Tree<N> tree, Options options) {
        return typesetter.draw(layout, tree, options);
    }
}
