package dev.espalier.model;

/** Whether a phylogeny shows its branch lengths. */
public enum BranchLengths {
    /** {@link #WEIGHTS} if any branch has a length other than 0, and otherwise {@link #NONE}. */
    AUTO,
    /** A node's depth is the sum of the lengths above it. A missing length counts as 0. */
    WEIGHTS,
    /** Lengths are ignored, and the leaves are aligned. */
    NONE
}
