package dev.espalier.render.svg;

import dev.espalier.model.Drawing;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;

/** The older name of {@link dev.espalier.picture.Typesetter}. */
public final class Typesetter {
    private final dev.espalier.picture.Typesetter typesetter;

    /** Uses the default style. */
    public Typesetter() {
        this(Options.DEFAULTS);
    }

    /** Uses values of the style's options. */
    public Typesetter(Options style) {
        typesetter = new dev.espalier.picture.Typesetter(style);
    }

    /** Draws a tree, choosing all options of the layout. */
    public <N> Drawing<N> draw(Layout layout, Tree<N> tree) {
        return typesetter.draw(layout, tree);
    }

    /** Draws a tree with some options of the layout given. */
    public <N> Drawing<N> draw(Layout layout, Tree<N> tree, Options options) {
        return typesetter.draw(layout, tree, options);
    }
}
