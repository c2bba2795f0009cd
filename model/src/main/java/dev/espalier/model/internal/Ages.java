package dev.espalier.model.internal;

import dev.espalier.model.Attribute;
import dev.espalier.model.Fold;
import dev.espalier.model.Tree;
import java.util.Objects;
import java.util.stream.IntStream;

/** Computes distances from the root, and the ages that follow from them. */
public final class Ages {
    private Ages() {}

    /** Returns each node's distance from its root, as a sum of branch lengths. */
    public static double[] distances(Tree<?> tree) {
        double[] sums = new double[tree.size()];
        for (int node = 0; node < sums.length; node++) {
            sums[node] = tree.depth(node) == 0 ? 0 : sums[tree.parent(node)] + tree.length(node);
        }
        return sums;
    }

    /** Returns each node's age: how much nearer the root it is than the youngest leaf, even a folded or pruned one. */
    public static double[] of(Tree<?> tree) {
        double[] ages = distances(tree);
        double least = Objects.requireNonNullElse(tree.property(Attribute.LEAST_AGE), 0.0);
        for (int root = 0; root != Tree.NONE; root = tree.nextSibling(root)) {
            double present = least
                    + IntStream.range(root, tree.subtreeEnd(root))
                            .mapToDouble(node -> ages[node] + foldedLength(tree, node))
                            .max()
                            .orElseThrow();
            for (int node = root; node < tree.subtreeEnd(root); node++) {
                ages[node] = present - ages[node];
            }
        }
        return ages;
    }

    /** Returns the distance from a folded node to the furthest leaf folded into it; 0 for other nodes. */
    public static double foldedLength(Tree<?> tree, int node) {
        Fold fold = tree.get(Attribute.FOLD, node);
        return fold == null ? 0 : fold.length();
    }
}
