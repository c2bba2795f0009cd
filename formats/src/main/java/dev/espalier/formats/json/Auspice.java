package dev.espalier.formats.json;

import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.common.Texts;
import dev.espalier.formats.json.JsonValues.Kind;
import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.Tree;
import java.util.List;
import java.util.stream.IntStream;

/** Derives branch lengths for Nextstrain's Auspice JSON, whose nodes give their divergence from the root or a date. */
final class Auspice {
    private Auspice() {}

    static Tree<String> withLengths(Tree<String> tree, JsonValues json, int root) {
        boolean version1 =
                json.has(root, List.of("attr"), Kind.OBJECT) && json.has(root, List.of("strain"), Kind.SCALAR);
        if (!version1 && !json.has(root, List.of("nodeattrs"), Kind.OBJECT)) {
            return tree;
        }
        String field = Double.isNaN(number(tree, 0, "div")) ? "num_date" : "div";
        // Several trees share one axis, so each root lies as far out as it is from the earliest.
        double origin = tree.rootCount() == 1
                ? Double.NaN
                : IntStream.range(0, tree.size())
                        .filter(node -> tree.depth(node) == 0)
                        .mapToDouble(node -> number(tree, node, field))
                        .min()
                        .orElseThrow();
        // Generated names such as NODE_0000001 are kept as ids, and shown only where they tell several trees apart.
        int firstHiddenDepth = tree.rootCount() > 1 ? 1 : 0;
        return tree.withLengths(node -> {
                    double start = tree.depth(node) == 0 ? origin : number(tree, tree.parent(node), field);
                    double length = number(tree, node, field) - start;
                    return Double.isFinite(length) ? length : Double.NaN;
                })
                .with(Attribute.ID, tree::label)
                .with(
                        Attribute.LABEL,
                        node -> !tree.isLeaf(node)
                                        && tree.depth(node) >= firstHiddenDepth
                                        && tree.label(node).startsWith("NODE_")
                                ? null
                                : tree.label(node))
                .withProperty(Attribute.GENRE, Genre.PHYLOGENY);
    }

    private static double number(Tree<String> tree, int node, String key) {
        return Texts.parseNumber(CommonFields.data(tree, node).getOrDefault(key, ""));
    }
}
