package dev.espalier.model;

/** Which ends of an edge have an arrowhead. */
public enum Arrow {
    /** Neither. */
    NONE,
    /** The child's. */
    CHILD,
    /** The parent's. */
    PARENT,
    /** Both. */
    BOTH
}
