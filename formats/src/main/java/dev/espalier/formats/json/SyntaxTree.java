package dev.espalier.formats.json;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.json.JsonValues.Kind;
import dev.espalier.model.Attribute;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads an abstract syntax tree: every object with a type is a node, and the key that holds it labels its edge. */
final class SyntaxTree {
    static final List<String> TYPE_KEYS = List.of("type", "nodetype", "asttype", "kind");
    private static final List<String> DETAIL_KEYS =
            List.of("name", "id", "operator", "op", "arg", "attr", "value", "text");

    private SyntaxTree() {}

    /** Returns whether an object has a type and typed descendants, but no common key for children. */
    static boolean isRoot(JsonValues json, int object) {
        int type = json.member(object, TYPE_KEYS, Kind.SCALAR);
        if (type == JsonValues.NONE || NestedKeys.hasCommonChildKey(json, object)) {
            return false;
        }
        List<String> typeKey = List.of(json.key(type));
        return IntStream.range(object + 1, object + json.subtreeSize(object))
                        .anyMatch(value -> isTyped(json, value, typeKey))
                && (CharMatcher.inRange('A', 'Z').indexIn(json.text(type)) == 0
                        || !json.has(object, NestedKeys.NAMES, Kind.SCALAR)
                        || namesByKeys(json, object, typeKey));
    }

    /** Returns whether several members are typed objects that have no name but their key. */
    private static boolean namesByKeys(JsonValues json, int object, List<String> typeKey) {
        return Arrays.stream(json.childrenOf(object))
                        .filter(member -> isTyped(json, member, typeKey) && !NestedKeys.isMetadata(json, member))
                        .filter(member -> !json.has(member, NestedKeys.NAMES, Kind.SCALAR))
                        .count()
                > 1;
    }

    private static boolean isTyped(JsonValues json, int value, List<String> typeKey) {
        return json.kind(value) == Kind.OBJECT && json.has(value, typeKey, Kind.SCALAR);
    }

    static Tree<String> read(JsonValues json, int root, Options options) {
        int rootType = json.member(root, TYPE_KEYS, Kind.SCALAR);
        List<String> typeKey = List.of(json.key(rootType));
        TreeBuilder tree = new TreeBuilder();
        Limits limits = new Limits(options);
        // The containers that enclose the current value, innermost first.
        Deque<Enclosing> open = new ArrayDeque<>(List.of(new Enclosing(Integer.MAX_VALUE, Tree.NONE, "")));
        for (int value = root; value < root + json.subtreeSize(root); value++) {
            while (open.getFirst().end <= value) {
                open.pop();
            }
            Enclosing enclosing = open.getFirst();
            String role = json.name(value).isEmpty() ? enclosing.role : json.name(value);
            if (isTyped(json, value, typeKey)) {
                int node = limits.addNode(tree, enclosing.node, json.line(value));
                readFields(json, value, typeKey, tree, node);
                tree.set(node, Attribute.EDGE_LABEL, enclosing.node == Tree.NONE ? null : Strings.emptyToNull(role));
                open.push(new Enclosing(value + json.subtreeSize(value), node, ""));
            } else if (json.isContainer(value)) {
                open.push(new Enclosing(value + json.subtreeSize(value), enclosing.node, role));
            }
        }
        return tree.build();
    }

    private static void readFields(JsonValues json, int object, List<String> typeKey, TreeBuilder tree, int node) {
        String type = json.consume(json.member(object, typeKey, Kind.SCALAR));
        String detail = json.scalar(object, DETAIL_KEYS);
        tree.set(node, Attribute.LABEL, detail.isEmpty() ? type : type + " " + detail);
        Map<String, String> data = new LinkedHashMap<>();
        for (int member : json.childrenOf(object)) {
            if (!isTyped(json, member, typeKey)) {
                json.flatten(member, data::putIfAbsent);
            }
        }
        tree.set(node, Attribute.DATA, ImmutableMap.copyOf(data));
    }

    private record Enclosing(int end, int node, String role) {}
}
