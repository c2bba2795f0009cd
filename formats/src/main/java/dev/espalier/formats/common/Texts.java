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
    private static final int LONGEST_MESSAGE = 300;
    private static final int LONGEST_COMPOSED = 1000;

    private Texts() {}

    /** No-break spaces and stray byte-order marks count too: they come with pasting and joining files. */
    public static boolean isSpace(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r') || (c > '~' && (Character.isSpaceChar(c) || c == '\uFEFF'));
    }

    /** The text without the white space round it. */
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

    /** Reduces a header or key to its letters and digits in lower case: {@code Parent ID} to {@code parentid}. */
    public static String toKey(String name) {
        StringBuilder key = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            if (Character.isLetterOrDigit(name.charAt(i))) {
                key.append(Character.toLowerCase(name.charAt(i)));
            }
        }
        return key.toString();
    }

    /** Makes a library's message, which may quote the input, fit for one line of ours. */
    public static String oneLine(String message) {
        return Ascii.truncate(CharMatcher.javaIsoControl().replaceFrom(message, ' '), LONGEST_MESSAGE, "...");
    }

    /** Returns the finite decimal number that the text spells with no space round it, or NaN. */
    public static double parseNumber(String text) {
        return text.equals(text.strip()) ? Numbers.parse(text) : Double.NaN;
    }

    /** Whether the whole text is a number. */
    public static boolean isNumber(String text) {
        return !Double.isNaN(parseNumber(text));
    }

    /** A number with its noun, in the singular or the plural. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Lists the first few items with commas, and counts the rest. */
    public static String list(Collection<String> items, int most) {
        return String.join(", ", Iterables.limit(items, most))
                + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
    }

    /** Returns a name with its accents composed, so that both ways to spell them are one. A very long one would take too long. */
    public static String toNfc(String name) {
        boolean mayCombine = name.length() <= LONGEST_COMPOSED
                && CharMatcher.inRange('\u0300', '\uFFFF').matchesAnyOf(name);
        return mayCombine ? Normalizer.normalize(name, Normalizer.Form.NFC) : name;
    }

    /** Returns the lines of the start of a file that are whole and not blank. */
    public static List<String> completeLines(String head) {
        List<String> lines = head.lines().filter(line -> !line.isBlank()).toList();
        return head.length() >= FileHead.LENGTH && lines.size() > 1 ? lines.subList(0, lines.size() - 1) : lines;
    }

    /** Returns the share of some lines that a pattern matches the start of. */
    public static double fractionMatching(List<String> lines, Pattern start) {
        return lines.stream().filter(line -> start.matcher(line).lookingAt()).count()
                / (double) Math.max(1, lines.size());
    }

    /** Returns whether the start of a file has the tags of XML. */
    public static boolean looksLikeXml(String head) {
        return trim(head).startsWith("<") && (head.contains("</") || head.contains("/>"));
    }
}
