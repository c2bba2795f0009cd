package dev.espalier.verify;

import dev.espalier.geometry.Arc;
import java.util.stream.IntStream;

/** The directions and angles of the edges at one node. Its shortest edge sets the tolerance, for this node only. */
final class NodeAngles {
    private final double[] directions;
    private final double[] gaps;
    private final double tolerance;

    private NodeAngles(double[] directions, double tolerance) {
        this.directions = directions;
        this.gaps = Directions.gaps(directions);
        this.tolerance = tolerance;
    }

    /** Measures the edges at a node. Fails the check if one has no length, and so no direction. */
    static NodeAngles at(DownwardView view, int node) {
        Arc[] leaving = view.leaving(node);
        double shortest = Double.POSITIVE_INFINITY;
        for (Arc piece : leaving) {
            shortest = Math.min(shortest, piece.chord());
        }
        view.require(shortest > 0, "an edge at %s has no direction", node);
        return new NodeAngles(Directions.directions(leaving), view.angleTolerance(shortest));
    }

    /** Returns the direction of an edge. The parent's edge comes first, if any, and then the children's. */
    double direction(int edge) {
        return directions[edge];
    }

    /** Returns the angles between neighbouring edges, in circular order from +x. */
    double[] gaps() {
        return gaps;
    }

    /** Returns whether the angles between successive edges are as wanted. {@code sense}, 1 or -1, is the rotation. */
    boolean match(double[] wanted, int sense) {
        return IntStream.range(0, directions.length).allMatch(edge -> {
            double turn = sense * (directions[(edge + 1) % directions.length] - directions[edge]);
            return Math.abs(Math.IEEEremainder(turn - wanted[edge], Directions.FULL_TURN)) <= tolerance;
        });
    }

    double tolerance() {
        return tolerance;
    }
}
