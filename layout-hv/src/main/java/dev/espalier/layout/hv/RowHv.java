package dev.espalier.layout.hv;

import com.google.common.primitives.Ints;
import dev.espalier.geometry.Progress;
import dev.espalier.model.Attribute;
import dev.espalier.model.Placement;
import dev.espalier.model.Side;
import dev.espalier.model.Tree;
import java.util.Arrays;

/**
 * The right-heavy and ordered methods. One child stays on its parent's row, and the others go side by side one row
 * down.
 *
 * <p>If the largest subtree stays on the row, each step down at least halves the subtree size. So the drawing is at
 * most log₂ n high (the right-heavy lemma), and with one column per edge it is at most n - 1 wide.
 */
final class RowHv {
    private static final int MAX_INSERTION_SORT = 24;

    private final Tree<?> tree;
    private final double gap;
    private final double levelGap;
    private final boolean heavyGoesRight;

    // How far each subtree's rectangle extends from the centre of its root.
    private final double[] left;
    private final double[] up;
    private final double[] right;

    /** A hash of each subtree's shape that ignores the order of children. */
    private final long[] shapeHashes;

    private int[] children = new int[16];

    RowHv(Tree<?> tree, double gap, double levelGap, boolean heavyGoesRight) {
        this.tree = tree;
        this.gap = gap;
        this.levelGap = levelGap;
        this.heavyGoesRight = heavyGoesRight;
        left = new double[tree.size()];
        up = new double[tree.size()];
        right = new double[tree.size()];
        shapeHashes = new long[tree.size()];
    }

    /** Puts each node relative to its parent. */
    void place(Placement placement) {
        for (int node = tree.size() - 1; node >= 0; node--) {
            if ((tree.size() - 1 - node) % 64 == 0) {
                Progress.step("packing subtrees", tree.size() - 1 - node, tree.size());
            }
            left[node] = tree.width(node) / 2;
            right[node] = left[node];
            up[node] = tree.height(node) / 2;
            if (!tree.isLeaf(node)) {
                combine(node, listChildren(node), placement);
            }
        }
    }

    private void combine(int node, int count, Placement placement) {
        boolean onlyLeftChild = !heavyGoesRight && count == 1 && tree.get(Attribute.SIDE, children[0]) == Side.LEFT;
        int below = onlyLeftChild ? 1 : count - 1;
        double rowUp = 0;
        for (int i = 0; i < below; i++) {
            rowUp = Math.max(rowUp, up[children[i]]);
        }
        double rowRight = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < below; i++) {
            int child = children[i];
            double x = i == 0 ? 0 : rowRight + gap + left[child];
            placement.put(child, x, tree.height(node) / 2 + levelGap + rowUp);
            rowRight = x + right[child];
            left[node] = Math.max(left[node], left[child] - x);
        }
        right[node] = Math.max(right[node], rowRight);
        if (!onlyLeftChild) {
            int child = children[count - 1];
            double x = Math.max(tree.width(node) / 2 + levelGap, rowRight + gap) + left[child];
            placement.put(child, x, 0);
            right[node] = x + right[child];
            up[node] = Math.max(up[node], up[child]);
        }
    }

    /** Fills {@link #children} from left to right, and returns their number. */
    private int listChildren(int node) {
        int count = 0;
        long shape = 0;
        for (int child = node + 1; child < tree.subtreeEnd(node); child = tree.subtreeEnd(child)) {
            if (count == children.length) {
                children = Arrays.copyOf(children, 2 * count);
            }
            children[count++] = child;
            shape += mix(shapeHashes[child]);
        }
        shapeHashes[node] = shape;
        if (heavyGoesRight) {
            sortChildren(count);
        }
        return count;
    }

    private void sortChildren(int count) {
        if (count > MAX_INSERTION_SORT) {
            Ints.asList(children).subList(0, count).sort(this::compare);
            return;
        }
        for (int sorted = 1; sorted < count; sorted++) {
            int child = children[sorted];
            int place = sorted;
            for (; place > 0 && compare(children[place - 1], child) > 0; place--) {
                children[place] = children[place - 1];
            }
            children[place] = child;
        }
    }

    /** Breaks ties in size by shape and not by position, so that mirror images are drawn alike. */
    private int compare(int one, int other) {
        int bySize = Integer.compare(tree.subtreeSize(one), tree.subtreeSize(other));
        return bySize != 0 ? bySize : Long.compare(shapeHashes[one], shapeHashes[other]);
    }

    /** The finaliser of SplitMix64. */
    private static long mix(long value) {
        long mixed = value + 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }
}
