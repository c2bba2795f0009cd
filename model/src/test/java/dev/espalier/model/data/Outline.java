package dev.espalier.model.data;

import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small trees with data. */
final class Outline {
    private Outline() {}

    /** Reads one node a line, indented by its depth: its label, and then {@code |key=value} for its data; the key {@code #} is its id, and {@code :} its length. */
    static Tree<String> tree(String outline) {
        TreeBuilder tree = new TreeBuilder();
        List<Integer> path = new ArrayList<>();
        outline.lines().forEach(line -> {
            int depth = line.length() - line.stripLeading().length();
            String[] parts = line.strip().split("\\|");
            int node = tree.add(depth == 0 ? Tree.NONE : path.get(depth - 1), parts[0]);
            path.add(depth, node);
            Map<String, String> data = new LinkedHashMap<>();
            Stream.of(parts)
                    .skip(1)
                    .forEach(pair -> data.put(
                            pair.substring(0, pair.lastIndexOf('=')), pair.substring(pair.lastIndexOf('=') + 1)));
            tree.set(node, Attribute.ID, data.remove("#"));
            if (data.containsKey(":")) {
                tree.setLength(node, Double.parseDouble(data.remove(":")));
            }
            tree.set(node, Attribute.DATA, data.isEmpty() ? null : data);
        });
        return tree.build();
    }

    /** Returns a field's values in preorder, with a dash for none. */
    static String column(Fields<?> fields, String name) {
        Field field = fields.get(name);
        return IntStream.range(0, fields.tree().size())
                .mapToObj(node -> Objects.toString(field.text(node), "-"))
                .collect(Collectors.joining(" "));
    }
}
