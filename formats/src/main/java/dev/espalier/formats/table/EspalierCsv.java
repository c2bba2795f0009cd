package dev.espalier.formats.table;

import com.google.common.base.CharMatcher;
import dev.espalier.model.text.Numbers;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The tables that we write: how they begin, and how a cell is kept from being run as a formula or trimmed. */
public final class EspalierCsv {
    /** The first headers. */
    public static final List<String> HEADERS = List.of("node", "parent", "label");

    private static final Pattern START = Pattern.compile(String.join(",", HEADERS) + "[,\r\n]");
    private static final CharMatcher SPACE = CharMatcher.whitespace().or(CharMatcher.is('\uFEFF'));
    private static final CharMatcher GUARDED_START =
            CharMatcher.anyOf("=+-@＝＋－＠'\uFFFF").or(SPACE);

    private EspalierCsv() {}

    /** Returns whether a file begins as ours do. */
    public static boolean matchesStart(String head) {
        return START.matcher(head).lookingAt();
    }

    static boolean matchesStart(List<String> headers) {
        return Collections.indexOfSubList(headers, HEADERS) == 0;
    }

    /** Puts the apostrophe by which spreadsheets know text before a cell that needs it. */
    public static String escape(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    /** Returns the text of a guarded cell, or null if it has no guard. */
    public static @Nullable String unescape(String cell) {
        return cell.startsWith("'") && needsGuard(cell.substring(1)) ? cell.substring(1) : null;
    }

    private static boolean isBareNumber(String text) {
        return SPACE.matchesNoneOf(text) && Numbers.isNumber(text);
    }

    private static boolean needsGuard(String text) {
        return !text.isEmpty()
                && (SPACE.matches(text.charAt(text.length() - 1))
                        || (GUARDED_START.matches(text.charAt(0)) && !isBareNumber(text)));
    }
}
