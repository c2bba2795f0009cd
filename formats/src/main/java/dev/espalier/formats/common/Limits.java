package dev.espalier.formats.common;

import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.io.TreeReader;

/** Rejects oversized input before it exhausts the memory. */
public final class Limits {
    /** In characters, for a label or any other single piece of text. */
    public static final int MAX_TEXT_LENGTH = 1_000_000;

    /** In characters, for embedded XML content that no reader uses, such as images. */
    public static final int MAX_RESOURCE_LENGTH = 32_000_000;

    private final int maxNodes;

    /** Takes the node limit from the options. */
    public Limits(Options options) {
        maxNodes = options.get(TreeReader.MAX_NODES);
    }

    /** Adds a node, or throws if that would exceed the limit. */
    public int addNode(TreeBuilder tree, int parent, long line) {
        checkNodes(tree.size() + 1L, line);
        return tree.add(parent);
    }

    /** Throws if a number of nodes exceeds the limit. */
    public void checkNodes(long nodes, long line) {
        if (nodes > maxNodes) {
            throw new InputException(
                    line, 0, "there are more than " + maxNodes + " nodes; raise the limit with `max-nodes`");
        }
    }

    /** Creates the error for a label or value that is too long. */
    public static InputException textTooLong(long line, long column) {
        return new InputException(
                line,
                column,
                "a piece of text runs past " + MAX_TEXT_LENGTH
                        + " characters; look for an unclosed quote, or shorten it");
    }
}
