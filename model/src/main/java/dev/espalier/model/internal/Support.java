package dev.espalier.model.data;

import com.google.common.base.Splitter;
import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the support of a split, which phylogenetic programs write in many ways. */
final class Support {
    private static final List<String> KEYS = List.of("support", "posterior", "prob", "bootstrap", "B", "pp1", "label");

    private Support() {}

    /** Returns the support of the edge above a node as it was written, or null. */
    static @Nullable String of(Tree<?> tree, int node) {
        if (tree.isLeaf(node) && tree.get(Attribute.FOLDED, node) == null) {
            return null;
        }
        Map<String, String> data = Fields.data(tree, node);
        for (String key : KEYS) {
            if (isNumber(data.get(key))) {
                return data.get(key);
            }
        }
        if (!Boolean.TRUE.equals(tree.property(Attribute.PHYLOGENY))) {
            return null;
        }
        // GTDB writes 100:g__Aus, and IQ-TREE the results of several tests, as in 95.2/100.
        String label = tree.label(node);
        List<String> tests =
                Splitter.on('/').splitToList(label.contains(":") ? label.substring(0, label.indexOf(':')) : label);
        String last = tests.get(tests.size() - 1);
        return isNumber(last) && tests.stream().allMatch(test -> test.isEmpty() || isNumber(test)) ? last : null;
    }

    private static boolean isNumber(@Nullable String text) {
        return !Double.isNaN(Field.parse(text));
    }
}
