package dev.espalier.formats.json;

import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.common.Texts;
import dev.espalier.formats.json.JsonValues.Kind;
import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.Tree;
import java.util.List;

/** Nextstrain's trees, whose nodes have their divergence from the root, or else their date, in place of a length. */
final class Auspice {
    private Auspice() {}

    static Tree<String> withLengths(Tree<String> tree, JsonValues json, int root) {
        if (!json.has(root, List.of("nodeattrs"), Kind.OBJECT)) {
            return tree;
        }
        String measure = Double.isNaN(number(tree, 0, "div")) ? "num_date" : "div";
        // Its forks have serial numbers for names.
        return tree.withLengths(node -> {
                    double length = node == 0
                            ? Double.NaN
                            : number(tree, node, measure) - number(tree, tree.parent(node), measure);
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
