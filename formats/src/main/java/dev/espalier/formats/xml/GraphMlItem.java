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

/** The attributes of one GraphML node or edge, from plain keys or from yEd's own elements. */
final class GraphMlItem {
    final Map<String, String> attributes;
    final long line;

    /** The values of plain keys, by the name of the key. */
    final Map<String, String> data = new LinkedHashMap<>();

    private final Map<String, String> yedValues = new HashMap<>();

    GraphMlItem(Map<String, String> attributes, long line) {
        this.attributes = attributes;
        this.line = line;
    }

    /** Reads one of yEd's elements. A group has several states and a node may have several labels; the first wins. */
    void readYedElement(String element, Map<String, String> values) {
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
        boolean html = text.contains("</") || text.startsWith("<html>");
        keep("label", Strings.emptyToNull(html ? Html.toText(text) : Html.trimLines(text)));
    }

    private void keep(String name, @Nullable String value) {
        if (value != null) {
            yedValues.putIfAbsent(name, value);
        }
    }

    /** Converts yEd Live's {@code #AARRGGBB} to CSS. A value in braces refers to shared data, and is ignored. */
    private static @Nullable String alphaLast(@Nullable String color) {
        if (color == null || color.startsWith("{")) {
            return null;
        }
        return color.length() == 9 && color.startsWith("#") ? "#" + color.substring(3) + color.substring(1, 3) : color;
    }

    /** In a file from an editor, a node without a label stays blank instead of showing its id. */
    void applyToNode(TreeBuilder tree, int node, List<String> labelKeys, boolean fromEditor) {
        Set<String> names = new LinkedHashSet<>(data.keySet());
        String label = labelKeys.size() == 1 ? removeData(labelKeys) : yedOrData("label", labelKeys);
        Sets.difference(names, data.keySet()).forEach(name -> tree.nameField(name, "label"));
        if (label != null || fromEditor) {
            tree.set(node, Attribute.LABEL, label);
        }
        CommonFields.setSize(tree, node, dimension("width"), dimension("height"), line);
        tree.set(node, Attribute.FILL, yedOrData("fill", List.of("fill", "color")));
        tree.set(node, Attribute.STROKE, yedValues.get("stroke"));
        tree.set(node, Attribute.TEXT_COLOR, yedValues.get("textcolor"));
        Shape shape = switch (Texts.toKey(yedValues.getOrDefault("shape", ""))) {
            case "ellipse" -> Shape.ELLIPSE;
            case "diamond" -> Shape.DIAMOND;
            case "rectangle" -> Shape.BOX;
            case "triangle" -> Shape.TRIANGLE;
            case "triangle2" -> Shape.INVERTED_TRIANGLE;
            case "hexagon" -> Shape.HEXAGON;
            default -> null;
        };
        tree.set(node, Attribute.SHAPE, shape);
        CommonFields.addData(tree, node, data);
    }

    void applyToEdge(TreeBuilder tree, int child) {
        tree.set(child, Attribute.EDGE_LABEL, yedOrData("label", List.of("label", "edgelabel")));
        tree.set(child, Attribute.EDGE_COLOR, yedOrData("stroke", List.of("color")));
        CommonFields.setLength(tree, child, Strings.nullToEmpty(removeData(CommonFields.LENGTHS)));
        CommonFields.addData(tree, child, data);
    }

    private String dimension(String key) {
        return Strings.nullToEmpty(yedOrData(key, List.of(key)));
    }

    private @Nullable String yedOrData(String yedName, List<String> keys) {
        return yedValues.containsKey(yedName) ? yedValues.get(yedName) : removeData(keys);
    }

    /** Removes and returns the value whose key comes first in {@code keys}. */
    private @Nullable String removeData(List<String> keys) {
        return data.keySet().stream()
                .filter(name -> keys.contains(Texts.toKey(name)))
                // Neo4j's "labels" are node types, such as :Person.
                .filter(name -> keys.size() == 1 || !data.getOrDefault(name, "").startsWith(":"))
                .min(Comparator.comparingInt(name -> keys.indexOf(Texts.toKey(name))))
                .map(data::remove)
                .orElse(null);
    }
}
