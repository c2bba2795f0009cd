package dev.espalier.verify;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Predicates;
import java.util.ArrayList;
import java.util.List;

/** Tests whether two curves that start at the same point meet again. A plain intersection test would always say yes. */
final class SharedStart {
    /** A meeting this close to the start, as a fraction of the shorter arc, is the start itself after rounding. */
    private static final double AT_THE_START = 1e-7;

    private static final double PARALLEL = 1e-12;

    /** Curves have diverged once they are this many tolerances apart, which no later test can mistake for a meeting. */
    static final double DIVERGED = 8;

    private SharedStart() {}

    /** Inverts about the shared start. That turns each arc into a ray from its far end, along its initial direction. */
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
        return Math.min(first, second) >= 0 && Math.max(first, second) < 1 / AT_THE_START;
    }

    /** Returns whether two edges, which may overlap at first, either never diverge or meet again after diverging. */
    static boolean meetAgain(List<Arc> one, List<Arc> other, double tolerance) {
        if (one.size() == 1 && other.size() == 1) {
            return Math.min(one.get(0).chord(), other.get(0).chord()) <= tolerance
                    || meetAgain(one.get(0), other.get(0));
        }
        Cursor first = new Cursor(one);
        Cursor second = new Cursor(other);
        double diverged = DIVERGED * tolerance;
        while (!first.isAtEnd() && !second.isAtEnd()) {
            double stretch = Math.min(first.remainingInPiece(), second.remainingInPiece());
            boolean together = first.distanceAhead(second, stretch / 2) <= diverged
                    && first.distanceAhead(second, stretch) <= diverged;
            double step = together ? stretch : Math.min(stretch, 2 * diverged);
            while (step < stretch && first.distanceAhead(second, step) <= diverged) {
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

    /** A position on an edge, which advances by arc length. */
    private static final class Cursor {
        private final List<Arc> pieces;
        private int piece;
        private double remaining;

        Cursor(List<Arc> pieces) {
            this.pieces = pieces;
            remaining = pieces.get(0).length();
        }

        boolean isAtEnd() {
            return remaining == 0;
        }

        double remainingInPiece() {
            return remaining;
        }

        double distanceAhead(Cursor other, double step) {
            return pieces.get(piece)
                    .pointAt(fractionAhead(step))
                    .distanceTo(other.pieces.get(other.piece).pointAt(other.fractionAhead(step)));
        }

        private double fractionAhead(double step) {
            return 1 - (remaining - step) / pieces.get(piece).length();
        }

        void advance(double step) {
            remaining -= step;
            if (remaining == 0 && piece + 1 < pieces.size()) {
                remaining = pieces.get(++piece).length();
            }
        }

        List<Arc> rest() {
            List<Arc> rest = new ArrayList<>(pieces.subList(piece, pieces.size()));
            rest.set(0, rest.get(0).part(fractionAhead(0), 1));
            return rest;
        }
    }
}
