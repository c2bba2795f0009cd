package dev.espalier.formats.common;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import dev.espalier.model.text.FileHead;
import dev.espalier.model.text.Numbers;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/** Small helpers for the text of tokens and cells. */
public final class Texts {
    private static final int MAX_MESSAGE_LENGTH = 300;
    private static final int MAX_NFC_LENGTH = 1000;

    private Texts() {}

    /** Tests for white space, including the no-break spaces and byte-order marks left by pasting or joining files. */
    public static boolean isSpace(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r') || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF'));
    }

    /** Removes leading and trailing {@linkplain #isSpace white space}. */
    public static String trim(CharSequence text) {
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

    /** Returns a name's <i>key</i>, its letters and digits in lower case: {@code Parent ID} gives {@code parentid}. */
    public static String toKey(String name) {
        StringBuilder key = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            if (Character.isLetterOrDigit(name.charAt(i))) {
                key.append(Character.toLowerCase(name.charAt(i)));
            }
        }
        return key.toString();
    }

    /** Shortens a library's error message, which may quote the input, to one line. */
    public static String oneLine(String message) {
        return Ascii.truncate(CharMatcher.javaIsoControl().replaceFrom(message, ' '), MAX_MESSAGE_LENGTH, "...");
    }

    /** Parses a finite decimal number. Returns NaN for anything else, or if there is space around it. */
    public static double parseNumber(String text) {
        return text.equals(text.strip()) ? Numbers.parse(text) : Double.NaN;
    }

    /** Whether the whole text is a number. */
    public static boolean isNumber(String text) {
        return !Double.isNaN(parseNumber(text));
    }

    /** Formats a count with its noun, as in "1 edge" or "2 edges". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Lists the first few items with commas, and counts the rest. */
    public static String list(Collection<String> items, int limit) {
        return String.join(", ", Iterables.limit(items, limit))
                + (items.size() > limit ? " and " + (items.size() - limit) + " more" : "");
    }

    /** Composes accents, so that both encodings of a name are equal. Skips very long names, which would be slow. */
    public static String toNfc(String name) {
        boolean mayCombine = name.length() <= MAX_NFC_LENGTH
                && CharMatcher.inRange('\u0300', '\uFFFF').matchesAnyOf(name);
        return mayCombine ? Normalizer.normalize(name, Normalizer.Form.NFC) : name;
    }

    /** Returns the non-blank lines of a file's head, without the last one if it may have been cut off. */
    public static List<String> completeLines(String head) {
        List<String> lines = head.lines().filter(line -> !line.isBlank()).toList();
        return head.length() >= FileHead.LENGTH && lines.size() > 1 ? lines.subList(0, lines.size() - 1) : lines;
    }

    /** Returns the fraction of lines that start with a pattern. */
    public static double fractionMatching(List<String> lines, Pattern start) {
        return lines.stream().filter(line -> start.matcher(line).lookingAt()).count()
                / (double) Math.max(1, lines.size());
    }
}
