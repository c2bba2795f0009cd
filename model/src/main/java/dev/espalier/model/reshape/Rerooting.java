package dev.espalier.model.reshape;

import com.google.common.primitives.Doubles;
import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reroots trees. The edges on the path to the old root are reversed, and each keeps its support value and style; see
 * Czech, Huerta-Cepas and Stamatakis, <i>A Critical Review on the Use of Support Values in Tree Viewers and
 * Bioinformatics Toolkits</i>. The leaves keep their circular order.
 */
final class Rerooting {
    private Rerooting() {}

    /** Reroots each tree of a forest at the point that {@code pointOfRoot} gives for its root, unless that is null. */
    static <N> Tree<N> at(
            Tree<N> given, IntFunction<@Nullable EdgePoint> pointOfRoot, N newRoot, Consumer<String> notes) {
        Map<Integer, EdgePoint> points = new HashMap<>();
        BitSet reversed = new BitSet();
        for (int root = 0; root != Tree.NONE; root = given.nextSibling(root)) {
            EdgePoint point = pointOfRoot.apply(root);
            if (point != null) {
                points.put(root, point);
                IntStream.iterate(given.parent(point.below), node -> node != Tree.NONE, given::parent)
                        .forEach(reversed::set);
            }
        }
        CladeNames<N> names = new CladeNames<>(given, reversed);
        names.report(notes);
        Tree<N> tree = names.removed();
        TreeRebuilder<N> builder = new TreeRebuilder<>(tree, tree.size() + tree.rootCount());
        BitSet oldRoots = new BitSet();
        Map<Integer, Integer> oldRootOfNew = new HashMap<>();
        for (int root = 0; root != Tree.NONE; root = tree.nextSibling(root)) {
            EdgePoint point = points.get(root);
            if (point == null) {
                builder.addAll(Tree.NONE, root, tree.subtreeEnd(root));
            } else {
                oldRootOfNew.put(builder.size(), root);
                oldRoots.set(addRerooted(tree, point, builder));
            }
        }
        Tree<N> rerooted = names.onNewRoots(builder.build(newRoot), oldRootOfNew);
        // The old root has lost a child, so it is removed if it is unnamed and has only one left.
        return Pruning.removeAndSimplify(rerooted, new BitSet(), oldRoots).withProperty(Attribute.LEAST_AGE, 0.0);
    }

    /** Adds one rerooted tree to the builder, and returns the new index of its old root. */
    private static <N> int addRerooted(Tree<N> tree, EdgePoint point, TreeRebuilder<N> builder) {
        double edgeLength = TreeRebuilder.length(tree, point.below);
        double lowerLength = TreeRebuilder.round(point.fraction * edgeLength);
        int root = builder.add(Tree.NONE, Tree.NONE, Tree.NONE, Double.NaN);
        int below = builder.add(root, point.below, point.below, lowerLength);
        builder.addAll(below, point.below + 1, tree.subtreeEnd(point.below));
        int steps = tree.depth(point.below);
        int[] path = new int[steps + 1];
        int[] newIndex = new int[steps + 1];
        path[0] = point.below;
        newIndex[0] = root;
        // To keep the circular order, a node gets its later children, its former parent, then its earlier children.
        for (int step = 1; step <= steps; step++) {
            int child = path[step - 1];
            path[step] = tree.parent(child);
            double length = step == 1
                    ? TreeRebuilder.round((1 - point.fraction) * edgeLength)
                    : TreeRebuilder.length(tree, child);
            newIndex[step] = builder.add(newIndex[step - 1], path[step], child, length);
            builder.addAll(newIndex[step], tree.subtreeEnd(child), tree.subtreeEnd(path[step]));
        }
        for (int step = steps; step >= 1; step--) {
            builder.addAll(newIndex[step], path[step] + 1, path[step - 1]);
        }
        return newIndex[steps];
    }

    /** Gives, for a root, the midpoint of its tree's longest path between leaves; null if the tree has one leaf. */
    static IntFunction<@Nullable EdgePoint> midpoints(Tree<?> tree) {
        IntToDoubleFunction length = tree.hasLengths() ? tree::length : node -> 1;
        double[] height = new double[tree.size()];
        int[] deepestLeaf = new int[tree.size()];
        return root -> {
            int end = tree.subtreeEnd(root);
            Arrays.fill(deepestLeaf, root, end, Tree.NONE);
            double longest = Double.NEGATIVE_INFINITY;
            int deeperEnd = Tree.NONE;
            int apex = Tree.NONE;
            for (int node = end - 1; node > root; node--) {
                int parent = tree.parent(node);
                int leaf = tree.isLeaf(node) ? node : deepestLeaf[node];
                double viaNode = height[node] + length.applyAsDouble(node);
                boolean firstChild = deepestLeaf[parent] == Tree.NONE;
                if (!firstChild && viaNode + height[parent] >= longest) {
                    longest = viaNode + height[parent];
                    deeperEnd = viaNode >= height[parent] ? leaf : deepestLeaf[parent];
                    apex = parent;
                }
                if (firstChild || viaNode >= height[parent]) {
                    height[parent] = viaNode;
                    deepestLeaf[parent] = leaf;
                }
            }
            return deeperEnd == Tree.NONE ? null : climb(tree, length, deeperEnd, apex, longest / 2);
        };
    }

    /** Returns the point at a distance above a leaf, but no higher than {@code top}. */
    private static EdgePoint climb(Tree<?> tree, IntToDoubleFunction length, int leaf, int top, double distance) {
        int node = leaf;
        double remaining = distance;
        while (remaining > length.applyAsDouble(node) && tree.parent(node) != top) {
            remaining -= length.applyAsDouble(node);
            node = tree.parent(node);
        }
        double edge = length.applyAsDouble(node);
        return new EdgePoint(node, edge > 0 ? Doubles.constrainToRange(remaining / edge, 0, 1) : 0.5);
    }

    /** A point on the edge above node {@code below}, at a fraction of the way up. */
    record EdgePoint(int below, double fraction) {}
}
