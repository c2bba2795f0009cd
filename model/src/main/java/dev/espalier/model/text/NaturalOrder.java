package dev.espalier.model.text;

import com.google.common.base.CharMatcher;
import com.google.common.primitives.Doubles;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Natural sort order: numbers compare by value, a2 comes before a10, and letter case only breaks ties. */
public final class NaturalOrder {
    /** Numbers come before all other text. It is consistent with {@code equals}. */
    public static final Comparator<String> TEXT = Comparator.comparing(
                    NaturalOrder::parseNumber, Comparator.nullsLast(Comparator.naturalOrder()))
            .thenComparing(NaturalOrder::compareChunks)
            .thenComparing(Comparator.naturalOrder());

    /** For outline numbers, whose dots are no decimal points: 2.9 comes before 2.10. */
    private static final Comparator<String> CODES =
            ((Comparator<String>) NaturalOrder::compareChunks).thenComparing(Comparator.naturalOrder());

    private static final CharMatcher DIGIT = CharMatcher.inRange('0', '9');

    private NaturalOrder() {}

    /** Returns the order for a field of text, given its values: that of outline numbers if all are such. */
    public static Comparator<String> forTexts(Stream<String> values) {
        return values.allMatch(DIGIT.or(CharMatcher.is('.'))::matchesAllOf) ? CODES : TEXT;
    }

    private static @Nullable Double parseNumber(String text) {
        return !text.isEmpty() && DIGIT.matches(text.charAt(text.length() - 1)) ? Doubles.tryParse(text) : null;
    }

    private static int compareChunks(String one, String other) {
        int i = 0;
        int j = 0;
        while (i < one.length() && j < other.length()) {
            int order;
            if (DIGIT.matches(one.charAt(i)) && DIGIT.matches(other.charAt(j))) {
                String first = digitsAt(one, i);
                String second = digitsAt(other, j);
                i += first.length();
                j += second.length();
                order = compareDigits(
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

    private static int compareDigits(String one, String other) {
        return one.length() == other.length() ? one.compareTo(other) : Integer.compare(one.length(), other.length());
    }

    private static String digitsAt(String text, int start) {
        int end = DIGIT.negate().indexIn(text, start);
        return text.substring(start, end < 0 ? text.length() : end);
    }
}
