package dev.espalier.model;

/** How a box is aligned in a layer that is taller than the box. */
public enum InLayer {
    /** On the side toward the root. */
    NEAR,
    /** In the middle. */
    MIDDLE,
    /** On the side away from the root. */
    FAR
}
