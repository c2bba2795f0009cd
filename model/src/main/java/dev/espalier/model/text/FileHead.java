package dev.espalier.model.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.CharBuffer;

/** Peeks at the start of a text, its <i>head</i>, to detect the format or dialect. */
public final class FileHead {
    /** The maximum length of a head, in characters. */
    public static final int LENGTH = 1 << 14;

    private FileHead() {}

    /** Returns the head of a text without consuming it. */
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
