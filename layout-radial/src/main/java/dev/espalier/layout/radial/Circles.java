package dev.espalier.layout.radial;

import java.util.List;

/** Where the nodes are, in polar coordinates about the root. */
interface Circles {
    double radius(int depth);

    double angle(int node);

    /** Returns the angle that is a node's own, on either side of it. */
    double halfWidth(int node);

    /** Returns the radius at each depth, by those given and then on in their last step; all 0 if none is given. */
    static double[] radii(List<Double> given, int maxDepth) {
        double[] radii = new double[maxDepth + 1];
        for (int depth = 1; !given.isEmpty() && depth <= maxDepth; depth++) {
            radii[depth] = depth <= given.size() ? given.get(depth - 1) : 2 * radii[depth - 1] - radii[depth - 2];
        }
        return radii;
    }
}
