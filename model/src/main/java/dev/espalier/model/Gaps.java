package dev.espalier.model;

import dev.espalier.model.internal.OwnGaps;
import java.util.function.IntToDoubleFunction;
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
    private Gaps() {}

    /**
     * Returns a tree with the least room between any two nodes that come to stand side by side, the earlier one first. The
     * function is called during layout, and must give from 0.001 to a million.
     */
    @SuppressWarnings("unchecked") // a tree's parts have the same nodes
    public static <N> Tree<N> between(Tree<N> tree, ToDoubleBiFunction<? super N, ? super N> gap) {
        return tree.withProperty(OwnGaps.BETWEEN, (left, right) -> gap.applyAsDouble((N) left, (N) right));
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
                OwnGaps.ABOVE,
                node -> tree.depth(node) == 0 ? null : OwnGaps.checked(gap.applyAsDouble(node), "above", tree, node));
    }
}
