package dev.espalier.model.text;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Doubles;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Orders text as people do: numbers as numbers, a2 before a10, and capitals beside their small letters. */
public final class NaturalOrder {
    /** Numbers come before all other text. Only equal strings are equal in it. */
    public static final Comparator<String> TEXT = Comparator.comparing(
                    NaturalOrder::number, Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparing(NaturalOrder::byChunks)
            .thenComparing(Comparator.naturalOrder());

    private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');

    private NaturalOrder() {}

    private static @Nullable Double number(String text) {
        return !text.isEmpty() && DIGIT.matches(text.charAt(text.length() - 1)) ? Doubles.tryParse(text) : null;
    }

    private static int byChunks(String one, String other) {
        int i = 0;
        int j = 0;
        while (i < one.length() && j < other.length()) {
            int order;
            if (DIGIT.matches(one.charAt(i)) && DIGIT.matches(other.charAt(j))) {
                String first = digitsAt(one, i);
                String second = digitsAt(other, j);
                i += first.length();
                j += second.length();
                order = byValue(
                        CharMatcher.is('0').trimLeadingFrom(first),
                        CharMatcher.is('0').trimLeadingFrom(second));
            } else {
                order = Character.compare(
                        Character.toLowerCase(one.charAt(i++)), Character.toLowerCase(other.charAt(j++)));
            }
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(one.length() - i, other.length() - j);
    }

    private static int byValue(String one, String other) {
        return one.length() == other.length() ? one.compareTo(other) : Integer.compare(one.length(), other.length());
    }

    private static String digitsAt(String text, int start) {
        int end = DIGIT.negate().indexIn(text, start);
        return text.substring(start, end < 0 ? text.length() : end);
    }
}
