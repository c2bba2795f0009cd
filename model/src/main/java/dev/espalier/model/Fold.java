package dev.espalier.model;

import java.util.List;

/**
 * What a folded node stands for.
 *
 * @param leaves the labels of its leaves, in order
 * @param length how far the furthest of them lies below it, in summed lengths
 */
public record Fold(List<String> leaves, double length) {
    /** Copies the list. */
    public Fold {
        leaves = List.copyOf(leaves);
    }
}
