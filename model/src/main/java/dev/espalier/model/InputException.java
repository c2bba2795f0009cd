package dev.espalier.model;

/** Thrown for a tree, file or option that cannot be used. The message tells the user the cause and how to fix it. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final long line;
    private final long column;

    /** Reports an error that has no position in a file. */
    public InputException(String message) {
        this(0, 0, message);
    }

    /** Reports an error at a line and column, both counted from 1; 0 means unknown. */
    public InputException(long line, long column, String message) {
        super(line == 0 ? message : line + (column == 0 ? "" : ":" + column) + ": " + message);
        this.line = line;
        this.column = column;
    }

    /** Returns the line of the error, counted from 1, or 0 if unknown. A known line also starts the message. */
    public long line() {
        return line;
    }

    /** Returns the column of the error, counted from 1, or 0 if unknown. */
    public long column() {
        return column;
    }
}
