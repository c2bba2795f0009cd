package dev.espalier.formats.xml;

import dev.espalier.formats.common.Cursor;
import dev.espalier.formats.common.Html;
import dev.espalier.formats.common.Limits;
import dev.espalier.model.InputException;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Mends the faults that exported XML often has, as it is read: space before the declaration, a bare {@code &}, HTML's
 * entities, {@code <} in an attribute, and control characters. Any other entity becomes plain text, so none is ever
 * expanded.
 */
final class XmlRepairReader extends Reader {
    private static final int LONGEST_ENTITY = 34;
    private static final Pattern SURROGATE = Pattern.compile(
            "&#(?:[xX]([dD][89a-fA-F]\\p{XDigit}{2})|(5529[6-9]|55[3-9]\\d\\d|56\\d{3}|57[0-2]\\d\\d|573[0-3]\\d|5734[0-3]))");

    private final Cursor cursor;
    private final StringBuilder ready = new StringBuilder();
    private final long linesSkipped;
    private int taken;
    private boolean inTag;
    private int quote;

    /** What ends the comment, instruction or CDATA section being copied; empty outside one. */
    private String terminator = "";

    private final StringBuilder recent = new StringBuilder();
    private int sinceMarkup;

    XmlRepairReader(Reader text) throws IOException {
        cursor = new Cursor(text);
        cursor.skipSpace();
        linesSkipped = cursor.line() - 1;
    }

    long linesSkipped() {
        return linesSkipped;
    }

    long charactersRead() {
        return cursor.charactersRead();
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        ready.delete(0, taken);
        while (ready.length() < length && cursor.peek() != Cursor.END) {
            step((char) cursor.next());
        }
        taken = Math.min(length, ready.length());
        ready.getChars(0, taken, into, offset);
        return taken == 0 && length > 0 ? -1 : taken;
    }

    private void step(char c) throws IOException {
        if (++sinceMarkup > Limits.MAX_RESOURCE_LENGTH) {
            throw Limits.textTooLong(cursor.line(), cursor.column());
        }
        if (c < ' ' && c != '\n' && c != '\t') {
            ready.append(' ');
        } else if (!terminator.isEmpty()) {
            ready.append(c);
            recent.append(c).delete(0, Math.max(0, recent.length() - terminator.length()));
            terminator = terminator.contentEquals(recent) ? "" : terminator;
        } else if (c == '&') {
            mendEntity();
        } else if (quote != 0) {
            quote = c == quote ? 0 : quote;
            ready.append(c == '<' ? "&lt;" : c);
        } else {
            ready.append(c);
            if (c == '<') {
                sinceMarkup = 0;
                openMarkup();
            } else if (inTag) {
                quote = c == '"' || c == '\'' ? c : 0;
                inTag = c != '>';
            }
        }
    }

    private void openMarkup() throws IOException {
        if (cursor.take('?')) {
            ready.append('?');
            terminator = "?>";
        } else if (cursor.take('!')) {
            if (cursor.peek() != '-' && cursor.peek() != '[') {
                blankDeclaration();
                return;
            }
            terminator = cursor.peek() == '-' ? "-->" : "]]>";
            // The dashes that open a comment must not count toward closing it.
            ready.append('!').append((char) cursor.next()).append(cursor.take('-') ? "-" : "");
        }
        inTag = terminator.isEmpty();
        recent.setLength(0);
    }

    /** The JDK's parser never sees a DOCTYPE, since it meets a damaged one with unchecked exceptions and stack traces. */
    private void blankDeclaration() throws IOException {
        long line = cursor.line();
        ready.replace(ready.length() - 1, ready.length(), "  ");
        int depth = 1;
        int inQuotes = 0;
        boolean inComment = false;
        for (String last = "    "; depth > 0; ) {
            int c = cursor.next();
            if (c == Cursor.END) {
                throw new InputException(line, 0, "this DOCTYPE is never closed; remove it, since it is not used");
            }
            ready.append(c == '\n' ? '\n' : ' ');
            last = last.substring(1) + (char) c;
            inComment = inComment ? !last.endsWith("-->") : inQuotes == 0 && last.equals("<!--");
            if (inQuotes != 0) {
                inQuotes = c == inQuotes ? 0 : inQuotes;
            } else if (!inComment) {
                inQuotes = c == '"' || c == '\'' ? c : 0;
                depth += c == '<' ? 1 : c == '>' ? -1 : 0;
            }
        }
    }

    private void mendEntity() throws IOException {
        StringBuilder entity = new StringBuilder("&");
        while (entity.length() < LONGEST_ENTITY && (Character.isLetterOrDigit(cursor.peek()) || cursor.peek() == '#')) {
            cursor.copyTo(entity);
        }
        boolean closed = cursor.take(';');
        Matcher half = SURROGATE.matcher(entity);
        if (closed && half.matches()) {
            // Java's programs write a character beyond 16 bits as its two halves, which XML forbids.
            ready.append((char)
                    (half.group(1) != null ? Integer.parseInt(half.group(1), 16) : Integer.parseInt(half.group(2))));
            return;
        }
        String text = closed ? Html.unescape(entity + ";") : entity.toString();
        text.codePoints()
                .forEach(c ->
                        ready.append(c == '\n' || (c >= ' ' && c != 0xFFFE && c != 0xFFFF) ? "&#" + c + ";" : " "));
    }

    /** The text is the caller's to close. */
    @Override
    public void close() {}
}
