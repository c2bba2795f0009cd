package dev.espalier.model;

/** Where a layout wants labels, which tells a caller how to size the nodes. */
public enum Labels {
    /** Each box holds its label. */
    INSIDE,
    /** Each box holds its label and needs no outline, because edges attach at the middles of opposite sides. */
    INLINE,
    /** Nodes are dots. The layout keeps {@link Tree#labelWidth} by {@link Tree#labelHeight} free beside them. */
    OUTSIDE
}
