package dev.espalier.model.data;

import dev.espalier.model.Tree;
import java.util.ArrayDeque;
import java.util.Deque;

/** The field {@code outline}. A value is as long as its node is deep, so it is spelt only when it is asked for. */
final class OutlineNumbers {
    static final String NAME = "outline";

    private OutlineNumbers() {}

    /** The trees of a forest are numbered. A single root is the whole that the numbers divide, and has none. */
    static Field of(Tree<?> tree) {
        int firstNumbered = tree.rootCount() == 1 ? 1 : 0;
        int[] elderSiblings = new int[tree.size()];
        for (int node = 0; node < tree.size(); node++) {
            if (tree.nextSibling(node) != Tree.NONE) {
                elderSiblings[tree.nextSibling(node)] = elderSiblings[node] + 1;
            }
        }
        return Field.ofCodes(NAME, tree.size(), node -> node >= firstNumbered, node -> {
            Deque<String> places = new ArrayDeque<>();
            for (int above = node; above >= firstNumbered; above = tree.parent(above)) {
                places.push(Integer.toString(elderSiblings[above] + 1));
            }
            return String.join(".", places);
        });
    }
}
