package dev.espalier.model.internal;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The order of a tree's columns of data. No one node tells it, since a node has nothing for an empty cell. */
public final class ColumnOrder {
    private static final Attribute<List<List<String>>> JOINED = Attribute.named("headers of joined tables");

    private ColumnOrder() {}

    /** Returns a tree that remembers the headers of a table that was joined to it. */
    public static <N> Tree<N> withHeaders(Tree<N> tree, List<String> headers) {
        List<List<String>> tables = new ArrayList<>(joined(tree));
        tables.add(List.copyOf(headers));
        return tree.withProperty(JOINED, List.copyOf(tables));
    }

    private static List<List<String>> joined(Tree<?> tree) {
        return Objects.requireNonNullElse(tree.property(JOINED), List.of());
    }

    /** Returns the headers of a joined table that has two columns, or else all the names in the nodes' data. */
    public static List<String> around(Tree<?> tree, String one, String other) {
        return joined(tree).stream()
                .filter(headers -> headers.contains(one) && headers.contains(other))
                .findFirst()
                .orElseGet(() -> merged(tree));
    }

    /** Sorts the names topologically by the order that each node has them in. If nodes disagree, the first seen comes first. */
    private static List<String> merged(Tree<?> tree) {
        Set<String> seen = new LinkedHashSet<>();
        SetMultimap<String, String> followers = LinkedHashMultimap.create();
        Multiset<String> waiting = HashMultiset.create();
        for (int node = 0; node < tree.size(); node++) {
            String before = null;
            Map<String, String> data = Objects.requireNonNullElse(tree.get(Attribute.DATA, node), Map.of());
            for (String name : data.keySet()) {
                seen.add(name);
                if (before != null && followers.put(before, name)) {
                    waiting.add(name);
                }
                before = name;
            }
        }
        List<String> order = new ArrayList<>(seen);
        order.removeIf(waiting::contains);
        for (int i = 0; i < order.size(); i++) {
            for (String next : followers.get(order.get(i))) {
                if (waiting.remove(next, 1) == 1) {
                    order.add(next);
                }
            }
        }
        return List.copyOf(order.size() == seen.size() ? order : seen);
    }
}
