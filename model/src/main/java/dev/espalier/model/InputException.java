package dev.espalier.model;

/** A tree, file or option that cannot be used. The message gives the cause and the cure, for the user to read. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final long line;
    private final long column;

    /** Reports a fault that has no place in a file. */
    public InputException(String message) {
        this(0, 0, message);
    }

    /** Reports a fault at a line and column, both counted from 1; 0 stands for unknown. */
    public InputException(long line, long column, String message) {
        super(line == 0 ? message : line + (column == 0 ? "" : ":" + column) + ": " + message);
        this.line = line;
        this.column = column;
    }

    /** Returns the line of the fault, from 1, or 0 if it has none. The message begins with it. */
    public long line() {
        return line;
    }

    /** Returns the column of the fault, from 1, or 0 if it has none. */
    public long column() {
        return column;
    }
}
