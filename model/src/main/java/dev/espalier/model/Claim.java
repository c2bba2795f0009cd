package dev.espalier.model;

/**
 * The figure behind a guarantee, for one tree of a drawing.
 *
 * @param guarantee what is promised
 * @param root the index of that tree's root
 * @param value the figure, as the guarantee defines it
 * @param reason why it is this figure, in a few words
 */
public record Claim(Guarantee guarantee, int root, double value, String reason) {}
