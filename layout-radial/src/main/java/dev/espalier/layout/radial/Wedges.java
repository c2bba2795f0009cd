package dev.espalier.layout.radial;

import static dev.espalier.model.internal.Footprints.leastSine;

import dev.espalier.model.Tree;
import java.util.Arrays;
import java.util.List;

/**
 * Settles the circles and the wedges together, from the root outward: a circle's radius decides how much its parents'
 * wedges are clipped, and the wedges decide whether its nodes fit.
 *
 * <p>This is the preorder of Eades's RadialTreeLayout, one depth at a time: {@link #clip} narrows a wedge to the tangent,
 * {@link #divide} shares it out, and each child stands in the middle of its share.
 *
 * <p>Points share a wedge in proportion to their subtrees' sizes. Boxes and labels share it in proportion to the angle
 * that their subtrees need.
 */
final class Wedges implements Circles {
    /** A step between circles is found to within 1%, which the eye cannot tell from the least. */
    private static final double STEP_PRECISION = 1.01;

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

    /** By depth: the greatest half angle that the plan asks for the children of one node. */
    private final double[] widestDemands;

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
        radii = planned ? needs.plan(demands) : Circles.radii(given, tree.maxDepth());
        widestDemands = planned ? widestDemands(tree, demands, radii) : new double[0];
        sortByDepth(tree, demands);
        angles[0] = Math.PI / 2;
        halfWidths[0] = Math.PI;
        for (int depth = 1; depth < radii.length; depth++) {
            toShares(depth);
            if (given.isEmpty()) {
                radii[depth] = leastFitting(depth, leastWanted(depth, planned));
            }
            divide(depth);
        }
    }

    @Override
    public double radius(int depth) {
        return radii[depth];
    }

    @Override
    public double angle(int node) {
        return angles[slots[node]];
    }

    @Override
    public double halfWidth(int node) {
        return halfWidths[slots[node]];
    }

    /** Returns the angle, on either side of a node, within which the next circle lies beyond its tangent. */
    static double clip(double inner, double outer) {
        return inner == 0 ? Math.PI : Math.atan(Math.sqrt((outer - inner) * (outer + inner)) / inner);
    }

    private static double[] widestDemands(Tree<?> tree, double[] demands, double[] plannedRadii) {
        double[] widest = new double[tree.maxDepth()];
        for (int node = 1; node < tree.size(); node++) {
            double sum = 0;
            for (int child = tree.firstChild(node); child != Tree.NONE; child = tree.nextSibling(child)) {
                sum += demands[child];
                widest[tree.depth(node)] = Math.max(widest[tree.depth(node)], sum);
            }
        }
        Arrays.setAll(widest, depth -> Math.min(widest[depth], clip(plannedRadii[depth], plannedRadii[depth + 1])));
        return widest;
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

    /**
     * Returns a radius that leaves room for the circles to come. A short step clips the wedges, and a clipped wedge stays
     * narrow for good: were only this circle's own nodes considered, every later one would have to grow to make up.
     */
    private double leastWanted(int depth, boolean planned) {
        double inner = radii[depth - 1];
        double least = inner + needs.step(depth);
        if (depth == 1) {
            return Math.max(least, radii[depth]);
        }
        // Without a plan, keeping up the mean step so far keeps the circles even, and the clip from tightening.
        double unclipping = planned ? inner / Math.cos(widestDemands[depth - 1]) : inner + inner / (depth - 1);
        return Math.max(least, Math.max(radii[depth], unclipping));
    }

    /** Searches on the step from the circle before: an error in proportion to the radius would compound. */
    private double leastFitting(int depth, double least) {
        double inner = radii[depth - 1];
        double tooShort = least - inner;
        double enough = tooShort;
        while (!fits(depth, inner + enough) && Double.isFinite(enough)) {
            tooShort = enough;
            enough *= 2;
        }
        while (enough > tooShort * STEP_PRECISION && Double.isFinite(enough)) {
            double middle = Math.sqrt(tooShort * enough);
            if (fits(depth, inner + middle)) {
                enough = middle;
            } else {
                tooShort = middle;
            }
        }
        return inner + enough;
    }

    private boolean fits(int depth, double radius) {
        double clip = clip(radii[depth - 1], radius);
        double offset = 0;
        for (int slot = firstOfDepth[depth]; slot < firstOfDepth[depth + 1]; slot++) {
            double shared = Math.min(clip, halfWidths[parentSlots[slot]]);
            double half = halfWidths[slot] * shared;
            if ((radius - inward[needs.allPoints ? 0 : slot]) * leastSine(half) < across[needs.allPoints ? 0 : slot]) {
                return false;
            }
            offset = (isFirstChild(slot) ? -shared : offset + halfWidths[slot - 1] * shared) + half;
            // The edge comes from the parent's side, over the sibling there, unless the parent is within this wedge.
            if (!needs.allPoints && Math.abs(offset) > half) {
                int passed = offset < 0 ? slot + 1 : slot - 1;
                double spare = halfWidths[passed] * shared - Math.asin(Math.min(1, across[passed] / radius));
                if (half + Math.max(0, spare) < drift(depth, radius, Math.abs(offset))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isFirstChild(int slot) {
        return slot == 1 || parentSlots[slot] != parentSlots[slot - 1];
    }

    /** Bounds the angle that an edge covers while it is among the boxes of its child's circle. */
    private double drift(int depth, double radius, double offset) {
        double inner = radii[depth - 1];
        double length = Math.hypot(radius - inner, 2 * Math.sqrt(radius * inner) * Math.sin(offset / 2));
        double missesCenterBy = Math.min(inner, inner * radius * Math.sin(offset) / length);
        double entry = radius - needs.reach(depth);
        return needs.reach(depth)
                * missesCenterBy
                / (entry * Math.sqrt((entry - missesCenterBy) * (entry + missesCenterBy)));
    }

    private void divide(int depth) {
        double clip = clip(radii[depth - 1], radii[depth]);
        double shared = 0;
        double next = 0;
        for (int slot = firstOfDepth[depth]; slot < firstOfDepth[depth + 1]; slot++) {
            int parent = parentSlots[slot];
            if (isFirstChild(slot)) {
                shared = Math.min(clip, halfWidths[parent]);
                next = angles[parent] - shared;
            }
            halfWidths[slot] *= shared;
            angles[slot] = next + halfWidths[slot];
            next += 2 * halfWidths[slot];
        }
    }
}
