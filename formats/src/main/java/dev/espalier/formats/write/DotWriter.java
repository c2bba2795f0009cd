package dev.espalier.formats.write;

import com.google.auto.service.AutoService;
import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import dev.espalier.formats.dot.DotAttributes;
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

/** Writes DOT, with the look in Graphviz's attributes and the fields beside them. */
@AutoService(TreeWriter.class)
public final class DotWriter implements TreeWriter {
    private static final Pattern OUTER_SPACE = Pattern.compile("\\A[\\s\\h\\v\uFEFF]|[\\s\\h\\v\uFEFF]\\z");
    private static final Pattern BARE =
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
        String[] names = UniqueNames.of(tree);
        out.write("digraph {\n");
        for (int node = 0; node < tree.size(); node++) {
            String attributes = list(ofNode(tree, node, names[node]));
            if (tree.depth(node) == 0 || !attributes.isEmpty()) {
                out.write(word(names[node]) + attributes + "\n");
            }
            if (tree.depth(node) > 0) {
                out.write(
                        word(names[tree.parent(node)]) + " -> " + word(names[node]) + list(ofEdge(tree, node)) + "\n");
            }
        }
        out.write("}\n");
    }

    private static Map<String, @Nullable String> ofNode(Tree<?> tree, int node, String name) {
        Map<String, @Nullable String> all = new LinkedHashMap<>();
        Shape shape = tree.get(Attribute.SHAPE, node);
        String fill = tree.get(Attribute.FILL, node);
        all.put("label", tree.label(node).equals(name) && name.equals(name.strip()) ? null : label(tree.label(node)));
        all.put(
                "shape",
                shape == null
                        ? null
                        : switch (shape) {
                            case BOX, ROUNDED -> "box";
                            case ELLIPSE, DIAMOND -> Ascii.toLowerCase(shape.name());
                            case TEXT -> "plaintext";
                            case DOT -> tree.label(node).isEmpty() ? "point" : null;
                        });
        all.put("color", tree.get(Attribute.STROKE, node));
        all.put("fillcolor", fill);
        all.put("fontcolor", tree.get(Attribute.TEXT_COLOR, node));
        all.put("URL", label(tree.get(Attribute.LINK, node)));
        all.put("tooltip", label(tree.get(Attribute.TOOLTIP, node)));
        stroke(
                all,
                tree.get(Attribute.OUTLINE, node),
                (fill == null ? "" : "filled,") + (shape == Shape.ROUNDED ? "rounded" : ""));
        Map<String, String> fields = UniqueNames.withId(NodeFields.data(tree, node), tree, node, name);
        fields.keySet().removeIf(key -> key.equals("tooltip") && all.get(key) != null);
        fields.forEach((key, value) -> all.put(
                NodeFields.escapeName(key.replace("\\", "/"), DotAttributes.isReserved(key)),
                entities(value).replace("\\", "&#92;")));
        return all;
    }

    private static Map<String, @Nullable String> ofEdge(Tree<?> tree, int node) {
        Map<String, @Nullable String> all = new LinkedHashMap<>();
        Side side = tree.get(Attribute.SIDE, node);
        all.put("length", tree.hasLength(node) ? NodeFields.format(tree.length(node)) : null);
        all.put("label", label(tree.get(Attribute.EDGE_LABEL, node)));
        all.put("color", tree.get(Attribute.EDGE_COLOR, node));
        all.put("tailport", side == null ? null : side == Side.LEFT ? "sw" : "se");
        stroke(all, tree.get(Attribute.EDGE_LINE, node), "");
        return all;
    }

    private static void stroke(Map<String, @Nullable String> all, @Nullable Line line, String styles) {
        String dash = line == null || line.dash() == Line.Dash.SOLID
                ? ""
                : Ascii.toLowerCase(line.dash().name());
        all.put(
                "style",
                Strings.emptyToNull(
                        String.join(",", Splitter.on(',').omitEmptyStrings().split(styles + "," + dash))));
        all.put("penwidth", line == null || line.weight() == 1 ? null : NodeFields.format(line.weight()));
    }

    /** White space at either end goes as an entity, since a reader would trim it. */
    private static @Nullable String label(@Nullable String text) {
        if (text == null) {
            return null;
        }
        String escaped = entities(text).replace("\\", "\\\\");
        return OUTER_SPACE
                .matcher(escaped)
                .replaceAll(space -> "&#" + (int) space.group().charAt(0) + ";")
                .replace("\n", "\\n");
    }

    private static String entities(String text) {
        return text.replace("&", "&amp;").replace("\r", "&#13;");
    }

    private static String list(Map<String, @Nullable String> attributes) {
        List<String> pairs = new ArrayList<>();
        attributes.forEach((name, value) -> {
            if (value != null) {
                pairs.add(word(name) + "=" + word(value));
            }
        });
        return pairs.isEmpty() ? "" : " [" + String.join(", ", pairs) + "]";
    }

    private static String word(String text) {
        return BARE.matcher(text).matches() ? text : "\"" + text.replace("\"", "\\\"") + "\"";
    }
}
