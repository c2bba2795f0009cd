package dev.espalier.formats.common;

import dev.espalier.model.InputException;
import dev.espalier.model.text.Names;
import java.io.IOException;
import java.io.Reader;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** Reads text one character at a time, and tracks the line and column. Every line ending is read as one LF. */
public final class Cursor {
    public static final int END = -1;

    private final Reader text;
    private final char[] buffer = new char[1 << 13];
    private int position;
    private int limit;
    private long charactersRead;
    private long line = 1;
    private long column = 1;

    /** Starts at line 1, column 1. */
    public Cursor(Reader text) {
        this.text = text;
    }

    /** Returns the next character without consuming it, or {@link #END}. */
    public int peek() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, text.read(buffer));
            charactersRead += limit;
            if (limit == 0) {
                return END;
            }
        }
        char next = buffer[position];
        return next == '\r' ? '\n' : next;
    }

    /** Reads one character. */
    public int next() throws IOException {
        int next = peek();
        if (next == '\n') {
            line++;
            column = 1;
            if (buffer[position++] == '\r' && peek() != END && buffer[position] == '\n') {
                position++;
            }
        } else if (next != END) {
            position++;
            column++;
        }
        return next;
    }

    /** Consumes the next character if it is the expected one, and returns whether it was. */
    public boolean take(char expected) throws IOException {
        boolean found = peek() == expected;
        if (found) {
            next();
        }
        return found;
    }

    /** Skips white space. */
    public void skipSpace() throws IOException {
        while (Texts.isSpace(peek())) {
            next();
        }
    }

    /** Consumes the next character and appends it to a token. Throws if the token gets too long. */
    public void copyTo(StringBuilder token) throws IOException {
        if (token.length() >= Limits.MAX_TEXT_LENGTH) {
            throw Limits.textTooLong(line, column);
        }
        token.append((char) next());
    }

    /** Returns the rest of the line without its ending, or null at the end of the input. */
    @Nullable
    public String readLine() throws IOException {
        if (peek() == END) {
            return null;
        }
        StringBuilder rest = new StringBuilder();
        while (peek() != END && !take('\n')) {
            copyTo(rest);
        }
        return rest.toString();
    }

    /** Passes each remaining line, with its line number, to an action. */
    public void forEachLine(ObjLongConsumer<String> action) throws IOException {
        long number = line;
        for (String next = readLine(); next != null; next = readLine()) {
            action.accept(next, number++);
        }
    }

    /** Skips text that is known to come next. It must have the file's original line endings. */
    public void skip(String known) throws IOException {
        for (int remaining = known.replace("\r\n", "\n").length(); remaining > 0; remaining--) {
            next();
        }
    }

    /** Returns the number of characters read from the source, including those still in the buffer. */
    public long charactersRead() {
        return charactersRead;
    }

    /** The line of the next character, from 1. */
    public long line() {
        return line;
    }

    /** The column of the next character, from 1. */
    public long column() {
        return column;
    }

    /** Creates an error at the position of the next character. */
    public InputException error(String message) {
        return new InputException(line, column, message);
    }

    /** Describes the next character for an error message. */
    public String found() throws IOException {
        return peek() == END ? "the end of the input" : Names.quote(Character.toString(peek()));
    }
}
