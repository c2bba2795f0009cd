package dev.espalier.model.reshape;

import com.google.common.base.Strings;
import dev.espalier.model.Tree;
import dev.espalier.model.data.Field;
import dev.espalier.model.text.NaturalOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Orders siblings, stably. */
final class Sorting {
    /** Outline numbers grow with depth, so reading all of a very deep tree would take quadratic time. */
    private static final int DEEPEST_SAMPLED = 100;

    private Sorting() {}

    /** Compares numbers by value and text in natural order. Missing values come last in either direction. */
    static Comparator<Integer> by(Field field, Tree<?> tree, boolean descending) {
        IntFunction<String> text = node -> Strings.nullToEmpty(field.text(node));
        Comparator<Integer> ascending = field.isNumeric()
                ? Comparator.comparingDouble(field::number)
                : Comparator.comparing(
                        text::apply,
                        NaturalOrder.forTexts(IntStream.range(0, tree.size())
                                .filter(node -> tree.depth(node) < DEEPEST_SAMPLED)
                                .mapToObj(text)));
        IntPredicate missing =
                field.isNumeric() ? node -> Double.isNaN(field.number(node)) : node -> field.text(node) == null;
        return Comparator.<Integer, Boolean>comparing(missing::test)
                .thenComparing(descending ? ascending.reversed() : ascending);
    }

    static <N> Tree<N> sorted(Tree<N> tree, Comparator<Integer> order) {
        int[] newIndex = new int[tree.size()];
        int[] oldIndex = new int[tree.size()];
        // Subtree sizes do not change, so each child's new index follows from its parent's. NONE stands for the roots.
        for (int parent = Tree.NONE; parent < tree.size(); parent++) {
            List<Integer> children = new ArrayList<>();
            for (int child = parent == Tree.NONE ? 0 : tree.firstChild(parent);
                    child != Tree.NONE;
                    child = tree.nextSibling(child)) {
                children.add(child);
            }
            children.sort(order);
            int next = parent == Tree.NONE ? 0 : newIndex[parent] + 1;
            for (int child : children) {
                newIndex[child] = next;
                oldIndex[next] = child;
                next += tree.subtreeSize(child);
            }
        }
        TreeRebuilder<N> builder = new TreeRebuilder<>(tree, tree.size());
        for (int node : oldIndex) {
            builder.add(tree.depth(node) == 0 ? Tree.NONE : newIndex[tree.parent(node)], node);
        }
        return builder.build(null);
    }
}
