package dev.espalier.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;

/** A stream whose first bytes can be looked at, and that knows whether more will come even from a pipe. */
final class PeekableStream extends PushbackInputStream {
    private static final int START = 8;

    PeekableStream(InputStream in) {
        super(in, START);
    }

    byte[] peek() throws IOException {
        byte[] start = readNBytes(START);
        unread(start);
        return start;
    }

    /** The JDK's gzip asks this to learn whether another member follows. A pipe would say no too soon, or fail. */
    @Override
    public int available() throws IOException {
        int next = read();
        if (next >= 0) {
            unread(next);
        }
        return next < 0 ? 0 : 1;
    }
}
