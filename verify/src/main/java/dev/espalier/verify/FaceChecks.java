package dev.espalier.verify;

import dev.espalier.geometry.Arc;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Checks that faces are convex. It walks each face from one leaf to the next, always taking the next edge around a
 * node. Half-edge {@code 2v} goes down to node v, and {@code 2v + 1} goes up from it.
 */
final class FaceChecks {
    /** The errors of a face's inner edges cancel, so its total turn has only the error of a few corners. */
    private static final int UNCERTAIN_CORNERS = 4;

    private final DownwardView view;
    private final int[] nextHalfEdge;
    private final double[] corners;
    private final double[] tolerances;

    /** The roots whose trees must have no (further) non-convex outer face. */
    private final BitSet outerFaceUsed = new BitSet();

    private FaceChecks(DownwardView view) {
        this.view = view;
        nextHalfEdge = new int[2 * view.size()];
        corners = new double[2 * view.size()];
        tolerances = new double[view.size()];
    }

    static void convex(DownwardView view, boolean rootMayBeReflex) {
        EdgeChecks.straight(view);
        FaceChecks faces = new FaceChecks(view);
        faces.outerFaceUsed.set(0, view.size(), !rootMayBeReflex);
        for (int node = 0; node < view.size(); node++) {
            faces.linkHalfEdges(node);
        }
        for (int node = 0; node < view.size(); node++) {
            if (view.degree(node) == 1) {
                faces.checkFace(node);
            }
        }
    }

    static boolean areConvex(DownwardView view) {
        try {
            convex(view, false);
            return true;
        } catch (Violation notConvex) {
            return false;
        }
    }

    private void linkHalfEdges(int node) {
        NodeAngles at = NodeAngles.at(view, node);
        int[] leaving = leaving(node);
        int[] around = IntStream.range(0, leaving.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> Directions.normalized(at.direction(i))))
                .mapToInt(i -> i)
                .toArray();
        for (int i = 0; i < around.length; i++) {
            view.require(at.gaps()[i] > 0, "two edges leave %s together", node);
            nextHalfEdge[leaving[around[i]] ^ 1] = leaving[around[(i + 1) % around.length]];
            corners[leaving[around[i]] ^ 1] = at.gaps()[i];
        }
        tolerances[node] = at.tolerance();
        if (!view.isRoot(node)) {
            // Directions only describe the faces if the edges, when extended, meet at the nodes' centres.
            Arc edge = view.edge(node).piece(0);
            double line = view.center(view.tree.parent(node)).directionTo(view.center(node));
            view.require(
                    Math.abs(Math.IEEEremainder(edge.directionAt(0) - line, Directions.FULL_TURN))
                            <= view.angleTolerance(edge.chord()),
                    "the edge to %s is not in line with its nodes",
                    node);
        }
    }

    private void checkFace(int leaf) {
        double turned = 0;
        double tolerance = 0;
        boolean reflex = false;
        boolean isOuterFace = false;
        int root = view.rootOf(leaf);
        for (int edge = leaving(leaf)[0]; nextHalfEdge[edge] != (edge ^ 1); edge = nextHalfEdge[edge]) {
            int at = edge % 2 == 0 ? edge / 2 : view.tree.parent(edge / 2);
            boolean outer = at == root && !outerFaceUsed.get(root) && corners[edge] >= Math.PI - tolerances[at];
            reflex |= corners[edge] > Math.PI + tolerances[at];
            view.require(outer || corners[edge] <= Math.PI + tolerances[at], "there is a reflex angle at %s", at);
            isOuterFace |= outer;
            turned += Math.PI - corners[edge];
            tolerance = Math.max(tolerance, tolerances[at]);
        }
        if (reflex || turned > Math.PI + UNCERTAIN_CORNERS * tolerance) {
            view.require(isOuterFace, "the face beside %s closes up", leaf);
            outerFaceUsed.set(root);
        }
    }

    private int[] leaving(int node) {
        IntStream down = Arrays.stream(view.children(node)).map(child -> 2 * child);
        return (view.isRoot(node) ? down : IntStream.concat(IntStream.of(2 * node + 1), down)).toArray();
    }
}
