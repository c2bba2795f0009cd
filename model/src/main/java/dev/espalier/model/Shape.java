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
    TEXT,
    /** An ellipse whose box is made square. */
    CIRCLE,
    /** A circle with a second one just inside it. */
    DOUBLE_CIRCLE,
    /** A rectangle whose box is made square. */
    SQUARE,
    /** A triangle that points up. */
    TRIANGLE,
    /** A triangle that points down. */
    INVERTED_TRIANGLE,
    /** A hexagon with corners to the left and right. */
    HEXAGON
}
