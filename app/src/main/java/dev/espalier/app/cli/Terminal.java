package dev.espalier.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** The standard streams. Data goes out, everything else goes to the error stream, and all text is UTF-8. */
public final class Terminal {
    public final InputStream in;
    public final OutputStream out;
    public final PrintStream errors;
    public final ProgressLine progress;
    private final Consumer<String> listener;
    private UnaryOperator<String> spelling = UnaryOperator.identity();

    /** {@code interactive} says whether a person is watching the error stream. */
    public Terminal(InputStream in, OutputStream out, OutputStream errors, boolean interactive) {
        this.in = in;
        this.out = out;
        this.errors = new PrintStream(errors, true, UTF_8);
        progress = new ProgressLine(this.errors, interactive);
        listener = message -> progress.printAbove("espalier: " + message + "\n");
    }

    /** Shows nothing, and hands the messages to a listener. */
    public Terminal(InputStream in, Consumer<String> listener) {
        this.in = in;
        this.listener = listener;
        out = OutputStream.nullOutputStream();
        errors = new PrintStream(out, true, UTF_8);
        progress = new ProgressLine(errors, false);
    }

    /** Returns one that drops all messages. */
    public static Terminal silent() {
        return telling(message -> {});
    }

    /** Returns one without input that hands its messages to a listener. */
    public static Terminal telling(Consumer<String> listener) {
        return new Terminal(InputStream.nullInputStream(), listener);
    }

    /** Has every later message rewritten, once the flags that it may name are known. */
    public void spellWith(UnaryOperator<String> flagSpelling) {
        spelling = flagSpelling;
    }

    /** Returns a library's message with the options that it names spelt as flags. */
    public String spell(String message) {
        return spelling.apply(message);
    }

    /** Writes data to standard output. */
    public void print(String text) throws IOException {
        progress.stop();
        out.write(text.getBytes(UTF_8));
        out.flush();
    }

    /** Tells the user of a choice that was made for them. */
    public void note(String message) {
        say("note: ".concat(message));
    }

    /** Tells the user that something they asked for was not done. */
    public void warn(String message) {
        say("warning: ".concat(message));
    }

    /** Writes one line to the error stream. */
    public void say(String message) {
        listener.accept(spell(message));
    }
}
