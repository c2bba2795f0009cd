package dev.espalier.formats;

import com.google.auto.service.AutoService;
import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.common.Html;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.common.SkippedItems;
import dev.espalier.formats.common.Xml;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.TreeReader;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads FreeMind and Freeplane mind maps, with their colours. Notes and attributes become {@link Attribute#DATA}. */
@AutoService(TreeReader.class)
public final class FreeMindReader implements TreeReader {
    /** Creates the reader, which has no state. */
    public FreeMindReader() {}

    @Override
    public String id() {
        return "freemind";
    }

    @Override
    public List<String> extensions() {
        return List.of("mm");
    }

    @Override
    public Match recognize(String head) {
        return Xml.recognize(head, "map");
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        MindMap map = new MindMap(new Limits(options));
        Xml.read(text, map);
        map.fields.forEach((node, data) -> CommonFields.addData(map.tree, node, data));
        map.arrows.report(notes);
        return map.tree.build();
    }

    private static final class MindMap implements Xml.Handler {
        final TreeBuilder tree = new TreeBuilder();

        final Map<Integer, Map<String, String>> fields = new HashMap<>();
        final SkippedItems arrows = new SkippedItems("arrow");
        private final Limits limits;
        private final StringBuilder richText = new StringBuilder();
        private int current = Tree.NONE;
        private int skippedDepth;

        /** The type of the rich content being read; empty outside it. */
        private String richType = "";

        MindMap(Limits limits) {
            this.limits = limits;
        }

        @Override
        public void start(String name, Xml element) {
            Map<String, String> attributes = element.attributes();
            if (skippedDepth > 0 || name.equals("hook") || name.equals("head")) {
                skippedDepth++;
            } else if (!richType.isEmpty()) {
                richText.append(Html.breaksLine(name) ? "\n" : "");
            } else if (name.equals("node")) {
                addNode(attributes, element.line());
            } else if (name.equals("attribute") && current != Tree.NONE && attributes.containsKey("name")) {
                fields.computeIfAbsent(current, node -> new LinkedHashMap<>())
                        .put(attributes.getOrDefault("name", ""), attributes.getOrDefault("value", ""));
            } else if (name.equals("arrowlink")) {
                arrows.add(element.line());
            } else if (name.equals("edge") && current != Tree.NONE && attributes.containsKey("color")) {
                tree.set(current, Attribute.EDGE_COLOR, attributes.get("color"));
                tree.set(current, Attribute.STROKE, attributes.get("color"));
            } else if (name.equals("richcontent") && current != Tree.NONE) {
                richType = attributes.getOrDefault("type", "").equalsIgnoreCase("node") ? "node" : "note";
                richText.setLength(0);
            }
        }

        private void addNode(Map<String, String> attributes, long line) {
            int parent = current;
            current = limits.addNode(tree, parent, line);
            String label = attributes.getOrDefault("text", attributes.getOrDefault("localized_text", ""));
            boolean html = label.regionMatches(true, 0, "<html>", 0, "<html>".length());
            tree.set(current, Attribute.LABEL, html ? Html.toText(label) : label);
            tree.set(current, Attribute.ID, attributes.get("id"));
            tree.set(current, Attribute.TEXT_COLOR, attributes.get("color"));
            tree.set(current, Attribute.FILL, attributes.get("background_color"));
            tree.set(current, Attribute.LINK, attributes.get("link"));
            if (parent == Tree.NONE) {
                tree.set(current, Attribute.DIRECTION, Direction.BOTH);
            } else {
                tree.set(current, Attribute.EDGE_COLOR, tree.get(parent, Attribute.EDGE_COLOR));
                tree.set(current, Attribute.STROKE, tree.get(parent, Attribute.EDGE_COLOR));
            }
        }

        @Override
        public void text(String text) {
            if (!richType.isEmpty() && skippedDepth == 0) {
                richText.append(text.replace('\n', ' '));
            }
        }

        @Override
        public void end(String name) {
            if (skippedDepth > 0) {
                skippedDepth--;
            } else if (name.equals("richcontent") && !richType.isEmpty()) {
                if (richType.equals("node")) {
                    tree.set(current, Attribute.LABEL, Html.trimLines(richText.toString()));
                } else {
                    fields.computeIfAbsent(current, node -> new LinkedHashMap<>())
                            .put("note", Html.trimLines(richText.toString()));
                }
                richType = "";
            } else if (name.equals("node") && richType.isEmpty() && current != Tree.NONE) {
                current = tree.parent(current);
            }
        }
    }
}
