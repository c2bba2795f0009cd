package dev.espalier.formats.newick;

import com.google.common.collect.ImmutableMap;
import dev.espalier.formats.common.Cursor;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.InputException;
import dev.espalier.model.internal.Support;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the labels, quoted strings and comments that Newick and NEXUS share. */
public final class NewickTokens {
    private static final Pattern NHX_PAIR = Pattern.compile("(?<=:)([^=:]++)=([^:]*+)");

    private static final Pattern ESCAPE = Pattern.compile("\\\\u(00[0-9a-f]{2})");

    private static final int MAX_INTERNED = 10_000;

    private final Map<String, String> interned = new HashMap<>();
    private final Set<String> quotedUnderscores = new HashSet<>();
    private final Cursor cursor;
    private boolean wasQuoted;
    private final StringBuilder token = new StringBuilder();
    private Map<String, String> annotations = new LinkedHashMap<>();

    /** Starts at the cursor's position. */
    public NewickTokens(Cursor cursor) {
        this.cursor = cursor;
    }

    /** Skips spaces and comments, collects the comments' annotations, and returns the next character. */
    public int skipBlanks() throws IOException {
        cursor.skipSpace();
        while (cursor.peek() == '[') {
            parseAnnotations(readComment());
            cursor.skipSpace();
        }
        return cursor.peek();
    }

    /** Returns the annotations collected since the last call. */
    public Map<String, String> takeAnnotations() {
        if (annotations.isEmpty()) {
            return Map.of();
        }
        Map<String, String> taken = ImmutableMap.copyOf(annotations);
        // Use a new map, because clear() takes time in proportion to the largest size that the map ever had.
        annotations = new LinkedHashMap<>();
        return taken;
    }

    private String readComment() throws IOException {
        long line = cursor.line();
        long column = cursor.column();
        StringBuilder comment = new StringBuilder();
        cursor.next();
        boolean annotation = cursor.peek() == '&';
        int quote = 0;
        int depthAtQuote = 0;
        for (int depth = 1, previous = 0, next; depth > 0; previous = next) {
            next = cursor.next();
            if (next == Cursor.END) {
                throw new InputException(line, column, "this comment is never closed; add its ']'");
            }
            if (quote != 0 && next == quote) {
                quote = 0;
                depth = depthAtQuote;
            } else if (annotation && quote == 0 && previous == '=' && isQuote(next)) {
                quote = next;
                depthAtQuote = depth;
            } else if (next == '[') {
                depth++;
            } else if (next == ']' && (quote == 0 || depth > depthAtQuote || mayFollowComment(cursor.peek()))) {
                depth--;
            }
            if (depth > 0 && comment.length() < Limits.MAX_TEXT_LENGTH) {
                comment.append((char) next);
            }
        }
        return comment.toString();
    }

    /** A value such as 's-Hertogenbosch opens a quote and never closes it, so a ']' in quotes may end a comment. */
    private static boolean mayFollowComment(int c) {
        return !Character.isLetter(c) && !isQuote(c) && c != ']';
    }

    private static boolean isQuote(int c) {
        return c == '\'' || c == '"';
    }

    private void parseAnnotations(String comment) {
        if (comment.startsWith("&&")) {
            Matcher pair = NHX_PAIR.matcher(comment);
            while (pair.find()) {
                keep(Texts.trim(pair.group(1)), Texts.trim(pair.group(2)));
            }
        } else if (comment.startsWith("&")) {
            parseBeastAnnotations(comment);
        } else if (Texts.isNumber(comment)) {
            annotations.put(Support.KEY, comment);
        }
    }

    /** Parses BEAST's key=value pairs. Commas separate them, except inside braces or quotes. */
    private void parseBeastAnnotations(String comment) {
        int start = 0;
        int depth = 0;
        for (int i = 0; i <= comment.length(); i++) {
            if (i == comment.length() || (comment.charAt(i) == ',' && depth <= 0)) {
                String pair = comment.substring(start, i);
                int equals = pair.indexOf('=');
                String key = equals < 0 ? "" : Texts.trim(pair.substring(pair.lastIndexOf('&', equals) + 1, equals));
                if (!key.isEmpty()) {
                    keep(unescaped(key), unquoted(Texts.trim(pair.substring(equals + 1))));
                }
                start = i + 1;
            } else if (isQuote(comment.charAt(i)) && comment.charAt(i - 1) == '=') {
                int close = comment.indexOf(comment.charAt(i), i + 1);
                boolean unclosed = close < 0 || (comment.charAt(i) == '\'' && comment.charAt(close - 1) == '=');
                i = unclosed ? i : close;
            } else {
                depth += comment.charAt(i) == '{' ? 1 : comment.charAt(i) == '}' ? -1 : 0;
            }
        }
    }

    private static String unquoted(String value) {
        boolean quoted = value.length() > 1
                && isQuote(value.charAt(0))
                && value.indexOf(value.charAt(0), 1) == value.length() - 1;
        return quoted ? unescaped(value.substring(1, value.length() - 1)) : value;
    }

    /** Decodes the Unicode escapes that {@code NewickWriter} uses for characters that would end a comment. */
    private static String unescaped(String text) {
        return text.indexOf('\\') < 0
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    /** Adds an annotation. Its strings are interned, because a large tree repeats a few keys and values very often. */
    void keep(String key, String value) {
        annotations.put(intern(key), intern(value));
    }

    private String intern(String text) {
        return interned.size() < MAX_INTERNED
                ? interned.computeIfAbsent(text, same -> same)
                : interned.getOrDefault(text, text);
    }

    /** Returns whether the last label was in quotes. */
    boolean wasQuoted() {
        return wasQuoted;
    }

    boolean atQuote() throws IOException {
        return isQuote(cursor.peek());
    }

    /** Reads a quoted string, in which a doubled quote stands for one. */
    String quoted() throws IOException {
        long line = cursor.line();
        long column = cursor.column();
        char quote = (char) cursor.next();
        token.setLength(0);
        while (!cursor.take(quote) || cursor.peek() == quote) {
            if (cursor.peek() == Cursor.END) {
                throw new InputException(line, column, "this quote is never closed; add the closing " + quote);
            }
            cursor.copyTo(token);
        }
        String text = token.toString();
        if (text.contains("_")) {
            quotedUnderscores.add(text);
        }
        return text;
    }

    /** Returns whether a name with underscores has stood in quotes, as it may have in a list of taxa. */
    boolean wasEverQuoted(String name) {
        return quotedUnderscores.contains(name);
    }

    /** Reads a label, which may be empty. Unquoted, it keeps its inner spaces and loses line breaks. */
    String label() throws IOException {
        skipBlanks();
        wasQuoted = atQuote();
        if (wasQuoted) {
            return quoted();
        }
        token.setLength(0);
        for (int next = cursor.peek(); !endsLabel(next); next = cursor.peek()) {
            if (next == '[') {
                parseAnnotations(readComment());
            } else if (next == ']') {
                throw cursor.error("this ']' closes no comment; remove it, or put the label in quotes");
            } else if (next == '\n') {
                cursor.skipSpace();
            } else {
                cursor.copyTo(token);
            }
        }
        return token.isEmpty() ? "" : Texts.trim(token);
    }

    private static boolean endsLabel(int c) {
        return c == Cursor.END || c == '(' || c == ')' || c == ',' || c == ':' || c == ';';
    }
}
