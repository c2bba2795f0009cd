package dev.espalier.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** The standard streams. Data goes out, everything else goes to the error stream, and all text is UTF-8. */
final class Terminal {
    final InputStream in;
    final OutputStream out;
    final PrintStream errors;

    Terminal(InputStream in, OutputStream out, OutputStream errors) {
        this.in = in;
        this.out = out;
        this.errors = new PrintStream(errors, true, UTF_8);
    }

    void print(String text) throws IOException {
        out.write(text.getBytes(UTF_8));
        out.flush();
    }

    void note(String message) {
        say("note: ".concat(message));
    }

    void warn(String message) {
        say("warning: ".concat(message));
    }

    void say(String message) {
        errors.print("espalier: " + message + "\n");
    }
}
