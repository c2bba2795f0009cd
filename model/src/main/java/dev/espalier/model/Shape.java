package dev.espalier.model;

/** How a node is outlined. More shapes may be added. */
public enum Shape {
    /** A rectangle. */
    BOX,
    /** A rectangle with round corners. */
    ROUNDED,
    /** An ellipse, or a circle in a square box. */
    ELLIPSE,
    /** A rhombus with its corners at the middles of the box's sides. */
    DIAMOND,
    /** A dot with the label beside it. */
    DOT,
    /** The label alone. */
    TEXT
}
