package dev.espalier.verify;

import dev.espalier.geometry.EnclosingCircle;
import dev.espalier.geometry.ShapeIndex;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Tree;
import java.util.stream.IntStream;

/** The radius of the smallest circle around the nodes' centres, divided by the smallest distance between two. */
final class Spread {
    private Spread() {}

    /** Returns the spread of the nodes from {@code from} up to {@code to}: 0 for one node, infinite if two coincide. */
    static double of(DownwardView view, int from, int to) {
        int count = to - from;
        if (count < 2) {
            return 0;
        }
        double[] xs = IntStream.range(from, to).mapToDouble(view::x).toArray();
        double[] ys = IntStream.range(from, to).mapToDouble(view::y).toArray();
        double[] minDistance = {Double.POSITIVE_INFINITY};
        ShapeIndex.PairVisitor closer = (first, second, reach) -> {
            minDistance[0] = Math.min(minDistance[0], Math.hypot(xs[first] - xs[second], ys[first] - ys[second]));
            return minDistance[0] == 0 ? -1 : minDistance[0];
        };
        for (int i = 1; i < count; i++) {
            closer.visit(i - 1, i, 0);
        }
        if (minDistance[0] == 0) {
            return Double.POSITIVE_INFINITY;
        }
        new ShapeIndex(count, i -> new TiltedBox(xs[i], ys[i], 0, 0, 1, 0), i -> ShapeIndex.ALONE)
                .visitPairs(minDistance[0], closer);
        return EnclosingCircle.of(xs, ys, count).radius() / minDistance[0];
    }

    static void check(DownwardView view) {
        for (int root = 0; root != Tree.NONE; root = view.tree.nextSibling(root)) {
            double spread = of(view, root, view.tree.subtreeEnd(root));
            view.require(
                    spread <= view.claimedBound(Guarantee.BOUNDED_SPREAD, root, Double.POSITIVE_INFINITY) * (1 + 1e-9),
                    "the tree of %s has a spread of " + spread,
                    root);
        }
    }
}
