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

/** Collects the fields that writers output for a node, besides its label, id, length and parent. */
final class NodeFields {
    private static final Map<Attribute<?>, String> ATTRIBUTE_NAMES = ImmutableMap.of(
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

    private static final int MAX_PLAIN_ZEROS = 20;

    private NodeFields() {}

    /** Returns {@link #data}, plus the node's size and the attributes in {@link #ATTRIBUTE_NAMES}. */
    static Map<String, String> of(Tree<?> tree, int node) {
        Map<String, String> fields = data(tree, node);
        if (tree.hasSize(node)) {
            fields.keySet().removeIf(key -> key.equalsIgnoreCase("width") || key.equalsIgnoreCase("height"));
            fields.put("width", format(tree.width(node)));
            fields.put("height", format(tree.height(node)));
        }
        ATTRIBUTE_NAMES.forEach((attribute, name) -> {
            Object value = tree.get(attribute, node);
            if (value != null) {
                fields.putIfAbsent(name, value.toString());
            }
        });
        return fields;
    }

    /** Returns a node's data, plus the support value in its label and the sources of its cross-links. */
    static Map<String, String> data(Tree<?> tree, int node) {
        Map<String, String> fields = new LinkedHashMap<>(CommonFields.data(tree, node));
        String support = Support.inLabel(tree, node);
        if (!support.isEmpty()) {
            fields.putIfAbsent(Support.KEY, Support.last(support));
        }
        List<String> otherParents = tree.get(Attribute.CROSS_LINKS, node);
        if (otherParents != null) {
            fields.putIfAbsent("other parents", String.join("; ", otherParents));
        }
        return fields;
    }

    /** Returns a node's id, or null if it has none or the id equals the label. */
    static @Nullable String id(Tree<?> tree, int node) {
        String id = tree.get(Attribute.ID, node);
        return tree.label(node).equals(id) ? null : id;
    }

    /** Returns a field's name, with a suffix if the format reserves that name. */
    static String escapeName(String name, boolean reserved) {
        return reserved ? name + " (data)" : name;
    }

    /** Formats a number with the fewest digits that read back exactly. The result is the same on every JDK. */
    static String format(double number) {
        BigDecimal digits = new BigDecimal(NumberOutput.toString(number, true)).stripTrailingZeros();
        return Math.abs(digits.precision() - digits.scale()) > MAX_PLAIN_ZEROS
                ? digits.toString()
                : digits.toPlainString();
    }
}
