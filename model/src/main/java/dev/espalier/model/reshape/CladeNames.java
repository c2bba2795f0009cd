package dev.espalier.model.reshape;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Support;
import dev.espalier.model.text.Names;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * The names of the nodes that rerooting gives other descendants. In a phylogeny a name stands for the leaves below it,
 * so it must not stay. In any other tree it may be the node's own, as a manager's is.
 */
final class CladeNames<N> {
    /** Where FigTree keeps the name of a clade. */
    private static final String NAME_KEY = "!name";

    private static final int MAX_LISTED = 5;

    private final Tree<N> tree;
    private final boolean ofClades;
    private final BitSet named = new BitSet();

    CladeNames(Tree<N> tree, BitSet reversed) {
        this.tree = tree;
        ofClades = tree.property(Attribute.GENRE) == Genre.PHYLOGENY;
        reversed.stream().filter(node -> !name(node).isEmpty()).forEach(named::set);
    }

    private String name(int node) {
        String label = Support.name(tree, node);
        return label.isEmpty() ? data(node).getOrDefault(NAME_KEY, "") : label;
    }

    private Map<String, String> data(int node) {
        return Objects.requireNonNullElse(tree.get(Attribute.DATA, node), Map.of());
    }

    void report(Consumer<String> notes) {
        List<String> names = named.stream()
                .filter(node -> !ofClades || tree.depth(node) > 0)
                .mapToObj(this::name)
                .toList();
        if (!names.isEmpty()) {
            notes.accept((ofClades
                            ? "the new root splits these clades, so their names no longer hold and are left out: "
                            : "these now have other nodes below them, so a name of a group no longer holds: ")
                    + names.stream().limit(MAX_LISTED).map(Names::quote).collect(Collectors.joining(", "))
                    + (names.size() > MAX_LISTED ? " and " + (names.size() - MAX_LISTED) + " more" : ""));
        }
    }

    /** Returns the tree without the names that will not hold. Support in a label stays. */
    Tree<N> removed() {
        if (!ofClades || named.isEmpty()) {
            return tree;
        }
        return tree.with(
                        Attribute.LABEL,
                        node -> named.get(node)
                                ? Strings.emptyToNull(Support.inLabel(tree, node))
                                : tree.get(Attribute.LABEL, node))
                .with(
                        Attribute.DATA,
                        node -> named.get(node) && data(node).containsKey(NAME_KEY)
                                ? ImmutableMap.copyOf(Maps.filterKeys(data(node), key -> !key.equals(NAME_KEY)))
                                : tree.get(Attribute.DATA, node));
    }

    /** An old root's name stands for all the leaves, so it goes to the new root. */
    Tree<N> onNewRoots(Tree<N> rerooted, Map<Integer, Integer> oldRootOfNew) {
        if (!ofClades || named.isEmpty()) {
            return rerooted;
        }
        return rerooted.with(Attribute.LABEL, node -> {
            Integer oldRoot = oldRootOfNew.get(node);
            return oldRoot == null ? rerooted.get(Attribute.LABEL, node) : Strings.emptyToNull(name(oldRoot));
        });
    }
}
