package dev.espalier.verify;

import dev.espalier.geometry.Arc;
import java.util.stream.IntStream;

/** The directions in which edges leave one node. A short edge makes them less certain, at this node alone. */
final class Corners {
    private final double[] spokes;
    private final double[] gaps;
    private final double tolerance;

    private Corners(double[] spokes, double tolerance) {
        this.spokes = spokes;
        this.gaps = Turns.gaps(spokes);
        this.tolerance = tolerance;
    }

    /** Fails the check if an edge there has no direction. */
    static Corners at(View view, int node) {
        Arc[] leaving = view.leaving(node);
        double shortest = Double.POSITIVE_INFINITY;
        for (Arc piece : leaving) {
            shortest = Math.min(shortest, piece.chord());
        }
        view.require(shortest > 0, "an edge at %s has no direction", node);
        return new Corners(Turns.directions(leaving), view.angleTolerance(shortest));
    }

    /** Returns the direction of an edge: 0 is toward the parent, if there is one, and the children follow. */
    double spoke(int edge) {
        return spokes[edge];
    }

    /** Returns the angles between neighbouring edges, going round from +x. */
    double[] gaps() {
        return gaps;
    }

    /** Returns whether the angles from each edge to the next are the wanted ones, going round in a sense of 1 or -1. */
    boolean match(double[] wanted, int sense) {
        return IntStream.range(0, spokes.length).allMatch(edge -> {
            double turn = sense * (spokes[(edge + 1) % spokes.length] - spokes[edge]);
            return Math.abs(Math.IEEEremainder(turn - wanted[edge], Turns.FULL_TURN)) <= tolerance;
        });
    }

    double tolerance() {
        return tolerance;
    }
}
