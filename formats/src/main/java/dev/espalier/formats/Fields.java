package dev.espalier.formats;

import dev.espalier.geometry.Size;
import dev.espalier.model.InputException;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.text.Names;
import java.util.List;

/** The usual names of what a row or a JSON object says about its node, as {@linkplain Words#key keys}, likeliest first. */
final class Fields {
    static final List<String> LABELS =
            List.of("label", "labels", "name", "names", "text", "title", "topic", "displayname", "fullname", "caption");

    static final List<String> LENGTHS = List.of("length", "branchlength", "edgelength", "distance", "dist");

    private Fields() {}

    /** Gives a node its box if both sides are numbers. */
    static void setSize(TreeBuilder tree, int node, String width, String height, long line) {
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

    static void setLength(TreeBuilder tree, int node, String length) {
        double value = decimal(length);
        if (!Double.isNaN(value)) {
            tree.setLength(node, value);
        }
    }

    static boolean isNumber(String text) {
        return !Double.isNaN(decimal(text));
    }

    /** Spreadsheets in many languages write a decimal comma. */
    private static double decimal(String text) {
        return Words.number(text.replace(',', '.'));
    }
}
