package dev.espalier.layout.radial;

import static dev.espalier.model.internal.Footprints.leastSine;

import dev.espalier.geometry.Progress;
import dev.espalier.model.Tree;
import java.util.Arrays;
import java.util.List;

/**
 * Chooses the circles and the wedges together, from the root outward. A circle's radius decides how much the parents'
 * wedges are clipped, and the wedges decide whether the circle's nodes fit.
 *
 * <p>This is Eades's RadialTreeLayout, done one depth at a time: {@link #clip} narrows a wedge to the tangent,
 * {@link #divide} splits it among the children, and each child lies in the middle of its share.
 *
 * <p>Points share a wedge in proportion to their subtrees' sizes. Boxes and labels share it in proportion to the angle
 * that their subtrees need.
 */
final class Wedges implements PolarPositions {
    /** The step between circles is found to within 1% of the minimum, which is too little to see. */
    private static final double STEP_PRECISION = 1.01;

    private final RingSpacing spacing;
    private final double[] radii;

    /** Each node's index when sorted by depth, which keeps siblings together. The arrays below use that order. */
    private final int[] slots;

    private final int[] firstOfDepth;
    private final int[] parentSlots;
    private final double[] angles;

    /** Half the angle of a node's wedge. Until its circle is fixed, it holds the node's share of its parent's wedge. */
    private final double[] halfWidths;

    private final double[] across;
    private final double[] inward;

    /** For each depth, the largest half angle that the children of one node need at the planned radii. */
    private final double[] widestDemands;

    Wedges(Tree<?> tree, RingSpacing spacing, List<Double> given) {
        this.spacing = spacing;
        int size = tree.size();
        slots = new int[size];
        parentSlots = new int[size];
        firstOfDepth = new int[tree.maxDepth() + 2];
        angles = new double[size];
        halfWidths = new double[size];
        across = new double[spacing.allPoints ? 1 : size];
        inward = new double[spacing.allPoints ? 1 : size];
        boolean planned = given.isEmpty() && !spacing.allPoints && size > 1;
        double[] demands = new double[planned ? size : 0];
        radii = planned ? spacing.planRadii(demands) : PolarPositions.radii(given, tree.maxDepth());
        widestDemands = planned ? widestDemands(tree, demands, radii) : new double[0];
        sortByDepth(tree, demands);
        angles[0] = Math.PI / 2;
        halfWidths[0] = Math.PI;
        for (int depth = 1; depth < radii.length; depth++) {
            normalizeShares(depth);
            if (given.isEmpty()) {
                radii[depth] = smallestFittingRadius(depth, minRadiusForLaterCircles(depth, planned));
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

    /** Returns the angle, on either side of a node, within which the next circle lies beyond the node's tangent. */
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
        across[0] = spacing.minHalfWidth(0);
        for (int node = 1; node < slots.length; node++) {
            int slot = next[tree.depth(node)]++;
            slots[node] = slot;
            parentSlots[slot] = slots[tree.parent(node)];
            halfWidths[slot] = demands.length == 0 ? tree.subtreeSize(node) : demands[node];
            if (!spacing.allPoints) {
                across[slot] = spacing.minHalfWidth(node);
                inward[slot] = spacing.inward(node);
            }
        }
    }

    private void normalizeShares(int depth) {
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
     * Returns a lower bound on a radius that leaves room for later circles. A short step clips the wedges, and a
     * clipped wedge never widens again, so every later circle would have to grow to compensate.
     */
    private double minRadiusForLaterCircles(int depth, boolean planned) {
        double inner = radii[depth - 1];
        double least = inner + spacing.minStep(depth);
        if (depth == 1) {
            return Math.max(least, radii[depth]);
        }
        // Without planned radii, use at least the mean step so far. That keeps the circles even and the clipping mild.
        double unclippedRadius = planned ? inner / Math.cos(widestDemands[depth - 1]) : inner + inner / (depth - 1);
        return Math.max(least, Math.max(radii[depth], unclippedRadius));
    }

    /** Returns the smallest radius that fits. Bisects the step, as errors relative to the radius would compound. */
    private double smallestFittingRadius(int depth, double least) {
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
            Progress.check();
            double parentHalfWidth = Math.min(clip, halfWidths[parentSlots[slot]]);
            double half = halfWidths[slot] * parentHalfWidth;
            if ((radius - inward[spacing.allPoints ? 0 : slot]) * leastSine(half)
                    < across[spacing.allPoints ? 0 : slot]) {
                return false;
            }
            offset = (isFirstChild(slot) ? -parentHalfWidth : offset + halfWidths[slot - 1] * parentHalfWidth) + half;
            // Unless the parent lies within this wedge, the edge passes over a neighbouring sibling's wedge.
            if (!spacing.allPoints && Math.abs(offset) > half) {
                int neighbor = offset < 0 ? slot + 1 : slot - 1;
                double spare =
                        halfWidths[neighbor] * parentHalfWidth - Math.asin(Math.min(1, across[neighbor] / radius));
                if (half + Math.max(0, spare) < maxEdgeAngleAmongBoxes(depth, radius, Math.abs(offset))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isFirstChild(int slot) {
        return slot == 1 || parentSlots[slot] != parentSlots[slot - 1];
    }

    /** Returns an upper bound on the angle that an edge covers among the boxes on its child's circle. */
    private double maxEdgeAngleAmongBoxes(int depth, double radius, double offset) {
        double inner = radii[depth - 1];
        double length = Math.hypot(radius - inner, 2 * Math.sqrt(radius * inner) * Math.sin(offset / 2));
        double missesCenterBy = Math.min(inner, inner * radius * Math.sin(offset) / length);
        double entry = radius - spacing.reach(depth);
        return spacing.reach(depth)
                * missesCenterBy
                / (entry * Math.sqrt((entry - missesCenterBy) * (entry + missesCenterBy)));
    }

    private void divide(int depth) {
        Progress.check();
        double clip = clip(radii[depth - 1], radii[depth]);
        double parentHalfWidth = 0;
        double next = 0;
        for (int slot = firstOfDepth[depth]; slot < firstOfDepth[depth + 1]; slot++) {
            int parent = parentSlots[slot];
            if (isFirstChild(slot)) {
                parentHalfWidth = Math.min(clip, halfWidths[parent]);
                next = angles[parent] - parentHalfWidth;
            }
            halfWidths[slot] *= parentHalfWidth;
            angles[slot] = next + halfWidths[slot];
            next += 2 * halfWidths[slot];
        }
    }
}
