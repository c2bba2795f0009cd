package dev.espalier.formats.table;

import com.google.common.base.CharMatcher;
import dev.espalier.model.text.Numbers;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Conventions of the CSV that Espalier writes: its first headers, and escaping against formulas and trimming. */
public final class EspalierCsv {
    /** The first headers. */
    public static final List<String> HEADERS = List.of("node", "parent", "label");

    private static final Pattern START = Pattern.compile(String.join(",", HEADERS) + "[,\r\n]");
    private static final CharMatcher SPACE = CharMatcher.whitespace().or(CharMatcher.is('\uFEFF'));
    private static final CharMatcher UNSAFE_START =
            CharMatcher.anyOf("=+-@＝＋－＠'\uFFFF").or(SPACE);

    private EspalierCsv() {}

    /** Returns whether a file begins with {@link #HEADERS}. */
    public static boolean matchesStart(String head) {
        return START.matcher(head).lookingAt();
    }

    static boolean matchesStart(List<String> headers) {
        return Collections.indexOfSubList(headers, HEADERS) == 0;
    }

    /** Prefixes a cell with an apostrophe, which marks text in a spreadsheet, if it could be run or trimmed. */
    public static String escape(String text) {
        return needsEscape(text) ? "'" + text : text;
    }

    /** Returns the text of an escaped cell, or null if the cell is not escaped. */
    public static @Nullable String unescape(String cell) {
        return cell.startsWith("'") && needsEscape(cell.substring(1)) ? cell.substring(1) : null;
    }

    private static boolean isBareNumber(String text) {
        return SPACE.matchesNoneOf(text) && Numbers.isNumber(text);
    }

    private static boolean needsEscape(String text) {
        return !text.isEmpty()
                && (SPACE.matches(text.charAt(text.length() - 1))
                        || (UNSAFE_START.matches(text.charAt(0)) && !isBareNumber(text)));
    }
}
