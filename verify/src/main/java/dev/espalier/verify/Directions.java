package dev.espalier.verify;

import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Arc;
import java.util.Arrays;

/** Arithmetic on directions, in radians. */
final class Directions {
    static final double FULL_TURN = 2 * Math.PI;

    private Directions() {}

    /** Returns the same direction in the range from 0 to 2π. */
    static double normalized(double angle) {
        return angle - FULL_TURN * Math.floor(angle / FULL_TURN);
    }

    static double[] directions(Arc[] arcs) {
        double[] directions = new double[arcs.length];
        Arrays.setAll(directions, i -> arcs[i].directionAt(0));
        return directions;
    }

    /** Returns the direction that is furthest from all the given ones. */
    static double middleOfWidestGap(double[] directions) {
        double[] gaps = gaps(directions);
        int widest = Doubles.indexOf(gaps, Doubles.max(gaps));
        return sorted(directions)[widest] + gaps[widest] / 2;
    }

    private static double[] sorted(double[] directions) {
        double[] sorted = new double[directions.length];
        Arrays.setAll(sorted, i -> normalized(directions[i]));
        Arrays.sort(sorted);
        return sorted;
    }

    /** Returns the angles between neighbouring directions, in circular order. */
    static double[] gaps(double[] directions) {
        double[] sorted = sorted(directions);
        double[] gaps = new double[sorted.length];
        Arrays.setAll(gaps, i -> (i + 1 < sorted.length ? sorted[i + 1] : sorted[0] + FULL_TURN) - sorted[i]);
        return gaps;
    }
}
