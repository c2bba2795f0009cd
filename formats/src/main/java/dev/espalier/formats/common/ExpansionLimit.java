package dev.espalier.formats.common;

import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.io.TreeReader;
import java.util.function.LongSupplier;

/**
 * Limits how much a file may expand when it is read. Some constructs are written once and apply many times, such as a
 * default for all nodes or an edge between two lists, so a few kilobytes could otherwise exhaust the memory.
 */
public final class ExpansionLimit {
    /** The cost of one node or edge, in characters. */
    public static final int ITEM_COST = 50;

    private static final int MAX_RATIO = 100;
    private static final int BASE_ALLOWANCE = 5_000_000;

    private final LongSupplier charactersRead;
    private final long allowance;
    private final String cause;
    private long used;

    /** {@code cause} names the constructs that repeat in this format, for the error message. */
    public ExpansionLimit(Options options, LongSupplier charactersRead, String cause) {
        this.charactersRead = charactersRead;
        this.cause = cause;
        long maxNodes = options.isSet(TreeReader.MAX_NODES) ? options.get(TreeReader.MAX_NODES) : 0;
        allowance = BASE_ALLOWANCE + ITEM_COST * maxNodes;
    }

    /** Counts characters that are about to be repeated, and throws if the total is over the limit. */
    public void add(long characters, long line) {
        used += characters;
        if (used > allowance + MAX_RATIO * charactersRead.getAsLong()) {
            throw new InputException(
                    line,
                    0,
                    cause + " make the input more than " + MAX_RATIO
                            + " times its size; use fewer or shorter ones, or allow more with a large `max-nodes`");
        }
    }
}
