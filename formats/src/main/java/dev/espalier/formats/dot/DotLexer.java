package dev.espalier.formats.dot;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import dev.espalier.formats.common.Cursor;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.InputException;
import dev.espalier.model.text.Names;
import java.io.IOException;
import java.util.Set;

/** Splits DOT into ids and punctuation. */
public final class DotLexer {
    private static final Set<String> KEYWORDS = Set.of("strict", "graph", "digraph", "subgraph", "node", "edge");

    /** Prefixed to the text of an HTML id. It is a Unicode noncharacter, so no real text starts with it. */
    static final String HTML_PREFIX = "\uFFFE";

    private final Cursor cursor;
    private final StringBuilder buffer = new StringBuilder();
    private boolean isId;
    private String text = "";
    private long line;
    private long column;

    /** Starts at the first token. */
    public DotLexer(Cursor cursor) throws IOException {
        this.cursor = cursor;
        advance();
    }

    /** Whether a name, number or string comes next. */
    public boolean atId() {
        return isId;
    }

    /** Whether the text has no more tokens. */
    public boolean atEnd() {
        return at("");
    }

    /** Returns whether the token is a given keyword, in any case, or punctuation. */
    public boolean at(String symbol) {
        return !isId && text.equals(symbol);
    }

    /** Consumes a keyword or punctuation if it comes next, and returns whether it did. */
    public boolean take(String symbol) throws IOException {
        boolean found = at(symbol);
        if (found) {
            advance();
        }
        return found;
    }

    void expect(String symbol) throws IOException {
        if (!take(symbol)) {
            throw unexpected("'" + symbol + "'");
        }
    }

    /** Reads a name, number or string. */
    public String id() throws IOException {
        if (!isId) {
            throw unexpected("a name");
        }
        String id = text;
        advance();
        return id;
    }

    long line() {
        return line;
    }

    InputException unexpected(String wanted) {
        return new InputException(
                line,
                column,
                "expected " + wanted + " but found "
                        + (atEnd()
                                ? "the end of the input; close the graph's braces"
                                : Names.quote(text) + "; put a name with spaces or punctuation in double quotes"));
    }

    private void advance() throws IOException {
        skipSpaceAndComments();
        line = cursor.line();
        column = cursor.column();
        buffer.setLength(0);
        int first = cursor.peek();
        isId = true;
        if (first == '"') {
            readQuoted();
        } else if (first == '<') {
            readHtml();
        } else if (first != Cursor.END) {
            cursor.copyTo(buffer);
            if (first == '-' && (cursor.peek() == '>' || cursor.peek() == '-')) {
                cursor.copyTo(buffer);
                isId = false;
            } else if (isWordPart(first) || (first == '-' && ".0123456789".indexOf(cursor.peek()) >= 0)) {
                readWord();
                return;
            } else {
                isId = false;
            }
        }
        isId &= first != Cursor.END;
        text = buffer.toString();
    }

    private void readWord() throws IOException {
        while (isWordPart(cursor.peek())) {
            cursor.copyTo(buffer);
        }
        text = buffer.toString();
        String lower = Ascii.toLowerCase(text);
        if (KEYWORDS.contains(lower)) {
            text = lower;
            isId = false;
        }
    }

    private static boolean isWordPart(int c) {
        return c > '~' ? !Texts.isSpace(c) : Character.isLetterOrDigit(c) || c == '_' || c == '.';
    }

    /** Only {@code \"} and a line continuation are unescaped here; labels handle the rest. {@code +} joins strings. */
    private void readQuoted() throws IOException {
        do {
            skipSpaceAndComments();
            if (!cursor.take('"')) {
                throw cursor.error(
                        "expected a quoted string after '+' but found " + cursor.found() + "; quote both parts");
            }
            while (!cursor.take('"')) {
                if (cursor.take('\\')) {
                    if (cursor.take('\n')) {
                        continue;
                    }
                    buffer.append(cursor.peek() == '"' ? "" : "\\");
                }
                if (cursor.peek() == Cursor.END) {
                    throw new InputException(line, column, "this quote is never closed; add the closing \"");
                }
                cursor.copyTo(buffer);
            }
            skipSpaceAndComments();
        } while (cursor.take('+'));
    }

    private void readHtml() throws IOException {
        cursor.next();
        buffer.append(HTML_PREFIX);
        for (int depth = 1; depth > 1 || !cursor.take('>'); cursor.copyTo(buffer)) {
            if (cursor.peek() == Cursor.END) {
                throw new InputException(line, column, "this HTML label is never closed; add the closing '>'");
            }
            depth += cursor.peek() == '<' ? 1 : cursor.peek() == '>' ? -1 : 0;
        }
    }

    private void skipSpaceAndComments() throws IOException {
        for (cursor.skipSpace(); cursor.peek() == '/' || cursor.peek() == '#'; cursor.skipSpace()) {
            InputException badSlash = cursor.peek() == '/'
                    ? cursor.error("this '/' starts no comment, or one that is never closed; quote it, or add '*/'")
                    : null;
            if (cursor.next() == '#' || cursor.take('/')) {
                cursor.readLine();
                continue;
            }
            if (!cursor.take('*')) {
                throw requireNonNull(badSlash);
            }
            for (int c = cursor.next(); c != '*' || !cursor.take('/'); c = cursor.next()) {
                if (c == Cursor.END) {
                    throw requireNonNull(badSlash);
                }
            }
        }
    }
}
