package dev.espalier.formats.write;

import com.google.common.base.CharMatcher;
import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Support;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Names for the notations in which a child refers to its parent: a node's id, or else its label, or else its index. */
final class UniqueNames {
    private static final CharMatcher ODD = CharMatcher.javaIsoControl().or(CharMatcher.anyOf("\\&"));

    private UniqueNames() {}

    static String[] of(Tree<?> tree) {
        String[] names = new String[tree.size()];
        Set<String> taken = new HashSet<>();
        for (int node = 0; node < tree.size(); node++) {
            boolean anonymous =
                    tree.has(Attribute.ID) || !Support.inLabel(tree, node).isEmpty();
            String own = Objects.requireNonNullElse(tree.get(Attribute.ID, node), anonymous ? "" : tree.label(node));
            boolean plain = !own.isBlank() && ODD.matchesNoneOf(own);
            names[node] = plain && taken.add(own) ? own : "";
        }
        for (int node = 0; node < tree.size(); node++) {
            for (String name = "n" + node; names[node].isEmpty(); name += "_") {
                names[node] = taken.add(name) ? name : "";
            }
        }
        return names;
    }

    /** Adds a node's id to its fields if it could not serve as its name. */
    static Map<String, String> withId(Map<String, String> fields, Tree<?> tree, int node, String name) {
        String id = NodeFields.id(tree, node);
        if (id != null && !id.equals(name)) {
            fields.putIfAbsent("id", id);
        }
        return fields;
    }
}
