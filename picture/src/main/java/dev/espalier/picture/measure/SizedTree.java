package dev.espalier.picture.measure;

import dev.espalier.geometry.Progress;
import dev.espalier.geometry.Size;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Subtrees;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.Cards;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.text.TextBlock;
import java.util.Optional;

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
        if (layout.traits(given).hasCells()) {
            return forCells(tree, layout, given, TextMetrics.of(style));
        }
        Optional<Cards<N>> cards = layout.labels() == Labels.OUTSIDE ? Optional.empty() : Cards.of(tree);
        return cards.isPresent()
                ? withSubtrees(
                        cards.get().tree(),
                        layout,
                        given,
                        style.withDefault(Style.WRAP, cards.get().wrap()))
                : withSubtrees(tree, layout, given, style);
    }

    private static <N> SizedTree<N> withSubtrees(Tree<N> tree, Layout layout, Options given, Options style) {
        SizedTree<N> whole = forNodes(tree, layout, given, style);
        return Subtrees.areIn(tree) ? new SubtreeSizes<>(tree, whole, style).sized() : whole;
    }

    static <N> SizedTree<N> forNodes(Tree<N> tree, Layout layout, Options given, Options style) {
        boolean rows = layout.traits(given).hasRows();
        TextMetrics metrics = TextMetrics.of(rows ? style.withDefault(Style.WRAP, WRAP_IN_ROWS) : style);
        NodeSizer sizer = new NodeSizer(tree, layout, given, metrics, style);
        Tree<N> sized = sizer.size(tree).withProperty(TextMetrics.PROPERTY, metrics);
        return new SizedTree<>(sized, layout, sizer.spacing(sized).complete(layout, given));
    }

    /** The layout sizes the cells itself, and needs only to know how large each name is on one line. */
    private static <N> SizedTree<N> forCells(Tree<N> tree, Layout layout, Options given, TextMetrics metrics) {
        double em = metrics.fontSize();
        Tree<N> measured = tree.withLabelSizes(node -> {
            Progress.step("measuring", node, tree.size());
            return Captions.isBlank(tree, node)
                    ? Size.ZERO
                    : new Size(
                            TextBlock.wrap(Captions.caption(tree, node), Double.MAX_VALUE)
                                            .widthInEm()
                                    * em,
                            Text.LINE_HEIGHT * em);
        });
        return new SizedTree<>(measured.withProperty(TextMetrics.PROPERTY, metrics), layout, given);
    }
}
