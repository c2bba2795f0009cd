package dev.espalier.layout.convexfaces;

import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Point;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Footprints;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Section 6 of the paper, the second step of a convex drawing: how long each edge is. Each method returns the length above every node. */
final class EdgeLengths {
    /** Weights below this share of the mean would be lost in rounding. */
    private static final double SMALLEST_WEIGHT = 1e-6;

    private static final double STAND_IN_WEIGHT = 1e-3;

    /** The weakest connection is this many times as long as the strongest: plain to see, and still one picture. */
    private static final double WEAKEST_LENGTH = 5;

    private final Tree<?> tree;
    private final Slopes<?> slopes;
    private final double gap;
    private final double unit;
    private final List<String> warnings = new ArrayList<>();
    private double weightPerUnit;

    EdgeLengths(Tree<?> tree, Slopes<?> slopes, Options options) {
        this.tree = tree;
        this.slopes = slopes;
        gap = options.get(Layout.GAP);
        unit = options.get(Layout.LEVEL_GAP);
    }

    double[] of(ConvexLayout.Lengths choice, int center) {
        return switch (choice) {
            case AUTO -> roomy();
            case UNIFORM -> each(node -> unit);
            case INVERSE_DEPTH -> byInverseDepth(new Viewpoint(tree, center));
            case SQRT_SIZE -> bySize(new Viewpoint(tree, center));
            case RADIAL -> toCircles(new Viewpoint(tree, center));
            case WEIGHTS -> byWeight();
            case STRENGTH -> byStrength();
        };
    }

    /** Returns what the user should know about the lengths given so far. */
    List<String> warnings() {
        return warnings;
    }

    private double[] byInverseDepth(Viewpoint view) {
        double longest = unit * view.maxDepth();
        return each(edge -> longest / view.depth(view.far(edge)));
    }

    private double[] bySize(Viewpoint view) {
        return each(edge -> unit * Math.sqrt(view.descendants(view.near(edge))));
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
            // A fork's label goes beside its edge, and large subtrees move out from the crowded middle.
            double beside = tree.isLeaf(node) || tree.labelWidth(node) == 0
                    ? 0
                    : tree.labelWidth(node) + lane * (1 + Math.sqrt(tree.subtreeSize(node)));
            return Math.max(lane / Footprints.leastSine(corners[node]), Math.max(unit, beside));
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

    /** Follows each edge's ray from its near end, which is inside the next circle, until it meets that circle. */
    private double[] toCircles(Viewpoint view) {
        double[] xs = new double[tree.size()];
        double[] ys = new double[tree.size()];
        double[] lengths = new double[tree.size()];
        for (int edge : view.outward()) {
            int near = view.near(edge);
            Point along = Point.polar(view.isReversed(edge) ? -1 : 1, slopes.directionAt(edge));
            double ahead = xs[near] * along.x() + ys[near] * along.y();
            double aside = xs[near] * along.y() - ys[near] * along.x();
            double radius = unit * (view.depth(near) + 1);
            lengths[edge] = Math.sqrt((radius - aside) * (radius + aside)) - ahead;
            xs[view.far(edge)] = xs[near] + lengths[edge] * along.x();
            ys[view.far(edge)] = ys[near] + lengths[edge] * along.y();
        }
        return lengths;
    }

    /** The scale is logarithmic, so that strengths of any range stay apart. */
    private double[] byStrength() {
        DoubleSummaryStatistics logarithms = IntStream.range(1, tree.size())
                .filter(node -> tree.length(node) > 0)
                .mapToDouble(node -> Math.log(tree.length(node)))
                .summaryStatistics();
        int[] unusable = IntStream.range(1, tree.size())
                .filter(node -> tree.length(node) <= 0)
                .toArray();
        if (unusable.length > 0 && logarithms.getCount() == 0) {
            throw noLengths(ConvexLayout.Lengths.STRENGTH);
        }
        if (unusable.length > 0) {
            warnings.add("strengths that are missing, negative or 0 are drawn longer than the weakest: "
                    + unusable.length + ", the first above " + tree.describe(unusable[0]));
        }
        double range = logarithms.getMax() - logarithms.getMin();
        double perLogarithm = range > 0 ? (WEAKEST_LENGTH - 1) / range : 0;
        return each(node -> unit
                / 2
                * (tree.length(node) > 0
                        ? 1 + perLogarithm * (logarithms.getMax() - Math.log(tree.length(node)))
                        : WEAKEST_LENGTH + 1));
    }

    private InputException noLengths(ConvexLayout.Lengths choice) {
        return new InputException("lengths=" + ConvexLayout.LENGTHS.format(choice)
                + " needs positive branch lengths, and there is none below " + tree.describe(0) + "; use lengths=auto");
    }

    private double[] byWeight() {
        double mean = IntStream.range(1, tree.size())
                .mapToDouble(node -> Math.max(0, tree.length(node)) / tree.size())
                .sum();
        if (tree.size() == 1) {
            return new double[1];
        }
        if (mean == 0) {
            throw noLengths(ConvexLayout.Lengths.WEIGHTS);
        }
        int[] unusable = IntStream.range(1, tree.size())
                .filter(node -> tree.length(node) / mean < SMALLEST_WEIGHT)
                .toArray();
        if (unusable.length > 0) {
            warnings.add(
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
