package dev.espalier.formats;

import dev.espalier.model.Attribute;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import java.util.ArrayList;
import java.util.List;

/** Builds a forest from labels at columns: each hangs from the nearest one above that starts further left. */
final class Indents {
    private final TreeBuilder tree = new TreeBuilder();
    private final Limits limits;
    private final List<Integer> columns = new ArrayList<>();
    private int last = Tree.NONE;

    Indents(Options options) {
        limits = new Limits(options);
    }

    TreeBuilder nodes() {
        return tree;
    }

    int add(int column, String label, long line) {
        while (!columns.isEmpty() && columns.get(columns.size() - 1) >= column) {
            columns.remove(columns.size() - 1);
            last = tree.parent(last);
        }
        last = limits.add(tree, last, line);
        tree.set(last, Attribute.LABEL, label);
        columns.add(column);
        return last;
    }

    boolean isEmpty() {
        return tree.size() == 0;
    }

    Tree<String> build() {
        return tree.build();
    }
}
