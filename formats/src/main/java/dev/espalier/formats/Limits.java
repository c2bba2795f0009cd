package dev.espalier.formats;

import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.io.TreeReader;

/** Stops runaway input before it fills the memory. */
final class Limits {
    /** In characters, for a label or any other single piece of text. */
    static final int LONGEST_TEXT = 1_000_000;

    /** In characters, for what XML files embed and no reader looks at, such as pictures. */
    static final int LONGEST_RESOURCE = 32_000_000;

    private final int maxNodes;

    Limits(Options options) {
        maxNodes = options.get(TreeReader.MAX_NODES);
    }

    /** Adds a node, unless there are as many as allowed. */
    int add(TreeBuilder tree, int parent, long line) {
        checkNodes(tree.size() + 1L, line);
        return tree.add(parent);
    }

    void checkNodes(long nodes, long line) {
        if (nodes > maxNodes) {
            throw new InputException(
                    line, 0, "there are more than " + maxNodes + " nodes; raise the limit with --max-nodes");
        }
    }

    static InputException textTooLong(long line, long column) {
        return new InputException(
                line,
                column,
                "a piece of text runs past " + LONGEST_TEXT + " characters; look for an unclosed quote, or shorten it");
    }
}
