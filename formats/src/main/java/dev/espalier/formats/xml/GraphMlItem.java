package dev.espalier.formats.xml;

import com.google.common.base.Strings;
import com.google.common.collect.Sets;
import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.common.Html;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.Attribute;
import dev.espalier.model.Shape;
import dev.espalier.model.TreeBuilder;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a GraphML file says about one node or edge, in plain keys or in yEd's own elements. */
final class GraphMlItem {
    final Map<String, String> attributes;
    final long line;

    /** By the keys' names. */
    final Map<String, String> data = new LinkedHashMap<>();

    private final Map<String, String> looks = new HashMap<>();

    GraphMlItem(Map<String, String> attributes, long line) {
        this.attributes = attributes;
        this.line = line;
    }

    /** A group has several states, and a node may have several labels; the first of each counts. */
    void look(String element, Map<String, String> values) {
        switch (element) {
            case "geometry", "rectd" -> {
                keep("width", values.get("width"));
                keep("height", values.get("height"));
            }
            case "fill" -> keep("fill", "true".equals(values.get("transparent")) ? null : values.get("color"));
            case "borderstyle", "linestyle" ->
                keep("stroke", "false".equals(values.get("hascolor")) ? null : values.get("color"));
            case "shape" -> keep("shape", values.get("type"));
            case "nodelabel" -> keep("textcolor", values.get("textcolor"));
            case "label" -> keepLabel(values.getOrDefault("text", ""));
            default -> {
                if (element.endsWith("nodestyle")) {
                    keep("shape", values.get("shape"));
                    keep("fill", alphaLast(values.get("fill")));
                    keep("stroke", alphaLast(values.get("stroke")));
                }
            }
        }
    }

    void keepLabel(String text) {
        keep(
                "label",
                Strings.emptyToNull(
                        text.contains("</") || text.startsWith("<html>") ? Html.toText(text) : Html.trimLines(text)));
    }

    private void keep(String name, @Nullable String value) {
        if (value != null) {
            looks.putIfAbsent(name, value);
        }
    }

    /** yEd Live writes {@code #AARRGGBB}, and braces for a reference to shared data. */
    private static @Nullable String alphaLast(@Nullable String color) {
        if (color == null || color.startsWith("{")) {
            return null;
        }
        return color.length() == 9 && color.startsWith("#") ? "#" + color.substring(3) + color.substring(1, 3) : color;
    }

    /** {@code drawn} says that the file comes from an editor, where a node without a label is meant to have none. */
    void describeNode(TreeBuilder tree, int node, List<String> labelKeys, boolean drawn) {
        Set<String> names = new LinkedHashSet<>(data.keySet());
        String label = labelKeys.size() == 1 ? take(labelKeys) : lookOrData("label", labelKeys);
        Sets.difference(names, data.keySet()).forEach(name -> tree.nameField(name, "label"));
        if (label != null || drawn) {
            tree.set(node, Attribute.LABEL, label);
        }
        CommonFields.setSize(tree, node, side("width"), side("height"), line);
        tree.set(node, Attribute.FILL, lookOrData("fill", List.of("fill", "color")));
        tree.set(node, Attribute.STROKE, looks.get("stroke"));
        tree.set(node, Attribute.TEXT_COLOR, looks.get("textcolor"));
        tree.set(
                node,
                Attribute.SHAPE,
                switch (Texts.toKey(looks.getOrDefault("shape", ""))) {
                    case "ellipse" -> Shape.ELLIPSE;
                    case "diamond" -> Shape.DIAMOND;
                    case "rectangle" -> Shape.BOX;
                    default -> null;
                });
        CommonFields.addData(tree, node, data);
    }

    void describeEdge(TreeBuilder tree, int child) {
        tree.set(child, Attribute.EDGE_LABEL, lookOrData("label", List.of("label", "edgelabel")));
        tree.set(child, Attribute.EDGE_COLOR, lookOrData("stroke", List.of("color")));
        CommonFields.setLength(tree, child, Strings.nullToEmpty(take(CommonFields.LENGTHS)));
        CommonFields.addData(tree, child, data);
    }

    private String side(String key) {
        return Strings.nullToEmpty(lookOrData(key, List.of(key)));
    }

    private @Nullable String lookOrData(String look, List<String> keys) {
        return looks.containsKey(look) ? looks.get(look) : take(keys);
    }

    /** Removes and returns the datum with the earliest of some keys. */
    private @Nullable String take(List<String> keys) {
        return data.keySet().stream()
                .filter(name -> keys.contains(Texts.toKey(name)))
                // Neo4j's "labels" are kinds, such as :Person.
                .filter(name -> keys.size() == 1 || !data.getOrDefault(name, "").startsWith(":"))
                .min(Comparator.comparingInt(name -> keys.indexOf(Texts.toKey(name))))
                .map(data::remove)
                .orElse(null);
    }
}
