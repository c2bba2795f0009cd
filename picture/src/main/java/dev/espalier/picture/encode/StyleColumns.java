package dev.espalier.picture.encode;

import dev.espalier.geometry.Size;
import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import dev.espalier.picture.color.Swatch;
import dev.espalier.picture.mark.TextMeasurer;
import dev.espalier.picture.text.ImageRoom;
import dev.espalier.picture.text.StyledText;

/** The columns that a look adds to a tree. Layouts cannot name them, and see only the sizes that follow from them. */
public final class StyleColumns {
    /** The diameter of a dot that shows no value, in em. */
    public static final double PLAIN_DOT = 0.5;

    /** What is written in place of the label. */
    public static final Attribute<StyledText> TEXT = column("text");

    /** What is written in place of the edge's label. */
    public static final Attribute<StyledText> EDGE_TEXT =
            Attribute.ofEdges("edge text").forPainting();

    /** The colour of the node's value. */
    public static final Attribute<Swatch> SWATCH = column("swatch");

    /** The diameter of the node's dot, in em. */
    public static final Attribute<Float> DIAMETER = column("diameter");

    /** Set on each node of a highlighted path. */
    public static final Attribute<Boolean> HIGHLIGHTED = column("highlighted");

    /** Set on the top of each shaded subtree. */
    public static final Attribute<Shade> SHADE = column("shade");

    /** The support of the edge above a fork, as it is written. */
    public static final Attribute<String> SUPPORT = Attribute.ofEdges("support").forPainting();

    /** The range of the node's age. */
    public static final Attribute<Interval> INTERVAL = column("interval");

    /** A property: the name of the field that the intervals are from. */
    public static final Attribute<String> INTERVAL_FIELD = column("interval field");

    /** The image in or beside the node. */
    public static final Attribute<NodeImage> IMAGE = column("image");

    /** The room that the node's label keeps for it. That depends on the node's shape, so it is set with the sizes. */
    public static final Attribute<ImageRoom> IMAGE_ROOM = column("image room");

    /** The size of the node's text, in pixels, where it is not the style's. */
    public static final Attribute<Double> FONT_SIZE = column("font size");

    /** Whether all of the node's text is bold, whatever its template says. */
    public static final Attribute<Boolean> BOLD = column("bold");

    /** Whether all of it is italic. */
    public static final Attribute<Boolean> ITALIC = column("italic");

    /** The least size of the node's box. A side of 0 is open. */
    public static final Attribute<Size> LEAST_SIZE = column("least size");

    /** The nodes that share a value have one size. */
    public static final Attribute<SizeGroup> SIZE_GROUP = column("size group");

    /** The character at which the node's text is split into cells. */
    public static final Attribute<String> CELL_SEPARATOR = column("cell separator");

    /** Set where a rule chose the colours of lines, which are then kept even if they are hard to see. */
    public static final Attribute<Boolean> EXACT_COLORS = column("exact colours");

    /** A property: what measures the text of nodes and edges, if the caller has a font of their own. */
    public static final Attribute<TextMeasurer> MEASURER = column("measurer");

    private StyleColumns() {}

    static <T> Attribute<T> column(String name) {
        return Attribute.named(name).forPainting();
    }

    /** Returns whether a node is highlighted. */
    public static boolean isHighlighted(Tree<?> tree, int node) {
        return tree.get(HIGHLIGHTED, node) != null;
    }

    /** Returns whether a node's colour shows a value. */
    public static boolean hasSwatch(Tree<?> tree, int node) {
        return tree.get(SWATCH, node) != null;
    }

    /** Returns the size of a node's text, given that of the style. */
    public static double fontSize(Tree<?> tree, int node, double usual) {
        Double own = tree.get(FONT_SIZE, node);
        return own == null ? usual : own;
    }

    /** Stands for some nodes of one size. It equals only itself. */
    public static final class SizeGroup {}

    /** A range of ages, from the least. */
    public record Interval(double from, double to) {
        /** The thickness of its bar, in em. */
        public static final double THICKNESS = 0.5;
    }

    /** The tint behind a subtree, and its name, which may be empty. */
    public record Shade(String name, Swatch swatch) {}
}
