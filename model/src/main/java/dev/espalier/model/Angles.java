package dev.espalier.model;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The angles wanted between the edges around each node: a value for {@link Layout#ANGLES}.
 *
 * <p>A node with d edges has d corners, the angles between neighbouring edges. They are listed in the children's order,
 * starting with the one after the parent's edge. At a root they start after the first child's edge.
 */
public final class Angles {
    /** All corners of a node are equal. */
    public static final Angles EVEN = new Angles("even", tree -> node -> equalParts(degree(tree, node)));

    /** Each child gets an angle according to its number of leaves, as in {@link #byWeight}. */
    public static final Angles LEAVES = new Angles("leaves", Angles::byLeaves);

    /** The fraction of the children's angle that is shared equally, so that a weight of 0 still gets some. */
    private static final double SHARED_EQUALLY = 0.25;

    /** A corner smaller than this fraction of its node's mean would be lost to rounding in a large drawing. */
    private static final double MIN_RELATIVE_CORNER = 1e-6;

    private final String name;
    private final Function<Tree<?>, IntFunction<double[]>> parts;

    /** What equality goes by: the column of weights, or else the function itself. */
    private final Object source;

    private Angles(String name, Function<Tree<?>, IntFunction<double[]>> parts) {
        this(name, parts, parts);
    }

    private Angles(String name, Function<Tree<?>, IntFunction<double[]>> parts, Object source) {
        this.source = source;
        this.name = name;
        this.parts = parts;
    }

    /**
     * Puts each edge in the middle of its own sector. The parent's sector is 2π/d. The children share a quarter of the
     * rest equally, and three quarters in proportion to their weights.
     *
     * @param weight gives the weight of a node of the tree to be drawn; finite and not negative
     */
    public static <N> Angles byWeight(ToDoubleFunction<? super N> weight) {
        return new Angles(
                "by-weight",
                tree -> node -> sectors(tree, node, child -> weight.applyAsDouble(Angles.<N>callersNode(tree, child))));
    }

    /** Like {@link #byWeight}, with the weights from a column of the tree. A node without a value has weight 0. */
    public static Angles byColumn(Attribute<Double> weights) {
        return new Angles(
                weights.toString(),
                tree -> node -> sectors(tree, node, child -> Objects.requireNonNullElse(tree.get(weights, child), 0.0)),
                weights);
    }

    /**
     * Uses angles given by the caller.
     *
     * @param corners gives one positive number per corner, for each node with two or more edges. The 360° are divided
     *     in proportion to them.
     */
    public static <N> Angles of(Function<? super N, double[]> corners) {
        return new Angles("given", tree -> node -> corners.apply(Angles.<N>callersNode(tree, node)));
    }

    /**
     * Returns a function that gives the corners at a node of the tree, in radians. It throws an {@link InputException}
     * for a node whose weights or corners are invalid.
     */
    public IntFunction<double[]> in(Tree<?> tree) {
        IntFunction<double[]> partsAt = parts.apply(tree);
        return node -> {
            int degree = degree(tree, node);
            double[] wanted = degree < 2 ? equalParts(degree) : partsAt.apply(node);
            double mean = Arrays.stream(wanted).map(part -> part / degree).sum();
            if (wanted.length != degree
                    || !Arrays.stream(wanted).allMatch(part -> part > 0 && part / mean >= MIN_RELATIVE_CORNER)) {
                throw new InputException("the angles at " + tree.describe(node) + " cannot be drawn; give " + degree
                        + " positive numbers, none under a millionth of their mean");
            }
            return Arrays.stream(wanted)
                    .map(part -> 2 * Math.PI / degree * (part / mean))
                    .toArray();
        };
    }

    private static IntFunction<double[]> byLeaves(Tree<?> tree) {
        int[] leavesBefore = new int[tree.size() + 1];
        for (int node = 0; node < tree.size(); node++) {
            leavesBefore[node + 1] = leavesBefore[node] + (tree.isLeaf(node) ? 1 : 0);
        }
        return node -> sectors(tree, node, child -> leavesBefore[tree.subtreeEnd(child)] - leavesBefore[child]);
    }

    /** Returns the relative corners at a node. Each is made of half of the two sectors beside it. */
    private static double[] sectors(Tree<?> tree, int node, IntToDoubleFunction weight) {
        double[] weights = IntStream.iterate(node + 1, child -> child != Tree.NONE, tree::nextSibling)
                .mapToDouble(child -> checked(tree, child, weight.applyAsDouble(child)))
                .toArray();
        double mean = Arrays.stream(weights).map(each -> each / weights.length).sum();
        double[] sectors = equalParts(degree(tree, node));
        for (int i = 0; mean > 0 && i < weights.length; i++) {
            sectors[sectors.length - weights.length + i] = SHARED_EQUALLY + (1 - SHARED_EQUALLY) * (weights[i] / mean);
        }
        return IntStream.range(0, sectors.length)
                .mapToDouble(i -> sectors[i] + sectors[(i + 1) % sectors.length])
                .toArray();
    }

    private static double checked(Tree<?> tree, int node, double weight) {
        if (!(weight >= 0 && Double.isFinite(weight))) {
            throw new InputException(
                    "the weight of " + tree.describe(node) + " is " + weight + "; give a finite one of 0 or more");
        }
        return weight;
    }

    private static double[] equalParts(int count) {
        double[] parts = new double[count];
        Arrays.fill(parts, 1);
        return parts;
    }

    private static int degree(Tree<?> tree, int node) {
        return tree.childCount(node) + (tree.parent(node) == Tree.NONE ? 0 : 1);
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // options do not know the type of the nodes
    private static <N> N callersNode(Tree<?> tree, int node) {
        return (N) tree.node(node);
    }

    @Override
    public String toString() {
        return name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Angles that && source.equals(that.source);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
