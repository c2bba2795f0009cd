package dev.espalier.model;

/** Whether a phylogeny shows its edges' lengths. */
public enum BranchLengths {
    /** As {@link #WEIGHTS} if any edge has a length other than 0, and as {@link #NONE} if not. */
    AUTO,
    /** A node's depth is the sum of the lengths above it. A missing length counts as 0. */
    WEIGHTS,
    /** The leaves are aligned. */
    NONE
}
