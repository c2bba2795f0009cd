package dev.espalier.model.internal;

import dev.espalier.model.Options;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a reader guessed in one reading. The loader passes one of these as the consumer of notes, and afterwards looks for
 * signs that the guesses were wrong. A reader that is called directly gets any consumer, and then nothing is checked.
 *
 * <pre>{@code
 * Guesses.in(notes).tookShape("read the columns a, b as levels; `levels` chooses others");
 * }</pre>
 */
public final class Guesses implements Consumer<String> {
    private final Consumer<String> notes;
    private boolean shapeGuessed;
    private @Nullable List<Options> otherLabels;
    private long unused;
    private long total;
    private String adviceIfUnused = "";

    /** Starts with no guess, and passes notes on. */
    public Guesses(Consumer<String> notes) {
        this.notes = notes;
    }

    /** Returns the record of guesses that a consumer of notes is, or else one that nobody will read. */
    public static Guesses in(Consumer<String> notes) {
        return notes instanceof Guesses guesses ? guesses : new Guesses(notes);
    }

    @Override
    public void accept(String note) {
        notes.accept(note);
    }

    /** Says in a note how the parents were worked out, where the file does not state them: by indents, paths or levels. */
    public void tookShape(String note) {
        shapeGuessed = true;
        notes.accept(note);
    }

    /** Says that the reader chose where the labels come from. If they are all alike, the other options are tried in order. */
    public void tookLabels(List<Options> others) {
        otherLabels = List.copyOf(others);
    }

    /**
     * Says how many of the file's lines or values became neither nodes nor fields.
     *
     * @param advice the options to give instead, for a refusal; empty if such a file may rightly be mostly other content
     */
    public void leftOut(long count, long of, String advice) {
        unused = count;
        total = of;
        adviceIfUnused = advice;
    }

    /** Returns whether {@link #tookShape} was called. */
    public boolean isShapeGuessed() {
        return shapeGuessed;
    }

    /** Returns the options given to {@link #tookLabels}, if it was called. */
    public Optional<List<Options>> otherLabels() {
        return Optional.ofNullable(otherLabels);
    }

    /** Returns the count given to {@link #leftOut}. */
    public long unused() {
        return unused;
    }

    /** Returns the total given to {@link #leftOut}. */
    public long total() {
        return total;
    }

    /** Returns the advice given to {@link #leftOut}. */
    public String adviceIfUnused() {
        return adviceIfUnused;
    }
}
