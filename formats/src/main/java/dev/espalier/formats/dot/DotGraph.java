package dev.espalier.formats.dot;

import com.google.common.base.Ascii;
import dev.espalier.formats.common.ExpansionLimit;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.common.SkippedItems;
import dev.espalier.formats.graph.Link;
import dev.espalier.formats.graph.LinkGraph;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Options;
import dev.espalier.model.Side;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The nodes and edges of a DOT graph with their attributes, and the tree that they make. */
public final class DotGraph {
    /** The attribute under which the graph's own name is kept. */
    static final String NAME = " name";

    private static final int MOST_ATTRIBUTES = 100;

    private final LinkGraph graph;
    private final ExpansionLimit expansion;
    private final Limits limits;
    private final Map<String, String> graphAttributes = new HashMap<>();
    private final List<Map<String, String>> nodeAttributes = new ArrayList<>();
    private final Map<Integer, Map<String, Double>> portsByNode = new HashMap<>();
    private final List<Edge> edges = new ArrayList<>();
    private boolean overflowed;

    /** The nodes that an ordinary edge leads to. */
    private final BitSet firm = new BitSet();

    DotGraph(Options options, ExpansionLimit expansion) {
        this.expansion = expansion;
        graph = new LinkGraph(options);
        limits = new Limits(options);
    }

    /** Attributes are copied whenever they are merged, so the number of the user's own has a bound. */
    Map<String, String> merged(Map<String, String> base, Map<String, String> changes) {
        if ((base.isEmpty() && changes.size() <= MOST_ATTRIBUTES) || changes.isEmpty() || changes.equals(base)) {
            return base.isEmpty() ? changes : base;
        }
        Map<String, String> merged = new LinkedHashMap<>(base);
        changes.forEach((name, value) -> {
            if (merged.size() < MOST_ATTRIBUTES || merged.containsKey(name) || DotAttributes.isInterpreted(name)) {
                merged.put(name, value);
            } else {
                overflowed = true;
            }
        });
        return merged;
    }

    void setAttribute(String name, String value) {
        graphAttributes.put(Ascii.toLowerCase(name), value);
    }

    /** Returns the node with an id. A new one takes the defaults that hold where it is first named. */
    int node(String id, Map<String, String> defaults, long line) {
        int node = graph.node(id.startsWith(DotLexer.HTML_PREFIX) ? id.substring(1) : id, line);
        if (node == nodeAttributes.size()) {
            expansion.add(length(defaults), line);
            nodeAttributes.add(defaults);
        }
        return node;
    }

    void describe(int node, Map<String, String> attributes, long line) {
        expansion.add(length(attributes), line);
        nodeAttributes.set(node, merged(nodeAttributes.get(node), attributes));
    }

    void edge(End tail, int head, boolean directed, Map<String, String> attributes, long line) {
        limits.checkNodes(edges.size() / 4, line);
        expansion.add(ExpansionLimit.ITEM_COST + tail.port().length() + length(attributes), line);
        edges.add(new Edge(tail, head, directed, attributes, line));
    }

    private static long length(Map<String, String> attributes) {
        long length = attributes.size();
        for (String value : attributes.values()) {
            length += value.length();
        }
        return length;
    }

    /** The tree that the graph's edges make. */
    public Tree<String> toTree(Consumer<String> notes) {
        TreeBuilder nodes = graph.nodes();
        DotStyles styles = new DotStyles(graphAttributes.getOrDefault(NAME, ""), expansion);
        for (int node = 0; node < nodes.size(); node++) {
            styles.applyToNode(nodeAttributes.get(node), nodes, node);
        }
        if (overflowed) {
            notes.accept("a node or edge has more than " + MOST_ATTRIBUTES
                    + " attributes, and the later ones are no fields");
        }
        List<Edge> spacers = takeSpacers();
        orderBy(spacers);
        sortByPorts();
        for (Edge edge : edges) {
            double position = position(edge);
            Link.Details details = edge.attributes().isEmpty() && position == 0
                    ? null
                    : (tree, child) -> {
                        styles.applyToEdge(edge.attributes(), tree, edge.tail().node(), edge.head(), child);
                        tree.set(child, Attribute.SIDE, position == 0 ? null : position < 0 ? Side.LEFT : Side.RIGHT);
                    };
            Link link = new Link(edge.tail().node(), edge.head(), edge.directed(), edge.line(), details);
            if (edge.isLoose() && firm.get(edge.head())) {
                graph.addCrossLink(link);
            } else {
                graph.addLink(link);
            }
        }
        SkippedItems invisible = new SkippedItems("invisible edge");
        spacers.forEach(edge -> invisible.add(edge.line()));
        invisible.report(notes);
        Tree<String> tree = graph.resolve(true, notes);
        boolean sideways = graphAttributes.getOrDefault("rankdir", "").equalsIgnoreCase("LR");
        return sideways ? tree.with(Attribute.DIRECTION, node -> node == 0 ? Direction.RIGHT : null) : tree;
    }

