package dev.espalier.verify;

import dev.espalier.model.Guarantee;

/**
 * What a check found.
 *
 * @param guarantee what was checked
 * @param holds whether the drawing keeps it; never if the check does not {@linkplain #applies apply}
 * @param detail if it holds, what that means; if not, the first violation found, with its nodes, or why the check does
 *     not apply
 */
public record Verdict(Guarantee guarantee, boolean holds, String detail) {
    static final String NOT_APPLICABLE = "does not apply: ";

    /** Returns whether the check had something to judge: lengths to be faithful to, placed labels, a stated bound. */
    public boolean applies() {
        return !detail.startsWith(NOT_APPLICABLE);
    }
}
