package dev.espalier.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Equivalence;
import dev.espalier.geometry.Size;
import dev.espalier.model.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Describes how to read a tree from your own node objects. Get one from {@link Trees}.
 *
 * <p>{@link Comparable} nodes, such as strings, numbers and paths, are compared with {@code equals}. All others are
 * compared by identity, so that equal records can be different leaves, and no {@code hashCode} traverses a subtree.
 * {@link #identifiedBy} changes this.
 *
 * @param <N> the type of your nodes
 */
public final class TreeAdapter<N> {
    /** Repeating a few shared nodes can multiply a tree beyond any memory. */
    private static final int DEFAULT_REPEAT_LIMIT = 5_000_000;

    private final List<N> roots;
    private final Children<N> children;
    private final List<UnaryOperator<Tree<N>>> columns = new ArrayList<>();
    private @Nullable Function<? super N, ?> key;
    private Function<? super N, ? extends @Nullable Object> label = node -> null;
    private Shared shared = Shared.REFUSE;
    private int maxNodes = Integer.MAX_VALUE;

    TreeAdapter(List<N> roots, Children<N> children) {
        this.roots = roots;
        this.children = children;
    }

    /** Sets each node's label. */
    public TreeAdapter<N> label(Function<? super N, @Nullable String> label) {
        return attribute(Attribute.LABEL, label);
    }

    /** Sets each node's size. Without one, a node is a point. */
    public TreeAdapter<N> size(Function<? super N, Size> size) {
        columns.add(tree -> tree.withSizes(node -> size.apply(tree.node(node))));
        return this;
    }

    /** Sets the length of the edge above each node. */
    public TreeAdapter<N> length(ToDoubleFunction<? super N> length) {
        columns.add(tree -> tree.withLengths(node -> {
            double value = length.applyAsDouble(tree.node(node));
            if (!Double.isFinite(value)) {
                throw new InputException(
                        "the edge above " + tree.describe(node) + " has length " + value + "; give a finite one");
            }
            return value;
        }));
        return this;
    }

    /** Sets each node's value, or null, in an optional column such as {@link Attribute#EDGE_LABEL}. */
    public <T> TreeAdapter<N> attribute(Attribute<T> attribute, Function<? super N, ? extends @Nullable T> value) {
        label = attribute.equals(Attribute.LABEL) ? value : label;
        columns.add(tree -> withIfUsed(tree, attribute, node -> value.apply(tree.node(node))));
        return this;
    }

    /** Treats two objects as the same node if their keys are equal. Use it if each call creates new node objects. */
    public TreeAdapter<N> identifiedBy(Function<? super N, ?> key) {
        this.key = key;

        return this;
    }

    /**
     * Sets what to do with a node that is reached twice; by default it is an error. Looking up such a node in a drawing
     * finds its first occurrence.
     */
    public TreeAdapter<N> shared(Shared how) {
        shared = how;
        return this;
    }

    /** Rejects a tree with more nodes than this. By default only {@link Shared#REPEAT} has a limit, of five million. */
    public TreeAdapter<N> maxNodes(int limit) {
        checkArgument(limit > 0, "the limit must be positive: %s", limit);
        maxNodes = limit;
        return this;
    }

    /**
     * Traverses the nodes once, without recursion, and returns the tree.
     *
     * @throws InputException if a node is reached twice, as in a cycle, and {@link #shared} does not allow that
     */
    public Tree<N> build() {
        if (roots.isEmpty()) {
            throw new InputException("the tree is empty; it needs at least one node");
        }
        PreorderTraversal<N> traversal = new PreorderTraversal<>(children, key);
        NodeIndex<N> nodes = traversal.run(roots, shared == Shared.REFUSE ? null : firstVisitTest(), maxNodes);
        Tree<N> tree = withSides(new Tree<>(new Topology(traversal.parents()), new Columns(), nodes), traversal)
                .withProperty(Attribute.FIELD_NAMES, Map.of());
        if (nodes.firstRepeat() != Tree.NONE) {
            tree = withRepeats(tree, nodes.firstRepeat());
        }
        for (UnaryOperator<Tree<N>> column : columns) {
            tree = column.apply(tree);
        }
        return tree;
    }

    private Predicate<N> firstVisitTest() {
        Function<? super N, ?> given = key;
        Set<Object> seen = new HashSet<>();
        return node -> seen.add(
                given != null
                        ? given.apply(node)
                        : node instanceof Comparable<?>
                                ? node
                                : Equivalence.identity().wrap(node));
    }

    private static <N> Tree<N> withSides(Tree<N> tree, PreorderTraversal<N> traversal) {
        return traversal.leftOnly.isEmpty() && traversal.rightOnly.isEmpty()
                ? tree
                : tree.with(Attribute.SIDE, node -> {
                    int parent = tree.parent(node);
                    return parent == Tree.NONE
                            ? null
                            : traversal.leftOnly.get(parent)
                                    ? Side.LEFT
                                    : traversal.rightOnly.get(parent) ? Side.RIGHT : null;
                });
    }

    /** Skips a column of only nulls, which would make the tree appear to have the attribute. */
    private static <N, T> Tree<N> withIfUsed(Tree<N> tree, Attribute<T> attribute, IntFunction<@Nullable T> values) {
        Tree<N> with = tree.with(attribute, values);
        return tree.has(attribute)
                        || IntStream.range(0, tree.size()).anyMatch(node -> with.get(attribute, node) != null)
                ? with
                : tree;
    }

    private Tree<N> withRepeats(Tree<N> tree, int firstRepeat) {
        if (shared == Shared.REFUSE) {
            throw reachedTwice(tree, firstRepeat);
        }
        int[] firsts = IntStream.range(0, tree.size())
                .map(node -> tree.indexOf(tree.node(node)))
                .toArray();
        if (shared == Shared.MARK) {
            return tree.with(Attribute.REPEATED, node -> firsts[node] == node ? null : true);
        }
        for (int node = firstRepeat; node < tree.size(); node++) {
            if (firsts[node] != node && node < tree.subtreeEnd(firsts[node])) {
                throw reachedTwice(tree, node);
            }
        }
        return Repeats.expand(tree, firsts, maxNodes == Integer.MAX_VALUE ? DEFAULT_REPEAT_LIMIT : maxNodes);
    }

    private InputException reachedTwice(Tree<N> tree, int repeat) {
        int first = tree.indexOf(tree.node(repeat));
        String again = tree.parent(repeat) == Tree.NONE ? "as a root" : "below " + name(tree, tree.parent(repeat));
        return new InputException(name(tree, first)
                + (repeat < tree.subtreeEnd(first)
                        ? " is in a cycle: it turns up again " + again
                                + "; remove that link, or use shared(Shared.MARK)"
                        : " is reached twice, the second time " + again
                                + "; give it one parent, or copy it, or say what to do with shared"));
    }

    /** Names a node for a message, avoiding a record's {@code toString}, which would follow the cycle. */
    private String name(Tree<N> tree, int index) {
        N node = tree.node(index);
        Object text = label.apply(node);
        if (text == null && node instanceof Record) {
            return node.getClass().getSimpleName() + " number " + index + " in preorder";
        }
        return Names.quote(String.valueOf(text == null ? node : text));
    }

    interface Children<N> {
        Iterable<? extends @Nullable N> of(N node, @Nullable N parent);
    }
}
