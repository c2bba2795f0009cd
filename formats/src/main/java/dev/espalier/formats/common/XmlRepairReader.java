package dev.espalier.formats.common;

import dev.espalier.model.InputException;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Repairs common errors in exported XML as it is read: space before the declaration, a bare {@code &}, HTML entities,
 * {@code <} in an attribute, and control characters. Any other entity becomes plain text, so none is ever expanded.
 */
final class XmlRepairReader extends Reader {
    private static final int MAX_ENTITY_LENGTH = 34;
    private static final Pattern SURROGATE = Pattern.compile(
            "&#(?:[xX]([dD][89a-fA-F]\\p{XDigit}{2})|(5529[6-9]|55[3-9]\\d\\d|56\\d{3}|57[0-2]\\d\\d|573[0-3]\\d|5734[0-3]))");

    private final Cursor cursor;
    private final StringBuilder output = new StringBuilder();
    private final long linesSkipped;
    private int delivered;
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
        output.delete(0, delivered);
        while (output.length() < length && cursor.peek() != Cursor.END) {
            process((char) cursor.next());
        }
        delivered = Math.min(length, output.length());
        output.getChars(0, delivered, into, offset);
        return delivered == 0 && length > 0 ? -1 : delivered;
    }

    private void process(char c) throws IOException {
        if (++sinceMarkup > Limits.MAX_RESOURCE_LENGTH) {
            throw Limits.textTooLong(cursor.line(), cursor.column());
        }
        if (c < ' ' && c != '\n' && c != '\t') {
            output.append(' ');
        } else if (!terminator.isEmpty()) {
            output.append(c);
            recent.append(c).delete(0, Math.max(0, recent.length() - terminator.length()));
            terminator = terminator.contentEquals(recent) ? "" : terminator;
        } else if (c == '&') {
            repairEntity();
        } else if (quote != 0) {
            quote = c == quote ? 0 : quote;
            output.append(c == '<' ? "&lt;" : c);
        } else {
            output.append(c);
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
            output.append('?');
            terminator = "?>";
        } else if (cursor.take('!')) {
            if (cursor.peek() != '-' && cursor.peek() != '[') {
                blankDeclaration();
                return;
            }
            terminator = cursor.peek() == '-' ? "-->" : "]]>";
            // The dashes that open a comment must not count toward closing it.
            output.append('!').append((char) cursor.next()).append(cursor.take('-') ? "-" : "");
        }
        inTag = terminator.isEmpty();
        recent.setLength(0);
    }

    /** Blanks out a DOCTYPE. On a damaged one, the JDK's parser throws unchecked exceptions and prints traces. */
    private void blankDeclaration() throws IOException {
        long line = cursor.line();
        output.replace(output.length() - 1, output.length(), "  ");
        int depth = 1;
        int inQuotes = 0;
        boolean inComment = false;
        for (String last = "    "; depth > 0; ) {
            int c = cursor.next();
            if (c == Cursor.END) {
                throw new InputException(line, 0, "this DOCTYPE is never closed; remove it, since it is not used");
            }
            output.append(c == '\n' ? '\n' : ' ');
            last = last.substring(1) + (char) c;
            boolean opensComment = inQuotes == 0 && last.equals("<!--");
            inComment = inComment ? !last.endsWith("-->") : opensComment;
            if (inQuotes != 0) {
                inQuotes = c == inQuotes ? 0 : inQuotes;
            } else if (!inComment) {
                inQuotes = c == '"' || c == '\'' ? c : 0;
                depth += c == '<' ? 1 : c == '>' ? -1 : 0;
            }
        }
    }

    private void repairEntity() throws IOException {
        StringBuilder entity = new StringBuilder("&");
        while (entity.length() < MAX_ENTITY_LENGTH
                && (Character.isLetterOrDigit(cursor.peek()) || cursor.peek() == '#')) {
            cursor.copyTo(entity);
        }
        boolean closed = cursor.take(';');
        Matcher surrogate = SURROGATE.matcher(entity);
        if (closed && surrogate.matches()) {
            // Java programs may write a character as two surrogate references, which XML forbids.
            String hex = surrogate.group(1);
            output.append((char) (hex != null ? Integer.parseInt(hex, 16) : Integer.parseInt(surrogate.group(2))));
            return;
        }
        String text = closed ? Html.unescape(entity + ";") : entity.toString();
        text.codePoints()
                .forEach(c ->
                        output.append(c == '\n' || (c >= ' ' && c != 0xFFFE && c != 0xFFFF) ? "&#" + c + ";" : " "));
    }

    /** Leaves the source open, for the caller to close. */
    @Override
    public void close() {}
}
