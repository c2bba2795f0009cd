package dev.espalier.model.internal;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.text.Names;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds nodes by the id or label that a user gives. */
public final class NamedNodes {
    /** Limits the search for a suggestion, so that it stays fast on a huge tree. */
    private static final int MAX_NAMES_COMPARED = 20_000;

    private static final int MAX_LENGTH_DIFFERENCE = 3;

    private NamedNodes() {}

    /**
     * Returns the nodes with a name. It tries exact ids and labels first; then labels without their support value,
     * treating _ as a space; then the index of a node that has no id.
     */
    public static BitSet find(Tree<?> tree, String name) {
        String spaced = name.replace('_', ' ');
        BitSet found = NodeSets.where(
                tree, node -> name.equals(tree.get(Attribute.ID, node)) || name.equals(tree.label(node)));
        if (found.isEmpty()) {
            found = NodeSets.where(
                    tree, node -> spaced.equals(Support.name(tree, node).replace('_', ' ')));
        }
        Integer index = Ints.tryParse(name);
        if (found.isEmpty()
                && index != null
                && index >= 0
                && index < tree.size()
                && tree.id(index).equals(name)) {
            found.set(index);
        }
        return name.isEmpty() ? new BitSet() : found;
    }

    /** Returns the list in a selector of the form {@code mrca(A,B,...)}, or null for any other. */
    public static @Nullable String mrcaList(String selector) {
        return Ascii.toLowerCase(selector).startsWith("mrca(") && selector.endsWith(")")
                ? selector.substring("mrca(".length(), selector.length() - 1)
                : null;
    }

    /** Returns the nodes for all names in a comma-separated list. */
    public static BitSet inList(Tree<?> tree, String list) {
        BitSet nodes = new BitSet();
        List<String> parts = Splitter.on(',').splitToList(list);
        for (int from = 0; from < parts.size(); ) {
            // A name may itself contain commas.
            int to = from + 1;
            while (to <= parts.size() && find(tree, joined(parts, from, to)).isEmpty()) {
                to++;
            }
            if (to > parts.size()) {
                throw noSuchName(tree, parts.get(from).strip());
            }
            nodes.or(find(tree, joined(parts, from, to)));
            from = to;
        }
        return nodes;
    }

    private static String joined(List<String> parts, int from, int to) {
        return String.join(",", parts.subList(from, to)).strip();
    }

    /** Returns the error for a name that no node has, with a suggestion. */
    public static InputException noSuchName(Tree<?> tree, String name) {
        List<String> labels = IntStream.range(0, tree.size())
                .mapToObj(tree::label)
                .filter(label -> !label.isEmpty()
                        && (Math.abs(label.length() - name.length()) <= MAX_LENGTH_DIFFERENCE
                                || label.regionMatches(true, 0, name, 0, name.length())))
                .limit(MAX_NAMES_COMPARED)
                .toList();
        String example = IntStream.range(0, tree.size())
                .mapToObj(tree::label)
                .filter(label -> !label.isEmpty())
                .findFirst()
                .orElse(tree.id(0));
        return new InputException("no node has the id or label " + Names.quote(name) + "; "
                + Names.closest(name, labels)
                        .map(near -> "did you mean " + Names.quote(near) + "?")
                        .orElse("give one such as " + Names.quote(example) + ", or a test such as depth>2"));
    }
}
