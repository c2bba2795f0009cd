package dev.espalier.verify;

import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Curve;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Tree;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Checks on the angles between edges. */
final class AngleChecks {
    /** The tolerance for a value that the layout claims. */
    private static final double CLAIM_TOLERANCE = 1e-9;

    private AngleChecks() {}

    static void perfect(DownwardView view) {
        for (int node = 0; node < view.size(); node++) {
            if (view.degree(node) > 1) {
                NodeAngles corners = NodeAngles.at(view, node);
                for (double gap : corners.gaps()) {
                    view.require(
                            Math.abs(gap - Directions.FULL_TURN / corners.gaps().length) <= corners.tolerance(),
                            "the edges at %s are not evenly spaced",
                            node);
                }
            }
        }
    }

    /** A direction can mirror the drawing, so either rotation order is allowed, but the same at every node. */
    static void prescribed(DownwardView view) {
        IntFunction<double[]> requested =
                view.drawing.options().get(Layout.ANGLES).in(view.tree);
        boolean clockwise = true;
        boolean anticlockwise = true;
        for (int node = 0; node < view.size(); node++) {
            if (view.degree(node) > 1) {
                NodeAngles corners = NodeAngles.at(view, node);
                double[] wanted = requested.apply(node);
                clockwise &= corners.match(wanted, 1);
                anticlockwise &= corners.match(wanted, -1);
                view.require(clockwise || anticlockwise, "the angles at %s are not those asked for", node);
            }
        }
    }

    static void optimal(DownwardView view) {
        boolean convex = view.promises(Guarantee.CONVEX_FACES)
                || view.promises(Guarantee.CONVEX_INNER_FACES)
                || FaceChecks.areConvex(view);
        for (int root = 0; root != Tree.NONE; root = view.tree.nextSibling(root)) {
            double best = optimum(view, root, convex);
            String bestInDegrees = String.format(Locale.ROOT, "%.6g°", Math.toDegrees(best));
            boolean reached = best >= Math.PI - CLAIM_TOLERANCE;
            for (int node = root; node < view.tree.subtreeEnd(root); node++) {
                if (view.degree(node) > 1) {
                    NodeAngles corners = NodeAngles.at(view, node);
                    double excess = Doubles.min(corners.gaps()) - best;
                    if (!(excess >= -corners.tolerance())) {
                        view.require(false, "an angle at %s is below the optimum, " + bestInDegrees, node);
                    }
                    reached |= excess <= corners.tolerance();
                }
            }
            view.require(
                    reached,
                    "the angles below %s are all above " + bestInDegrees + ", which its other guarantees rule out",
                    root);
            view.require(
                    Math.abs(view.claimedValue(Guarantee.OPTIMAL_ANGLES, root).orElse(best) - best) <= CLAIM_TOLERANCE,
                    "the optimum for the tree of %s is " + bestInDegrees + ", and not what the layout states",
                    root);
        }
    }

    /** Returns the best smallest angle among drawings with the same guarantees of convex faces, order and arc. */
    private static double optimum(DownwardView view, int root, boolean convex) {
        boolean ordered = view.promises(Guarantee.ORDERED);
        if (!view.promises(Guarantee.WITHIN_ARC)) {
            view.assume(
                    view.promises(Guarantee.CONVEX_FACES) || !view.promises(Guarantee.CONVEX_INNER_FACES),
                    "no optimum is known for %s with a reflex root and no arc",
                    root);
            int degree = IntStream.range(root, view.tree.subtreeEnd(root))
                    .map(view::degree)
                    .max()
                    .orElseThrow();
            return convex
                    ? OptimalResolution.inAnyDirection(view, root, ordered)
                    : Directions.FULL_TURN / Math.max(2, degree);
        }
        double arc = view.claimedBound(Guarantee.WITHIN_ARC, root, Directions.FULL_TURN);
        boolean flatTop = view.promises(Guarantee.CONVEX_FACES) && view.degree(root) > 1;
        view.assume(
                convex && arc <= Math.PI + CLAIM_TOLERANCE && (ordered || !flatTop),
                "no optimum is known for %s under these guarantees and this arc",
                root);
        return flatTop
                ? OptimalResolution.withFlatTop(view, root)
                : OptimalResolution.withinArc(view, root, ordered, arc);
    }

    static void withinArc(DownwardView view) {
        double heading = Math.toRadians(view.effectiveOption(Layout.HEADING));
        for (int root = 0; root != Tree.NONE; root = view.tree.nextSibling(root)) {
            double half = view.claimedBound(Guarantee.WITHIN_ARC, root, Directions.FULL_TURN) / 2;
            for (int node = root + 1; node < view.tree.subtreeEnd(root); node++) {
                Curve edge = view.finiteEdge(node);
                view.require(edge.length() > 0, "the edge to %s has no direction", node);
                for (int i = 0; i < edge.pieceCount(); i++) {
                    Arc piece = edge.piece(i);
                    double offHeading = Math.IEEEremainder(piece.directionAt(0.5) - heading, Directions.FULL_TURN);
                    view.require(
                            Math.abs(offHeading) + Math.abs(piece.sweep()) / 2
                                    <= half + view.angleTolerance(piece.chord()),
                            "the edge to %s points outside the arc",
                            node);
                }
            }
        }
    }
}
