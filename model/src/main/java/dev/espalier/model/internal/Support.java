package dev.espalier.model.internal;

import com.google.common.base.Splitter;
import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.Tree;
import dev.espalier.model.text.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the support value of a branch, which phylogenetic programs write in many ways. */
public final class Support {
    /** The data key for a node's support value, used where its label cannot hold it. */
    public static final String KEY = "support";

    private static final List<String> KEYS = List.of(KEY, "posterior", "prob", "bootstrap", "B", "pp1", "label");

    private Support() {}

    /** Returns the support of the edge above a node, as written in the file, or null. */
    public static @Nullable String of(Tree<?> tree, int node) {
        if (!isInnerOrFolded(tree, node)) {
            return null;
        }
        Map<String, String> data = Objects.requireNonNullElse(tree.get(Attribute.DATA, node), Map.of());
        for (String key : KEYS) {
            if (Numbers.isNumber(data.get(key))) {
                return data.get(key);
            }
        }
        String tests = inLabel(tree, node);
        return tests.isEmpty() ? null : last(tests);
    }

    /**
     * Returns the prefix of a label that is a support value, or an empty string. IQ-TREE writes the results of several
     * tests, as in {@code 95.2/100}, and GTDB adds a name, as in {@code 100:g__Aus}. In a tree that is not a phylogeny,
     * the prefix only counts if the node's data has the same value.
     */
    public static String inLabel(Tree<?> tree, int node) {
        String label = tree.label(node);
        if (label.isEmpty() || Character.isLetter(label.charAt(0)) || !isInnerOrFolded(tree, node)) {
            return "";
        }
        String tests = label.contains(":") ? label.substring(0, label.indexOf(':')) : label;
        Map<String, String> data = Objects.requireNonNullElse(tree.get(Attribute.DATA, node), Map.of());
        boolean isSupport =
                tree.property(Attribute.GENRE) == Genre.PHYLOGENY || last(tests).equals(data.get(KEY));
        return isSupport
                        && Numbers.isNumber(last(tests))
                        && Splitter.on('/')
                                .omitEmptyStrings()
                                .splitToStream(tests)
                                .allMatch(Numbers::isNumber)
                ? tests
                : "";
    }

    /** Returns a node's label without its support value. */
    public static String name(Tree<?> tree, int node) {
        String label = tree.label(node);
        int support = inLabel(tree, node).length();
        return support == 0 ? label : label.substring(Math.min(label.length(), support + 1));
    }

    /** Returns the last of several test results separated by slashes. */
    public static String last(String tests) {
        return tests.substring(tests.lastIndexOf('/') + 1);
    }

    /** Returns whether a data key (from BEAST, MrBayes, ASTRAL or FigTree) describes the edge above a node. */
    public static boolean isAboutTheEdge(String key, String value) {
        return key.equals("label")
                ? Numbers.isNumber(value)
                : EdgeKeys.PATTERN.matcher(key).matches();
    }

    private static boolean isInnerOrFolded(Tree<?> tree, int node) {
        return !tree.isLeaf(node) || tree.get(Attribute.FOLDED, node) != null;
    }

    private static final class EdgeKeys {
        static final Pattern PATTERN = Pattern.compile(
                "(?:support|posterior|prob|bootstrap|length|(?:.*[._])?rate)(?:[_(+].*)?|B|(?:pp|q|f)[123]|[gs]CF|!color");
    }
}
