package dev.espalier.verify;

import java.util.Arrays;

/** Arithmetic on directions, in radians. */
final class Angles {
    static final double FULL_TURN = 2 * Math.PI;

    private Angles() {}

    /** Returns the same direction, from 0 up to a full turn. */
    static double normalized(double angle) {
        return angle - FULL_TURN * Math.floor(angle / FULL_TURN);
    }

    /** Returns the angles between neighbouring directions, going once round. */
    static double[] gaps(double[] directions) {
        double[] sorted = new double[directions.length];
        Arrays.setAll(sorted, i -> normalized(directions[i]));
        Arrays.sort(sorted);
        double[] gaps = new double[sorted.length];
        Arrays.setAll(gaps, i -> (i + 1 < sorted.length ? sorted[i + 1] : sorted[0] + FULL_TURN) - sorted[i]);
        return gaps;
    }
}
