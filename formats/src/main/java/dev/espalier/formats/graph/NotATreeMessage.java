package dev.espalier.formats.graph;

import com.google.common.base.Strings;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.text.Names;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Builds the error that explains why a graph is not a tree.
 *
 * @param nodes the graph's nodes, for their names
 * @param forest a spanning forest of the graph
 */
record NotATreeMessage(TreeBuilder nodes, SpanningForest forest) {
    private static final int MAX_NODES_LISTED = 8;

    InputException explain(Link extra) {
        int others = forest.leftOut().size() - 1;
        return new InputException(
                extra.line(),
                0,
                "this is not a tree: " + describeProblem(extra)
                        + (others == 0
                                ? ""
                                : ", and there " + (others == 1 ? "is " : "are ") + Texts.count(others, "more edge")
                                        + " too many")
                        + "; mend the edges, or use `spanning` to leave some out");
    }

    private String describeProblem(Link extra) {
        if (extra.from() == extra.to()) {
            return name(extra.to()) + " is linked to itself";
        }
        if (!extra.directed()) {
            return "the edge between " + name(extra.from()) + " and " + name(extra.to()) + " closes a cycle";
        }
        Deque<String> cycle = new ArrayDeque<>();
        int node = extra.from();
        for (; node != extra.to() && forest.parent(node) != Tree.NONE; node = forest.parent(node)) {
            cycle.push(name(node) + atLine(forest.lineAbove(node)));
        }
        if (node == extra.to()) {
            cycle.push(name(node) + atLine(extra.line()));
            return "there is a cycle through " + Texts.list(cycle, MAX_NODES_LISTED);
        }
        int parent = forest.parent(extra.to());
        if (parent == Tree.NONE) {
            return name(extra.to()) + " hangs from " + name(extra.from()) + ", which is on or below a cycle";
        }
        return name(extra.to()) + " has two parents, " + name(parent) + atLine(forest.lineAbove(extra.to())) + " and "
                + name(extra.from()) + atLine(extra.line());
    }

    private static String atLine(long line) {
        return line == 0 ? "" : " (line " + line + ")";
    }

    private String name(int node) {
        String id = Strings.nullToEmpty(nodes.get(node, Attribute.ID));
        String label = Strings.nullToEmpty(nodes.get(node, Attribute.LABEL));
        return label.isEmpty() || label.equals(id)
                ? Names.quote(id)
                : Names.quote(label) + " [" + Names.quote(id) + "]";
    }
}
