package dev.espalier.model;

/** Where a box stands in a layer that is deeper than itself. */
public enum InLayer {
    /** On the side toward the root. */
    NEAR,
    /** In the middle. */
    MIDDLE,
    /** On the side away from the root. */
    FAR
}
