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

/** A new tree in the making, of an old one's nodes and edges. Nodes are added in the new preorder. */
final class TreeRebuilder<N> {
    /** Enough for any length in a file, and few enough to hide the rounding of a sum. */
    private static final MathContext DIGITS = new MathContext(15);

    private final Tree<N> old;
    private final int[] parents;
    private final int[] nodes;
    private final int[] edges;
    private final double[] lengths;
    private int size;

    TreeRebuilder(Tree<N> old, int capacity) {
        this.old = old;
        parents = new int[capacity];
        nodes = new int[capacity];
        edges = new int[capacity];
        lengths = new double[capacity];
    }

    /** Returns the length above a node, or NaN. */
    static double length(Tree<?> tree, int node) {
        return tree.hasLength(node) ? tree.length(node) : Double.NaN;
    }

    /** Adds two lengths, of which a missing one counts as 0 unless both are. */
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

    /** Adds an old node with its own edge, and returns its new index. */
    int add(int parent, int node) {
        return add(parent, node, node, length(old, node));
    }

    /** Adds an old node, or a new one, with the edge that was above another, or none. */
    int add(int parent, int node, int edge, double length) {
        parents[size] = parent;
        nodes[size] = node;
        edges[size] = edge;
        lengths[size] = length;
        return size++;
    }

    /** Adds the whole subtrees that fill a range of old indices. */
    void addAll(int parent, int from, int to) {
        int shift = size - from;
        for (int node = from; node < to; node++) {
            add(old.parent(node) < from ? parent : old.parent(node) + shift, node);
        }
    }

    int size() {
        return size;
    }

    Tree<N> build(@Nullable N added) {
        Tree<N> moved = old.rearranged(
                Arrays.copyOf(parents, size), Arrays.copyOf(nodes, size), Arrays.copyOf(edges, size), added);
        Tree<N> tree = old.hasLengths() ? moved.withLengths(node -> lengths[node]) : moved;
        Direction direction = old.get(Attribute.DIRECTION, 0);
        tree = direction == null ? tree : tree.with(Attribute.DIRECTION, node -> node == 0 ? direction : null);
        return IntStream.range(0, size).allMatch(node -> nodes[node] == edges[node]) ? tree : withEdgesText(tree);
    }

    /** Labels and data hold some things that belong to the edge, such as its support. */
    private Tree<N> withEdgesText(Tree<N> tree) {
        Tree<N> labelled = tree.with(Attribute.LABEL, node -> {
            if (nodes[node] == edges[node]) {
                return tree.get(Attribute.LABEL, node);
            }
            return Strings.emptyToNull(name(node).isEmpty() && !tree.isLeaf(node) ? tests(node) : name(node));
        });
        return labelled.with(
                Attribute.DATA, node -> nodes[node] == edges[node] ? tree.get(Attribute.DATA, node) : data(node));
    }

    private String name(int node) {
        return nodes[node] == Tree.NONE ? "" : Support.name(old, nodes[node]);
    }

    private String tests(int node) {
        return edges[node] == Tree.NONE ? "" : Support.inLabel(old, edges[node]);
    }

    private @Nullable Map<String, String> data(int node) {
        Map<String, String> data = new LinkedHashMap<>(part(nodes[node], false));
        data.putAll(part(edges[node], true));
        if (!name(node).isEmpty() && !tests(node).isEmpty()) {
            data.putIfAbsent(Support.KEY, Support.last(tests(node)));
        }
        return data.isEmpty() ? null : ImmutableMap.copyOf(data);
    }

    private Map<String, String> part(int oldNode, boolean ofEdge) {
        Map<String, String> data = oldNode == Tree.NONE ? null : old.get(Attribute.DATA, oldNode);
        return data == null
                ? Map.of()
                : Maps.filterEntries(data, entry -> Support.isAboutTheEdge(entry.getKey(), entry.getValue()) == ofEdge);
    }
}
