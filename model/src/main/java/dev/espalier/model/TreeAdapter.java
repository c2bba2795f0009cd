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
 * Says what to read from your own nodes. Get one from {@link Trees}.
 *
 * <p>{@link Comparable} nodes, such as strings, numbers and paths, are told apart by {@code equals}. All others are
 * told apart by identity, so that equal records can be different leaves and no {@code hashCode} walks a subtree. {@link
 * #identifiedBy} changes this.
 *
 * @param <N> the type of your nodes
 */
public final class TreeAdapter<N> {
    /** A few shared nodes can stand for more than any memory holds. */
    private static final int MOST_NODES_REPEATED = 5_000_000;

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

    /** Gives each node its text. */
    public TreeAdapter<N> label(Function<? super N, @Nullable String> label) {
        return attribute(Attribute.LABEL, label);
    }

    /** Gives each node its box. Without one, a node is a point. */
    public TreeAdapter<N> size(Function<? super N, Size> size) {
        columns.add(tree -> tree.withSizes(node -> size.apply(tree.node(node))));
        return this;
    }

    /** Gives the edge above each node its length. */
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

    /** Gives each node a value, or null, in any optional column, such as {@link Attribute#EDGE_LABEL}. */
    public <T> TreeAdapter<N> attribute(Attribute<T> attribute, Function<? super N, ? extends @Nullable T> value) {
        label = attribute.equals(Attribute.LABEL) ? value : label;
        columns.add(tree -> withIfUsed(tree, attribute, node -> value.apply(tree.node(node))));
        return this;
    }

    /** Treats two objects as one node when their keys are equal. Use it when nodes are made anew on every call. */
    public TreeAdapter<N> identifiedBy(Function<? super N, ?> key) {
        this.key = key;

        return this;
    }

    /** Says what to do with a node that is reached twice; by default it is refused. A drawing's box is that of its first place. */
    public TreeAdapter<N> shared(Shared how) {
        shared = how;
        return this;
    }

    /** Refuses a tree with more nodes than this. Only {@link Shared#REPEAT} has a limit by default, of five million. */
    public TreeAdapter<N> maxNodes(int limit) {
        checkArgument(limit > 0, "the limit must be positive: %s", limit);
        maxNodes = limit;
        return this;
    }

    /**
     * Walks the nodes once, without recursion, and returns the tree.
     *
     * @throws InputException if a node is reached twice, as in a cycle, and {@link #shared} does not allow that
     */
    public Tree<N> build() {
        if (roots.isEmpty()) {
            throw new InputException("the tree is empty; it needs at least one node");
        }
        Walk<N> walk = new Walk<>(children, key);
        NodeIndex<N> nodes = walk.run(roots, shared == Shared.REFUSE ? null : firstTimes(), maxNodes);
        Tree<N> tree = withSides(new Tree<>(new Topology(walk.parents()), new Columns(), nodes), walk)
                .withProperty(Attribute.FIELD_NAMES, Map.of());
        if (nodes.firstRepeat() != Tree.NONE) {
            tree = withRepeats(tree, nodes.firstRepeat());
        }
        for (UnaryOperator<Tree<N>> column : columns) {
            tree = column.apply(tree);
        }
        return tree;
    }

    private Predicate<N> firstTimes() {
        Function<? super N, ?> given = key;
        Set<Object> seen = new HashSet<>();
        return node -> seen.add(
                given != null
                        ? given.apply(node)
                        : node instanceof Comparable<?>
                                ? node
                                : Equivalence.identity().wrap(node));
    }

    private static <N> Tree<N> withSides(Tree<N> tree, Walk<N> walk) {
        return walk.leftOnly.isEmpty() && walk.rightOnly.isEmpty()
                ? tree
                : tree.with(Attribute.SIDE, node -> {
                    int parent = tree.parent(node);
                    return parent == Tree.NONE
                            ? null
                            : walk.leftOnly.get(parent) ? Side.LEFT : walk.rightOnly.get(parent) ? Side.RIGHT : null;
                });
    }

    /** A column of nulls would make the tree seem to have the attribute. */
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
        return Repeats.expand(tree, firsts, maxNodes == Integer.MAX_VALUE ? MOST_NODES_REPEATED : maxNodes);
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

    /** The {@code toString} of a record would follow the very cycle that is being reported. */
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
