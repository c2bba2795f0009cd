package dev.espalier.picture.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Reads the text files that ship beside a class of this module. */
public final class Resources {
    private Resources() {}

    /** Returns a file of the package of {@code neighbor}, which must be in this module. */
    public static String text(Class<?> neighbor, String name) {
        try (InputStream in = requireNonNull(neighbor.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
