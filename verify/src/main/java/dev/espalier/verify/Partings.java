package dev.espalier.verify;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Predicates;
import java.util.ArrayList;
import java.util.List;

/** Tests on two curves that leave one point, where a plain test for meeting would always say yes. */
final class Partings {
    /** A second meeting this close to the tip, as a share of the shorter arc, is the tip itself, rounded. */
    private static final double AT_THE_TIP = 1e-7;

    private static final double PARALLEL = 1e-12;

    /** Curves have parted once they are this many tolerances apart, which no later test can take for a meeting. */
    static final double PARTED = 8;

    private Partings() {}

    /** Inversion about the shared start turns each arc into a ray, from its far end and in its first direction. */
    static boolean meetAgain(Arc one, Arc other) {
        double shorter = Math.min(one.chord(), other.chord());
        if (shorter == 0) {
            return false;
        }
        Point from = Point.polar(shorter / one.chord(), one.start().directionTo(one.end()));
        Point to = Point.polar(shorter / other.chord(), other.start().directionTo(other.end()));
        Point along = Point.polar(1, one.directionAt(0));
        Point otherAlong = Point.polar(1, other.directionAt(0));
        Point between = new Point(to.x() - from.x(), to.y() - from.y());
        double sine = cross(along, otherAlong);
        if (Math.abs(sine) <= PARALLEL) {
            boolean sameWay = along.distanceTo(otherAlong) < 1;
            boolean facing = between.x() * along.x() + between.y() * along.y() >= 0;
            return Math.abs(cross(between, along)) <= PARALLEL && (sameWay || facing);
        }
        double first = cross(between, otherAlong) / sine;
        double second = cross(between, along) / sine;
        return Math.min(first, second) >= 0 && Math.max(first, second) < 1 / AT_THE_TIP;
    }

    /** Returns whether two edges, which may run together at first, never part or meet again after they have. */
    static boolean meetAgain(List<Arc> one, List<Arc> other, double tolerance) {
        if (one.size() == 1 && other.size() == 1) {
            return Math.min(one.get(0).chord(), other.get(0).chord()) <= tolerance
                    || meetAgain(one.get(0), other.get(0));
        }
        Walk first = new Walk(one);
        Walk second = new Walk(other);
        double parted = PARTED * tolerance;
        while (!first.isOver() && !second.isOver()) {
            double stretch = Math.min(first.leftOfPiece(), second.leftOfPiece());
            boolean together = first.distanceAhead(second, stretch / 2) <= parted
                    && first.distanceAhead(second, stretch) <= parted;
            double step = together ? stretch : Math.min(stretch, 2 * parted);
            while (step < stretch && first.distanceAhead(second, step) <= parted) {
                step = Math.min(stretch, step < stretch / 2 ? Math.min(stretch / 2, 4 * step) : stretch);
            }
            first.advance(step);
            second.advance(step);
            if (!together) {
                return anyMeet(first.rest(), second.rest(), tolerance);
            }
        }
        return true;
    }

    private static boolean anyMeet(List<Arc> one, List<Arc> other, double tolerance) {
        for (Arc piece : one) {
            for (Arc otherPiece : other) {
                if (piece.hull().separation(otherPiece.hull()) <= tolerance
                        && Predicates.meet(piece, otherPiece, tolerance)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static double cross(Point one, Point other) {
        return one.x() * other.y() - one.y() * other.x();
    }

    /** A place on an edge, which moves on by length. */
    private static final class Walk {
        private final List<Arc> pieces;
        private int piece;
        private double left;

        Walk(List<Arc> pieces) {
            this.pieces = pieces;
            left = pieces.get(0).length();
        }

        boolean isOver() {
            return left == 0;
        }

        double leftOfPiece() {
            return left;
        }

        double distanceAhead(Walk other, double step) {
            return pieces.get(piece)
                    .pointAt(shareAhead(step))
                    .distanceTo(other.pieces.get(other.piece).pointAt(other.shareAhead(step)));
        }

        private double shareAhead(double step) {
            return 1 - (left - step) / pieces.get(piece).length();
        }

        void advance(double step) {
            left -= step;
            if (left == 0 && piece + 1 < pieces.size()) {
                left = pieces.get(++piece).length();
            }
        }

        List<Arc> rest() {
            List<Arc> rest = new ArrayList<>(pieces.subList(piece, pieces.size()));
            rest.set(0, rest.get(0).part(shareAhead(0), 1));
            return rest;
        }
    }
}
