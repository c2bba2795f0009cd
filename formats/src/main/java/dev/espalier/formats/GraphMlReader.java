package dev.espalier.formats;

import com.google.auto.service.AutoService;
import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.io.Match;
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

/**
 * Reads GraphML: plain keys, and the labels, sizes and colours of yEd and yEd Live. The nodes of nested graphs are read
 * with all others, and a group is a node like any other.
 */
@AutoService(TreeReader.class)
public final class GraphMlReader implements TreeReader {
    /** Creates the reader, which has no state. */
    public GraphMlReader() {}

    @Override
    public String id() {
        return "graphml";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(ReadOptions.LABEL, ReadOptions.SPANNING, ReadOptions.CROSS_LINKS);
    }

    @Override
    public Match recognize(String head) {
        return Xml.recognize(head, "graphml");
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        Document document = new Document(options);
        Xml.read(text, document);
        return document.toTree(notes);
    }

    private static final class Document implements Xml.Handler {
        private static final Set<String> TEXT_HOLDERS =
                Set.of("data", "default", "nodelabel", "edgelabel", "label.text");

        /** What holding one datum counts for, in characters. */
        private static final int DATUM = 10;

        private final LinkGraph graph;
        private final Expansion expansion;
        private final List<String> labelKeys;
        private final Map<String, String> keyNames = new HashMap<>();
        private final Map<String, String> nodeDefaults = new LinkedHashMap<>();
        private final Deque<GraphMlItem> open = new ArrayDeque<>();
        private final Deque<Boolean> directed = new ArrayDeque<>();
        private final List<GraphMlItem> edges = new ArrayList<>();
        private final StringBuilder content = new StringBuilder();
        private Map<String, String> key = Map.of();
        private String dataName = "";
        private String textHolder = "";
        private long charactersRead;
        private int depthInData;
        private boolean drawn;

        Document(Options options) {
            graph = new LinkGraph(options);
            expansion = new Expansion(options, () -> charactersRead, "the keys' names and defaults");
            labelKeys = options.isSet(ReadOptions.LABEL)
                    ? List.of(Words.key(options.get(ReadOptions.LABEL)))
                    : Fields.LABELS;
        }

        @Override
        public void start(String name, Xml element) {
            flushText();
            charactersRead = element.charactersRead();
            Map<String, String> attributes = element.attributes();
            textHolder = TEXT_HOLDERS.contains(name) ? name : "";
            if (depthInData > 0) {
                depthInData++;
                drawn |= !open.isEmpty();
                if (!open.isEmpty()) {
                    open.getFirst().look(name, attributes);
                }
                return;
            }
            switch (name) {
                case "key" -> {
                    key = attributes;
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
                    dataName = keyNames.getOrDefault(
                            attributes.getOrDefault("key", ""), attributes.getOrDefault("key", ""));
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
            nodeDefaults.forEach((name, value) -> expansion.add(DATUM + name.length() + value.length(), node.line));
            node.data.putAll(nodeDefaults);
            open.push(node);
        }

        @Override
        public void text(String text) {
            content.append(textHolder.isEmpty() ? "" : text);
        }

        /** A label's own text comes before the elements within it. */
        private void flushText() {
            String text = Words.trim(content);
            content.setLength(0);
            if (text.isEmpty()) {
                return;
            }
            if (textHolder.equals("default") && "node".equals(key.get("for"))) {
                nodeDefaults.put(keyNames.getOrDefault(key.getOrDefault("id", ""), ""), text);
            } else if (textHolder.equals("data") && depthInData == 1 && !open.isEmpty()) {
                open.getFirst().data.put(dataName, text);
            } else if (textHolder.contains("label") && !open.isEmpty()) {
                open.getFirst().keepLabel(text);
            }
        }

        @Override
        public void end(String name) {
            flushText();
            textHolder = "";
            if (depthInData > 0) {
                depthInData--;
            } else if (name.equals("graph")) {
                directed.pop();
            } else if (name.equals("edge")) {
                edges.add(open.pop());
            } else if (name.equals("node")) {
                GraphMlItem node = open.pop();
                node.describeNode(graph.nodes(), graph.node(required(node, "id"), node.line), labelKeys, drawn);
            }
        }

        Tree<String> toTree(Consumer<String> notes) {
            for (GraphMlItem edge : edges) {
                int source = graph.node(required(edge, "source"), edge.line);
                int target = graph.node(required(edge, "target"), edge.line);
                graph.link(new Link(
                        source,
                        target,
                        !"false".equalsIgnoreCase(edge.attributes.get("directed")),
                        edge.line,
                        edge::describeEdge));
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
}
