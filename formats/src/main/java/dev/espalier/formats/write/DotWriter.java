package dev.espalier.formats.write;

import com.google.auto.service.AutoService;
import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import dev.espalier.formats.dot.DotAttributes;
import dev.espalier.model.Arrow;
import dev.espalier.model.Attribute;
import dev.espalier.model.Line;
import dev.espalier.model.Shape;
import dev.espalier.model.Side;
import dev.espalier.model.Tree;
import dev.espalier.model.io.TreeWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes DOT. Styles become Graphviz's attributes, and fields become custom attributes. */
@AutoService(TreeWriter.class)
public final class DotWriter implements TreeWriter {
    private static final Pattern OUTER_SPACE = Pattern.compile("\\A[\\s\\h\\v\uFEFF]|[\\s\\h\\v\uFEFF]\\z");
    private static final Pattern UNQUOTED_ID =
            Pattern.compile("(?!(?i:node|edge|graph|digraph|subgraph|strict)$)[A-Za-z_]\\w*+|\\d++(?:\\.\\d++)?");

    /** Creates the writer, which has no state. */
    public DotWriter() {}

    @Override
    public String id() {
        return "dot";
    }

    @Override
    public List<String> extensions() {
        return List.of("dot", "gv");
    }

    @Override
    public void write(Tree<?> tree, Writer out, Consumer<String> notes) throws IOException {
        // Graphviz takes a name that starts with % for one of its own, and replaces it.
        String[] names = UniqueNames.of(tree, name -> !name.startsWith("%"));
        out.write("digraph {\n");
        for (int node = 0; node < tree.size(); node++) {
            String suffix = formatList(nodeAttributes(tree, node, names[node]));
            if (tree.depth(node) == 0 || !suffix.isEmpty()) {
                out.write(quote(names[node]) + suffix + "\n");
            }
            if (tree.depth(node) > 0) {
                out.write(quote(names[tree.parent(node)]) + " -> " + quote(names[node])
                        + formatList(edgeAttributes(tree, node)) + "\n");
            }
        }
        out.write("}\n");
    }

    private static Map<String, @Nullable String> nodeAttributes(Tree<?> tree, int node, String name) {
        Map<String, @Nullable String> attributes = new LinkedHashMap<>();
        Shape shape = tree.get(Attribute.SHAPE, node);
        String fill = tree.get(Attribute.FILL, node);
        attributes.put(
                "label",
                tree.label(node).equals(name) && name.equals(name.strip()) ? null : escapeLabel(tree.label(node)));
        // A root has no edge to carry its length.
        attributes.put("length", tree.depth(node) == 0 ? length(tree, node) : null);
        attributes.put("shape", shape == null ? null : shapeName(shape, tree.label(node)));
        attributes.put("color", tree.get(Attribute.STROKE, node));
        attributes.put("fillcolor", fill);
        attributes.put("fontcolor", tree.get(Attribute.TEXT_COLOR, node));
        attributes.put("URL", escapeLabel(tree.get(Attribute.LINK, node)));
        attributes.put("tooltip", escapeLabel(tree.get(Attribute.TOOLTIP, node)));
        String styles = (fill == null ? "" : "filled,") + (shape == Shape.ROUNDED ? "rounded" : "");
        putLineStyle(attributes, tree.get(Attribute.OUTLINE, node), styles);
        Map<String, String> fields = UniqueNames.withId(NodeFields.data(tree, node), tree, node, name);
        fields.keySet().removeIf(key -> key.equals("tooltip") && attributes.get(key) != null);
        fields.forEach((key, value) -> attributes.put(
                NodeFields.escapeName(key.replace("\\", "/"), DotAttributes.isReserved(key)),
                escapeEntities(value).replace("\\", "&#92;")));
        return attributes;
    }

    private static @Nullable String shapeName(Shape shape, String label) {
        return switch (shape) {
            case BOX, ROUNDED -> "box";
            case ELLIPSE, DIAMOND, CIRCLE, SQUARE, TRIANGLE, HEXAGON -> Ascii.toLowerCase(shape.name());
            case DOUBLE_CIRCLE -> "doublecircle";
            case INVERTED_TRIANGLE -> "invtriangle";
            case TEXT -> "plaintext";
            case DOT -> label.isEmpty() ? "point" : null;
        };
    }

    private static Map<String, @Nullable String> edgeAttributes(Tree<?> tree, int node) {
        Map<String, @Nullable String> attributes = new LinkedHashMap<>();
        Side side = tree.get(Attribute.SIDE, node);
        attributes.put("length", length(tree, node));
        attributes.put("label", escapeLabel(tree.get(Attribute.EDGE_LABEL, node)));
        attributes.put("color", tree.get(Attribute.EDGE_COLOR, node));
        Arrow arrow = tree.get(Attribute.ARROW, node);
        attributes.put(
                "dir",
                arrow == null
                        ? null
                        : switch (arrow) {
                            case NONE -> "none";
                            case CHILD -> "forward";
                            case PARENT -> "back";
                            case BOTH -> "both";
                        });
        String port = side == Side.LEFT ? "sw" : "se";
        attributes.put("tailport", side == null ? null : port);
        putLineStyle(attributes, tree.get(Attribute.EDGE_LINE, node), "");
        return attributes;
    }

    private static @Nullable String length(Tree<?> tree, int node) {
        return tree.hasLength(node) ? NodeFields.format(tree.length(node)) : null;
    }

    private static void putLineStyle(Map<String, @Nullable String> attributes, @Nullable Line line, String styles) {
        String dash = line == null || line.dash() == Line.Dash.SOLID
                ? ""
                : Ascii.toLowerCase(line.dash().name());
        String style = String.join(",", Splitter.on(',').omitEmptyStrings().split(styles + "," + dash));
        attributes.put("style", Strings.emptyToNull(style));
        attributes.put("penwidth", line == null || line.weight() == 1 ? null : NodeFields.format(line.weight()));
    }

    /** Escapes a label. White space at either end becomes an entity, because a reader would trim it. */
    private static @Nullable String escapeLabel(@Nullable String text) {
        if (text == null) {
            return null;
        }
        String escaped = escapeEntities(text).replace("\\", "\\\\");
        return OUTER_SPACE
                .matcher(escaped)
                .replaceAll(space -> "&#" + (int) space.group().charAt(0) + ";")
                .replace("\n", "\\n");
    }

    private static String escapeEntities(String text) {
        return text.replace("&", "&amp;").replace("\r", "&#13;");
    }

    private static String formatList(Map<String, @Nullable String> attributes) {
        List<String> pairs = new ArrayList<>();
        attributes.forEach((name, value) -> {
            if (value != null) {
                pairs.add(quote(name) + "=" + quote(value));
            }
        });
        return pairs.isEmpty() ? "" : " [" + String.join(", ", pairs) + "]";
    }

    private static String quote(String text) {
        return UNQUOTED_ID.matcher(text).matches() ? text : "\"" + text.replace("\"", "\\\"") + "\"";
    }
}
