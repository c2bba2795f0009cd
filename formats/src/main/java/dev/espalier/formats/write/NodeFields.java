package dev.espalier.formats.write;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.google.common.collect.ImmutableMap;
import dev.espalier.formats.common.CommonFields;
import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Support;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the writers say about a node, besides its label, its id, its length and its place. */
final class NodeFields {
    private static final Map<Attribute<?>, String> COLUMNS = ImmutableMap.of(
            Attribute.EDGE_LABEL,
            "edge label",
            Attribute.FILL,
            "fill",
            Attribute.STROKE,
            "color",
            Attribute.LINK,
            "link",
            Attribute.TOOLTIP,
            "tooltip",
            Attribute.FOLDED,
            "folded");

    private static final int MOST_ZEROS_WRITTEN = 20;

    private NodeFields() {}

    /** Returns a node's data, with what only its label or its columns say. */
    static Map<String, String> of(Tree<?> tree, int node) {
        Map<String, String> fields = data(tree, node);
        if (tree.hasSize(node)) {
            fields.keySet().removeIf(key -> key.equalsIgnoreCase("width") || key.equalsIgnoreCase("height"));
            fields.put("width", format(tree.width(node)));
            fields.put("height", format(tree.height(node)));
        }
        COLUMNS.forEach((column, name) -> {
            Object value = tree.get(column, node);
            if (value != null) {
                fields.putIfAbsent(name, value.toString());
            }
        });
        return fields;
    }

    /** Returns a node's data, with the support in its label and its other parents. */
    static Map<String, String> data(Tree<?> tree, int node) {
        Map<String, String> fields = new LinkedHashMap<>(CommonFields.data(tree, node));
        String tests = Support.inLabel(tree, node);
        if (!tests.isEmpty()) {
            fields.putIfAbsent(Support.KEY, Support.last(tests));
        }
        List<String> others = tree.get(Attribute.CROSS_LINKS, node);
        if (others != null) {
            fields.putIfAbsent("other parents", String.join("; ", others));
        }
        return fields;
    }

    /** Returns a node's id if it says more than its label, or null. */
    static @Nullable String id(Tree<?> tree, int node) {
        String id = tree.get(Attribute.ID, node);
        return tree.label(node).equals(id) ? null : id;
    }

    /** Returns a field's name, changed if a notation has its own use for it. */
    static String escapeName(String name, boolean taken) {
        return taken ? name + " (data)" : name;
    }

    /** Returns the fewest digits that read back as the same number, which are the same on every JDK. */
    static String format(double number) {
        BigDecimal digits = new BigDecimal(NumberOutput.toString(number, true)).stripTrailingZeros();
        return Math.abs(digits.precision() - digits.scale()) > MOST_ZEROS_WRITTEN
                ? digits.toString()
                : digits.toPlainString();
    }
}
