package dev.espalier.formats.json;

import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.common.Texts;
import dev.espalier.formats.json.JsonValues.Kind;
import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.Tree;
import java.util.List;

/** Derives branch lengths for Nextstrain's Auspice JSON, whose nodes give their divergence from the root or a date. */
final class Auspice {
    private Auspice() {}

    static Tree<String> withLengths(Tree<String> tree, JsonValues json, int root) {
        if (!json.has(root, List.of("nodeattrs"), Kind.OBJECT)) {
            return tree;
        }
        String field = Double.isNaN(number(tree, 0, "div")) ? "num_date" : "div";
        // Inner nodes have generated names such as NODE_0000001, which are kept as ids but not shown.
        return tree.withLengths(node -> {
                    double length =
                            node == 0 ? Double.NaN : number(tree, node, field) - number(tree, tree.parent(node), field);
                    return Double.isFinite(length) ? length : Double.NaN;
                })
                .with(Attribute.ID, tree::label)
                .with(
                        Attribute.LABEL,
                        node -> !tree.isLeaf(node) && tree.label(node).startsWith("NODE_") ? null : tree.label(node))
                .withProperty(Attribute.GENRE, Genre.PHYLOGENY);
    }

    private static double number(Tree<String> tree, int node, String key) {
        return Texts.parseNumber(CommonFields.data(tree, node).getOrDefault(key, ""));
    }
}
