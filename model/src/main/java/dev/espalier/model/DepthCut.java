package dev.espalier.model;

import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Cuts a tree off below a depth. Each node at the cut counts the nodes that it hides, and takes over their amounts. */
final class DepthCut {
    /** In a tree without amounts, how many leaves of the whole tree a leaf stands for. */
    static final Attribute<Double> LEAVES = Attribute.named("leaves at a cut");

    private DepthCut() {}

    static <N> Tree<N> below(Tree<N> tree, int depth) {
        int[] kept = IntStream.range(0, tree.size())
                .filter(v -> tree.depth(v) <= depth)
                .toArray();
        Tree<N> cut = tree.select(kept)
                .with(
                        Attribute.FOLDED,
                        i -> tree.depth(kept[i]) == depth
                                ? hiddenUnder(tree, kept[i])
                                : tree.get(Attribute.FOLDED, kept[i]));
        Weights weights = Weights.of(tree);
        return cut.with(
                tree.has(Weights.AMOUNT) ? Weights.AMOUNT : LEAVES,
                i -> tree.depth(kept[i]) == depth ? weights.total(kept[i]) : weights.own(kept[i]));
    }

    private static @Nullable Integer hiddenUnder(Tree<?> tree, int top) {
        int hidden = tree.subtreeSize(top) - 1;
        for (int node = top; node < tree.subtreeEnd(top); node++) {
            hidden += Objects.requireNonNullElse(tree.get(Attribute.FOLDED, node), 0);
        }
        return hidden == 0 ? null : hidden;
    }
}
