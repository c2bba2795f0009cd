package dev.espalier.formats.common;

import dev.espalier.model.internal.Guesses;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Counts the parts of a file that became neither nodes nor fields, and reports them in a single note. */
public final class SkippedItems {

    private final String noun;
    private long count;
    private String firstPlace = "";

    /** {@code noun} is what is counted, in the singular. */
    public SkippedItems(String noun) {
        this.noun = noun;
    }

    /** Counts one item. {@code place} says where it is, and is called only for the first item. */
    public void add(Supplier<String> place) {
        firstPlace = count++ == 0 ? place.get() : firstPlace;
    }

    /** Counts one item on a given line. */
    public void add(long line) {
        add(() -> "on line " + line);
    }

    /** Sends the note, if anything was skipped. */
    public void report(Consumer<String> notes) {
        if (count > 0) {
            notes.accept("left out " + Texts.count(count, noun) + (count == 1 ? " that is" : " that are")
                    + " no part of the tree, " + (count == 1 ? "" : "the first ") + firstPlace);
        }
    }

    /** Sends the note, and lets the loader judge the share that was skipped. {@code advice} is for a refusal. */
    public void report(long total, String advice, Consumer<String> notes) {
        Guesses.in(notes).leftOut(count, total, advice);
        report(notes);
    }
}
