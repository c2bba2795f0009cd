package dev.espalier.formats.common;

import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.io.TreeReader;
import java.util.function.LongSupplier;

/**
 * Keeps what a file stands for in proportion to its size. Some notations say a thing once and mean it many times, as a
 * default for all nodes or an edge between two lists does, so a few kilobytes could otherwise fill any memory.
 */
public final class ExpansionLimit {
    /** What an edge, or a node, counts for, in characters. */
    public static final int ITEM_COST = 50;

    private static final int MOST_PER_CHARACTER = 100;
    private static final int ALWAYS_ALLOWED = 5_000_000;

    private final LongSupplier charactersRead;
    private final long allowance;
    private final String cause;
    private long used;

    /** {@code cause} names what is repeated in this format. */
    public ExpansionLimit(Options options, LongSupplier charactersRead, String cause) {
        this.charactersRead = charactersRead;
        this.cause = cause;
        long askedFor = options.isSet(TreeReader.MAX_NODES) ? options.get(TreeReader.MAX_NODES) : 0;
        allowance = ALWAYS_ALLOWED + ITEM_COST * askedFor;
    }

    /** Counts characters that are about to be repeated. */
    public void add(long characters, long line) {
        used += characters;
        if (used > allowance + MOST_PER_CHARACTER * charactersRead.getAsLong()) {
            throw new InputException(
                    line,
                    0,
                    cause + " make the input more than " + MOST_PER_CHARACTER
                            + " times its size; use fewer or shorter ones, or allow more with a large --max-nodes");
        }
    }
}
