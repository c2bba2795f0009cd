package dev.espalier.geometry.spokes;

/** What draws an edge that the greedy search does not. */
public enum Fallback {
    /** {@link Rings}, because the budget of work is spent. */
    DISKS_ALONE,
    /** The layout's proven construction, because the greedy result was too large. */
    PROVEN_METHOD
}
