package dev.espalier.model.internal;

import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.Tree;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Adds numbers up over subtrees. NaN is a missing value, and the sum of a subtree that has no values. */
public final class Sums {
    /** {@code du -h} rounds each size up, by as much as a tenth, so a folder may seem smaller than its content. */
    private static final double ROUNDING_IN_LISTINGS = 0.1;

    private static final double ROUNDING = 1e-9;

    private Sums() {}

    /** Returns each subtree's total. If the values are totals already, only those that are missing are worked out. */
    public static double[] of(Tree<?> tree, IntToDoubleFunction values, boolean areTotals) {
        double[] sums = new double[tree.size()];
        Arrays.fill(sums, Double.NaN);
        for (int node = sums.length - 1; node >= 0; node--) {
            double value = values.applyAsDouble(node);
            sums[node] = areTotals && !Double.isNaN(value) ? value : plus(value, sums[node]);
            if (tree.depth(node) > 0) {
                sums[tree.parent(node)] = plus(sums[tree.parent(node)], sums[node]);
            }
        }
        return sums;
    }

    /** Returns whether each inner value is at least the sum of its children's, and some such sum is above 0. */
    public static boolean seemTotals(Tree<?> tree, IntToDoubleFunction values) {
        return comparedWithChildren(tree, values) > 0;
    }

    /** Returns whether no inner value is less than the sum of its children's. */
    public static boolean areTotals(Tree<?> tree, IntToDoubleFunction values) {
        return comparedWithChildren(tree, values) >= 0;
    }

    /** Returns -1 if a value is less than the sum below it; or else 1 if one has a sum above 0 below it, and 0 if none has. */
    private static int comparedWithChildren(Tree<?> tree, IntToDoubleFunction values) {
        double rounding = tree.property(Attribute.GENRE) == Genre.LISTING ? ROUNDING_IN_LISTINGS : ROUNDING;
        double[] totals = of(tree, values, true);
        boolean seen = false;
        for (int node = 0; node < totals.length; node++) {
            double value = tree.isLeaf(node) ? Double.NaN : values.applyAsDouble(node);
            double below = Double.NaN;
            for (int child = tree.firstChild(node); child != Tree.NONE; child = tree.nextSibling(child)) {
                below = plus(below, totals[child]);
            }
            if (below > value + rounding * Math.abs(value)) {
                return -1;
            }
            seen |= below > 0 && !Double.isNaN(value);
        }
        return seen ? 1 : 0;
    }

    /** Returns each total over that of its root. */
    public static double[] shares(Tree<?> tree, double[] totals) {
        double[] shares = new double[totals.length];
        double whole = Double.NaN;
        for (int node = 0; node < totals.length; node++) {
            whole = tree.depth(node) == 0 ? totals[node] : whole;
            shares[node] = Double.isFinite(whole) ? totals[node] / whole : Double.NaN;
        }
        return shares;
    }

    private static double plus(double one, double other) {
        return Double.isNaN(one) ? other : Double.isNaN(other) ? one : one + other;
    }
}
