package dev.espalier.picture.fit;

import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Labels;
import dev.espalier.model.Shape;
import dev.espalier.model.Subtrees;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.measure.TextMetrics;
import dev.espalier.picture.text.TextBlock;

/** The direction in which a tree that grows one way is expected to grow. Lengths are in em. */
final class UsualDirection {
    private static final int MOST_NODES_MEASURED = 5000;
    /** A sentence under a parse tree is read across, unless it would shrink below this on a screen. */
    private static final double LEAST_SCALE_OF_A_SENTENCE = 0.25;

    private UsualDirection() {}

    /** Returns the direction that the file asks for, or else the one that the objective prefers on an estimate of both. */
    static Direction of(Tree<?> tree, Labels labels) {
        Direction wanted = tree.get(Attribute.DIRECTION, 0);
        if (wanted != null) {
            return wanted;
        }
        if (labels == Labels.OUTSIDE || tree.has(StyleColumns.DIAMETER)) {
            return Direction.RIGHT;
        }
        if (Subtrees.areIn(tree) || Captions.hasCells(tree)) {
            // The estimate below says nothing of subtrees with their own layouts, and edges leave cells only downward.
            return Direction.DOWN;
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
            // The figures that are added are about what padding and gaps take.
            leafWidths += sampledLeaf ? leafStep * (block.widthInEm() + 2.3) : 0;
            leafHeights += sampledLeaf ? leafStep * (block.heightInEm() + 0.5) : 0;
        }
        int levels = tree.maxDepth() + 1;
        double down = Objective.onScreen(leafWidths, levels * (tallest + 4));
        double right = Objective.onScreen(levels * (widest + 5), leafHeights) / Objective.OTHER_DIRECTION;
        boolean sentence = tree.get(Attribute.SHAPE, 0) == Shape.TEXT
                && Objective.onScreen(leafWidths, 1) > LEAST_SCALE_OF_A_SENTENCE;
        return widest == 0 || sentence || down >= right ? Direction.DOWN : Direction.RIGHT;
    }

    private static int stride(int count) {
        return (1 + count / MOST_NODES_MEASURED) | 1;
    }
}
