package dev.espalier.model.text;

import com.google.common.base.CharMatcher;
import org.jspecify.annotations.Nullable;

/** Numbers as files write them. */
public final class Numbers {
    private static final CharMatcher IN_NUMBERS = CharMatcher.anyOf("0123456789.+-eE");

    private Numbers() {}

    /** Returns the finite number that a text spells, or NaN. */
    public static double parse(@Nullable String text) {
        String digits = text == null ? "" : text.strip();
        if (digits.isEmpty() || !IN_NUMBERS.matchesAllOf(digits)) {
            return Double.NaN;
        }
        try {
            double number = Double.parseDouble(digits);
            return Double.isFinite(number) ? number : Double.NaN;
        } catch (NumberFormatException suchAsADate) {
            return Double.NaN;
        }
    }

    /** Returns whether a text spells a finite number. */
    public static boolean isNumber(@Nullable String text) {
        return !Double.isNaN(parse(text));
    }
}
