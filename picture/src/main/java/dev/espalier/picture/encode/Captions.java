package dev.espalier.picture.encode;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Support;
import dev.espalier.model.text.Numbers;
import dev.espalier.picture.text.StyledText;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What is written at nodes and on edges: the look's text or else the label, with what was folded into the node. */
public final class Captions {
    private Captions() {}

    /** Returns what is written at a node. */
    public static StyledText caption(Tree<?> tree, int node) {
        return inItsFont(tree, node, words(tree, node)).beside(tree.get(StyleColumns.IMAGE_ROOM, node));
    }

    private static StyledText inItsFont(Tree<?> tree, int node, StyledText words) {
        Boolean bold = tree.get(StyleColumns.BOLD, node);
        Boolean italic = tree.get(StyleColumns.ITALIC, node);
        return measured(tree, bold == null && italic == null ? words : words.restyled(bold, italic));
    }

    static StyledText measured(Tree<?> tree, StyledText text) {
        return text.measuredBy(tree.property(StyleColumns.MEASURER));
    }

    /** Returns the texts of a node's cells side by side, or none. A rule's separator wins over the file's cells. */
    public static List<StyledText> cells(Tree<?> tree, int node) {
        String separator = tree.get(StyleColumns.CELL_SEPARATOR, node);
        if (separator != null) {
            return caption(tree, node).split(separator);
        }
        List<String> own = tree.get(Attribute.CELLS, node);
        if (own == null || tree.get(StyleColumns.TEXT, node) != null) {
            return List.of();
        }
        Integer folded = tree.get(Attribute.FOLDED, node);
        return Stream.concat(own.stream(), Stream.ofNullable(folded).map(count -> "+" + count))
                .map(text -> inItsFont(tree, node, StyledText.plain(text)))
                .toList();
    }

    /** Returns whether any node may have cells side by side. */
    public static boolean hasCells(Tree<?> tree) {
        return tree.has(StyleColumns.CELL_SEPARATOR) || tree.has(Attribute.CELLS);
    }

    private static StyledText words(Tree<?> tree, int node) {
        StyledText own = tree.get(StyleColumns.TEXT, node);
        StyledText text = own != null ? own : StyledText.plain(tree.label(node));
        Integer folded = tree.get(Attribute.FOLDED, node);
        if (folded == null) {
            return tree.get(Attribute.REPEATED, node) == null ? text : text.plus(" (*)");
        }
        if (isRoofed(tree, node)) {
            return StyledText.plain(tree.label(node));
        }
        return isClade(tree, node) ? cladeName(tree, node, text) : text.plus(" +" + folded);
    }

    /** A clade without a name of its own is named after its first leaf. */
    private static StyledText cladeName(Tree<?> tree, int node, StyledText text) {
        List<String> leaves = requireNonNull(tree.get(Attribute.FOLD, node)).leaves();
        boolean unnamed = text.text().isEmpty() || Numbers.isNumber(Support.last(text.text()));
        String firstLeaf = leaves.get(0).isEmpty() ? "" : leaves.get(0) + " …";
        String fallback = tree.label(node).isEmpty() ? firstLeaf : tree.label(node);
        return (unnamed ? StyledText.plain(fallback) : text).plus(" (" + leaves.size() + ")");
    }

    /** Returns whether a node is a folded part of a phylogeny, drawn as a triangle. */
    public static boolean isClade(Tree<?> tree, int node) {
        return tree.get(Attribute.FOLD, node) != null && isPhylogeny(tree);
    }

    /** Returns whether a node is a folded phrase of a parse tree, drawn as its words under a triangular roof. */
    public static boolean isRoofed(Tree<?> tree, int node) {
        return tree.get(Attribute.FOLD, node) != null && tree.property(Attribute.GENRE) == Genre.PARSE_TREE;
    }

    /** Returns whether a tree is said to be a phylogeny. */
    public static boolean isPhylogeny(Tree<?> tree) {
        return tree.property(Attribute.GENRE) == Genre.PHYLOGENY;
    }

    /** Returns whether nothing is written or shown at a node. */
    public static boolean isBlank(Tree<?> tree, int node) {
        StyledText own = tree.get(StyleColumns.TEXT, node);
        return (own != null ? own.text() : tree.label(node)).isBlank()
                && tree.get(StyleColumns.IMAGE_ROOM, node) == null
                && tree.get(Attribute.FOLDED, node) == null
                && tree.get(Attribute.REPEATED, node) == null;
    }

    /** Returns whether any edge may have text. */
    public static boolean hasEdgeText(Tree<?> tree) {
        return tree.has(StyleColumns.EDGE_TEXT)
                ? IntStream.range(0, tree.size())
                        .anyMatch(node -> !edgeText(tree, node).text().isEmpty())
                : tree.has(Attribute.EDGE_LABEL);
    }

    /** Returns what is written on the edge above a node. */
    public static StyledText edgeText(Tree<?> tree, int node) {
        StyledText own = tree.get(StyleColumns.EDGE_TEXT, node);
        return measured(
                tree, own != null ? own : StyledText.plain(Strings.nullToEmpty(tree.get(Attribute.EDGE_LABEL, node))));
    }
}
