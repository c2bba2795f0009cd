package dev.espalier.benchmarks;

import dev.espalier.model.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.abego.treelayout.TreeLayout;
import org.abego.treelayout.util.AbstractTreeForTreeLayout;
import org.abego.treelayout.util.DefaultConfiguration;
import org.abego.treelayout.util.FixedNodeExtentProvider;
import org.eclipse.elk.alg.mrtree.TreeLayoutProvider;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jspecify.annotations.Nullable;
import org.jungrapht.visualization.layout.algorithms.TidierTreeLayoutAlgorithm;
import org.jungrapht.visualization.layout.model.LayoutModel;
import org.jungrapht.visualization.layout.model.Rectangle;

/** The other Java libraries, each set up in its fastest documented way. */
final class Peers {
    private Peers() {}

    /** Makes the objects in preorder, which is the kindest order for the cache. */
    static Node objectsOf(Tree<?> tree) {
        Node[] nodes = new Node[tree.size()];
        for (int node = 0; node < nodes.length; node++) {
            nodes[node] = new Node(node == 0 ? null : nodes[tree.parent(node)]);
        }
        return nodes[0];
    }

    static Supplier<Object> abego(Tree<?> tree) {
        AbstractTreeForTreeLayout<Node> input = new AbstractTreeForTreeLayout<>(objectsOf(tree)) {
            @Override
            public @Nullable Node getParent(Node node) {
                return node.parent;
            }

            @Override
            public List<Node> getChildrenList(Node node) {
                return node.children;
            }
        };
        FixedNodeExtentProvider<Node> sizes =
                new FixedNodeExtentProvider<>(Contender.BOX.width(), Contender.BOX.height());
        return () -> new TreeLayout<>(input, sizes, new DefaultConfiguration<Node>(30, 10), true);
    }

    static Supplier<Object> elk(Tree<?> tree) {
        LayoutMetaDataService.getInstance();
        ElkNode graph = ElkGraphUtil.createGraph();
        ElkNode[] nodes = new ElkNode[tree.size()];
        for (int node = 0; node < nodes.length; node++) {
            nodes[node] = ElkGraphUtil.createNode(graph);
            nodes[node].setDimensions(Contender.BOX.width(), Contender.BOX.height());
            if (node > 0) {
                ElkGraphUtil.createSimpleEdge(nodes[tree.parent(node)], nodes[node]);
            }
        }
        return () -> {
            new TreeLayoutProvider().layout(graph, new BasicProgressMonitor());
            return graph;
        };
    }

    static Supplier<Object> jungrapht(Tree<?> tree) {
        SimpleDirectedGraph<Integer, Integer> graph = new SimpleDirectedGraph<>(Integer.class);
        for (int node = 0; node < tree.size(); node++) {
            graph.addVertex(node);
            if (node > 0) {
                graph.addEdge(tree.parent(node), node, node);
            }
        }
        Rectangle box = Rectangle.of(0, 0, Contender.BOX.width(), Contender.BOX.height());
        return () -> {
            LayoutModel<Integer> model = LayoutModel.<Integer>builder()
                    .graph(graph)
                    .size(1000, 1000)
                    .createVisRunnable(false)
                    .build();
            model.accept(TidierTreeLayoutAlgorithm.<Integer, Integer>edgeAwareBuilder()
                    .vertexBoundsFunction(vertex -> box)
                    .build());
            return model;
        };
    }

    /** A node as a user would write it. */
    static final class Node {
        final @Nullable Node parent;
        final List<Node> children = new ArrayList<>();

        Node(@Nullable Node parent) {
            this.parent = parent;
            if (parent != null) {
                parent.children.add(this);
            }
        }
    }
}
