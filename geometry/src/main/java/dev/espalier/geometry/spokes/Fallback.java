package dev.espalier.geometry.spokes;

/** The method that drew an edge when the greedy search did not. */
public enum Fallback {
    /** {@link Rings}, because the work budget was used up. */
    DISKS_ALONE,
    /** The layout's proven construction, because the greedy result was too large. */
    PROVEN_METHOD
}
