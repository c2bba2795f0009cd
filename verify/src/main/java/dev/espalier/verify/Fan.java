package dev.espalier.verify;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * Edges that leave one point, each for as long as it keeps receding from there. Their boxes all overlap at the tip, so an
 * index would have to try every pair.
 *
 * <p>A circle shrinks toward the tip, and takes in each edge as it reaches its end. Until two edges meet, they cut it
 * in a fixed order, so only neighbours in that order need a test.
 */
final class Fan {
    private final Point tip;
    private final double tolerance;
    private final List<Blade> blades = new ArrayList<>();

    Fan(Point tip, double tolerance) {
        this.tip = tip;
        this.tolerance = tolerance;
    }

    /** Takes in the first pieces of an edge from the tip, and returns how many. */
    int add(int id, List<Arc> edge) {
        int receding = 0;
        while (receding < edge.size() && recedes(edge.get(receding))) {
            receding++;
        }
        if (receding > 0) {
            blades.add(new Blade(id, edge.subList(0, receding)));
        }
        return receding;
    }

    private boolean recedes(Arc piece) {
        return Math.abs(piece.sweep()) <= Math.PI
                && tip.distanceTo(piece.end()) > tip.distanceTo(piece.start())
                && ahead(piece.start(), piece.directionAt(0)) >= -tolerance
                && ahead(piece.end(), piece.directionAt(1)) >= -tolerance;
    }

    /** Returns how far a point is from the tip, measured along a direction. */
    private double ahead(Point point, double direction) {
        return (point.x() - tip.x()) * Math.cos(direction) + (point.y() - tip.y()) * Math.sin(direction);
    }

    /** Visits pairs of ids, among which is one that meets again if any does. */
    void visitNeighbors(Visitor visitor) {
        if (blades.size() < 2) {
            return;
        }
        double cut = Turns.middleOfWidestGap(
                blades.stream().mapToDouble(Blade::firstDirection).toArray());
        blades.forEach(blade -> blade.unwind(cut));
        blades.sort(Comparator.comparingDouble(blade -> -blade.reach()));
        NavigableSet<Blade> around = new TreeSet<>((one, other) -> {
            double radius = Math.min(one.reach(), other.reach());
            int order = Double.compare(one.angleAt(radius), other.angleAt(radius));
            return order != 0 ? order : Integer.compare(one.id, other.id);
        });
        for (Blade blade : blades) {
            if (!around.isEmpty()) {
                Blade before = around.lower(blade);
                Blade after = around.higher(blade);
                visitor.visit(blade.id, (before == null ? around.last() : before).id);
                if (around.size() > 1) {
                    visitor.visit(blade.id, (after == null ? around.first() : after).id);
                }
            }
            around.add(blade);
        }
    }

    /** Receives two edges. */
    interface Visitor {
        void visit(int one, int other);
    }

    /** An edge's direction from the tip, as a function of its distance. It does not jump by full turns. */
    private final class Blade {
        final int id;
        private final List<Arc> pieces;

        /** At the start of each piece, and at the end of the last. */
        private final double[] radii;

        private final double[] angles;

        Blade(int id, List<Arc> pieces) {
            this.id = id;
            this.pieces = pieces;
            radii = new double[pieces.size() + 1];
            angles = new double[radii.length];
            Arrays.setAll(
                    radii, i -> i == 0 ? 0 : tip.distanceTo(pieces.get(i - 1).end()));
        }

        double firstDirection() {
            return pieces.get(0).directionAt(0);
        }

        double reach() {
            return radii[pieces.size()];
        }

        void unwind(double cut) {
            angles[0] = cut + Turns.normalized(firstDirection() - cut);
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
            return piece == 0 && pieces.get(0).isStraight() ? angles[1] : angleOn(piece, shareAt(piece, radius));
        }

        /** An arc may go half round the tip, so it is followed in two hops. */
        private double angleOn(int piece, double share) {
            Arc arc = pieces.get(piece);
            double halfway = arc.isStraight() ? angles[piece] : near(angles[piece], arc.pointAt(share / 2));
            return near(halfway, arc.pointAt(share));
        }

        private double near(double angle, Point point) {
            return angle + Math.IEEEremainder(tip.directionTo(point) - angle, Turns.FULL_TURN);
        }

        /** In u = tan(κs/2)/κ, for curvature κ and length s, the distance from the tip gives a quadratic equation. */
        private double shareAt(int piece, double radius) {
            Arc arc = pieces.get(piece);
            double curvature = arc.sweep() / arc.length();
            double direction = arc.directionAt(0);
            double c = (radii[piece] - radius) * (radii[piece] + radius);
            double b = 4 * ahead(arc.start(), direction);
            double a = 4 + 4 * curvature * ahead(arc.start(), direction + Math.PI / 2) + curvature * curvature * c;
            double u = -2 * c / Math.max(0, b + Math.sqrt(Math.max(0, b * b - 4 * a * c)));
            return Math.min(1, arc.isStraight() ? 2 * u / arc.length() : 2 * Math.atan(curvature * u) / arc.sweep());
        }
    }
}
