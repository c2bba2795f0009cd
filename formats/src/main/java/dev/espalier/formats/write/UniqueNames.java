package dev.espalier.formats.write;

import com.google.common.base.CharMatcher;
import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Support;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Gives each node a unique name, for formats that refer to parents by name: its id, else its label, else its index. */
final class UniqueNames {
    private static final CharMatcher UNSAFE = CharMatcher.javaIsoControl().or(CharMatcher.anyOf("\\&"));

    private UniqueNames() {}

    static String[] of(Tree<?> tree) {
        return of(tree, name -> true);
    }

    static String[] of(Tree<?> tree, Predicate<String> allowed) {
        String[] names = new String[tree.size()];
        Set<String> taken = new HashSet<>();
        for (int node = 0; node < tree.size(); node++) {
            boolean ignoreLabel =
                    tree.has(Attribute.ID) || !Support.inLabel(tree, node).isEmpty();
            String preferred =
                    Objects.requireNonNullElse(tree.get(Attribute.ID, node), ignoreLabel ? "" : tree.label(node));
            boolean usable = !preferred.isBlank() && UNSAFE.matchesNoneOf(preferred) && allowed.test(preferred);
            names[node] = usable && taken.add(preferred) ? preferred : "";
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
