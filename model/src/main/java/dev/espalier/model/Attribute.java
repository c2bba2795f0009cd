package dev.espalier.model;

import java.util.Map;

/**
 * The key of an optional column of a {@link Tree}. Keys are compared by identity, so declare each once, as a constant.
 * Colours are CSS names or {@code #rgb}, {@code #rrggbb} or {@code #rrggbbaa}; a renderer passes over any other.
 * An edge whose colour is {@code none} is not painted, nor is a node whose fill and stroke both are.
 *
 * @param <T> the type of the values, which should be immutable
 */
@SuppressWarnings("UnusedTypeParameter") // it types the columns that the key opens
public final class Attribute<T> {
    /** The name by which a file knows the node. */
    public static final Attribute<String> ID = named("id");

    /** The node's text; {@code \n} breaks a line. */
    public static final Attribute<String> LABEL = named("label");

    /** The text on the edge above the node. */
    public static final Attribute<String> EDGE_LABEL = named("edge label");

    /** Whether an only child is a left or a right one. */
    public static final Attribute<Side> SIDE = named("side");

    /** The node's outline. */
    public static final Attribute<Shape> SHAPE = named("shape");

    /** The colour inside the node. */
    public static final Attribute<String> FILL = named("fill");

    /** The colour of the node's outline. */
    public static final Attribute<String> STROKE = named("stroke");

    /** The colour of the node's label. */
    public static final Attribute<String> TEXT_COLOR = named("text colour");

    /** The colour of the edge above the node. */
    public static final Attribute<String> EDGE_COLOR = named("edge colour");

    /** The weight and dashes of the edge above the node. */
    public static final Attribute<Line> EDGE_LINE = named("edge line");

    /** The weight and dashes of the node's outline. */
    public static final Attribute<Line> OUTLINE = named("outline");

    /** Where the node leads: a relative, {@code http}, {@code https} or {@code mailto} address. Any other is left out. */
    public static final Attribute<String> LINK = named("link");

    /** The text to show when the node is pointed at. */
    public static final Attribute<String> TOOLTIP = named("tooltip");

    /**
     * A {@linkplain Tree#property property}: the source's own names for the fields {@code label}, {@code id} and {@code
     * parent}, such as the headers of those columns.
     */
    public static final Attribute<Map<String, String>> FIELD_NAMES = named("field names");

    /** A {@linkplain Tree#property property}: whether the source is a phylogeny, in which an inner label may be a support. */
    public static final Attribute<Boolean> PHYLOGENY = named("phylogeny");

    /** Whatever else the source says about the node, by name, in the source's order. */
    public static final Attribute<Map<String, String>> DATA = named("data");

    /** How many descendants were folded into the node. */
    public static final Attribute<Integer> FOLDED = named("folded");

    /** On the first root: where the source wants the tree to grow. */
    public static final Attribute<Direction> DIRECTION = named("direction");

    private final String name;

    private Attribute(String name) {
        this.name = name;
    }

    /** Returns a new key, distinct from every other. */
    public static <T> Attribute<T> named(String name) {
        return new Attribute<>(name);
    }

    @Override
    public String toString() {
        return name;
    }
}
