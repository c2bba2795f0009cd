package dev.espalier.verify;

import dev.espalier.model.Guarantee;

/**
 * The result of checking one guarantee.
 *
 * @param guarantee what was checked
 * @param holds whether the drawing meets it; false if the check does not {@linkplain #applies apply}
 * @param detail if it holds, what that means; otherwise the first violation and its nodes, or why the check does not
 *     apply. For {@link Guarantee#OWN} it starts with the {@link #id} and a colon
 */
public record Verdict(Guarantee guarantee, boolean holds, String detail) {
    static final String NOT_APPLICABLE = "does not apply: ";

    private static final String AFTER_ID = ": ";

    static Verdict ofOwn(String id, boolean holds, String finding) {
        return new Verdict(Guarantee.OWN, holds, id + AFTER_ID + finding);
    }

    /** Returns the name of what was checked: the id of the guarantee, or of the layout's own that it stands for. */
    public String id() {
        return idLength() == 0 ? guarantee.id() : detail.substring(0, idLength());
    }

    /** Returns the detail without the id of a layout's own guarantee. */
    public String finding() {
        return idLength() == 0 ? detail : detail.substring(idLength() + AFTER_ID.length());
    }

    private int idLength() {
        return guarantee == Guarantee.OWN && applies() ? Math.max(0, detail.indexOf(AFTER_ID)) : 0;
    }

    /** Returns false if the check lacked what it needs, such as branch lengths, placed labels or a claimed bound. */
    public boolean applies() {
        return !detail.startsWith(NOT_APPLICABLE);
    }
}
