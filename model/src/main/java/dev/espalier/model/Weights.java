package dev.espalier.model;

import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;

/**
 * What each node weighs in a layout that shows amounts as areas: its own amount plus its children's weights. In a tree
 * without amounts each leaf counts 1. Amounts stay with their nodes when a tree is reshaped, and a fold keeps those that
 * it hides.
 *
 * <pre>{@code
 * Drawing<File> drawing = new TreemapLayout().draw(Weights.by(files, File::length));
 * }</pre>
 */
public final class Weights {
    /** A node's own amount, without those of its descendants. A node without one has 0. */
    public static final Attribute<Double> AMOUNT = Attribute.named("amount");

    /** A {@linkplain Tree#property property}: the field that the amounts are from. */
    public static final Attribute<Source> SOURCE = Attribute.named("source of amounts");

    /** A total that exceeds the sum below it by a smaller share than this has no amount of its own. */
    private static final double ROUNDING = 1e-12;

    private final Tree<?> tree;
    private final boolean counted;
    private final double[] totals;

    private Weights(Tree<?> tree) {
        this.tree = tree;
        counted = !tree.has(AMOUNT);
        totals = new double[tree.size()];
        for (int node = totals.length - 1; node >= 0; node--) {
            totals[node] += notNegative(own(node), tree, node);
            if (!Double.isFinite(totals[node])) {
                throw new InputException("the amounts at and below " + tree.describe(node)
                        + " add up to more than a number can hold; give them in a larger unit");
            }
            if (tree.parent(node) != Tree.NONE) {
                totals[tree.parent(node)] += totals[node];
            }
        }
    }

    private static double notNegative(double amount, Tree<?> tree, int node) {
        if (amount < 0) {
            throw new InputException(tree.describe(node) + " has the amount " + Option.plain(amount)
                    + ", and no area is less than 0; correct it, or leave the node out with `Reshaper.drop`");
        }
        return amount;
    }

    /**
     * Adds up a tree's amounts, in linear time.
     *
     * @throws InputException if one is negative, or a sum is infinite
     */
    public static Weights of(Tree<?> tree) {
        return new Weights(tree);
    }

    /** Returns a tree in which each node has an amount of its own, which is added to those below it. NaN is none. */
    public static <N> Tree<N> by(Tree<N> tree, ToDoubleFunction<? super N> amount) {
        return with(tree, node -> amount.applyAsDouble(tree.node(node)), Source.UNNAMED);
    }

    /**
     * Returns a tree in which each node weighs a total that includes its descendants, as {@code du} counts. A node whose
     * total is NaN, or less than its children's, weighs what they do.
     */
    public static <N> Tree<N> byTotals(Tree<N> tree, ToDoubleFunction<? super N> total) {
        return with(tree, node -> total.applyAsDouble(tree.node(node)), new Source("", true, Unit.PLAIN));
    }

    /** For readers: returns a tree with a value for each index, or NaN, which is an amount or a total as the source says. */
    public static <N> Tree<N> with(Tree<N> tree, IntToDoubleFunction values, Source source) {
        double[] own = new double[tree.size()];
        double[] below = new double[tree.size()];
        for (int node = own.length - 1; node >= 0; node--) {
            double value = values.applyAsDouble(node);
            boolean hasNone = Double.isNaN(value)
                    || (source.totals() && value >= 0 && value - below[node] <= ROUNDING * below[node]);
            own[node] = hasNone ? 0 : source.totals() && value >= 0 ? value - below[node] : value;
            if (tree.parent(node) != Tree.NONE) {
                below[tree.parent(node)] += below[node] + Math.max(0, own[node]);
            }
        }
        return tree.with(AMOUNT, node -> own[node] == 0 ? null : own[node]).withProperty(SOURCE, source);
    }

    /** Returns the weight of a node with all its descendants. */
    public double total(int node) {
        return totals[node];
    }

    /** Returns the part of a node's weight that is not its children's. A cell leaves that much room empty. */
    public double own(int node) {
        if (!counted) {
            Double amount = tree.get(AMOUNT, node);
            return amount == null || amount.isNaN() ? 0 : amount;
        }
        Double atCut = tree.isLeaf(node) ? tree.get(DepthCut.LEAVES, node) : null;
        if (atCut != null && atCut > 0) {
            return atCut;
        }
        Fold fold = tree.isLeaf(node) ? tree.get(Attribute.FOLD, node) : null;
        return fold != null ? fold.leaves().size() : tree.isLeaf(node) ? 1 : 0;
    }

    /** Refuses a tree that has nothing to show, and warns of the nodes that will not be seen. */
    void checkShown(Placement placement) {
        if (totals[0] == 0) {
            throw new InputException("every amount is 0 or missing, so no node has an area; name another `weight`,"
                    + " or give `weight=leaves` to count each leaf as 1");
        }
        int weightless = 0;
        int first = Tree.NONE;
        for (int node = totals.length - 1; node > 0; node--) {
            if (totals[node] == 0) {
                weightless++;
                first = node;
            }
        }
        if (weightless > 0) {
            placement.warn("nodes that weigh 0 have no area: " + weightless + ", such as " + tree.describe(first));
        }
    }

    /**
     * Where a tree's amounts are from.
     *
     * @param field the name of the field that has them; empty if there is none
     * @param totals whether its values include those of a node's descendants
     * @param unit what they count
     */
    public record Source(String field, boolean totals, Unit unit) {
        static final Source UNNAMED = new Source("", false, Unit.PLAIN);
    }

    /** What amounts count, where that affects how they are shown. More may be added. */
    public enum Unit {
        /** Anything, or it is not known. */
        PLAIN,
        /** Bytes, which are written as in {@code 1.5 MiB}. */
        BYTES,
        /** The samples of a profiler, whose tree is one of calls. */
        SAMPLES
    }
}
