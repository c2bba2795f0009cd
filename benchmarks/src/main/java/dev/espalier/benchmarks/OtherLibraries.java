package dev.espalier.benchmarks;

import dev.espalier.model.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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
final class OtherLibraries {
    /** How many recent boxes are stored, so that the JIT compiler cannot optimise their creation away. */
    static final int RETAINED_BOXES = 64;

    private OtherLibraries() {}

    /**
     * Creates the node objects in a random order with parents first, as a real program would, and returns them in that
     * order. Preorder would be unrealistically cache-friendly.
     */
    static List<Node> objectsOf(Tree<?> tree) {
        Random random = new Random(1);
        double[] creationTimes = new double[tree.size()];
        for (int node = 1; node < creationTimes.length; node++) {
            creationTimes[node] = creationTimes[tree.parent(node)] + random.nextDouble() + 1e-6;
        }
        Node[] nodes = new Node[tree.size()];
        List<Node> made = new ArrayList<>();
        IntStream.range(0, nodes.length)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> creationTimes[node]))
                .forEach(node -> {
                    nodes[node] = new Node(node == 0 ? null : nodes[tree.parent(node)]);
                    made.add(nodes[node]);
                });
        return made;
    }

    static Supplier<Object> abego(Tree<?> tree) {
        List<Node> nodes = objectsOf(tree);
        AbstractTreeForTreeLayout<Node> input = new AbstractTreeForTreeLayout<>(nodes.get(0)) {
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
        return () -> {
            Map<Node, ?> bounds =
                    new TreeLayout<>(input, sizes, new DefaultConfiguration<Node>(30, 10), true).getNodeBounds();
            @Nullable Object[] boxes = new Object[RETAINED_BOXES];
            for (int i = 0; i < nodes.size(); i++) {
                boxes[i % RETAINED_BOXES] = bounds.get(nodes.get(i));
            }
            return boxes;
        };
    }

    static Supplier<Object> elk(Tree<?> tree) {
        ElkNode graph = elkGraph(tree.withSizes(node -> Contender.BOX));
        return () -> layOut(graph);
    }

    static ElkNode layOut(ElkNode graph) {
        new TreeLayoutProvider().layout(graph, new BasicProgressMonitor());
        return graph;
    }

    static ElkNode elkGraph(Tree<?> tree) {
        LayoutMetaDataService.getInstance();
        ElkNode graph = ElkGraphUtil.createGraph();
        ElkNode[] nodes = new ElkNode[tree.size()];
        for (int node = 0; node < nodes.length; node++) {
            nodes[node] = ElkGraphUtil.createNode(graph);
            nodes[node].setDimensions(tree.width(node), tree.height(node));
            if (node > 0) {
                ElkGraphUtil.createSimpleEdge(nodes[tree.parent(node)], nodes[node]);
            }
        }
        return graph;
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
