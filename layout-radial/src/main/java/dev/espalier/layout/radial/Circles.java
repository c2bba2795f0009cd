package dev.espalier.layout.radial;

/** Where the nodes are, in polar coordinates about the root. */
interface Circles {
    double radius(int depth);

    double angle(int node);

    /** Returns the angle that is a node's own, on either side of it. */
    double halfWidth(int node);
}
