package dev.espalier.model;

/**
 * The number that goes with a guarantee, such as a bound or an angle, for one tree of a drawing.
 *
 * @param guarantee the guarantee
 * @param root the index of that tree's root
 * @param value the number, as the guarantee defines it
 * @param reason why it has this value, in a few words
 */
public record Claim(Guarantee guarantee, int root, double value, String reason) {}
