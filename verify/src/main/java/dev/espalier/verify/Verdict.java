package dev.espalier.verify;

import dev.espalier.model.Guarantee;

/**
 * What a check found.
 *
 * @param guarantee what was checked
 * @param holds whether the drawing keeps it
 * @param detail if it holds, what that means; if not, the first violation found, with its nodes
 */
public record Verdict(Guarantee guarantee, boolean holds, String detail) {}
