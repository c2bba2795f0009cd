package dev.espalier.verify;

import dev.espalier.model.Guarantee;
import dev.espalier.model.Tree;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Checks on the angles between edges. */
final class AngleChecks {
    private final View view;

    /** What rounding of the coordinates may have done to the direction of the shortest edge. */
    private final double tolerance;

    AngleChecks(View view) {
        this.view = view;
        double shortest = IntStream.range(0, view.size())
                .filter(node -> !view.isRoot(node))
                .mapToDouble(node -> view.edge(node).piece(0).chord())
                .min()
                .orElse(1);
        tolerance = Math.min(1e-3, 1e-9 + view.tolerance / 16 / shortest);
    }

    void perfect() {
        for (int node = 0; node < view.size(); node++) {
            double[] gaps = view.tree.isLeaf(node) ? new double[0] : Angles.gaps(view.spokes(node));
            for (double gap : gaps) {
                view.require(
                        Math.abs(gap - Angles.FULL_TURN / gaps.length) <= tolerance,
                        "the edges at %s are not evenly spaced",
                        node);
            }
        }
    }

    void optimal() {
        for (int root = 0; root != Tree.NONE; root = view.tree.nextSibling(root)) {
            double claimed = view.claim(Guarantee.OPTIMAL_ANGLES, root);
            double smallest = Math.PI;
            int narrowest = root;
            for (int node = root; node < view.tree.subtreeEnd(root); node++) {
                double own = Metrics.smallestAngle(view, node, node + 1);
                narrowest = own < smallest ? node : narrowest;
                smallest = Math.min(smallest, own);
            }
            view.require(
                    Math.abs(smallest - claimed) <= tolerance,
                    "the smallest angle, at %s, is not the one claimed",
                    narrowest);
        }
    }

    void withinArc() {
        for (int root = 0; root != Tree.NONE; root = view.tree.nextSibling(root)) {
            double half = view.claim(Guarantee.WITHIN_ARC, root) / 2;
            for (int node = root + 1; node < view.tree.subtreeEnd(root); node++) {
                double offDown =
                        Math.IEEEremainder(view.edge(node).piece(0).directionAt(0) - Math.PI / 2, Angles.FULL_TURN);
                view.require(Math.abs(offDown) <= half + tolerance, "the edge to %s points outside the arc", node);
            }
        }
    }

    /** Walks from each tip to the next, always taking the next edge round. Edge {@code 2v} goes down to v, {@code 2v + 1} up. */
    void convex(boolean rootMayBeReflex) {
        int[] following = new int[2 * view.size()];
        double[] corners = new double[2 * view.size()];
        for (int node = 0; node < view.size(); node++) {
            double[] spokes = view.spokes(node);
            int[] leaving = leaving(node);
            int[] around = IntStream.range(0, spokes.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> Angles.normalized(spokes[i])))
                    .mapToInt(i -> i)
                    .toArray();
            double[] gaps = Angles.gaps(spokes);
            for (int i = 0; i < around.length; i++) {
                following[leaving[around[i]] ^ 1] = leaving[around[(i + 1) % around.length]];
                corners[leaving[around[i]] ^ 1] = gaps[i];
            }
        }
        for (int node = 0; node < view.size(); node++) {
            int[] leaving = leaving(node);
            if (leaving.length == 1) {
                walkFace(node, leaving[0], following, corners, rootMayBeReflex);
            }
        }
    }

    private void walkFace(int tip, int firstEdge, int[] following, double[] corners, boolean rootMayBeReflex) {
        double turned = 0;
        int count = 1;
        boolean exempt = false;
        for (int edge = firstEdge; following[edge] != (edge ^ 1); edge = following[edge]) {
            int at = edge % 2 == 0 ? edge / 2 : view.tree.parent(edge / 2);
            boolean outer = rootMayBeReflex && view.isRoot(at) && corners[edge] >= Math.PI - tolerance;
            view.require(outer || corners[edge] <= Math.PI + tolerance, "there is a reflex angle at %s", at);
            exempt |= outer;
            turned += Math.PI - corners[edge];
            count++;
        }
        view.require(exempt || turned <= Math.PI + Math.min(count, 4) * tolerance, "the face beside %s closes up", tip);
    }

    private int[] leaving(int node) {
        IntStream down = Arrays.stream(view.children(node)).map(child -> 2 * child);
        return (view.isRoot(node) ? down : IntStream.concat(IntStream.of(2 * node + 1), down)).toArray();
    }
}
