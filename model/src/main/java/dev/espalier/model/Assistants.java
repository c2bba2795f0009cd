package dev.espalier.model;

import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Marks leaves as assistants, which stand beside their parent's stem, above its other children. The layouts that {@linkplain
 * Traits#placesAssistants place assistants} do so, and others warn. The marks survive reshaping.
 *
 * <pre>{@code
 * Tree<Person> office = Assistants.mark(tree, person -> person.title().endsWith("Secretary"));
 * }</pre>
 */
public final class Assistants {
    /** True for a marked node. Layouts ask {@link #is}, as a mark counts only on a leaf that has a parent. */
    public static final Attribute<Boolean> MARKED = Attribute.named("assistant");

    private Assistants() {}

    /** Returns a tree in which the picked leaves are marked, as well as those that were already. Inner nodes are not tested. */
    public static <N> Tree<N> mark(Tree<N> tree, Predicate<? super N> picked) {
        return tree.with(
                MARKED,
                node -> (tree.isLeaf(node) && picked.test(tree.node(node))) ? Boolean.TRUE : tree.get(MARKED, node));
    }

    /** Returns whether a node is an assistant: a marked leaf that is not a root, and has nothing folded into it. */
    public static boolean is(Tree<?> tree, int node) {
        return Boolean.TRUE.equals(tree.get(MARKED, node))
                && tree.isLeaf(node)
                && tree.parent(node) != Tree.NONE
                && tree.get(Attribute.FOLDED, node) == null;
    }

    /** Returns whether a tree has an assistant. */
    public static boolean anyIn(Tree<?> tree) {
        return tree.has(MARKED) && IntStream.range(0, tree.size()).anyMatch(node -> is(tree, node));
    }
}
