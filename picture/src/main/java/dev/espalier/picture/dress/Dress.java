package dev.espalier.picture.dress;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Support;
import dev.espalier.model.text.Numbers;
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
    public static final Attribute<Styled> EDGE_TEXT = Attribute.ofEdges("edge text");

    /** The colour of the node's value. */
    public static final Attribute<Swatch> SWATCH = Attribute.named("swatch");

    /** The diameter of the node's dot, in em. */
    public static final Attribute<Float> DIAMETER = Attribute.named("diameter");

    /** Set on each node of a highlighted path. */
    public static final Attribute<Boolean> HIGHLIGHTED = Attribute.named("highlighted");

    /** Set on the top of each shaded subtree. */
    public static final Attribute<Shade> SHADE = Attribute.named("shade");

    /** The support of the edge above a fork, as it is written. */
    public static final Attribute<String> SUPPORT = Attribute.ofEdges("support");

    /** The range of the node's age. */
    public static final Attribute<Interval> INTERVAL = Attribute.named("interval");

    /** A property: what is not told node by node. */
    public static final Attribute<Outfit> OUTFIT = Attribute.named("outfit");

    /** A property: the outfit for a layout whose tracks have a cell for every node, and not only for the leaves. */
    public static final Attribute<Outfit> OUTFIT_OF_ROWS = Attribute.named("outfit of rows");

    /** A property: the flags that were chosen to fit a page. */
    public static final Attribute<String> CHOSEN_FLAGS = Attribute.named("chosen flags");

    /** A property: the name of the field that the intervals are from. */
    public static final Attribute<String> INTERVAL_FIELD = Attribute.named("interval field");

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
        if (folded == null) {
            return tree.get(Attribute.REPEATED, node) == null ? text : text.plus(" (*)");
        }
        if (isRoofed(tree, node)) {
            return Styled.plain(tree.label(node));
        }
        return isClade(tree, node)
                ? cladeName(
                        text,
                        tree.label(node),
                        requireNonNull(tree.get(Attribute.FOLD, node)).leaves())
                : text.plus(" +" + folded);
    }

    /** A clade without a name of its own goes by its first leaf. */
    private static Styled cladeName(Styled text, String label, List<String> leaves) {
        boolean support = Numbers.isNumber(Support.last(text.text()));
        String first = leaves.get(0).isEmpty() ? "" : leaves.get(0) + " …";
        return (text.text().isEmpty() || support ? Styled.plain(label.isEmpty() ? first : label) : text)
                .plus(" (" + leaves.size() + ")");
    }

    /** Returns whether a node is a folded part of a phylogeny, drawn as a triangle. */
    public static boolean isClade(Tree<?> tree, int node) {
        return tree.get(Attribute.FOLD, node) != null && isPhylogeny(tree);
    }

    /** Returns whether a node has the words of a folded phrase, and a roof for its edge. */
    public static boolean isRoofed(Tree<?> tree, int node) {
        return tree.get(Attribute.FOLD, node) != null && tree.property(Attribute.GENRE) == Genre.PARSE_TREE;
    }

    /** Returns whether a tree is said to be a phylogeny. */
    public static boolean isPhylogeny(Tree<?> tree) {
        return tree.property(Attribute.GENRE) == Genre.PHYLOGENY;
    }

    /** Returns whether nothing is written at a node. */
    public static boolean isBlank(Tree<?> tree, int node) {
        Styled own = tree.get(TEXT, node);
        return (own != null ? own.text() : tree.label(node)).isBlank()
                && tree.get(Attribute.FOLDED, node) == null
                && tree.get(Attribute.REPEATED, node) == null;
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

    /** A range of ages, from the least. */
    public record Interval(double from, double to) {}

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
