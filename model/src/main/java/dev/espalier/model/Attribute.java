package dev.espalier.model;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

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
    public static final Attribute<String> EDGE_LABEL = ofEdges("edge label");

    /** Whether an only child is a left or a right one. */
    public static final Attribute<Side> SIDE = named("side");

    /** The node's outline. */
    public static final Attribute<Shape> SHAPE = named("shape");

    /** The texts of cells side by side that a picture shows in place of the label, as in a record of DOT. Some may be empty. */
    public static final Attribute<List<String>> CELLS = named("cells");

    /** The index of the parent's {@linkplain #CELLS cell} that the edge above the node leaves from. */
    public static final Attribute<Integer> PORT = ofEdges("port");

    /**
     * Where the edge above the node leaves its parent's box, from 0 at the left to 1 at the right. It applies in any layout that
     * lists {@link Layout#EDGES}, with straight or curved edges, growing down or up.
     */
    public static final Attribute<Double> EXIT = ofEdges("exit");

    /** The colour inside the node. */
    public static final Attribute<String> FILL = named("fill").forPainting();

    /** The colour of the node's outline. */
    public static final Attribute<String> STROKE = named("stroke").forPainting();

    /** The colour of the node's label. */
    public static final Attribute<String> TEXT_COLOR = named("text colour").forPainting();

    /** The colour of the edge above the node. */
    public static final Attribute<String> EDGE_COLOR = ofEdges("edge colour").forPainting();

    /** The weight and dashes of the edge above the node. */
    public static final Attribute<Line> EDGE_LINE = ofEdges("edge line").forPainting();

    /** The arrowheads of the edge above the node. */
    public static final Attribute<Arrow> ARROW = ofEdges("arrow").forPainting();

    /** The weight and dashes of the node's outline. */
    public static final Attribute<Line> OUTLINE = named("outline").forPainting();

    /** Where the node leads: a relative, {@code http}, {@code https} or {@code mailto} address. Any other is left out. */
    public static final Attribute<String> LINK = named("link").forPainting();

    /** The text to show when the node is pointed at. */
    public static final Attribute<String> TOOLTIP = named("tooltip").forPainting();

    /**
     * A {@linkplain Tree#property property}: the source's own names for the fields {@code label}, {@code id}, {@code
     * length} and {@code parent}, such as the headers of those columns.
     */
    public static final Attribute<Map<String, String>> FIELD_NAMES = named("field names");

    /** Whatever else the source says about the node, by name, in the source's order. */
    public static final Attribute<Map<String, String>> DATA = named("data");

    /** How many descendants were folded into the node. */
    public static final Attribute<Integer> FOLDED = named("folded");

    /** On the first root: where the source wants the tree to grow. */
    public static final Attribute<Direction> DIRECTION = named("direction");

    /** What a node that was folded for a figure stands for. */
    public static final Attribute<Fold> FOLD = named("fold");

    /** The ids of the nodes, other than its parent, from which the source has an edge to the node. */
    public static final Attribute<List<String>> CROSS_LINKS = named("cross-links");

    /** A {@linkplain Tree#property property}: what the tree is of. */
    public static final Attribute<Genre> GENRE = named("genre");

    /** A {@linkplain Tree#property property}: the age of the leaf furthest from the root, if younger ones were cut off. */
    public static final Attribute<Double> LEAST_AGE = named("least age");

    /** Set on a leaf that stands for a node shown earlier; see {@link Shared#MARK}. Pictures write "(*)" after its text. */
    public static final Attribute<Boolean> REPEATED = named("repeated");

    /** In a {@linkplain Drawing#blend frame of an animation}: how much of a node is there, from 0 to 1. */
    public static final Attribute<Double> PRESENCE = named("presence");

    /** One of 64 bits, by which a tree tells at once that it lacks most columns. Which one has no effect on any result. */
    final long bit = 1L << Keys.MADE.getAndIncrement();

    private final String name;
    private final boolean ofEdges;
    private final boolean forPainting;

    private Attribute(String name, boolean ofEdges, boolean forPainting) {
        this.forPainting = forPainting;
        this.ofEdges = ofEdges;
        this.name = name;
    }

    /** Returns a new key, distinct from every other. */
    public static <T> Attribute<T> named(String name) {
        return new Attribute<>(name, false, false);
    }

    /** Returns a new key for values that belong to the edge above a node, and stay with that edge when a tree is rerooted. */
    public static <T> Attribute<T> ofEdges(String name) {
        return new Attribute<>(name, true, false);
    }

    /**
     * Returns a new key like this one, for values that no layout reads, such as colours. Trees that differ only in such
     * values can {@linkplain Drawing#repainted share a drawing}.
     */
    public <V> Attribute<V> forPainting() {
        return new Attribute<>(name, ofEdges, true);
    }

    boolean isForPainting() {
        return forPainting;
    }

    boolean isOfEdges() {
        return ofEdges;
    }

    @Override
    public String toString() {
        return name;
    }

    /** Apart, so that it is ready before the constants above are made. */
    private static final class Keys {
        static final AtomicInteger MADE = new AtomicInteger();
    }
}
