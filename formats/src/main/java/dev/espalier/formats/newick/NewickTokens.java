package dev.espalier.formats.newick;

import com.google.common.collect.ImmutableMap;
import dev.espalier.formats.common.Cursor;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.InputException;
import dev.espalier.model.internal.Support;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words, quotes and comments that Newick and NEXUS share. */
public final class NewickTokens {
    private static final Pattern NHX_PAIR = Pattern.compile("(?<=:)([^=:]++)=([^:]*+)");

    private static final Pattern ESCAPE = Pattern.compile("\\\\u(00[0-9a-f]{2})");

    private static final int MOST_SHARED = 10_000;

    private final Map<String, String> seen = new HashMap<>();
    private final Cursor cursor;
    private boolean wasQuoted;
    private final StringBuilder token = new StringBuilder();
    private Map<String, String> annotations = new LinkedHashMap<>();

    /** Reads on from the cursor's place. */
    public NewickTokens(Cursor cursor) {
        this.cursor = cursor;
    }

    /** Steps over spaces and comments, keeping what the comments say, and returns the next character. */
    public int skipBlanks() throws IOException {
        cursor.skipSpace();
        while (cursor.peek() == '[') {
            annotate(comment());
            cursor.skipSpace();
        }
        return cursor.peek();
    }

    /** Returns what comments have said since the last call. */
    public Map<String, String> takeAnnotations() {
        if (annotations.isEmpty()) {
            return Map.of();
        }
        Map<String, String> taken = ImmutableMap.copyOf(annotations);
        // Clearing would cost every later node as much as the largest comment so far.
        annotations = new LinkedHashMap<>();
        return taken;
    }

    private String comment() throws IOException {
        long line = cursor.line();
        long column = cursor.column();
        StringBuilder comment = new StringBuilder();
        cursor.next();
        for (int depth = 1; depth > 0; ) {
            int next = cursor.next();
            if (next == Cursor.END) {
                throw new InputException(line, column, "this comment is never closed; add its ']'");
            }
            depth += next == '[' ? 1 : next == ']' ? -1 : 0;
            if (depth > 0 && comment.length() < Limits.MAX_TEXT_LENGTH) {
                comment.append((char) next);
            }
        }
        return comment.toString();
    }

    private void annotate(String comment) {
        if (comment.startsWith("&&")) {
            Matcher pair = NHX_PAIR.matcher(comment);
            while (pair.find()) {
                keep(Texts.trim(pair.group(1)), Texts.trim(pair.group(2)));
            }
        } else if (comment.startsWith("&")) {
            annotateAsBeast(comment);
        } else if (Texts.isNumber(comment)) {
            annotations.put(Support.KEY, comment);
        }
    }

    /** Commas stand between the pairs, and also within a value that is in braces or quotes. */
    private void annotateAsBeast(String comment) {
        int start = 0;
        int depth = 0;
        boolean quoted = false;
        for (int i = 0; i <= comment.length(); i++) {
            if (i == comment.length() || (comment.charAt(i) == ',' && depth <= 0 && !quoted)) {
                String pair = comment.substring(start, i);
                int equals = pair.indexOf('=');
                String key = equals < 0 ? "" : Texts.trim(pair.substring(pair.lastIndexOf('&', equals) + 1, equals));
                if (!key.isEmpty()) {
                    keep(unescaped(key), unquoted(Texts.trim(pair.substring(equals + 1))));
                }
                start = i + 1;
            } else if (comment.charAt(i) == '"') {
                quoted = !quoted && comment.charAt(i - 1) == '=';
            } else if (!quoted) {
                depth += comment.charAt(i) == '{' ? 1 : comment.charAt(i) == '}' ? -1 : 0;
            }
        }
    }

    private static String unquoted(String value) {
        boolean quoted = value.length() > 1 && value.startsWith("\"") && value.indexOf('"', 1) == value.length() - 1;
        return quoted ? unescaped(value.substring(1, value.length() - 1)) : value;
    }

    /** Our own writer has Java's escapes for what would end a comment. */
    private static String unescaped(String text) {
        return text.indexOf('\\') < 0
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
    }

    /** The same few keys and categories come a million times over, and are held once. */
    void keep(String key, String value) {
        annotations.put(shared(key), shared(value));
    }

    private String shared(String text) {
        return seen.size() < MOST_SHARED ? seen.computeIfAbsent(text, own -> own) : seen.getOrDefault(text, text);
    }

    /** Returns whether the last label was in quotes. */
    boolean wasQuoted() {
        return wasQuoted;
    }

    boolean atQuote() throws IOException {
        return cursor.peek() == '\'' || cursor.peek() == '"';
    }

    /** Reads from one quote to its partner; a doubled quote stands for itself. */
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
        return token.toString();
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
                annotate(comment());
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
