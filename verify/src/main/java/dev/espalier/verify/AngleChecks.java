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
    /** What a stated figure may be off by. */
    private static final double FIGURE_TOLERANCE = 1e-9;

    private AngleChecks() {}

    static void perfect(View view) {
        for (int node = 0; node < view.size(); node++) {
            if (view.degree(node) > 1) {
                Corners corners = Corners.at(view, node);
                for (double gap : corners.gaps()) {
                    view.require(
                            Math.abs(gap - Turns.FULL_TURN / corners.gaps().length) <= corners.tolerance(),
                            "the edges at %s are not evenly spaced",
                            node);
                }
            }
        }
    }

    /** The order may run either way round, as a direction can mirror the drawing, but the same way at every node. */
    static void prescribed(View view) {
        IntFunction<double[]> asked = view.drawing.options().get(Layout.ANGLES).in(view.tree);
        boolean clockwise = true;
        boolean anticlockwise = true;
        for (int node = 0; node < view.size(); node++) {
            if (view.degree(node) > 1) {
                Corners corners = Corners.at(view, node);
                double[] wanted = asked.apply(node);
                clockwise &= corners.match(wanted, 1);
                anticlockwise &= corners.match(wanted, -1);
                view.require(clockwise || anticlockwise, "the angles at %s are not those asked for", node);
            }
        }
    }

    static void optimal(View view) {
        boolean convex = view.promises(Guarantee.CONVEX_FACES)
                || view.promises(Guarantee.CONVEX_INNER_FACES)
                || FaceChecks.areConvex(view);
        for (int root = 0; root != Tree.NONE; root = view.tree.nextSibling(root)) {
            double best = optimum(view, root, convex);
            String figure = String.format(Locale.ROOT, "%.6g°", Math.toDegrees(best));
            boolean reached = best >= Math.PI - FIGURE_TOLERANCE;
            for (int node = root; node < view.tree.subtreeEnd(root); node++) {
                if (view.degree(node) > 1) {
                    Corners corners = Corners.at(view, node);
                    double excess = Doubles.min(corners.gaps()) - best;
                    if (!(excess >= -corners.tolerance())) {
                        view.require(false, "an angle at %s is below the optimum, " + figure, node);
                    }
                    reached |= excess <= corners.tolerance();
                }
            }
            view.require(
                    reached,
                    "the angles below %s are all above " + figure + ", which its other guarantees rule out",
                    root);
            view.require(
                    Math.abs(view.statedFigure(Guarantee.OPTIMAL_ANGLES, root).orElse(best) - best) <= FIGURE_TOLERANCE,
                    "the optimum for the tree of %s is " + figure + ", and not what the layout states",
                    root);
        }
    }

    /** The rivals are the drawings that make the same promises: of convex faces, of order and of an arc. */
    private static double optimum(View view, int root, boolean convex) {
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
            return convex ? Optimum.allRound(view, root, ordered) : Turns.FULL_TURN / Math.max(2, degree);
        }
        double arc = view.statedBound(Guarantee.WITHIN_ARC, root, Turns.FULL_TURN);
        boolean flatTop = view.promises(Guarantee.CONVEX_FACES) && view.degree(root) > 1;
        view.assume(
                convex && arc <= Math.PI + FIGURE_TOLERANCE && (ordered || !flatTop),
                "no optimum is known for %s under these guarantees and this arc",
                root);
        return flatTop ? Optimum.withFlatTop(view, root) : Optimum.withinArc(view, root, ordered, arc);
    }

    static void withinArc(View view) {
        double heading = Math.toRadians(view.heeded(Layout.HEADING));
        for (int root = 0; root != Tree.NONE; root = view.tree.nextSibling(root)) {
            double half = view.statedBound(Guarantee.WITHIN_ARC, root, Turns.FULL_TURN) / 2;
            for (int node = root + 1; node < view.tree.subtreeEnd(root); node++) {
                Curve edge = view.finiteEdge(node);
                view.require(edge.length() > 0, "the edge to %s has no direction", node);
                for (int i = 0; i < edge.pieceCount(); i++) {
                    Arc piece = edge.piece(i);
                    double offHeading = Math.IEEEremainder(piece.directionAt(0.5) - heading, Turns.FULL_TURN);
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
