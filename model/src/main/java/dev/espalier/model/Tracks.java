package dev.espalier.model;

/** Where a layout has room for tracks: strips of data beside the tree, with one cell for each leaf or node. */
public enum Tracks {
    /** No room for tracks. */
    NONE,
    /** Beyond the leaves, which are evenly spaced side by side, with nothing else further along their columns. */
    COLUMNS,
    /** In rings around the leaves, which are at equal angles around their root. */
    RINGS,
    /** Beyond the labels of all nodes, which each have a row. Equally tall labels give evenly spaced rows. */
    ROWS
}
