package dev.espalier.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** The standard streams. Data goes out, everything else goes to the error stream, and all text is UTF-8. */
final class Terminal {
    final InputStream in;
    final OutputStream out;
    final PrintStream errors;
    final Progress progress;
    private final Consumer<String> listener;
    private UnaryOperator<String> spelling = UnaryOperator.identity();

    /** {@code interactive} says whether a person is watching the error stream. */
    Terminal(InputStream in, OutputStream out, OutputStream errors, boolean interactive) {
        this.in = in;
        this.out = out;
        this.errors = new PrintStream(errors, true, UTF_8);
        progress = new Progress(this.errors, interactive);
        listener = message -> progress.printAbove("espalier: " + message + "\n");
    }

    /** Shows nothing, and hands the messages to a listener. */
    Terminal(InputStream in, Consumer<String> listener) {
        this.in = in;
        this.listener = listener;
        out = OutputStream.nullOutputStream();
        errors = new PrintStream(out, true, UTF_8);
        progress = new Progress(errors, false);
    }

    static Terminal silent() {
        return telling(message -> {});
    }

    static Terminal telling(Consumer<String> listener) {
        return new Terminal(InputStream.nullInputStream(), listener);
    }

    /** Has every later message rewritten, once the flags that it may name are known. */
    void spellWith(UnaryOperator<String> flagSpelling) {
        spelling = flagSpelling;
    }

    void print(String text) throws IOException {
        progress.stop();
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
        listener.accept(spelling.apply(message));
    }
}
