package dev.espalier.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.graph.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes a {@link Tree} of your own objects, without changing them.
 *
 * <pre>{@code
 * Tree<Employee> tree =
 *         Trees.of(ceo, Employee::reports).label(Employee::name).size(e -> new Size(120, 40)).build();
 * }</pre>
 */
public final class Trees {
    private Trees() {}

    /** Adapts the tree below {@code root}, where {@code children} lists a node's children in order. */
    public static <N> TreeAdapter<N> of(N root, Function<? super N, ? extends Iterable<? extends N>> children) {
        return forest(List.of(root), children);
    }

    /** Adapts several trees, which are drawn side by side. */
    public static <N> TreeAdapter<N> forest(
            Iterable<? extends N> roots, Function<? super N, ? extends Iterable<? extends N>> children) {
        return new TreeAdapter<N>(ImmutableList.copyOf(roots), (node, parent) -> children.apply(node));
    }

    /** Adapts a binary tree, where null stands for a missing child. An only child keeps its {@link Side}. */
    public static <N> TreeAdapter<N> binary(
            N root, Function<? super N, ? extends @Nullable N> left, Function<? super N, ? extends @Nullable N> right) {
        return new TreeAdapter<N>(List.of(root), (node, parent) -> Arrays.asList(left.apply(node), right.apply(node)));
    }

    /**
     * Adapts a whole graph. In a directed graph, edges lead from parent to child, and the nodes without a predecessor
     * are the roots. In an undirected one, each component is rooted at its first node.
     */
    public static <N> TreeAdapter<N> of(Graph<N> graph) {
        return adapt(graph, GraphRoots.of(graph));
    }

    /** Adapts the part of a graph, directed or not, that can be reached from {@code root}. */
    public static <N> TreeAdapter<N> of(Graph<N> graph, N root) {
        checkArgument(graph.nodes().contains(root), "the root %s is not in the graph", root);
        return adapt(graph, List.of(root));
    }

    private static <N> TreeAdapter<N> adapt(Graph<N> graph, List<N> roots) {
        TreeAdapter.Children<N> children = graph.isDirected()
                ? (node, parent) -> graph.successors(node)
                : (node, parent) -> Iterables.filter(graph.adjacentNodes(node), next -> !next.equals(parent));
        return new TreeAdapter<>(roots, children).identifiedBy(node -> node);
    }
}
