package dev.espalier.formats.dot;

import com.google.common.base.Ascii;
import dev.espalier.formats.common.ExpansionLimit;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.common.SkippedItems;
import dev.espalier.formats.graph.Link;
import dev.espalier.formats.graph.LinkGraph;
import dev.espalier.model.Attribute;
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
import org.jspecify.annotations.Nullable;

/** Collects the nodes and edges of a DOT graph with their attributes, and converts them to a tree. */
public final class DotGraph {
    /** The attribute that holds the graph's name. The space keeps it apart from real attributes. */
    static final String NAME = " name";

    private static final int MAX_ATTRIBUTES = 100;

    private final LinkGraph graph;
    private final ExpansionLimit expansion;
    private final Limits limits;
    private final Map<String, String> graphAttributes = new HashMap<>();
    private final List<Map<String, String>> nodeAttributes = new ArrayList<>();
    private final Map<Integer, Map<String, Double>> portsByNode = new HashMap<>();
    private final List<Edge> edges = new ArrayList<>();
    private boolean droppedAttributes;

    /** The attributes that move nodes to other levels in Graphviz, each with the line of its first use. */
    private final Map<String, Long> rankSettings = new LinkedHashMap<>();

    /** The heads of the edges that are visible and do not have {@code constraint=false}. */
    private final BitSet hasTreeEdge = new BitSet();

    DotGraph(Options options, ExpansionLimit expansion) {
        this.expansion = expansion;
        graph = new LinkGraph(options);
        limits = new Limits(options);
    }

    /** Merges two sets of attributes. Each merge makes a copy, so the number of custom attributes is capped. */
    Map<String, String> merged(Map<String, String> base, Map<String, String> changes) {
        if ((base.isEmpty() && changes.size() <= MAX_ATTRIBUTES) || changes.isEmpty() || changes.equals(base)) {
            return base.isEmpty() ? changes : base;
        }
        Map<String, String> merged = new LinkedHashMap<>(base);
        changes.forEach((name, value) -> {
            if (merged.size() < MAX_ATTRIBUTES || merged.containsKey(name) || DotAttributes.isInterpreted(name)) {
                merged.put(name, value);
            } else {
                droppedAttributes = true;
            }
        });
        return merged;
    }

    void setAttribute(String name, String value) {
        graphAttributes.put(Ascii.toLowerCase(name), value);
    }

    void noteRankSetting(String name, long line) {
        rankSettings.putIfAbsent(name, line);
    }

    /** Returns the node with an id. A new node gets the defaults that are in force where it is first mentioned. */
    int node(String id, Map<String, String> defaults, long line) {
        int node = graph.node(id.startsWith(DotLexer.HTML_PREFIX) ? id.substring(1) : id, line);
        if (node == nodeAttributes.size()) {
            expansion.add(textLength(defaults), line);
            nodeAttributes.add(defaults);
        }
        return node;
    }

    void addAttributes(int node, Map<String, String> attributes, long line) {
        expansion.add(textLength(attributes), line);
        nodeAttributes.set(node, merged(nodeAttributes.get(node), attributes));
    }

    void edge(End tail, int head, boolean directed, Map<String, String> attributes, long line) {
        limits.checkNodes(edges.size() / 4, line);
        expansion.add(ExpansionLimit.ITEM_COST + tail.port().length() + textLength(attributes), line);
        edges.add(new Edge(tail, head, directed, attributes, line));
    }

    private static long textLength(Map<String, String> attributes) {
        long length = attributes.size();
        for (String value : attributes.values()) {
            length += value.length();
        }
        return length;
    }

