package dev.espalier.formats.common;

import dev.espalier.model.InputException;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Counts what a reader turned into neither nodes nor fields, so that the user hears of it in one note. */
public final class SkippedItems {
    private static final int FAIR_TOTAL = 30;
    private static final double MOST_LEFT_OUT = 0.9;

    private final String noun;
    private long count;
    private String first = "";

    /** {@code noun} is what is counted, in the singular. */
    public SkippedItems(String noun) {
        this.noun = noun;
    }

    /** Counts one, with the words that would tell the user where it is. */
    public void add(Supplier<String> place) {
        first = count++ == 0 ? place.get() : first;
    }

    /** Counts one on a line. */
    public void add(long line) {
        add(() -> "on line " + line);
    }

    /** Gives the note, if there is anything to say. */
    public void report(Consumer<String> notes) {
        if (count > 0) {
            notes.accept("left out " + Texts.count(count, noun) + (count == 1 ? " that is" : " that are")
                    + " no part of the tree, " + (count == 1 ? "" : "the first ") + first);
        }
    }

    /** As {@link #report}, but refuses a reading that leaves out more than nine tenths of a fair total. */
    public void report(long total, String cure, Consumer<String> notes) {
        if (total >= FAIR_TOTAL && count > MOST_LEFT_OUT * total) {
            throw new InputException("only " + (total - count) + " of the " + Texts.count(total, noun)
                    + " would be read as a tree; " + cure);
        }
        report(notes);
    }
}
