package dev.espalier.formats.graph;

import dev.espalier.model.TreeBuilder;
import org.jspecify.annotations.Nullable;

/**
 * An edge as written in a file, before it is known which end is the parent.
 *
 * @param from one end, as a node of the graph's builder
 * @param to the other end
 * @param directed whether the file gives the edge a direction
 * @param line its line in the file; 0 if unknown
 * @param details sets the edge's attributes, if it becomes part of the tree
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

    /** Stores an edge's label, colour and the like. A tree keeps these on the edge's child node. */
    public interface Details {
        /** Sets the edge's attributes on its child node. */
        void describe(TreeBuilder tree, int child);
    }
}