    /** Removes the invisible edges to nodes that a visible one leads to. They are there to steer Graphviz. */
    private List<Edge> takeSpacers() {
        edges.stream().filter(edge -> !edge.isInvisible() && !edge.isLoose()).forEach(edge -> firm.set(edge.head()));
        List<Edge> spacers = edges.stream()
                .filter(edge -> edge.isInvisible() && firm.get(edge.head()))
                .toList();
        edges.removeIf(edge -> edge.isInvisible() && firm.get(edge.head()));
        return spacers;
    }

    /** A chain of invisible edges gives the order of the siblings on it. */
    private void orderBy(List<Edge> spacers) {
        Map<Integer, Integer> next = new HashMap<>();
        spacers.forEach(edge -> next.putIfAbsent(edge.tail().node(), edge.head()));
        Set<Integer> followers = new HashSet<>(next.values());
        Map<Integer, Integer> ranks = new HashMap<>();
        for (Edge edge : spacers) {
            Integer node =
                    followers.contains(edge.tail().node()) ? null : edge.tail().node();
            while (node != null && ranks.putIfAbsent(node, ranks.size()) == null) {
                node = next.get(node);
            }
        }
        sortAmongSiblings(edge -> ranks.containsKey(edge.head()), edge -> ranks.getOrDefault(edge.head(), 0));
    }

    /** Among themselves, the edges that leave one node by ports go from left to right. */
    private void sortByPorts() {
        sortAmongSiblings(edge -> !edge.port().isEmpty(), this::position);
    }

    private void sortAmongSiblings(Predicate<Edge> which, ToDoubleFunction<Edge> order) {
        Map<Integer, List<Integer>> placesByTail = new HashMap<>();
        for (int place = 0; place < edges.size(); place++) {
            if (which.test(edges.get(place))) {
                placesByTail
                        .computeIfAbsent(edges.get(place).tail().node(), tail -> new ArrayList<>())
                        .add(place);
            }
        }
        for (List<Integer> places : placesByTail.values()) {
            Iterator<Edge> sorted = places.stream()
                    .map(edges::get)
                    .sorted(Comparator.comparingDouble(order))
                    .toList()
                    .iterator();
            places.forEach(place -> edges.set(place, sorted.next()));
        }
    }

    /** Returns how far right of its node's middle an edge leaves, in fields of a record. */
    private double position(Edge edge) {
        if (edge.port().isEmpty()) {
            return 0;
        }
        Map<String, Double> ports =
                portsByNode.computeIfAbsent(edge.tail().node(), node -> DotStyles.ports(nodeAttributes.get(node)));
        return ports.getOrDefault(
                edge.port(),
                switch (Ascii.toLowerCase(edge.port())) {
                    case "sw", "w", "nw", "l", "left" -> -1.0;
                    case "se", "e", "ne", "r", "right" -> 1.0;
                    default -> 0.0;
                });
    }

    /** One end of an edge; the port is empty if none is named. */
    record End(int node, String port) {}

    private record Edge(End tail, int head, boolean directed, Map<String, String> attributes, long line) {
        boolean isInvisible() {
            return attributes.getOrDefault("style", "").contains("invis");
        }

        /** Its author says that it has no bearing on the ranks. */
        boolean isLoose() {
            return Set.of("false", "no", "0").contains(Ascii.toLowerCase(attributes.getOrDefault("constraint", "")));
        }

        String port() {
            return tail.port().isEmpty() ? attributes.getOrDefault("tailport", "") : tail.port();
        }
    }
}
