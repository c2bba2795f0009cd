package dev.espalier.formats.write;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.google.auto.service.AutoService;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.Attribute;
import dev.espalier.model.Side;
import dev.espalier.model.Tree;
import dev.espalier.model.io.TreeWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes nested JSON, as d3 reads it. A forest is a list. Fields with reserved names go under {@code data}. */
@AutoService(TreeWriter.class)
public final class JsonWriter implements TreeWriter {
    private static final Pattern NUMBER = Pattern.compile("-?(?:0|[1-9]\\d{0,14})(?:\\.\\d++)?(?:[eE][+-]?\\d{1,2})?");
    private static final Pattern RESERVED =
            Pattern.compile("labels?|name|id|children|data|(?:branch|edge)?length|dist(?:ance)?|width|height");

    /** Creates the writer, which has no state. */
    public JsonWriter() {}

    @Override
    public String id() {
        return "json";
    }

    @Override
    public void write(Tree<?> tree, Writer out, Consumer<String> notes) throws IOException {
        out.write(tree.rootCount() > 1 ? "[" : "");
        for (int node = 0; node < tree.size(); node++) {
            out.write(onlyChildSide(tree, node) == Side.RIGHT ? "null," : "");
            writeFields(tree, node, out);
            if (!tree.isLeaf(node)) {
                out.write(",\"children\":[");
                continue;
            }
            // Without a list of children, a root that is a leaf could be read back as a table row or a wrapper.
            boolean ambiguous = tree.rootCount() > 1 || tree.get(Attribute.DATA, node) != null;
            out.write(tree.depth(node) == 0 && ambiguous ? ",\"children\":[]" : "");
            int closed = node;
            while (tree.depth(closed) > 0 && tree.nextSibling(closed) == Tree.NONE) {
                out.write(onlyChildSide(tree, closed) == Side.LEFT ? "},null]" : "}]");
                closed = tree.parent(closed);
            }
            out.write(tree.nextSibling(closed) == Tree.NONE ? "}" : "},\n");
        }
        out.write(tree.rootCount() > 1 ? "]\n" : "\n");
    }

    private static @Nullable Side onlyChildSide(Tree<?> tree, int node) {
        boolean onlyChild = tree.depth(node) > 0 && tree.subtreeSize(tree.parent(node)) == tree.subtreeSize(node) + 1;
        return onlyChild ? tree.get(Attribute.SIDE, node) : null;
    }

    private static void writeFields(Tree<?> tree, int node, Writer out) throws IOException {
        out.write("{\"name\":" + quoted(tree.label(node)));
        String id = NodeFields.id(tree, node);
        out.write(id == null ? "" : ",\"id\":" + quoted(id));
        out.write(tree.hasLength(node) ? ",\"length\":" + NodeFields.format(tree.length(node)) : "");
        // If all roots are leaves, a field such as "parent" would make the list read back as a table.
        boolean onlyRoots = tree.maxDepth() == 0 && tree.rootCount() > 1;
        List<String> nested = new ArrayList<>();
        for (Map.Entry<String, String> field : NodeFields.of(tree, node).entrySet()) {
            String name = field.getKey();
            String member = quoted(name) + ":"
                    + (NUMBER.matcher(field.getValue()).matches() ? field.getValue() : quoted(field.getValue()));
            boolean isSize = tree.hasSize(node) && (name.equals("width") || name.equals("height"));
            if (!isSize && (onlyRoots || RESERVED.matcher(Texts.toKey(name)).matches())) {
                nested.add(member);
            } else {
                out.write("," + member);
            }
        }
        out.write(nested.isEmpty() ? "" : ",\"data\":{" + String.join(",", nested) + "}");
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        JsonStringEncoder.getInstance().quoteAsString(text, quoted);
        return quoted.append('"').toString();
    }
}
