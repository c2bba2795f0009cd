package dev.espalier.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;

/** The files that come with the command. */
public final class Resources {
    private Resources() {}

    /** Returns a file, given its path below {@code dev/espalier/app}. */
    public static String text(String name) throws IOException {
        try (InputStream in = requireNonNull(Resources.class.getResourceAsStream("/dev/espalier/app/" + name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
