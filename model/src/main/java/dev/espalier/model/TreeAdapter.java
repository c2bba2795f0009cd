package dev.espalier.model;

import com.google.common.base.Equivalence;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import dev.espalier.geometry.Size;
import dev.espalier.model.text.Names;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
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
    private final List<N> roots;
    private final Children<N> children;
    private final List<ColumnSetter<N>> setters = new ArrayList<>();
    private Function<? super N, ?> key = node ->
            node instanceof Comparable<?> ? node : Equivalence.identity().wrap(node);

    private boolean keyGiven;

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
        setters.add((builder, handle, node) -> builder.setSize(handle, size.apply(node)));
        return this;
    }

    /** Gives the edge above each node its length. */
    public TreeAdapter<N> length(ToDoubleFunction<? super N> length) {
        setters.add((builder, handle, node) -> builder.setLength(handle, length.applyAsDouble(node)));
        return this;
    }

    /** Gives each node a value, or null, in any optional column, such as {@link Attribute#EDGE_LABEL}. */
    public <T> TreeAdapter<N> attribute(Attribute<T> attribute, Function<? super N, ? extends @Nullable T> value) {
        setters.add((builder, handle, node) -> builder.set(handle, attribute, value.apply(node)));
        return this;
    }

    /** Treats two objects as one node when their keys are equal. Use it when nodes are made anew on every call. */
    public TreeAdapter<N> identifiedBy(Function<? super N, ?> key) {
        this.key = key;
        keyGiven = true;
        return this;
    }

    /**
     * Walks the nodes once, without recursion, and returns the tree.
     *
     * @throws InputException if a node is reached twice, as in a cycle
     */
    public Tree<N> build() {
        TreeBuilder builder = new TreeBuilder();
        List<N> nodes = new ArrayList<>();
        Set<Object> seen = new HashSet<>();
        Set<Object> seenItself = Sets.newIdentityHashSet();
        Deque<Visit<N>> pending = new ArrayDeque<>();
        Lists.reverse(roots).forEach(root -> pending.push(new Visit<>(root, Tree.NONE, null)));
        List<@Nullable N> slots = new ArrayList<>();
        while (!pending.isEmpty()) {
            Visit<N> visit = pending.pop();
            // Sparing most nodes a wrapper makes the whole walk much faster.
            boolean byIdentity = !keyGiven && !(visit.node() instanceof Comparable<?>);
            if (!(byIdentity ? seenItself.add(visit.node()) : seen.add(key.apply(visit.node())))) {
                throw reachedTwice(visit, builder, nodes);
            }
            int handle = builder.add(visit.parent());
            nodes.add(visit.node());
            builder.set(handle, Attribute.SIDE, visit.side());
            for (ColumnSetter<N> setter : setters) {
                setter.set(builder, handle, visit.node());
            }
            slots.clear();
            children.of(visit.node(), visit.parent() == Tree.NONE ? null : nodes.get(visit.parent()))
                    .forEach(slots::add);
            pushChildren(slots, handle, pending);
        }
        return builder.build().withNodes(new NodeIndex<>(nodes.size(), nodes::get, key));
    }

    private static <N> void pushChildren(List<@Nullable N> slots, int parent, Deque<Visit<N>> pending) {
        for (int slot = slots.size() - 1; slot >= 0; slot--) {
            N child = slots.get(slot);
            if (child != null) {
                boolean alone = slots.size() == 2 && slots.get(1 - slot) == null;
                pending.push(new Visit<>(child, parent, alone ? (slot == 0 ? Side.LEFT : Side.RIGHT) : null));
            }
        }
    }

    private InputException reachedTwice(Visit<N> visit, TreeBuilder builder, List<N> nodes) {
        Object repeated = key.apply(visit.node());
        int first = Iterables.indexOf(nodes, node -> repeated.equals(key.apply(node)));
        int above = visit.parent();
        while (above != Tree.NONE && above != first) {
            above = builder.parent(above);
        }
        String name = name(first, builder, nodes);
        String again = visit.parent() == Tree.NONE ? "as a root" : "below " + name(visit.parent(), builder, nodes);
        return new InputException(
                above == first
                        ? name + " is in a cycle: it turns up again " + again + "; remove that link"
                        : name + " is reached twice, the second time " + again + "; give it one parent, or copy it");
    }

    /** The {@code toString} of a record would follow the very cycle that is being reported. */
    private String name(int handle, TreeBuilder builder, List<N> nodes) {
        String label = builder.get(handle, Attribute.LABEL);
        N node = nodes.get(handle);
        if (label == null && node instanceof Record) {
            return node.getClass().getSimpleName() + " number " + handle + " in preorder";
        }
        return Names.quote(label == null ? String.valueOf(node) : label);
    }

    interface Children<N> {
        Iterable<? extends @Nullable N> of(N node, @Nullable N parent);
    }

    private interface ColumnSetter<N> {
        void set(TreeBuilder builder, int handle, N node);
    }

    private record Visit<N>(N node, int parent, @Nullable Side side) {}
}
