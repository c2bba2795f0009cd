package dev.espalier.model;

/** Where a layout has room for tracks: rows of data, one cell for each leaf or node. */
public enum Tracks {
    /** Nowhere. */
    NONE,
    /** Beyond the leaves, which stand side by side at equal steps, with nothing further on in their columns. */
    COLUMNS,
    /** Round the leaves, which stand at equal angles about their root. */
    RINGS,
    /** Beyond the labels of all nodes, each of which has a row. Labels of one height make rows at equal steps. */
    ROWS
}
