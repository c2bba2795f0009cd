package dev.espalier.layout.convexfaces;

import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Point;
import dev.espalier.model.Guarantee;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Footprints;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The second step of a convex drawing: how long each edge is. Each method returns the length above every node. */
final class EdgeLengths {
    /** Weights below this share of the mean would be lost in rounding. */
    private static final double SMALLEST_WEIGHT = 1e-6;

    private static final double STAND_IN_WEIGHT = 1e-3;

    private final Tree<?> tree;
    private final Slopes<?> slopes;
    private final double gap;
    private final double unit;
    private double weightPerUnit;

    EdgeLengths(Tree<?> tree, Slopes<?> slopes, Options options) {
        this.tree = tree;
        this.slopes = slopes;
        gap = options.get(Layout.GAP);
        unit = options.get(Layout.LEVEL_GAP);
    }

    double[] of(ConvexLayout.Lengths choice, Placement placement) {
        return switch (choice) {
            case AUTO -> roomy();
            case UNIFORM -> each(node -> unit);
            case INVERSE_DEPTH -> each(node -> unit * tree.maxDepth() / tree.depth(node));
            case SQRT_SIZE -> each(node -> unit * Math.sqrt(tree.subtreeSize(tree.parent(node)) - 1));
            case RADIAL -> toCircles();
            case WEIGHTS -> byWeight(placement);
        };
    }

    private double[] each(IntToDoubleFunction length) {
        double[] lengths = new double[tree.size()];
        for (int node = 1; node < lengths.length; node++) {
            lengths[node] = length.applyAsDouble(node);
        }
        return lengths;
    }

    /**
     * Makes the two edges of every corner so long that their ends are a lane apart. A convex face never narrows again,
     * so what lies along its two sides, boxes and the leaves' labels, keeps clear.
     */
    private double[] roomy() {
        double lane = lane();
        double[] corners = slopes.smallestCorners();
        return each(node -> {
            double corner = Math.min(corners[node], 1.4);
            double leastSine = corner - corner * corner * corner / 6;
            // A fork's label goes beside its edge, and large subtrees move out from the crowded middle.
            double beside = tree.isLeaf(node) || tree.labelWidth(node) == 0
                    ? 0
                    : tree.labelWidth(node) + lane * (1 + Math.sqrt(tree.subtreeSize(node)));
            return Math.max(lane / leastSine, Math.max(unit, beside));
        });
    }

    private double lane() {
        double widest = 0;
        for (int node = 0; node < tree.size(); node++) {
            widest = Math.max(
                    widest,
                    Math.max(2 * Footprints.radius(tree, node), isTip(tree, node) ? tree.labelHeight(node) : 0));
        }
        return widest + gap;
    }

    /** Returns whether a node has degree 1 or less. */
    static boolean isTip(Tree<?> tree, int node) {
        return tree.isLeaf(node) || (node == 0 && tree.subtreeSize(1) == tree.size() - 1);
    }

    /** Follows each edge's ray from its parent, which is inside the next circle, until it meets that circle. */
    private double[] toCircles() {
        double[] xs = new double[tree.size()];
        double[] ys = new double[tree.size()];
        return each(node -> {
            int parent = tree.parent(node);
            Point along = Point.polar(1, slopes.directionAt(node));
            double ahead = xs[parent] * along.x() + ys[parent] * along.y();
            double aside = xs[parent] * along.y() - ys[parent] * along.x();
            double radius = unit * tree.depth(node);
            double length = Math.sqrt((radius - aside) * (radius + aside)) - ahead;
            xs[node] = xs[parent] + length * along.x();
            ys[node] = ys[parent] + length * along.y();
            return length;
        });
    }

    private double[] byWeight(Placement placement) {
        double mean = IntStream.range(1, tree.size())
                .mapToDouble(node -> Math.max(0, tree.length(node)) / tree.size())
                .sum();
        if (tree.size() == 1) {
            return new double[1];
        }
        if (mean == 0) {
            throw new InputException("lengths=weights needs positive branch lengths, and there is none below "
                    + tree.describe(0) + "; use lengths=auto");
        }
        int[] unusable = IntStream.range(1, tree.size())
                .filter(node -> tree.length(node) / mean < SMALLEST_WEIGHT)
                .toArray();
        if (unusable.length == 0) {
            placement.promise(Guarantee.FAITHFUL_LENGTHS);
        } else {
            placement.warn(
                    "lengths that are missing, negative or next to 0 are drawn as a thousandth of the mean, so that no"
                            + " edges cross: " + unusable.length + ", the first above " + tree.describe(unusable[0]));
        }
        double[] lengths =
                each(node -> tree.length(node) / mean < SMALLEST_WEIGHT ? STAND_IN_WEIGHT : tree.length(node) / mean);
        double[] depths = new double[tree.size()];
        double leafDepths = 0;
        for (int node = 1; node < depths.length; node++) {
            depths[node] = depths[tree.parent(node)] + lengths[node];
            leafDepths += tree.isLeaf(node) ? depths[node] : 0;
        }
        // The leaves are, on average, as far out as a circle that could hold them all side by side.
        double radius = Math.max(5 * unit, tree.leafCount() * lane() / Math.PI);
        double scale = Math.min(radius * tree.leafCount() / leafDepths, 3 * radius / Doubles.max(depths));
        weightPerUnit = mean / scale;
        return each(node -> lengths[node] * scale);
    }

    /** Returns the weight that a length of 1 stands for, once weights have been drawn; else 0. */
    double weightPerUnit() {
        return weightPerUnit;
    }
}