    /** Converts the graph to a tree. */
    public Tree<String> toTree(Consumer<String> notes) {
        TreeBuilder nodes = graph.nodes();
        DotStyles styles = new DotStyles(graphAttributes.getOrDefault(NAME, ""), expansion);
        for (int node = 0; node < nodes.size(); node++) {
            styles.applyToNode(nodeAttributes.get(node), nodes, node);
        }
        if (droppedAttributes) {
            notes.accept(
                    "a node or edge has more than " + MAX_ATTRIBUTES + " attributes, and the later ones are no fields");
        }
        List<Edge> hints = removeLayoutHints();
        orderByHints(hints);
        sortByPorts();
        for (Edge edge : edges) {
            double offset = portOffset(edge);
            Link.Details details = edge.attributes().isEmpty() && edge.port().isEmpty()
                    ? null
                    : (tree, child) -> {
                        styles.applyToEdge(edge, tree, child);
                        Side side = offset < 0 ? Side.LEFT : Side.RIGHT;
                        tree.set(child, Attribute.SIDE, offset == 0 ? null : side);
                        tree.set(child, Attribute.PORT, child == edge.head() ? cellOf(edge, tree) : null);
                    };
            Link link = new Link(edge.tail().node(), edge.head(), edge.directed(), edge.line(), details);
            if (edge.isUnconstrained() && hasTreeEdge.get(edge.head())) {
                graph.addCrossLink(link);
            } else {
                graph.addLink(link);
            }
        }
        SkippedItems invisible = new SkippedItems("invisible edge");
        hints.forEach(edge -> invisible.add(edge.line()));
        invisible.report(notes);
        rankSettings.forEach((name, line) -> notes.accept(
                "left out '" + name + "', first set on line " + line + ": a node's level is its depth in the tree"));
        return graph.resolve(graphAttributes.getOrDefault("rankdir", ""), notes);
    }

    /** Removes and returns the invisible edges to nodes that also have a visible one. They only steer Graphviz. */
    private List<Edge> removeLayoutHints() {
        edges.stream()
                .filter(edge -> !edge.isInvisible() && !edge.isUnconstrained())
                .forEach(edge -> hasTreeEdge.set(edge.head()));
        List<Edge> hints = edges.stream()
                .filter(edge -> edge.isInvisible() && hasTreeEdge.get(edge.head()))
                .toList();
        edges.removeIf(edge -> edge.isInvisible() && hasTreeEdge.get(edge.head()));
        return hints;
    }

    /** Orders siblings that are joined by a chain of invisible edges, in the order of the chain. */
    private void orderByHints(List<Edge> hints) {
        Map<Integer, Integer> next = new HashMap<>();
        hints.forEach(edge -> next.putIfAbsent(edge.tail().node(), edge.head()));
        Set<Integer> followers = new HashSet<>(next.values());
        Map<Integer, Integer> ranks = new HashMap<>();
        for (Edge edge : hints) {
            Integer node =
                    followers.contains(edge.tail().node()) ? null : edge.tail().node();
            while (node != null && ranks.putIfAbsent(node, ranks.size()) == null) {
                node = next.get(node);
            }
        }
        sortAmongSiblings(edge -> ranks.containsKey(edge.head()), edge -> ranks.getOrDefault(edge.head(), 0));
    }

    /** Sorts the edges that leave a node through ports from left to right. Other edges keep their positions. */
    private void sortByPorts() {
        sortAmongSiblings(edge -> !edge.port().isEmpty(), this::portOffset);
    }

    private void sortAmongSiblings(Predicate<Edge> filter, ToDoubleFunction<Edge> order) {
        Map<Integer, List<Integer>> indicesByTail = new HashMap<>();
        for (int index = 0; index < edges.size(); index++) {
            if (filter.test(edges.get(index))) {
                indicesByTail
                        .computeIfAbsent(edges.get(index).tail().node(), tail -> new ArrayList<>())
                        .add(index);
            }
        }
        for (List<Integer> indices : indicesByTail.values()) {
            Iterator<Edge> sorted = indices.stream()
                    .map(edges::get)
                    .sorted(Comparator.comparingDouble(order))
                    .toList()
                    .iterator();
            indices.forEach(index -> edges.set(index, sorted.next()));
        }
    }

    /** Returns the index of the cell of its tail that an edge names, or null. */
    private @Nullable Integer cellOf(Edge edge, TreeBuilder tree) {
        List<String> cells = tree.get(edge.tail().node(), Attribute.CELLS);
        Double offset = portsByNode.getOrDefault(edge.tail().node(), Map.of()).get(edge.port());
        return cells == null || offset == null ? null : (int) Math.round(offset + (cells.size() - 1) / 2.0);
    }

    /** Returns how far right of its tail's centre an edge starts, counted in record fields. */
    private double portOffset(Edge edge) {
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

    record Edge(End tail, int head, boolean directed, Map<String, String> attributes, long line) {
        boolean isInvisible() {
            return attributes.getOrDefault("style", "").contains("invis");
        }

        /** Returns whether the edge has {@code constraint=false}, which tells Graphviz to ignore it for ranking. */
        boolean isUnconstrained() {
            return Set.of("false", "no", "0").contains(Ascii.toLowerCase(attributes.getOrDefault("constraint", "")));
        }

        String port() {
            return tail.port().isEmpty() ? attributes.getOrDefault("tailport", "") : tail.port();
        }
    }
}
