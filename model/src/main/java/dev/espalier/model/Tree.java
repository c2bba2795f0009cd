package dev.espalier.model;

import static com.google.common.base.Preconditions.checkArgument;

import dev.espalier.geometry.Size;
import dev.espalier.model.text.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable ordered tree, or a forest of them, with at least one node. Make one with {@link Trees} from your own
 * objects, or with a {@link TreeBuilder}.
 *
 * <p>A node's index is its place in preorder: a parent comes before its children, and the subtree of {@code v} is the
 * range from {@code v} up to {@link #subtreeEnd subtreeEnd(v)}. So a loop from the start goes top-down, a loop from the
 * end goes bottom-up, and nothing needs recursion. Children are visited like this:
 *
 * <pre>{@code
 * for (int child = tree.firstChild(v); child != Tree.NONE; child = tree.nextSibling(child)) { ... }
 * }</pre>
 *
 * @param <N> the type of the caller's nodes; for a tree from a file, {@code String}: the ids
 */
public final class Tree<N> {
    /** Stands for no node: the parent of a root, the first child of a leaf. */
    public static final int NONE = -1;

    private final Topology topology;
    private final Columns columns;
    private final NodeIndex<N> index;

    Tree(Topology topology, Columns columns, NodeIndex<N> index) {
        this.topology = topology;
        this.columns = columns;
        this.index = index;
    }

    /** Returns the number of nodes. */
    public int size() {
        return topology.parent.length;
    }

    /** Returns the number of trees in the forest. The first root is 0, and the others are its next siblings. */
    public int rootCount() {
        return topology.rootCount;
    }

    /** Returns the number of nodes without children. */
    public int leafCount() {
        return topology.leafCount;
    }

    /** Returns the greatest depth, in edges. */
    public int maxDepth() {
        return topology.height;
    }

    /** Returns a node's parent, or {@link #NONE} for a root. */
    public int parent(int node) {
        return topology.parent[node];
    }

    /** Returns the number of edges between a node and its root. */
    public int depth(int node) {
        return topology.depth[node];
    }

    /** Returns the index just past a node's last descendant. */
    public int subtreeEnd(int node) {
        return topology.end[node];
    }

    /** Returns the number of nodes in a subtree, its root included. */
    public int subtreeSize(int node) {
        return topology.end[node] - node;
    }

    /** Returns whether a node has no children. */
    public boolean isLeaf(int node) {
        return topology.end[node] == node + 1;
    }

    /** Returns a node's first child, or {@link #NONE}. */
    public int firstChild(int node) {
        return isLeaf(node) ? NONE : node + 1;
    }

    /** Returns the next child of the same parent, or for a root the next root, or {@link #NONE}. */
    public int nextSibling(int node) {
        int next = topology.end[node];
        return next < size() && topology.parent[next] == topology.parent[node] ? next : NONE;
    }

    /** Counts a node's children, in time proportional to their number. */
    public int childCount(int node) {
        int count = 0;
        for (int child = node + 1; child < topology.end[node]; child = topology.end[child]) {
            count++;
        }
        return count;
    }

    /** Returns the caller's node at an index. */
    public N node(int node) {
        return index.node(node);
    }

    /** Returns the caller's nodes, in preorder. */
    public List<N> nodes() {
        return IntStream.range(0, size()).mapToObj(index::node).toList();
    }

    /** Returns the index of one of the caller's nodes, or {@link #NONE}. The first call takes linear time. */
    public int indexOf(N node) {
        return index.indexOf(node);
    }

    /** Returns the first node with this id, or else the first with this label. It tries every node. */
    public Optional<N> find(String idOrLabel) {
        return Stream.of(Attribute.ID, Attribute.LABEL)
                .flatMap(column -> IntStream.range(0, size())
                        .filter(node -> idOrLabel.equals(get(column, node)))
                        .limit(1)
                        .mapToObj(this::node))
                .findFirst();
    }

    /** Returns a node's id, or its index as text if it was given none. */
    public String id(int node) {
        String id = get(Attribute.ID, node);
        return id == null ? Integer.toString(node) : id;
    }

    /** Returns a node's label; empty if it has none. */
    public String label(int node) {
        String label = get(Attribute.LABEL, node);
        return label == null ? "" : label;
    }

    /** Names a node for a message, by its label or id where it has one. */
    public String describe(int node) {
        return Names.describe(label(node), get(Attribute.ID, node), node);
    }

    /** Returns a node's value in an optional column, or null. */
    public <T> @Nullable T get(Attribute<T> attribute, int node) {
        return columns.get(attribute, node);
    }

    /** Returns whether the tree has a column. If not, every node's value in it is null. */
    public boolean has(Attribute<?> attribute) {
        return columns.column(attribute) != null;
    }

    /** Returns whether a node was given a size. Without one it is a point. */
    public boolean hasSize(int node) {
        return columns.width != null && !Double.isNaN(columns.width[node]);
    }

    /** Returns the width of a node's box. */
    public double width(int node) {
        return Columns.orZero(columns.width, node);
    }

    /** Returns the height of a node's box. */
    public double height(int node) {
        return Columns.orZero(columns.height, node);
    }

    /** Returns the room that a label outside the node's box needs along its text; 0 if there is none. */
    public double labelWidth(int node) {
        return Columns.orZero(columns.labelWidth, node);
    }

    /** Returns the room that a label outside the node's box needs across its text; 0 if there is none. */
    public double labelHeight(int node) {
        return Columns.orZero(columns.labelHeight, node);
    }

    /** Returns whether any edge has a length. */
    public boolean hasLengths() {
        return columns.length != null && IntStream.range(0, size()).anyMatch(v -> parent(v) != NONE && hasLength(v));
    }

    /** Returns whether the edge above a node has a length. */
    public boolean hasLength(int node) {
        return columns.length != null && !Double.isNaN(columns.length[node]);
    }

    /** Returns the length of the edge above a node, which may be negative; 0 if it has none. */
    public double length(int node) {
        return Columns.orZero(columns.length, node);
    }

    /** Returns this tree with the given box for each index. */
    public Tree<N> withSizes(IntFunction<Size> sizes) {
        Columns changed = columns.shallowCopy();
        changed.width = new double[size()];
        changed.height = new double[size()];
        fill(sizes, changed.width, changed.height);
        return new Tree<>(topology, changed, index);
    }

    /** Returns this tree with room for labels outside the boxes, which layouts with {@link Labels#OUTSIDE} keep free. */
    public Tree<N> withLabelSizes(IntFunction<Size> sizes) {
        Columns changed = columns.shallowCopy();
        changed.labelWidth = new double[size()];
        changed.labelHeight = new double[size()];
        fill(sizes, changed.labelWidth, changed.labelHeight);
        return new Tree<>(topology, changed, index);
    }

    private static void fill(IntFunction<Size> sizes, double[] widths, double[] heights) {
        for (int node = 0; node < widths.length; node++) {
            Size size = sizes.apply(node);
            widths[node] = size.width();
            heights[node] = size.height();
        }
    }

    /** Returns this tree with one column replaced by the given value, or null, for each index. */
    public <T> Tree<N> with(Attribute<T> attribute, IntFunction<@Nullable T> values) {
        Columns changed = columns.shallowCopy();
        @Nullable Object[] column = new Object[size()];
        Arrays.setAll(column, values);
        changed.put(attribute, column);
        return new Tree<>(topology, changed, index);
    }

    /** Returns a value that belongs to the whole tree, or null. Subtrees keep it. */
    public <T> @Nullable T property(Attribute<T> key) {
        return columns.property(key);
    }

    /** Returns this tree with a value that belongs to the whole of it. */
    public <T> Tree<N> withProperty(Attribute<T> key, T value) {
        Columns changed = columns.shallowCopy();
        changed.properties.put(key, value);
        return new Tree<>(topology, changed, index);
    }

    /** Returns this tree with the given length, or NaN for none, above each index. */
    public Tree<N> withLengths(IntToDoubleFunction lengths) {
        Columns changed = columns.shallowCopy();
        changed.length = IntStream.range(0, size()).mapToDouble(lengths).toArray();
        checkArgument(Arrays.stream(changed.length).noneMatch(Double::isInfinite), "a length is infinite");
        return new Tree<>(topology, changed, index);
    }

    /**
     * Returns another tree made of this one's nodes and edges, with all their values. Each array has an entry for each node
     * of the new tree, in its preorder. {@code Reshaper} has the usual cases ready.
     *
     * @param parents the new index of its parent, or {@link #NONE}
     * @param nodes the old index of the node, or {@link #NONE} for {@code added}
     * @param edges the old index of the node below the edge that is now above it, or {@link #NONE}
     * @param added the caller's node for one that is new, if there is any
     */
    public Tree<N> rearranged(int[] parents, int[] nodes, int[] edges, @Nullable N added) {
        checkArgument(
                parents.length > 0 && nodes.length == parents.length && edges.length == parents.length,
                "the arrays must have one length, above 0");
        for (int node = 0; node < parents.length; node++) {
            checkArgument(
                    nodes[node] >= (added == null ? 0 : NONE)
                            && nodes[node] < size()
                            && edges[node] >= NONE
                            && edges[node] < size(),
                    "entry %s names no node",
                    node);
            int above = node - 1;
            while (above != NONE && above != parents[node]) {
                above = parents[above];
            }
            checkArgument(above == parents[node], "entry %s is not in preorder", node);
        }
        return new Tree<>(
                new Topology(parents.clone()), columns.select(nodes, edges), index.select(nodes.clone(), added));
    }

    /** Returns a node with its descendants as a tree of their own. */
    public Tree<N> subtree(int root) {
        return subtreeSize(root) == size()
                ? this
                : select(IntStream.range(root, subtreeEnd(root)).toArray());
    }

    /**
     * Returns this tree without the nodes deeper than {@code maxDepth}, which are counted in {@link Attribute#FOLDED}.
     * {@code Reshaper.foldAtDepth} also says what they were, so that a figure can draw them to scale.
     */
    public Tree<N> foldedBelow(int maxDepth) {
        checkArgument(maxDepth >= 0, "the depth must not be negative: %s", maxDepth);
        if (maxDepth >= maxDepth()) {
            return this;
        }
        return DepthCut.below(this, maxDepth);
    }

    Tree<N> select(int[] nodes) {
        return new Tree<>(topology.select(nodes), columns.select(nodes), index.select(nodes));
    }

    boolean isLaidOutLike(Tree<?> other) {
        return Arrays.equals(topology.parent, other.topology.parent) && columns.isLaidOutLike(other.columns, size());
    }

    Tree<N> asPoints() {
        Columns changed = columns.shallowCopy();
        changed.width = null;
        changed.height = null;
        changed.labelWidth = null;
        changed.labelHeight = null;
        return new Tree<>(topology, changed, index);
    }

    /** Returns this tree with each box on its side. Outside labels turn with the drawing, so they keep their sizes. */
    Tree<N> transposed() {
        return withBoxes(columns.height, columns.width);
    }

    /** Returns this tree with other boxes, whose arrays it shares. */
    Tree<N> withBoxes(double @Nullable [] widths, double @Nullable [] heights) {
        Columns changed = columns.shallowCopy();
        changed.width = widths;
        changed.height = heights;
        return new Tree<>(topology, changed, index);
    }

    @Override
    public String toString() {
        return "Tree of " + size() + " nodes";
    }
}
