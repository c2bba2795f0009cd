package dev.espalier.verify;

import dev.espalier.geometry.Arc;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Checks that faces are convex, by walking from each tip to the next and always taking the next edge round. Edge {@code
 * 2v} goes down to v, and {@code 2v + 1} up from it.
 */
final class FaceChecks {
    /** The errors of a face's inner directions cancel, so its turn is no less certain than a few corners. */
    private static final int UNCERTAIN_CORNERS = 4;

    private final View view;
    private final int[] following;
    private final double[] corners;
    private final double[] tolerances;

    /** The roots that have no face left to excuse. */
    private final BitSet excused = new BitSet();

    private FaceChecks(View view) {
        this.view = view;
        following = new int[2 * view.size()];
        corners = new double[2 * view.size()];
        tolerances = new double[view.size()];
    }

    static void convex(View view, boolean rootMayBeReflex) {
        EdgeChecks.straight(view);
        FaceChecks faces = new FaceChecks(view);
        faces.excused.set(0, view.size(), !rootMayBeReflex);
        for (int node = 0; node < view.size(); node++) {
            faces.link(node);
        }
        for (int node = 0; node < view.size(); node++) {
            if (view.degree(node) == 1) {
                faces.walk(node);
            }
        }
    }

    static boolean areConvex(View view) {
        try {
            convex(view, false);
            return true;
        } catch (Violation notConvex) {
            return false;
        }
    }

    private void link(int node) {
        Corners at = Corners.at(view, node);
        int[] leaving = leaving(node);
        int[] around = IntStream.range(0, leaving.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> Turns.normalized(at.spoke(i))))
                .mapToInt(i -> i)
                .toArray();
        for (int i = 0; i < around.length; i++) {
            view.require(at.gaps()[i] > 0, "two edges leave %s together", node);
            following[leaving[around[i]] ^ 1] = leaving[around[(i + 1) % around.length]];
            corners[leaving[around[i]] ^ 1] = at.gaps()[i];
        }
        tolerances[node] = at.tolerance();
        if (!view.isRoot(node)) {
            // Directions alone say nothing of the faces unless the edges, carried on, meet at the nodes.
            Arc edge = view.edge(node).piece(0);
            double line = view.center(view.tree.parent(node)).directionTo(view.center(node));
            view.require(
                    Math.abs(Math.IEEEremainder(edge.directionAt(0) - line, Turns.FULL_TURN))
                            <= view.angleTolerance(edge.chord()),
                    "the edge to %s is not in line with its nodes",
                    node);
        }
    }

    private void walk(int tip) {
        double turned = 0;
        double tolerance = 0;
        boolean reflex = false;
        boolean roundTheRoot = false;
        int root = view.rootOf(tip);
        for (int edge = leaving(tip)[0]; following[edge] != (edge ^ 1); edge = following[edge]) {
            int at = edge % 2 == 0 ? edge / 2 : view.tree.parent(edge / 2);
            boolean outer = at == root && !excused.get(root) && corners[edge] >= Math.PI - tolerances[at];
            reflex |= corners[edge] > Math.PI + tolerances[at];
            view.require(outer || corners[edge] <= Math.PI + tolerances[at], "there is a reflex angle at %s", at);
            roundTheRoot |= outer;
            turned += Math.PI - corners[edge];
            tolerance = Math.max(tolerance, tolerances[at]);
        }
        if (reflex || turned > Math.PI + UNCERTAIN_CORNERS * tolerance) {
            view.require(roundTheRoot, "the face beside %s closes up", tip);
            excused.set(root);
        }
    }

    private int[] leaving(int node) {
        IntStream down = Arrays.stream(view.children(node)).map(child -> 2 * child);
        return (view.isRoot(node) ? down : IntStream.concat(IntStream.of(2 * node + 1), down)).toArray();
    }
}
