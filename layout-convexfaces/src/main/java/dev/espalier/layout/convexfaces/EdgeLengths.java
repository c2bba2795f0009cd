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

/**
 * Chooses the edge lengths, the second step of a convex drawing (section 6 of the paper). Each rule returns the length
 * of the edge above every node.
 */
final class EdgeLengths {
    /** Weights below this fraction of the mean would be lost in rounding. */
    private static final double MIN_RELATIVE_WEIGHT = 1e-6;

    private static final double SUBSTITUTE_WEIGHT = 1e-3;

    /** The weakest edge is this many times as long as the strongest: clearly different, but still compact. */
    private static final double WEAKEST_TO_STRONGEST = 5;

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
            case AUTO -> withoutOverlaps();
            case UNIFORM -> perEdge(node -> unit);
            case INVERSE_DEPTH -> byInverseDepth(new CenteredTree(tree, center));
            case SQRT_SIZE -> bySize(new CenteredTree(tree, center));
            case RADIAL -> toCircles(new CenteredTree(tree, center));
            case WEIGHTS -> byWeight();
            case STRENGTH -> byStrength();
        };
    }

    /** Returns the warnings about the lengths computed so far. */
    List<String> warnings() {
        return warnings;
    }

    private double[] byInverseDepth(CenteredTree centered) {
        double longest = unit * centered.maxDepth();
        return perEdge(edge -> longest / centered.depth(centered.outerEnd(edge)));
    }

    private double[] bySize(CenteredTree centered) {
        return perEdge(edge -> unit * Math.sqrt(centered.descendants(centered.innerEnd(edge))));
    }

    private double[] perEdge(IntToDoubleFunction length) {
        double[] lengths = new double[tree.size()];
        for (int node = 1; node < lengths.length; node++) {
            lengths[node] = length.applyAsDouble(node);
        }
        return lengths;
    }

    /**
     * Makes the two edges of every corner long enough that their far ends are {@link #clearance} apart. A convex face
     * never narrows again, so the boxes and leaf labels along its two sides stay apart.
     */
    private double[] withoutOverlaps() {
        double clearance = clearance();
        double[] corners = slopes.smallestCorners();
        return perEdge(node -> {
            // An inner node's label needs room along its edge, and large subtrees move out of the crowded middle.
            double forLabel = tree.isLeaf(node) || tree.labelWidth(node) == 0
                    ? 0
                    : tree.labelWidth(node) + clearance * (1 + Math.sqrt(tree.subtreeSize(node)));
            return Math.max(clearance / Footprints.leastSine(corners[node]), Math.max(unit, forLabel));
        });
    }

    private double clearance() {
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

    /** Extends each edge from its inner end, which lies inside the next circle, until it meets that circle. */
    private double[] toCircles(CenteredTree centered) {
        double[] xs = new double[tree.size()];
        double[] ys = new double[tree.size()];
        double[] lengths = new double[tree.size()];
        for (int edge : centered.outward()) {
            int near = centered.innerEnd(edge);
            Point along = Point.polar(centered.isReversed(edge) ? -1 : 1, slopes.directionAt(edge));
            double ahead = xs[near] * along.x() + ys[near] * along.y();
            double aside = xs[near] * along.y() - ys[near] * along.x();
            double radius = unit * (centered.depth(near) + 1);
            lengths[edge] = Math.sqrt((radius - aside) * (radius + aside)) - ahead;
            xs[centered.outerEnd(edge)] = xs[near] + lengths[edge] * along.x();
            ys[centered.outerEnd(edge)] = ys[near] + lengths[edge] * along.y();
        }
        return lengths;
    }

    /** The scale is logarithmic, so that strengths can be told apart over any range. */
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
        double perLogarithm = range > 0 ? (WEAKEST_TO_STRONGEST - 1) / range : 0;
        return perEdge(node -> unit
                / 2
                * (tree.length(node) > 0
                        ? 1 + perLogarithm * (logarithms.getMax() - Math.log(tree.length(node)))
                        : WEAKEST_TO_STRONGEST + 1));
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
                .filter(node -> tree.length(node) / mean < MIN_RELATIVE_WEIGHT)
                .toArray();
        if (unusable.length > 0) {
            warnings.add(
                    "lengths that are missing, negative or next to 0 are drawn as a thousandth of the mean, so that no"
                            + " edges cross: " + unusable.length + ", the first above " + tree.describe(unusable[0]));
        }
        double[] lengths = perEdge(
                node -> tree.length(node) / mean < MIN_RELATIVE_WEIGHT ? SUBSTITUTE_WEIGHT : tree.length(node) / mean);
        double[] depths = new double[tree.size()];
        double leafDepths = 0;
        for (int node = 1; node < depths.length; node++) {
            depths[node] = depths[tree.parent(node)] + lengths[node];
            leafDepths += tree.isLeaf(node) ? depths[node] : 0;
        }
        // Scale so that the average leaf lies on a circle that could hold all leaves side by side.
        double radius = Math.max(5 * unit, tree.leafCount() * clearance() / Math.PI);
        double scale = Math.min(radius * tree.leafCount() / leafDepths, 3 * radius / Doubles.max(depths));
        weightPerUnit = mean / scale;
        return perEdge(node -> lengths[node] * scale);
    }

    /** Returns the weight that a drawn length of 1 stands for; 0 unless lengths were computed from weights. */
    double weightPerUnit() {
        return weightPerUnit;
    }
}
