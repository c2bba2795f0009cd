package dev.espalier.formats.common;

import dev.espalier.model.Attribute;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import java.util.ArrayList;
import java.util.List;

/** Builds a forest from indented lines. A line's parent is the nearest earlier line with a smaller indent. */
public final class IndentTree {
    private static final int TAB_WIDTH = 4;

    private final TreeBuilder tree = new TreeBuilder();
    private final Limits limits;
    private final List<Integer> openColumns = new ArrayList<>();
    private int last = Tree.NONE;

    /** Creates an empty forest with the node limit from the options. */
    public IndentTree(Options options) {
        limits = new Limits(options);
    }

    /** Returns the builder, for setting attributes on the nodes. */
    public TreeBuilder nodes() {
        return tree;
    }

    /** Adds a node below the nearest earlier one that starts further left, and returns it. */
    public int add(int column, String label, long line) {
        while (!openColumns.isEmpty() && openColumns.get(openColumns.size() - 1) >= column) {
            openColumns.remove(openColumns.size() - 1);
            last = tree.parent(last);
        }
        last = limits.addNode(tree, last, line);
        tree.set(last, Attribute.LABEL, label);
        openColumns.add(column);
        return last;
    }

    /** Whether no node has been added. */
    public boolean isEmpty() {
        return tree.size() == 0;
    }

    /** Builds the forest of the lines added so far. */
    public Tree<String> build() {
        return tree.build();
    }

    /** Returns the column at which a line's text begins. A tab advances to the next multiple of four. */
    public static int column(String line) {
        int column = 0;
        for (int i = 0; i < line.length() && Texts.isSpace(line.charAt(i)); i++) {
            column += line.charAt(i) == '\t' ? TAB_WIDTH - column % TAB_WIDTH : 1;
        }
        return column;
    }
}
