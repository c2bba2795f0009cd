package dev.espalier.picture.measure;

import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.picture.look.Style;

/**
 * A tree that is ready for a layout.
 *
 * @param tree with the shapes and sizes that suit the layout and its direction
 * @param layout the layout
 * @param options those that were given, with the gaps and edges that suit the sizes
 */
public record SizedTree<N>(Tree<N> tree, Layout layout, Options options) {
    /** In em. A row has the whole width to itself. */
    private static final double WRAP_IN_ROWS = 80;

    /** Measures a tree with a style's font size, shape and wrapping. Sizes that it has already are kept. */
    public static <N> SizedTree<N> of(Tree<N> tree, Layout layout, Options given, Options style) {
        boolean rows = layout.traits(given).hasRows();
        TextMetrics metrics = TextMetrics.of(rows ? style.withDefault(Style.WRAP, WRAP_IN_ROWS) : style);
        NodeSizer sizer = new NodeSizer(tree, layout, given, metrics, style);
        Tree<N> sized = sizer.size(tree).withProperty(TextMetrics.PROPERTY, metrics);
        return new SizedTree<>(sized, layout, sizer.spacing(sized).complete(layout, given));
    }
}
