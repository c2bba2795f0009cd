package dev.espalier.model;

import java.util.List;

/**
 * A summary of the subtree that a folded node replaces.
 *
 * @param leaves the labels of its leaves, in order
 * @param length the largest sum of branch lengths from the node to one of them
 */
public record Fold(List<String> leaves, double length) {
    /** Copies the list. */
    public Fold {
        leaves = List.copyOf(leaves);
    }
}
