package dev.espalier.picture.measure;

import static java.util.Objects.requireNonNull;

import dev.espalier.model.Attribute;
import dev.espalier.model.Gaps;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;

/** The bases of the triangles of folded clades. They grow with the logarithm of the leaves, so that no clade fills the page. */
public final class FoldSizes {
    /** In em: the base for one leaf. */
    public static final double LEAST_BASE = 0.6;

    /** In em: what each doubling of the leaves adds. */
    private static final double PER_DOUBLING = 0.45;

    private FoldSizes() {}

    /** Returns the base of a folded node's triangle, in em, where there is room for it. */
    public static double base(Tree<?> tree, int node) {
        int leaves = requireNonNull(tree.get(Attribute.FOLD, node)).leaves().size();
        return LEAST_BASE + PER_DOUBLING * Math.log(Math.max(1, leaves)) / Math.log(2);
    }

    /** Returns a tree that asks its layout for that room. */
    static <N> Tree<N> reserve(Tree<N> tree, double em) {
        return tree.with(Gaps.BREADTH, node -> Captions.isClade(tree, node) ? base(tree, node) * em : null);
    }
}
