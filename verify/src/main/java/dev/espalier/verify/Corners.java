package dev.espalier.verify;

import dev.espalier.geometry.Arc;

/** The directions in which edges leave one node. A short edge makes them less certain, at this node alone. */
final class Corners {
    private final double[] spokes;
    private final double[] gaps;
    private final double tolerance;

    private Corners(double[] spokes, double tolerance) {
        this.spokes = spokes;
        this.gaps = Angles.gaps(spokes);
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
        return new Corners(Angles.directions(leaving), view.angleTolerance(shortest));
    }

    /** Returns the direction of an edge: 0 is toward the parent, if there is one, and the children follow. */
    double spoke(int edge) {
        return spokes[edge];
    }

    /** Returns the angles between neighbouring edges, going round from +x. */
    double[] gaps() {
        return gaps;
    }

    double tolerance() {
        return tolerance;
    }
}
