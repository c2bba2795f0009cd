package dev.espalier.layout.hv;

import com.google.common.primitives.Ints;
import dev.espalier.model.Attribute;
import dev.espalier.model.Placement;
import dev.espalier.model.Side;
import dev.espalier.model.Tree;
import java.util.Arrays;

/**
 * The horizontal combination: one child on its parent's row, and the others side by side one row down.
 *
 * <p>If the largest subtree stays on the row, each step down at least halves the subtree. That is the right-heavy lemma:
 * the drawing is at most log₂ n high, and with a column for each edge at most n - 1 wide.
 */
final class RowHv {
    private static final int MOST_SORTED_BY_INSERTION = 24;

    private final Tree<?> tree;
    private final double gap;
    private final double levelGap;
    private final boolean heavyGoesRight;

    // How far each subtree's rectangle reaches from the centre of its root.
    private final double[] left;
    private final double[] up;
    private final double[] right;

    /** A fingerprint of each subtree's shape that ignores the order of children. */
    private final long[] shapes;

    private int[] children = new int[16];

    RowHv(Tree<?> tree, double gap, double levelGap, boolean heavyGoesRight) {
        this.tree = tree;
        this.gap = gap;
        this.levelGap = levelGap;
        this.heavyGoesRight = heavyGoesRight;
        left = new double[tree.size()];
        up = new double[tree.size()];
        right = new double[tree.size()];
        shapes = new long[tree.size()];
    }

    /** Puts each node relative to its parent. */
    void place(Placement placement) {
        for (int node = tree.size() - 1; node >= 0; node--) {
            left[node] = tree.width(node) / 2;
            right[node] = left[node];
            up[node] = tree.height(node) / 2;
            if (!tree.isLeaf(node)) {
                combine(node, listChildren(node), placement);
            }
        }
    }

    private void combine(int node, int count, Placement placement) {
        boolean loneLeft = !heavyGoesRight && count == 1 && tree.get(Attribute.SIDE, children[0]) == Side.LEFT;
        int below = loneLeft ? 1 : count - 1;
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
        if (!loneLeft) {
            int child = children[count - 1];
            double x = Math.max(tree.width(node) / 2 + levelGap, rowRight + gap) + left[child];
            placement.put(child, x, 0);
            right[node] = x + right[child];
            up[node] = Math.max(up[node], up[child]);
        }
    }

    /** Lists the children from left to right, and returns their number. */
    private int listChildren(int node) {
        int count = 0;
        long shape = 0;
        for (int child = node + 1; child < tree.subtreeEnd(node); child = tree.subtreeEnd(child)) {
            if (count == children.length) {
                children = Arrays.copyOf(children, 2 * count);
            }
            children[count++] = child;
            shape += scramble(shapes[child]);
        }
        shapes[node] = shape;
        if (heavyGoesRight) {
            sortChildren(count);
        }
        return count;
    }

    private void sortChildren(int count) {
        if (count > MOST_SORTED_BY_INSERTION) {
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

    /** Ties in size go by shape and not by position, so that mirror images are drawn alike. */
    private int compare(int one, int other) {
        int bySize = Integer.compare(tree.subtreeSize(one), tree.subtreeSize(other));
        return bySize != 0 ? bySize : Long.compare(shapes[one], shapes[other]);
    }

    /** The finaliser of SplitMix64. */
    private static long scramble(long value) {
        long mixed = value + 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }
}
