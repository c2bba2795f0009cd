package dev.espalier.model;

import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/**
 * Gives a tree gaps of its own, in place of {@link Layout#GAP} and {@link Layout#LEVEL_GAP}. The layouts that list
 * {@link Layout#COUSIN_GAP} honour them, and others warn. Twins and mirror images are then no longer drawn alike.
 *
 * <pre>{@code
 * Tree<Part> spaced = Gaps.between(tree, (left, right) -> left.kind() == right.kind() ? 10 : 30);
 * }</pre>
 */
public final class Gaps {
    /** For layouts. A property: the least room between two of the caller's nodes. */
    public static final Attribute<ToDoubleBiFunction<Object, Object>> BETWEEN = Attribute.named("gap between");

    /** For layouts: the least room between a node and its parent. */
    public static final Attribute<Double> ABOVE = Attribute.ofEdges("gap above");

    private Gaps() {}

    /**
     * Returns a tree with the least room between any two nodes that come to stand side by side, the earlier one first. The
     * function is called during layout, and must give from 0.001 to a million.
     */
    @SuppressWarnings("unchecked") // a tree's parts have the same nodes
    public static <N> Tree<N> between(Tree<N> tree, ToDoubleBiFunction<? super N, ? super N> gap) {
        return tree.withProperty(
                BETWEEN,
                (left, right) -> checked(
                        gap.applyAsDouble((N) left, (N) right),
                        () -> "after " + tree.describe(tree.indexOf((N) left))));
    }

    /** Returns a tree with the least room between each node and its parent. A layer takes the greatest of its nodes'. */
    public static <N> Tree<N> aboveEach(Tree<N> tree, ToDoubleFunction<? super N> gap) {
        return above(tree, node -> gap.applyAsDouble(tree.node(node)));
    }

    /** Returns a tree with the least room above each depth, from 1 for the root's children. */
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
