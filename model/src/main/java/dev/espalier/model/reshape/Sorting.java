package dev.espalier.model.reshape;

import com.google.common.base.Strings;
import dev.espalier.model.Tree;
import dev.espalier.model.data.Field;
import dev.espalier.model.text.NaturalOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;

/** Orders siblings, stably. */
final class Sorting {
    private Sorting() {}

    /** Compares numbers as numbers and text as people do. Nodes without a value come last either way. */
    static Comparator<Integer> by(Field field, boolean descending) {
        Comparator<Integer> rising = field.isNumeric()
                ? Comparator.comparingDouble(field::number)
                : Comparator.comparing(node -> Strings.nullToEmpty(field.text(node)), NaturalOrder.TEXT);
        IntPredicate missing =
                field.isNumeric() ? node -> Double.isNaN(field.number(node)) : node -> field.text(node) == null;
        return Comparator.<Integer, Boolean>comparing(missing::test)
                .thenComparing(descending ? rising.reversed() : rising);
    }

    static <N> Tree<N> sorted(Tree<N> tree, Comparator<Integer> order) {
        int[] places = new int[tree.size()];
        int[] nodes = new int[tree.size()];
        // A subtree keeps its size, so the children's places follow from their parent's. The roots come first.
        for (int parent = Tree.NONE; parent < tree.size(); parent++) {
            List<Integer> children = new ArrayList<>();
            for (int child = parent == Tree.NONE ? 0 : tree.firstChild(parent);
                    child != Tree.NONE;
                    child = tree.nextSibling(child)) {
                children.add(child);
            }
            children.sort(order);
            int place = parent == Tree.NONE ? 0 : places[parent] + 1;
            for (int child : children) {
                places[child] = place;
                nodes[place] = child;
                place += tree.subtreeSize(child);
            }
        }
        TreeRebuilder<N> draft = new TreeRebuilder<>(tree, tree.size());
        for (int node : nodes) {
            draft.add(tree.depth(node) == 0 ? Tree.NONE : places[tree.parent(node)], node);
        }
        return draft.build(null);
    }
}
