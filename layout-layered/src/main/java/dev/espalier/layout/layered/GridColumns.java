package dev.espalier.layout.layered;

import dev.espalier.geometry.ContourPacker;
import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Side;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.TreeBoxes;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The methods that put nodes in columns of equal width. Each returns the x of every node. */
final class GridColumns {
    /** Neighbours on a layer are two columns apart, which leaves the column between them for their parent. */
    private static final int TIDY_SEPARATION = 2;

    private GridColumns() {}

    /** Even spreading gives fractions with small denominators, so a value this close to a half is exactly a half. */
    private static final double ROUNDING = 1e-7;

    /**
     * Reingold and Tilford's two phases, for any degree. In postorder, each child goes as close to its earlier siblings
     * as their contours allow, at an even distance from the first. In preorder, the offsets are summed. Each child
     * after the first widens the drawing by at most 3 columns, and each only child with a side by 1.
     */
    static double[] reingoldTilford(Tree<?> tree, double gap) {
        double[] xs = ContourPacker.pack(new GridPoints(tree), TIDY_SEPARATION);
        double step = Math.max(gap, (widest(tree) + gap) / TIDY_SEPARATION);
        Arrays.setAll(xs, node -> xs[node] * step);
        return xs;
    }

    static double[] preorder(Tree<?> tree, double gap) {
        return columns(tree, gap, node -> node);
    }

    static double[] postorder(Tree<?> tree, double gap) {
        // In postorder, a node follows its descendants and all nodes that are earlier in preorder except its ancestors.
        return columns(tree, gap, node -> tree.subtreeEnd(node) - 1 - tree.depth(node));
    }

    static double[] inorder(Tree<?> tree, double gap) {
        requireBinary(tree);
        int[] ranks = new int[tree.size()];
        for (int node = 0; node < tree.size(); node++) {
            int parent = tree.parent(node);
            int firstOfSubtree = 0;
            if (parent != Tree.NONE) {
                firstOfSubtree = isLeftChild(tree, node) ? ranks[parent] - tree.subtreeSize(node) : ranks[parent] + 1;
            }
            boolean hasLeft = !tree.isLeaf(node) && isLeftChild(tree, node + 1);
            ranks[node] = firstOfSubtree + (hasLeft ? tree.subtreeSize(node + 1) : 0);
        }
        return columns(tree, gap, node -> ranks[node]);
    }

    /** An only child without a side counts as a left one. */
    private static boolean isLeftChild(Tree<?> tree, int node) {
        return node == tree.parent(node) + 1
                && (tree.nextSibling(node) != Tree.NONE || tree.get(Attribute.SIDE, node) != Side.RIGHT);
    }

    private static double[] columns(Tree<?> tree, double gap, IntUnaryOperator rank) {
        double step = widest(tree) + gap;
        double[] xs = new double[tree.size()];
        Arrays.setAll(xs, node -> rank.applyAsInt(node) * step);
        return xs;
    }

    private static double widest(Tree<?> tree) {
        return IntStream.range(0, tree.size()).mapToDouble(tree::width).max().orElseThrow();
    }

    static int firstWithThreeChildren(Tree<?> tree) {
        return IntStream.range(0, tree.size())
                .filter(node -> tree.childCount(node) > 2)
                .findFirst()
                .orElse(Tree.NONE);
    }

    private static void requireBinary(Tree<?> tree) {
        int node = firstWithThreeChildren(tree);
        if (node != Tree.NONE) {
            throw new InputException("method=inorder needs a binary tree, but " + tree.describe(node) + " has "
                    + tree.childCount(node) + " children; use method=preorder");
        }
    }

    private static final class GridPoints extends TreeBoxes {
        GridPoints(Tree<?> tree) {
            super(tree);
        }

        @Override
        public double width(int node) {
            return 0;
        }

        @Override
        public double onlyChildOffset(int child) {
            Side side = tree.get(Attribute.SIDE, child);
            return side == null ? 0 : side == Side.LEFT ? -1 : 1;
        }

        /** An even distance keeps the parent, which is halfway, on the grid. */
        @Override
        public double snap(double least) {
            return 2 * Math.ceil(least / 2);
        }

        /** Rounds halves away from the parent. That keeps mirror symmetry, and shortens no integer distance. */
        @Override
        public double snapBetween(double x, double parentX) {
            return parentX + Math.signum(x - parentX) * Math.floor(Math.abs(x - parentX) + 0.5 + ROUNDING);
        }
    }
}
