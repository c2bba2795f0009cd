package dev.espalier.model.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.CharBuffer;

/** Looks at the start of a text, to tell its format or dialect. */
public final class FileHead {
    /** How many characters are looked at. */
    public static final int LENGTH = 1 << 14;

    private FileHead() {}

    /** Returns the start of a text, and leaves it to be read again. */
    public static String peek(BufferedReader text) throws IOException {
        CharBuffer head = CharBuffer.allocate(LENGTH);
        text.mark(LENGTH + 1);
        int read = 0;
        while (head.hasRemaining() && read >= 0) {
            read = text.read(head);
        }
        text.reset();
        return head.flip().toString();
    }
}
