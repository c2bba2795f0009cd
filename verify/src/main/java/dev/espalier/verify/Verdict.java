package dev.espalier.verify;

import dev.espalier.model.Guarantee;

/**
 * The result of checking one guarantee.
 *
 * @param guarantee what was checked
 * @param holds whether the drawing meets it; false if the check does not {@linkplain #applies apply}
 * @param detail if it holds, what that means; otherwise the first violation and its nodes, or why the check does not
 *     apply
 */
public record Verdict(Guarantee guarantee, boolean holds, String detail) {
    static final String NOT_APPLICABLE = "does not apply: ";

    /** Returns false if the check lacked what it needs, such as branch lengths, placed labels or a claimed bound. */
    public boolean applies() {
        return !detail.startsWith(NOT_APPLICABLE);
    }
}
