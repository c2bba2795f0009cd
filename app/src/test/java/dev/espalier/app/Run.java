package dev.espalier.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.app.cli.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;

/** One run of the command, in this JVM. */
public record Run(int status, byte[] bytes, String errors) {
    static final Path PROJECT = Path.of("..").toAbsolutePath().normalize();

    public static Run of(String input, String... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status =
                new Main(new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, errors, false)).run(args);
        return new Run(status, out.toByteArray(), errors.toString(UTF_8));
    }

    static String example(String name) {
        return PROJECT.resolve("examples").resolve(name).toString();
    }

    String out() {
        return new String(bytes, UTF_8);
    }

    /** Returns the output of a run that must have succeeded. */
    String ok() {
        assertThat(status).as(errors).isZero();
        return out();
    }
}
