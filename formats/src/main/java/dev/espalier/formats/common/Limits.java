package dev.espalier.formats.common;

import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.io.TreeReader;

/** Stops runaway input before it fills the memory. */
public final class Limits {
    /** In characters, for a label or any other single piece of text. */
    public static final int MAX_TEXT_LENGTH = 1_000_000;

    /** In characters, for what XML files embed and no reader looks at, such as pictures. */
    public static final int MAX_RESOURCE_LENGTH = 32_000_000;

    private final int maxNodes;

    /** The limits that the options set. */
    public Limits(Options options) {
        maxNodes = options.get(TreeReader.MAX_NODES);
    }

    /** Adds a node, unless there are as many as allowed. */
    public int addNode(TreeBuilder tree, int parent, long line) {
        checkNodes(tree.size() + 1L, line);
        return tree.add(parent);
    }

    /** Refuses more nodes than the limit. */
    public void checkNodes(long nodes, long line) {
        if (nodes > maxNodes) {
            throw new InputException(
                    line, 0, "there are more than " + maxNodes + " nodes; raise the limit with --max-nodes");
        }
    }

    /** The error for a label or value past the limit on text. */
    public static InputException textTooLong(long line, long column) {
        return new InputException(
                line,
                column,
                "a piece of text runs past " + MAX_TEXT_LENGTH
                        + " characters; look for an unclosed quote, or shorten it");
    }
}
