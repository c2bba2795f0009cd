package dev.espalier.formats.common;

import com.google.common.collect.ImmutableMap;
import dev.espalier.geometry.Size;
import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.text.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The usual names of what a row or a JSON object says about its node, as {@linkplain Texts#toKey keys}, likeliest first. */
public final class CommonFields {
    public static final List<String> LABELS =
            List.of("label", "labels", "name", "names", "text", "title", "topic", "displayname", "fullname", "caption");

    public static final List<String> LENGTHS = List.of("length", "branchlength", "edgelength", "distance", "dist");

    private CommonFields() {}

    /** Gives a node its box if both sides are numbers. */
    public static void setSize(TreeBuilder tree, int node, String width, String height, long line) {
        double across = decimal(width);
        double down = decimal(height);
        if (across < 0 || down < 0) {
            throw new InputException(
                    line,
                    0,
                    "a box cannot be " + Names.quote(width) + " by " + Names.quote(height)
                            + "; give sides of 0 or more");
        }
        if (!Double.isNaN(across) && !Double.isNaN(down)) {
            tree.setSize(node, new Size(across, down));
        }
    }

    /** Gives the edge above a node its length, from the text of a value. */
    public static void setLength(TreeBuilder tree, int node, String length) {
        double value = decimal(length);
        if (!Double.isNaN(value)) {
            tree.setLength(node, value);
        }
    }

    /** Whether a value can serve as a length or a size. */
    public static boolean isNumber(String text) {
        return !Double.isNaN(decimal(text));
    }

    /** Spreadsheets in many languages write a decimal comma. */
    private static double decimal(String text) {
        return Texts.parseNumber(text.replace(',', '.'));
    }

    /** Returns a node's fields, which may be none. */
    public static Map<String, String> data(Tree<?> tree, int node) {
        return Objects.requireNonNullElse(tree.get(Attribute.DATA, node), Map.of());
    }

    /** Adds fields to a node. Those that it has already stay. */
    public static void addData(TreeBuilder tree, int node, Map<String, String> more) {
        if (!more.isEmpty() && tree.get(node, Attribute.DATA) == null) {
            tree.set(node, Attribute.DATA, ImmutableMap.copyOf(more));
        } else if (!more.isEmpty()) {
            Map<String, String> data =
                    new LinkedHashMap<>(Objects.requireNonNullElse(tree.get(node, Attribute.DATA), Map.of()));
            more.forEach(data::putIfAbsent);
            tree.set(node, Attribute.DATA, ImmutableMap.copyOf(data));
        }
    }
}
