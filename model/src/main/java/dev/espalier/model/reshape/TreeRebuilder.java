package dev.espalier.model.reshape;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Support;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Builds a new tree from the nodes and edges of an old one. Nodes must be added in the new tree's preorder. */
final class TreeRebuilder<N> {
    /** Enough digits for any length in a file, and few enough to hide the rounding error of a sum. */
    private static final MathContext DIGITS = new MathContext(15);

    private final Tree<N> old;
    private final int[] parents;
    private final int[] oldNodes;
    private final int[] oldEdges;
    private final double[] lengths;
    private int size;

    TreeRebuilder(Tree<N> old, int capacity) {
        this.old = old;
        parents = new int[capacity];
        oldNodes = new int[capacity];
        oldEdges = new int[capacity];
        lengths = new double[capacity];
    }

    /** Returns the length of the edge above a node, or NaN if it has none. */
    static double length(Tree<?> tree, int node) {
        return tree.hasLength(node) ? tree.length(node) : Double.NaN;
    }

    /** Adds two lengths. A missing one (NaN) counts as 0, but the sum of two missing ones is missing. */
    static double sum(double one, double other) {
        if (Double.isNaN(one) || Double.isNaN(other)) {
            return Double.isNaN(one) ? other : one;
        }
        return round(one + other);
    }

    static double round(double length) {
        if (Double.isInfinite(length)) {
            throw new InputException("the lengths add up to more than a number can hold; use a larger unit");
        }
        return Double.isNaN(length) ? length : new BigDecimal(length, DIGITS).doubleValue();
    }

    /** Adds an old node together with the edge above it, and returns its new index. */
    int add(int parent, int node) {
        return add(parent, node, node, length(old, node));
    }

    /** Adds old node {@code node} with the edge that was above old node {@code edge}. NONE makes either a new one. */
    int add(int parent, int node, int edge, double length) {
        parents[size] = parent;
        oldNodes[size] = node;
        oldEdges[size] = edge;
        lengths[size] = length;
        return size++;
    }

    /** Adds the complete subtrees that occupy the old indices from {@code from} up to, but excluding, {@code to}. */
    void addAll(int parent, int from, int to) {
        int shift = size - from;
        for (int node = from; node < to; node++) {
            add(old.parent(node) < from ? parent : old.parent(node) + shift, node);
        }
    }

    int size() {
        return size;
    }

    Tree<N> build(@Nullable N newNode) {
        Tree<N> moved = old.rearranged(
                Arrays.copyOf(parents, size), Arrays.copyOf(oldNodes, size), Arrays.copyOf(oldEdges, size), newNode);
        Tree<N> tree = old.hasLengths() ? moved.withLengths(node -> lengths[node]) : moved;
        Direction direction = old.get(Attribute.DIRECTION, 0);
        tree = direction == null ? tree : tree.with(Attribute.DIRECTION, node -> node == 0 ? direction : null);
        return IntStream.range(0, size).allMatch(node -> oldNodes[node] == oldEdges[node])
                ? tree
                : withEdgeDataMoved(tree);
    }

    /** Moves the parts of labels and data that describe an edge, such as its support, along with that edge. */
    private Tree<N> withEdgeDataMoved(Tree<N> tree) {
        Tree<N> labelled = tree.with(Attribute.LABEL, node -> {
            if (oldNodes[node] == oldEdges[node]) {
                return tree.get(Attribute.LABEL, node);
            }
            return Strings.emptyToNull(name(node).isEmpty() && !tree.isLeaf(node) ? supportLabel(node) : name(node));
        });
        return labelled.with(
                Attribute.DATA, node -> oldNodes[node] == oldEdges[node] ? tree.get(Attribute.DATA, node) : data(node));
    }

    private String name(int node) {
        return oldNodes[node] == Tree.NONE ? "" : Support.name(old, oldNodes[node]);
    }

    private String supportLabel(int node) {
        return oldEdges[node] == Tree.NONE ? "" : Support.inLabel(old, oldEdges[node]);
    }

    private @Nullable Map<String, String> data(int node) {
        Map<String, String> data = new LinkedHashMap<>(oldData(oldNodes[node], false));
        data.putAll(oldData(oldEdges[node], true));
        if (!name(node).isEmpty() && !supportLabel(node).isEmpty()) {
            data.putIfAbsent(Support.KEY, Support.last(supportLabel(node)));
        }
        return data.isEmpty() ? null : ImmutableMap.copyOf(data);
    }

    private Map<String, String> oldData(int oldNode, boolean ofEdge) {
        Map<String, String> data = oldNode == Tree.NONE ? null : old.get(Attribute.DATA, oldNode);
        return data == null
                ? Map.of()
                : Maps.filterEntries(data, entry -> Support.isAboutTheEdge(entry.getKey(), entry.getValue()) == ofEdge);
    }
}
