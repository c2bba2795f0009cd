package dev.espalier.layout.convexfaces;

import static com.google.common.base.Preconditions.checkArgument;

import dev.espalier.model.ChildOrder;
import dev.espalier.model.Drawing;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The first step of a {@linkplain ConvexLayout convex drawing}: a direction for every edge, such that all faces are
 * convex and the smallest angle is the largest possible. Any positive lengths then give a drawing without crossings.
 *
 * <pre>{@code
 * Slopes<Clade> slopes = Slopes.of(tree);
 * Drawing<Clade> drawing = slopes.draw(Clade::substitutions);
 * }</pre>
 *
 * @param <N> the type of the caller's nodes
 */
public final class Slopes<N> {
    private final Tree<N> tree;
    private final Options options;
    private final OptimalDirections solution;
    private final double[] directions;

    private Slopes(Tree<N> tree, Options options) {
        this.tree = tree;
        this.options = options;
        double arc = options.get(ConvexLayout.ARC);
        ChildOrder order = options.get(ConvexLayout.ORDER);
        boolean flatTop = options.get(ConvexLayout.FLAT_TOP);
        if (flatTop && (arc != 180 || order != ChildOrder.KEEP)) {
            throw new InputException("flat-top needs arc=180 and order=keep; give those, or leave it out");
        }
        if (flatTop && tree.childCount(0) > 1) {
            solution = OptimalDirections.withFlatTop(tree);
        } else {
            solution = arc == 360
                    ? OptimalDirections.onFullCircle(tree, order)
                    : OptimalDirections.withinArc(tree, order, arc);
        }
        directions = new double[tree.size()];
        for (int node = 1; node < directions.length; node++) {
            int parent = tree.parent(node);
            directions[node] = solution.embedding().parents[node] == parent
                    ? solution.directions()[node]
                    : solution.directions()[parent] + Math.PI;
        }
        if (directions.length > 1) {
            orient(arc, Math.toRadians(options.get(Layout.HEADING) - Layout.HEADING.defaultValue()));
        }
    }

    /**
     * Orients the drawing. On a full circle the first leaf points up and the others follow clockwise. An arc is centred
     * on down, with the first leaf on the left. Then everything is rotated by {@code turn}.
     */
    private void orient(double arc, double turn) {
        int firstLeaf =
                IntStream.range(1, tree.size()).filter(tree::isLeaf).findFirst().orElseThrow();
        double offset = -Math.PI / 2 - directions[firstLeaf];
        if (arc < 360 || tree.leafCount() == 1) {
            var range = Arrays.stream(directions, 1, directions.length).summaryStatistics();
            offset = Math.PI / 2 + (arc < 360 ? 1 : -1) * (range.getMin() + range.getMax()) / 2;
        }
        for (int node = 1; node < directions.length; node++) {
            directions[node] = turn + offset + (arc < 360 ? -directions[node] : directions[node]);
        }
    }

    /** Finds the slopes of one tree, keeping its order, in linear time. */
    public static <N> Slopes<N> of(Tree<N> tree) {
        return of(tree, Options.DEFAULTS);
    }

    /**
     * Finds the slopes of one tree under the options of {@link ConvexLayout}, in linear time.
     *
     * @throws InputException for a forest
     */
    public static <N> Slopes<N> of(Tree<N> tree, Options options) {
        if (tree.rootCount() > 1) {
            throw new InputException("slopes are for one tree, and this is a forest of " + tree.rootCount()
                    + "; take each subtree in turn");
        }
        return new Slopes<>(tree, options);
    }

    /** Returns the smallest angle between two edges at a node, in radians. No convex drawing has a larger one. */
    public double resolution() {
        return solution.resolution();
    }

    /** Returns the resolution and the reason for it, such as {@code 2π/7: 7 forks}. */
    public String reason() {
        return solution.reason();
    }

    /** Returns the direction of the edge down to a node other than the root, in radians, for a drawing growing down. */
    public double directionAt(int node) {
        checkArgument(node > 0, "no edge leads to the root");
        return directions[node];
    }

    /**
     * The second step: draws the tree with the edge above each node exactly as long as {@code length} says.
     *
     * @throws InputException if a length is not positive and finite
     */
    public Drawing<N> draw(ToDoubleFunction<? super N> length) {
        double[] lengths = new double[tree.size()];
        for (int node = 1; node < lengths.length; node++) {
            lengths[node] = length.applyAsDouble(tree.node(node));
            if (!(lengths[node] > 0 && Double.isFinite(lengths[node]))) {
                throw new InputException("the edge above " + tree.describe(node) + " has length " + lengths[node]
                        + "; give a positive one");
            }
        }
        return new ConvexLayout(this, lengths).draw(tree, options);
    }

    /**
     * Returns the lengths that a rule gives, for drawing or morphing. The unit is the level gap of the options.
     *
     * @param center the node from which depth and size are counted, for the rules that depend on them
     * @throws IllegalArgumentException if that node is not in the tree
     */
    public ToDoubleFunction<N> lengths(ConvexLayout.Lengths rule, N center) {
        checkArgument(tree.indexOf(center) != Tree.NONE, "the centre is not in the tree; pass the same object");
        double[] lengths = new EdgeLengths(tree, this, options).of(rule, tree.indexOf(center));
        return node -> lengths[tree.indexOf(node)];
    }

    /**
     * Draws one frame of a morph between two sets of lengths. The slopes are fixed, so no frame has a crossing, and
     * each node moves along a line at constant speed.
     *
     * @param share from 0, for the first lengths, to 1, for the second
     * @throws InputException if a blended length is not positive and finite
     */
    public Drawing<N> morph(ToDoubleFunction<? super N> from, ToDoubleFunction<? super N> to, double share) {
        checkArgument(share >= 0 && share <= 1, "a morph runs from 0 to 1, and has no frame at %s", share);
        return draw(node -> (1 - share) * from.applyAsDouble(node) + share * to.applyAsDouble(node));
    }

    Embedding embedding() {
        return solution.embedding();
    }

    /** Returns, for the edge above each node, its smallest angle with another edge at either end. */
    double[] smallestCorners() {
        Embedding embedding = solution.embedding();
        double[] down = solution.directions();
        double[] corners = new double[down.length];
        Arrays.fill(corners, Math.PI);
        for (int node = 0; node < down.length; node++) {
            if (!embedding.hasSeveralChildren(node)) {
                continue;
            }
            int start = node == embedding.root() ? embedding.firstChild[node] : node;
            double startDirection = start == node ? down[node] - Math.PI : down[start];
            int previous = start;
            double previousDirection = startDirection;
            for (int child = start == node ? embedding.firstChild[node] : embedding.nextSibling[start];
                    child != Tree.NONE;
                    child = embedding.nextSibling[child]) {
                recordCorner(corners, previous, child, down[child] - previousDirection);
                previous = child;
                previousDirection = down[child];
            }
            recordCorner(corners, previous, start, startDirection + 2 * Math.PI - previousDirection);
        }
        return corners;
    }

    /** Records an angle for two edges. They are given by their lower ends in the embedding, which may be rerooted. */
    private void recordCorner(double[] corners, int one, int other, double corner) {
        int[] parents = solution.embedding().parents;
        int first = Math.max(one, parents[one]);
        int second = Math.max(other, parents[other]);
        corners[first] = Math.min(corners[first], corner);
        corners[second] = Math.min(corners[second], corner);
    }
}
