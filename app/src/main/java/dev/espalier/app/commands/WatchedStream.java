package dev.espalier.app.commands;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Remembers a failed write, so that it is reported as such even if a writer wraps the exception or swallows it. */
final class WatchedStream extends OutputStream {
    private final OutputStream out;
    private @Nullable IOException failure;

    private WatchedStream(OutputStream out) {
        this.out = out;
    }

    static void write(Output.Content content, OutputStream out) throws IOException {
        WatchedStream watched = new WatchedStream(out);
        try {
            content.writeTo(watched);
        } catch (IOException | RuntimeException fault) {
            if (watched.failure == null) {
                throw fault;
            }
        }
        if (watched.failure != null) {
            throw watched.failure;
        }
    }

    @Override
    public void write(int value) throws IOException {
        watch(target -> target.write(value));
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        watch(target -> target.write(bytes, from, length));
    }

    @Override
    public void flush() throws IOException {
        watch(OutputStream::flush);
    }

    private void watch(Output.Content step) throws IOException {
        try {
            step.writeTo(out);
        } catch (IOException fault) {
            failure = failure == null ? fault : failure;
            throw fault;
        }
    }
}
