package dev.espalier.verify;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Finds crossings among edges that leave one point, the apex. It covers each edge for as long as that keeps moving away
 * from the apex. Their boxes all overlap there, so a spatial index would have to try every pair.
 *
 * <p>This is a sweep with a circle that shrinks toward the apex, and adds each edge on reaching its end. Until two
 * edges meet, they cross the circle in a fixed order, so only neighbours in that order need a test.
 */
final class Fan {
    private final Point apex;
    private final double tolerance;
    private final List<PolarEdge> edges = new ArrayList<>();

    Fan(Point apex, double tolerance) {
        this.apex = apex;
        this.tolerance = tolerance;
    }

    /** Adds the leading pieces of an edge that move away from the apex, and returns how many those are. */
    int add(int id, List<Arc> edge) {
        int receding = 0;
        while (receding < edge.size() && movesAway(edge.get(receding))) {
            receding++;
        }
        if (receding > 0) {
            edges.add(new PolarEdge(id, edge.subList(0, receding)));
        }
        return receding;
    }

    private boolean movesAway(Arc piece) {
        Progress.check();
        return Math.abs(piece.sweep()) <= Math.PI
                && apex.distanceTo(piece.end()) > apex.distanceTo(piece.start())
                && distanceAlong(piece.start(), piece.directionAt(0)) >= -tolerance
                && distanceAlong(piece.end(), piece.directionAt(1)) >= -tolerance;
    }

    /** Returns how far a point is from the apex, measured along a direction. */
    private double distanceAlong(Point point, double direction) {
        return (point.x() - apex.x()) * Math.cos(direction) + (point.y() - apex.y()) * Math.sin(direction);
    }

    /** Visits pairs of edge ids. If any two edges meet away from the apex, then so does one of the visited pairs. */
    void visitNeighbors(Visitor visitor) {
        if (edges.size() < 2) {
            return;
        }
        double cut = Directions.middleOfWidestGap(
                edges.stream().mapToDouble(PolarEdge::firstDirection).toArray());
        edges.forEach(polar -> polar.unwrapAngles(cut));
        edges.sort(Comparator.comparingDouble(polar -> {
            Progress.check();
            return -polar.maxRadius();
        }));
        NavigableSet<PolarEdge> around = new TreeSet<>((one, other) -> {
            double radius = Math.min(one.maxRadius(), other.maxRadius());
            int order = Double.compare(one.angleAt(radius), other.angleAt(radius));
            return order != 0 ? order : Integer.compare(one.id, other.id);
        });
        for (PolarEdge polar : edges) {
            Progress.check();
            if (!around.isEmpty()) {
                PolarEdge before = around.lower(polar);
                PolarEdge after = around.higher(polar);
                visitor.visit(polar.id, (before == null ? around.last() : before).id);
                if (around.size() > 1) {
                    visitor.visit(polar.id, (after == null ? around.first() : after).id);
                }
            }
            around.add(polar);
        }
    }

    /** Receives the ids of two edges. */
    interface Visitor {
        void visit(int one, int other);
    }

    /** An edge in polar form: its angle around the apex as a continuous function of its distance from it. */
    private final class PolarEdge {
        final int id;
        private final List<Arc> pieces;

        /** The distance from the apex at the start of each piece, and at the end of the last. */
        private final double[] radii;

        private final double[] angles;

        PolarEdge(int id, List<Arc> pieces) {
            this.id = id;
            this.pieces = pieces;
            radii = new double[pieces.size() + 1];
            angles = new double[radii.length];
            Arrays.setAll(
                    radii, i -> i == 0 ? 0 : apex.distanceTo(pieces.get(i - 1).end()));
        }

        double firstDirection() {
            return pieces.get(0).directionAt(0);
        }

        double maxRadius() {
            return radii[pieces.size()];
        }

        void unwrapAngles(double cut) {
            Progress.check();
            angles[0] = cut + Directions.normalized(firstDirection() - cut);
            for (int piece = 0; piece < pieces.size(); piece++) {
                angles[piece + 1] = angleOn(piece, 1);
            }
        }

        double angleAt(double radius) {
            int found = Arrays.binarySearch(radii, radius);
            if (found >= 0) {
                return angles[found];
            }
            int piece = -found - 2;
            return piece == 0 && pieces.get(0).isStraight() ? angles[1] : angleOn(piece, fractionAt(piece, radius));
        }

        /** An arc can go halfway around the apex, so its angle is unwrapped in two steps. */
        private double angleOn(int piece, double fraction) {
            Arc arc = pieces.get(piece);
            double halfway =
                    arc.isStraight() ? angles[piece] : unwrappedAngle(angles[piece], arc.pointAt(fraction / 2));
            return unwrappedAngle(halfway, arc.pointAt(fraction));
        }

        private double unwrappedAngle(double angle, Point point) {
            return angle + Math.IEEEremainder(apex.directionTo(point) - angle, Directions.FULL_TURN);
        }

        /**
         * Returns the fraction of a piece at which it reaches a radius. This is a quadratic equation in u =
         * tan(κs/2)/κ, for curvature κ and arc length s.
         */
        private double fractionAt(int piece, double radius) {
            Arc arc = pieces.get(piece);
            double curvature = arc.sweep() / arc.length();
            double direction = arc.directionAt(0);
            double c = (radii[piece] - radius) * (radii[piece] + radius);
            double b = 4 * distanceAlong(arc.start(), direction);
            double a =
                    4 + 4 * curvature * distanceAlong(arc.start(), direction + Math.PI / 2) + curvature * curvature * c;
            double u = -2 * c / Math.max(0, b + Math.sqrt(Math.max(0, b * b - 4 * a * c)));
            return Math.min(1, arc.isStraight() ? 2 * u / arc.length() : 2 * Math.atan(curvature * u) / arc.sweep());
        }
    }
}
