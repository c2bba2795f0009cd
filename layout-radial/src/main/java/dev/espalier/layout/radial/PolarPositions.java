package dev.espalier.layout.radial;

import java.util.List;

/** The positions of the nodes, in polar coordinates around the root. */
interface PolarPositions {
    double radius(int depth);

    double angle(int node);

    /** Returns half of the angle that is reserved for a node. */
    double halfWidth(int node);

    /** Returns the radius at each depth: those given, continued with their last step. All are 0 if none is given. */
    static double[] radii(List<Double> given, int maxDepth) {
        double[] radii = new double[maxDepth + 1];
        for (int depth = 1; !given.isEmpty() && depth <= maxDepth; depth++) {
            radii[depth] = depth <= given.size() ? given.get(depth - 1) : 2 * radii[depth - 1] - radii[depth - 2];
        }
        return radii;
    }
}
