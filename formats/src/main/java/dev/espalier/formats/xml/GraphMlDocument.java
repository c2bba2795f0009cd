package dev.espalier.formats.xml;

import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.common.ExpansionLimit;
import dev.espalier.formats.common.SharedOptions;
import dev.espalier.formats.common.Texts;
import dev.espalier.formats.common.TreeChoice;
import dev.espalier.formats.common.Xml;
import dev.espalier.formats.graph.Link;
import dev.espalier.formats.graph.LinkGraph;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.io.TreeReader;
import dev.espalier.model.text.Names;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Collects the nodes and edges of one graph of a GraphML file. */
public final class GraphMlDocument implements Xml.Handler {
    private static final Set<String> TEXT_ELEMENTS = Set.of("data", "default", "nodelabel", "edgelabel", "label.text");

    /** What yEd and yEd Live put into a node's data, as opposed to any other program's own elements. */
    private static final Pattern EDITOR_ELEMENT = Pattern.compile("(?:y|yjs):.*|(?:.*:)?(?:\\w+Node|NodeLabel|RectD)");

    /** The cost of storing one value, in characters, for the {@link ExpansionLimit}. */
    private static final int VALUE_COST = 10;

    private final LinkGraph graph;
    private final ExpansionLimit expansion;
    private final List<String> labelKeys;
    private final Map<String, String> keyNames = new HashMap<>();
    private final Map<String, String> nodeDefaults = new LinkedHashMap<>();
    private final Deque<GraphMlItem> open = new ArrayDeque<>();
    private final Deque<Boolean> directed = new ArrayDeque<>();
    private final List<GraphMlItem> edges = new ArrayList<>();
    private final StringBuilder content = new StringBuilder();
    private Map<String, String> currentKey = Map.of();
    private String dataName = "";
    private String textElement = "";
    private long charactersRead;
    private int depthInData;
    private boolean fromEditor;
    private final TreeChoice choice;

    /** The depth of nesting inside a graph that is being skipped; 0 outside one. */
    private int skippedDepth;

    /** Reads the graph that the options choose. */
    public static Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        GraphMlDocument document = new GraphMlDocument(options);
        Xml.read(text, document);
        if (document.graph.nodes().size() > 0 || !options.isSet(TreeReader.TREE)) {
            document.choice.keep(document.toTree(notes));
        }
        return document.choice.result(notes);
    }

    private GraphMlDocument(Options options) {
        choice = new TreeChoice(options);
        graph = new LinkGraph(options);
        expansion = new ExpansionLimit(options, () -> charactersRead, "the keys' names and defaults");
        labelKeys = SharedOptions.labelKeys(options, CommonFields.LABELS);
    }

    @Override
    public void start(String name, Xml element) {
        if (skippedDepth > 0
                || (name.equals("graph") && directed.isEmpty() && depthInData == 0 && !choice.wantsNext())) {
            skippedDepth++;
            textElement = "";
            return;
        }
        flushText();
        charactersRead = element.charactersRead();
        Map<String, String> attributes = element.attributes();
        textElement = TEXT_ELEMENTS.contains(name) ? name : "";
        if (depthInData > 0) {
            depthInData++;
            fromEditor |=
                    !open.isEmpty() && EDITOR_ELEMENT.matcher(element.name()).matches();
            if (!open.isEmpty()) {
                open.getFirst().readYedElement(name, attributes);
            }
            return;
        }
        switch (name) {
            case "key" -> {
                currentKey = attributes;
                keyNames.put(
                        attributes.getOrDefault("id", ""),
                        attributes.getOrDefault("attr.name", attributes.getOrDefault("id", "")));
            }
            case "graph" ->
                directed.push(!attributes.getOrDefault("edgedefault", "").equalsIgnoreCase("undirected"));
            case "node" -> openNode(new GraphMlItem(attributes, element.line()));
            case "edge" -> {
                attributes.putIfAbsent("directed", String.valueOf(directed.isEmpty() || directed.getFirst()));
                open.push(new GraphMlItem(attributes, element.line()));
            }
            case "hyperedge" ->
                throw new InputException(
                        element.line(), 0, "a hyperedge has no place in a tree; replace it by plain edges");
            case "data", "port" -> {
                dataName =
                        keyNames.getOrDefault(attributes.getOrDefault("key", ""), attributes.getOrDefault("key", ""));
                expansion.add(dataName.length(), element.line());
                depthInData = 1;
            }
            default -> {}
        }
    }

    private void openNode(GraphMlItem node) {
        String id = required(node, "id");
        if (graph.has(id)) {
            throw new InputException(node.line, 0, "duplicate id " + Names.quote(id) + "; make the ids unique");
        }
        graph.node(id, node.line);
        nodeDefaults.forEach((name, value) -> expansion.add(VALUE_COST + name.length() + value.length(), node.line));
        node.data.putAll(nodeDefaults);
        open.push(node);
    }

    @Override
    public void text(String text) {
        content.append(textElement.isEmpty() && (depthInData == 0 || fromEditor) ? "" : text);
    }

    /** A label's own text comes before the elements within it. */
    private void flushText() {
        String text = Texts.trim(content);
        content.setLength(0);
        if (text.isEmpty()) {
            return;
        }
        if (textElement.equals("default") && "node".equals(currentKey.get("for"))) {
            nodeDefaults.put(keyNames.getOrDefault(currentKey.getOrDefault("id", ""), ""), text);
        } else if (textElement.equals("data") && depthInData == 1 && !open.isEmpty()) {
            open.getFirst().data.put(dataName, text);
        } else if (textElement.contains("label") && !open.isEmpty()) {
            open.getFirst().keepLabel(text);
        } else if (depthInData > 0 && !open.isEmpty()) {
            open.getFirst().data.putIfAbsent(dataName, text);
        }
    }

    @Override
    public void end(String name) {
        if (skippedDepth > 0) {
            skippedDepth--;
            return;
        }
        flushText();
        textElement = "";
        if (depthInData > 0) {
            depthInData--;
        } else if (name.equals("graph")) {
            directed.pop();
        } else if (name.equals("edge")) {
            edges.add(open.pop());
        } else if (name.equals("node")) {
            GraphMlItem node = open.pop();
            node.applyToNode(graph.nodes(), graph.node(required(node, "id"), node.line), labelKeys, fromEditor);
        }
    }

    private Tree<String> toTree(Consumer<String> notes) {
        boolean declared = graph.nodes().size() > 0;
        for (GraphMlItem edge : edges) {
            for (String end : List.of(required(edge, "source"), required(edge, "target"))) {
                if (declared && !graph.has(end)) {
                    throw new InputException(
                            edge.line,
                            0,
                            "this edge leads to " + Names.quote(end)
                                    + ", which is no node; correct it, or add the node");
                }
            }
            int source = graph.node(required(edge, "source"), edge.line);
            int target = graph.node(required(edge, "target"), edge.line);
            boolean isDirected = !"false".equalsIgnoreCase(edge.attributes.get("directed"));
            graph.addLink(new Link(source, target, isDirected, edge.line, edge::applyToEdge));
        }
        return graph.resolve(true, notes);
    }

    private static String required(GraphMlItem item, String attribute) {
        String value = item.attributes.get(attribute);
        if (value == null) {
            throw new InputException(
                    item.line, 0, "this element has no " + attribute + "; add " + attribute + "=\"...\"");
        }
        return value;
    }
}
