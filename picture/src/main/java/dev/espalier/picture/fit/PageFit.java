package dev.espalier.picture.fit;

import dev.espalier.geometry.Box;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Labels;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.measure.TextMetrics;
import dev.espalier.picture.text.TextBlock;

/** Chooses the direction in which a downward layout comes nearest a page. All lengths are estimates, in em. */
public final class PageFit {
    private static final double COMFORTABLE_WIDTH = 100;
    private static final double PAGE_ASPECT = 1.3;
    private static final int MOST_NODES_MEASURED = 5000;

    private PageFit() {}

    /** Returns the direction that the file asks for, or else the one that suits the labels. */
    public static Direction direction(Tree<?> tree, Labels labels) {
        Direction wanted = tree.get(Attribute.DIRECTION, 0);
        if (wanted != null) {
            return wanted;
        }
        if (labels == Labels.OUTSIDE || tree.has(StyleColumns.DIAMETER)) {
            return Direction.RIGHT;
        }
        double leafWidths = 0;
        double leafHeights = 0;
        double widest = 0;
        double tallest = 0;
        int step = stride(tree.size());
        // Leaves are sampled among themselves: in a regular tree, a stride over all nodes meets all of them or none.
        int leafStep = stride(tree.leafCount());
        int leaves = 0;
        for (int node = 0; node < tree.size(); node++) {
            boolean sampledLeaf = tree.isLeaf(node) && leaves++ % leafStep == 0;
            if (!sampledLeaf && node % step != 0) {
                continue;
            }
            if (tree.hasSize(node)) {
                return Direction.DOWN;
            }
            TextBlock block = TextBlock.wrap(Captions.caption(tree, node), TextMetrics.WRAP_IN_FRAMES);
            widest = Math.max(widest, block.widthInEm());
            tallest = Math.max(tallest, block.heightInEm());
            leafWidths += sampledLeaf ? leafStep * (block.widthInEm() + 2) : 0;
            leafHeights += sampledLeaf ? leafStep * (block.heightInEm() + 0.5) : 0;
        }
        // A sentence under a parse tree is read across, however long it is.
        boolean sentence = tree.get(Attribute.SHAPE, 0) == Shape.TEXT && leafWidths < 4 * COMFORTABLE_WIDTH;
        if (widest == 0 || leafWidths <= COMFORTABLE_WIDTH || sentence) {
            return Direction.DOWN;
        }
        int layers = tree.maxDepth() + 1;
        double down = leafWidths / (layers * (tallest + 4));
        double right = layers * (widest + 4) / leafHeights;
        // Scrolling down is easier than scrolling across.
        return 1.5 * misfit(down) < misfit(right) && down < 4 ? Direction.DOWN : Direction.RIGHT;
    }

    /** Returns whether a drawing is not too wide for a page. */
    public static boolean suits(Box bounds) {
        return bounds.width() < 4 * bounds.height();
    }

    private static int stride(int count) {
        return (1 + count / MOST_NODES_MEASURED) | 1;
    }

    private static double misfit(double aspect) {
        return Math.abs(Math.log(aspect / PAGE_ASPECT));
    }
}
