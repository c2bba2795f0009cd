package dev.espalier.model.text;

import com.google.common.base.CharMatcher;
import org.jspecify.annotations.Nullable;

/** Parses decimal numbers. Java's other forms, such as {@code 1f}, {@code 0x1p3} and {@code NaN}, are text. */
public final class Numbers {
    private static final CharMatcher NUMBER_CHARS = CharMatcher.anyOf("0123456789.+-eE");

    private Numbers() {}

    /** Parses a finite number, ignoring white space around it. Returns NaN for anything else. */
    public static double parse(@Nullable String text) {
        String digits = text == null ? "" : text.strip();
        if (digits.isEmpty() || !NUMBER_CHARS.matchesAllOf(digits)) {
            return Double.NaN;
        }
        try {
            double number = Double.parseDouble(digits);
            return Double.isFinite(number) ? number : Double.NaN;
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }

    /** Returns whether a text is a finite number. */
    public static boolean isNumber(@Nullable String text) {
        return !Double.isNaN(parse(text));
    }
}
