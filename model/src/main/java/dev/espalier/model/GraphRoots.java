package dev.espalier.model;

import com.google.common.collect.Iterables;
import com.google.common.graph.Graph;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Chooses roots from which a traversal reaches every node of a graph, and so also finds every cycle. */
final class GraphRoots {
    private GraphRoots() {}

    static <N> List<N> of(Graph<N> graph) {
        List<N> roots = new ArrayList<>();
        if (graph.isDirected()) {
            graph.nodes().stream().filter(node -> graph.inDegree(node) == 0).forEach(roots::add);
        }
        Set<N> reached = new HashSet<>();
        Traverser<N> unseen =
                Traverser.forGraph(node -> Iterables.filter(graph.successors(node), n -> !reached.contains(n)));
        Iterables.addAll(reached, unseen.breadthFirst(roots));
        for (N node : graph.nodes()) {
            if (!reached.contains(node)) {
                roots.add(node);
                Iterables.addAll(reached, unseen.breadthFirst(node));
            }
        }
        return roots;
    }
}
