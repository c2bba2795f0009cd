package dev.espalier.formats.common;

import dev.espalier.model.Attribute;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import java.util.ArrayList;
import java.util.List;

/** Builds a forest from labels at columns: each hangs from the nearest one above that starts further left. */
public final class IndentTree {
    private static final int TAB = 4;

    private final TreeBuilder tree = new TreeBuilder();
    private final Limits limits;
    private final List<Integer> columns = new ArrayList<>();
    private int last = Tree.NONE;

    /** An empty outline, within the limits that the options set. */
    public IndentTree(Options options) {
        limits = new Limits(options);
    }

    /** The nodes so far, to give them fields. */
    public TreeBuilder nodes() {
        return tree;
    }

    /** Adds a node below the nearest earlier one that starts further left, and returns it. */
    public int add(int column, String label, long line) {
        while (!columns.isEmpty() && columns.get(columns.size() - 1) >= column) {
            columns.remove(columns.size() - 1);
            last = tree.parent(last);
        }
        last = limits.addNode(tree, last, line);
        tree.set(last, Attribute.LABEL, label);
        columns.add(column);
        return last;
    }

    /** Whether no node has been added. */
    public boolean isEmpty() {
        return tree.size() == 0;
    }

    /** The tree of the lines so far. */
    public Tree<String> build() {
        return tree.build();
    }

    /** Returns the column at which a line's text begins. A tab reaches the next multiple of four. */
    public static int column(String line) {
        int column = 0;
        for (int i = 0; i < line.length() && Texts.isSpace(line.charAt(i)); i++) {
            column += line.charAt(i) == '\t' ? TAB - column % TAB : 1;
        }
        return column;
    }
}
