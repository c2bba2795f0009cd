package dev.espalier.layout.radial;

import dev.espalier.model.Tree;
import java.util.List;

/**
 * Settles the circles and the wedges together, from the root outward: a circle's radius decides how much its parents'
 * wedges are clipped, and the wedges decide whether its nodes fit.
 *
 * <p>Points share a wedge in proportion to their subtrees' sizes. Boxes and labels share it in proportion to the angle
 * that their subtrees need.
 */
final class Wedges {
    private static final double RADIUS_PRECISION = 1.01;

    private final Needs needs;
    private final double[] radii;

    /** Where each node is when they are sorted by depth, which keeps siblings together. The rest is in that order. */
    private final int[] slots;

    private final int[] firstOfDepth;
    private final int[] parentSlots;
    private final double[] angles;

    /** A node's share of its parent's wedge until its circle is settled, and then half its own wedge. */
    private final double[] halfWidths;

    private final double[] across;
    private final double[] inward;

    Wedges(Tree<?> tree, Needs needs, List<Double> given) {
        this.needs = needs;
        int size = tree.size();
        slots = new int[size];
        parentSlots = new int[size];
        firstOfDepth = new int[tree.maxDepth() + 2];
        angles = new double[size];
        halfWidths = new double[size];
        across = new double[needs.allPoints ? 1 : size];
        inward = new double[needs.allPoints ? 1 : size];
        boolean planned = given.isEmpty() && !needs.allPoints && size > 1;
        double[] demands = new double[planned ? size : 0];
        radii = planned ? needs.plan(demands) : new double[tree.maxDepth() + 1];
        sortByDepth(tree, demands);
        angles[0] = Math.PI / 2;
        halfWidths[0] = Math.PI;
        for (int depth = 1; depth < radii.length; depth++) {
            toShares(depth);
            if (given.isEmpty()) {
                double inner = radii[depth - 1];
                // Keeping up the mean step so far keeps the circles even, and the clip from tightening.
                double even = planned || depth == 1 ? radii[depth] : inner + inner / (depth - 1);
                radii[depth] = leastFitting(depth, Math.max(even, inner + needs.step(depth)));
            } else {
                radii[depth] = depth <= given.size() ? given.get(depth - 1) : 2 * radii[depth - 1] - radii[depth - 2];
            }
            divide(depth);
        }
    }

    double radius(int depth) {
        return radii[depth];
    }

    double angle(int node) {
        return angles[slots[node]];
    }

    double halfWidth(int node) {
        return halfWidths[slots[node]];
    }

    /** Returns the angle, on either side of a node, within which the next circle lies beyond its tangent. */
    static double clip(double inner, double outer) {
        return inner == 0 ? Math.PI : Math.atan(Math.sqrt((outer - inner) * (outer + inner)) / inner);
    }

    private void sortByDepth(Tree<?> tree, double[] demands) {
        for (int node = 0; node < slots.length; node++) {
            firstOfDepth[tree.depth(node) + 1]++;
        }
        for (int depth = 1; depth < firstOfDepth.length; depth++) {
            firstOfDepth[depth] += firstOfDepth[depth - 1];
        }
        int[] next = firstOfDepth.clone();
        across[0] = needs.across(0);
        for (int node = 1; node < slots.length; node++) {
            int slot = next[tree.depth(node)]++;
            slots[node] = slot;
            parentSlots[slot] = slots[tree.parent(node)];
            halfWidths[slot] = demands.length == 0 ? tree.subtreeSize(node) : demands[node];
            if (!needs.allPoints) {
                across[slot] = needs.across(node);
                inward[slot] = needs.inward(node);
            }
        }
    }

    private void toShares(int depth) {
        int end = firstOfDepth[depth + 1];
        for (int first = firstOfDepth[depth]; first < end; ) {
            int last = first;
            double sum = 0;
            while (last < end && parentSlots[last] == parentSlots[first]) {
                sum += halfWidths[last++];
            }
            while (first < last) {
                halfWidths[first++] /= sum;
            }
        }
    }

    private double leastFitting(int depth, double least) {
        double tooSmall = least;
        double enough = least;
        while (!fits(depth, enough) && Double.isFinite(enough)) {
            tooSmall = enough;
            enough *= 2;
        }
        while (enough > tooSmall * RADIUS_PRECISION && Double.isFinite(enough)) {
            double middle = Math.sqrt(tooSmall * enough);
            if (fits(depth, middle)) {
                enough = middle;
            } else {
                tooSmall = middle;
            }
        }
        return enough;
    }

    private boolean fits(int depth, double radius) {
        double clip = clip(radii[depth - 1], radius);
        for (int slot = firstOfDepth[depth]; slot < firstOfDepth[depth + 1]; slot++) {
            double shared = Math.min(clip, halfWidths[parentSlots[slot]]);
            double half = Math.min(halfWidths[slot] * shared, 1.4);
            double leastSine = half - half * half * half / 6;
            int own = needs.allPoints ? 0 : slot;
            if ((radius - inward[own]) * leastSine < across[own]
                    || (!needs.allPoints && halfWidths[slot] < 1 && half < drift(depth, radius, shared))) {
                return false;
            }
        }
        return true;
    }

    /**
     * Bounds the angle that a slanting edge covers while it is among the boxes of its child's circle. If that is within
     * the child's wedge, the edge enters no sibling.
     */
    private double drift(int depth, double radius, double offset) {
        double inner = radii[depth - 1];
        double length = Math.sqrt((radius - inner) * (radius - inner) + radius * inner * offset * offset);
        double missesCenterBy = Math.min(inner, inner * radius * offset / length);
        double entry = radius - needs.reach(depth);
        return needs.reach(depth)
                * missesCenterBy
                / (entry * Math.sqrt(entry * entry - missesCenterBy * missesCenterBy));
    }

    private void divide(int depth) {
        double clip = clip(radii[depth - 1], radii[depth]);
        double shared = 0;
        double next = 0;
        for (int slot = firstOfDepth[depth]; slot < firstOfDepth[depth + 1]; slot++) {
            int parent = parentSlots[slot];
            if (slot == firstOfDepth[depth] || parent != parentSlots[slot - 1]) {
                shared = Math.min(clip, halfWidths[parent]);
                next = angles[parent] - shared;
            }
            halfWidths[slot] *= shared;
            angles[slot] = next + halfWidths[slot];
            next += 2 * halfWidths[slot];
        }
    }
}
