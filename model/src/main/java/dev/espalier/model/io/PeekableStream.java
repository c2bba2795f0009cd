package dev.espalier.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;

/** A stream that can peek at its first bytes, and that reports reliably whether more follow, even from a pipe. */
final class PeekableStream extends PushbackInputStream {
    private static final int PEEK_LENGTH = 8;

    PeekableStream(InputStream in) {
        super(in, PEEK_LENGTH);
    }

    byte[] peek() throws IOException {
        byte[] start = readNBytes(PEEK_LENGTH);
        unread(start);
        return start;
    }

    /** The JDK's gzip stream calls this to look for another member. A pipe could return 0 too early, or fail. */
    @Override
    public int available() throws IOException {
        int next = read();
        if (next >= 0) {
            unread(next);
        }
        return next < 0 ? 0 : 1;
    }
}
