package dev.espalier.picture.encode;

import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Charts;
import dev.espalier.picture.text.Face;
import dev.espalier.picture.text.StyledText;
import dev.espalier.picture.text.TextBlock;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A staff list whose boxes each have a name in bold, and the job title under it.
 *
 * @param tree with that text
 * @param wrap the width at which the text wraps, in em: that of the longest name, so that the cards are alike
 */
public record Cards<N>(Tree<N> tree, double wrap) {
    private static final double NARROWEST = 10;
    private static final double WIDEST = 16;

    /** Returns nothing for other trees, and where the user has chosen the text or the size of the nodes. */
    public static <N> Optional<Cards<N>> of(Tree<N> tree) {
        if (tree.property(Attribute.GENRE) != Genre.STAFF
                || tree.has(StyleColumns.TEXT)
                || tree.has(StyleColumns.DIAMETER)
                || tree.hasSize(0)) {
            return Optional.empty();
        }
        return Charts.titleField(tree).map(title -> {
            double longestName = IntStream.range(0, tree.size())
                    .mapToDouble(node -> TextBlock.wrap(StyledText.of(tree.label(node), Face.BOLD), WIDEST)
                            .widthInEm())
                    .max()
                    .orElseThrow();
            return new Cards<>(
                    tree.with(StyleColumns.TEXT, node -> text(tree.label(node), Charts.value(tree, node, title))),
                    Math.ceil(Math.min(WIDEST, Math.max(NARROWEST, longestName))));
        });
    }

    /** Returns a staff list whose boxes would be cards, with only the names in them. */
    public static <N> Optional<Tree<N>> withoutTitles(Tree<N> tree) {
        return of(tree).map(cards -> tree.with(StyleColumns.TEXT, node -> StyledText.plain(tree.label(node))));
    }

    private static StyledText text(String name, String title) {
        return new StyledText.Builder()
                .append(name, Face.BOLD)
                .append(title.equals(name) ? "" : "\n" + title, Face.REGULAR)
                .build();
    }
}
