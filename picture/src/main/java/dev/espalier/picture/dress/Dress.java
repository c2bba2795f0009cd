package dev.espalier.picture.dress;

import com.google.common.base.Strings;
import dev.espalier.model.Attribute;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.picture.text.Styled;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The columns in which a tree carries its look, from where that is settled to where it is sized and painted. */
public final class Dress {
    /** The diameter of a plain dot, in em. */
    public static final double DOT = 0.5;

    /** What is written in place of the label. */
    public static final Attribute<Styled> TEXT = Attribute.named("text");

    /** What is written in place of the edge's label. */
    public static final Attribute<Styled> EDGE_TEXT = Attribute.named("edge text");

    /** The colour of the node's value. */
    public static final Attribute<Swatch> SWATCH = Attribute.named("swatch");

    /** The diameter of the node's dot, in em. */
    public static final Attribute<Float> DIAMETER = Attribute.named("diameter");

    /** Set on each node of a highlighted path. */
    public static final Attribute<Boolean> HIGHLIGHTED = Attribute.named("highlighted");

    /** Set on the top of each shaded subtree. */
    public static final Attribute<Shade> SHADE = Attribute.named("shade");

    /** A property: what is not told node by node. */
    public static final Attribute<Outfit> OUTFIT = Attribute.named("outfit");

    /** A property: the values of the style's options that the tree was dressed and sized with. */
    public static final Attribute<Options> STYLE = Attribute.named("style");

    private Dress() {}

    /** Returns a tree's outfit. */
    public static Outfit outfit(Tree<?> tree) {
        return Objects.requireNonNullElse(tree.property(OUTFIT), Outfit.NONE);
    }

    /** Returns a tree's style. */
    public static Options style(Tree<?> tree) {
        return Objects.requireNonNullElse(tree.property(STYLE), Options.DEFAULTS);
    }

    /** Returns what is written at a node: its text, and the count of what is folded into it. */
    public static Styled caption(Tree<?> tree, int node) {
        Styled own = tree.get(TEXT, node);
        Styled text = own != null ? own : Styled.plain(tree.label(node));
        Integer folded = tree.get(Attribute.FOLDED, node);
        return folded == null ? text : text.plus(" +" + folded);
    }

    /** Returns whether nothing is written at a node. */
    public static boolean isBlank(Tree<?> tree, int node) {
        Styled own = tree.get(TEXT, node);
        return (own != null ? own.text() : tree.label(node)).isBlank() && tree.get(Attribute.FOLDED, node) == null;
    }

    /** Returns whether any edge may have text. */
    public static boolean hasEdgeText(Tree<?> tree) {
        return tree.has(EDGE_TEXT)
                ? IntStream.range(0, tree.size())
                        .anyMatch(node -> !edgeText(tree, node).text().isEmpty())
                : tree.has(Attribute.EDGE_LABEL);
    }

    /** Returns what is written on the edge above a node. */
    public static Styled edgeText(Tree<?> tree, int node) {
        Styled own = tree.get(EDGE_TEXT, node);
        return own != null ? own : Styled.plain(Strings.nullToEmpty(tree.get(Attribute.EDGE_LABEL, node)));
    }

    /** The tint behind a subtree, and its name, which may be empty. */
    public record Shade(String name, Swatch swatch) {}

    /**
     * What a look adds to the whole picture.
     *
     * @param keys of the scales on the tree
     * @param trackKeys of the scales that only tracks have
     * @param tracks from the leaves outward
     * @param colored whether a field colours the nodes, so that the file's own colours give way
     * @param interactive whether links or tooltips were asked for
     */
    public record Outfit(
            List<Key> keys, List<Key> trackKeys, List<TrackColumn> tracks, boolean colored, boolean interactive) {
        static final Outfit NONE = new Outfit(List.of(), List.of(), List.of(), false, false);
    }
}
