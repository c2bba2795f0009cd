package dev.espalier.model;

/** Whether a layout may reorder children to get a better drawing. The tree itself is never changed. */
public enum ChildOrder {
    /** Children keep the order that they have in the tree. */
    KEEP,
    /** The layout chooses the order. */
    FREE
}
