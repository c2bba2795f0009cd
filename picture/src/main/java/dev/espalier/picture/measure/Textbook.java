package dev.espalier.picture.measure;

import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.StyleColumns;
import java.util.stream.IntStream;

/** Recognises the trees that textbooks draw as equal circles: search trees, heaps and expressions. */
public final class Textbook {
    private static final int LONGEST_LABEL = 4;

    /** No textbook shows a larger tree, and looking at every label would slow the largest down. */
    private static final int MOST_NODES = 2000;

    private Textbook() {}

    /** Returns whether a tree is binary, has a short label at every inner node, and has no look that says otherwise. */
    public static boolean isBinaryWithShortLabels(Tree<?> tree) {
        Genre genre = tree.property(Attribute.GENRE);
        boolean hasAnotherLook = (genre != null && genre != Genre.PHYLOGENY)
                || tree.hasSize(0)
                || tree.has(StyleColumns.SUPPORT)
                || tree.has(StyleColumns.DIAMETER)
                || tree.has(StyleColumns.IMAGE)
                || Captions.hasCells(tree);
        if (tree.size() > MOST_NODES
                || hasAnotherLook
                || (tree.leafCount() == tree.rootCount() && !tree.has(Attribute.SIDE))) {
            return false;
        }
        return IntStream.range(0, tree.size()).allMatch(node -> {
            String text = Captions.caption(tree, node).text();
            return tree.childCount(node) <= 2
                    && (tree.isLeaf(node) || !text.isEmpty())
                    && (text.codePointCount(0, text.length()) <= LONGEST_LABEL
                            || tree.get(Attribute.FOLDED, node) != null);
        });
    }
}
