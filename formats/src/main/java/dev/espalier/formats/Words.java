package dev.espalier.formats;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;

/** Small helpers for the text of tokens and cells. */
final class Words {
    private static final int LONGEST_MESSAGE = 300;

    private Words() {}

    /** No-break spaces and stray byte-order marks count too: they come with pasting and joining files. */
    static boolean isSpace(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r') || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF'));
    }

    static String trim(CharSequence text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.subSequence(from, to).toString();
    }

    /** Reduces a header or key to its letters and digits in lower case: {@code Parent ID} to {@code parentid}. */
    static String key(String name) {
        StringBuilder key = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            if (Character.isLetterOrDigit(name.charAt(i))) {
                key.append(Character.toLowerCase(name.charAt(i)));
            }
        }
        return key.toString();
    }

    /** Makes a library's message, which may quote the input, fit for one line of ours. */
    static String oneLine(String message) {
        return Ascii.truncate(CharMatcher.javaIsoControl().replaceFrom(message, ' '), LONGEST_MESSAGE, "...");
    }

    /** Returns the finite decimal number that the text spells, or NaN. */
    static double number(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9') && "+-.eE".indexOf(c) < 0) {
                return Double.NaN;
            }
        }
        try {
            double value = text.isEmpty() ? Double.NaN : Double.parseDouble(text);
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }

    static boolean isNumber(String text) {
        return !Double.isNaN(number(text));
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
