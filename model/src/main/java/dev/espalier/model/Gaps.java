package dev.espalier.model;

import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/**
 * Sets gaps per node, in place of {@link Layout#GAP} and {@link Layout#LEVEL_GAP}. The layouts that list
 * {@link Layout#COUSIN_GAP} use them, and others warn. Equal subtrees and mirror images may then differ.
 *
 * <pre>{@code
 * Tree<Part> spaced = Gaps.between(tree, (left, right) -> left.kind() == right.kind() ? 10 : 30);
 * }</pre>
 */
public final class Gaps {
    /** For layouts: a property of the tree that gives the minimum gap between two of the caller's nodes. */
    public static final Attribute<ToDoubleBiFunction<Object, Object>> BETWEEN = Attribute.named("gap between");

    /** For layouts: the minimum gap between a node and its parent. */
    public static final Attribute<Double> ABOVE = Attribute.ofEdges("gap above");

    /**
     * For layouts of phylogenies: the room that a leaf asks for across its branch, such as the base of a fold's triangle. In a
     * layout that lists {@link Layout#COUSIN_GAP}, it withdraws {@link Guarantee#EVEN_LEAVES}.
     */
    public static final Attribute<Double> BREADTH = Attribute.named("breadth");

    private Gaps() {}

    /**
     * Returns a tree with a minimum gap for any two nodes that end up side by side. The function gets the earlier node
     * first, is called during layout, and must return a value from 0.001 to a million.
     */
    @SuppressWarnings("unchecked") // trees derived from this one have the same nodes
    public static <N> Tree<N> between(Tree<N> tree, ToDoubleBiFunction<? super N, ? super N> gap) {
        return tree.withProperty(
                BETWEEN,
                (left, right) -> checked(
                        gap.applyAsDouble((N) left, (N) right),
                        () -> "after " + tree.describe(tree.indexOf((N) left))));
    }

    /** Returns a tree with a minimum gap between each node and its parent. A layer uses its largest gap. */
    public static <N> Tree<N> aboveEach(Tree<N> tree, ToDoubleFunction<? super N> gap) {
        return above(tree, node -> gap.applyAsDouble(tree.node(node)));
    }

    /** Returns a tree with a minimum gap above each depth, where the root's children have depth 1. */
    public static <N> Tree<N> aboveLevels(Tree<N> tree, IntToDoubleFunction gap) {
        return above(tree, node -> gap.applyAsDouble(tree.depth(node)));
    }

    private static <N> Tree<N> above(Tree<N> tree, IntToDoubleFunction gap) {
        return tree.with(
                ABOVE,
                node -> tree.depth(node) == 0
                        ? null
                        : checked(gap.applyAsDouble(node), () -> "above " + tree.describe(node)));
    }

    private static double checked(double gap, Supplier<String> where) {
        if (!(gap >= 1e-3 && gap <= 1e6)) {
            throw new InputException("the gap " + where.get() + " is " + gap + "; give one from 0.001 to 1000000");
        }
        return gap;
    }
}
