package dev.espalier.formats.graph;

import dev.espalier.model.TreeBuilder;
import org.jspecify.annotations.Nullable;

/**
 * An edge as a file gives it, before it is known which end is the parent.
 *
 * @param from a handle of the graph's builder
 * @param to another
 * @param directed whether the file says that it leads from the one to the other
 * @param line where it stands; 0 if unknown
 * @param details what to put on the child, if the edge is kept
 */
public record Link(
        int from,
        int to,
        boolean directed,
        long line,
        @Nullable Details details) {
    int otherEnd(int end) {
        return end == from ? to : from;
    }

    /** Writes an edge's label, colour and the like on the node below it. */
    public interface Details {
        /** Puts what the edge carries on its lower node. */
        void describe(TreeBuilder tree, int child);
    }
}
