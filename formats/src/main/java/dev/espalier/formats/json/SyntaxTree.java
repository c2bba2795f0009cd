package dev.espalier.formats.json;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.json.JsonValues.Kind;
import dev.espalier.model.Attribute;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A tree in which every object that names its type is a node, under whatever key. The keys label the edges. */
final class SyntaxTree {
    private static final List<String> TYPES = List.of("type", "nodetype", "asttype", "kind");
    private static final List<String> DETAILS = List.of("name", "id", "operator", "op", "arg", "attr", "value", "text");

    private SyntaxTree() {}

    /** Returns whether an object has a type, and children with one under keys that are not the usual ones. */
    static boolean isRoot(JsonValues json, int object) {
        int type = json.member(object, TYPES, Kind.SCALAR);
        if (type == JsonValues.NONE || NestedKeys.hasCommonChildKey(json, object)) {
            return false;
        }
        List<String> key = List.of(json.key(type));
        return IntStream.range(object + 1, object + json.subtreeSize(object))
                        .anyMatch(value -> isTyped(json, value, key))
                && (CharMatcher.inRange('A', 'Z').indexIn(json.text(type)) == 0
                        || !json.has(object, CommonFields.LABELS, Kind.SCALAR));
    }

    private static boolean isTyped(JsonValues json, int value, List<String> key) {
        return json.kind(value) == Kind.OBJECT && json.has(value, key, Kind.SCALAR);
    }

    static Tree<String> read(JsonValues json, int root, Options options) {
        int rootsType = json.member(root, TYPES, Kind.SCALAR);
        List<String> key = List.of(json.key(rootsType));
        TreeBuilder tree = new TreeBuilder();
        Limits limits = new Limits(options);
        // In preorder, the values round the present one are a stack.
        Deque<Around> open = new ArrayDeque<>(List.of(new Around(Integer.MAX_VALUE, Tree.NONE, "")));
        for (int value = root; value < root + json.subtreeSize(root); value++) {
            while (open.getFirst().end <= value) {
                open.pop();
            }
            Around around = open.getFirst();
            String role = json.name(value).isEmpty() ? around.role : json.name(value);
            if (isTyped(json, value, key)) {
                int node = limits.addNode(tree, around.node, json.line(value));
                describe(json, value, key, tree, node);
                tree.set(node, Attribute.EDGE_LABEL, around.node == Tree.NONE ? null : Strings.emptyToNull(role));
                open.push(new Around(value + json.subtreeSize(value), node, ""));
            } else if (json.isContainer(value)) {
                open.push(new Around(value + json.subtreeSize(value), around.node, role));
            }
        }
        return tree.build();
    }

    private static void describe(JsonValues json, int object, List<String> key, TreeBuilder tree, int node) {
        String type = json.consume(json.member(object, key, Kind.SCALAR));
        String detail = json.scalar(object, DETAILS);
        tree.set(node, Attribute.LABEL, detail.isEmpty() ? type : type + " " + detail);
        Map<String, String> data = new LinkedHashMap<>();
        for (int member : json.childrenOf(object)) {
            if (!isTyped(json, member, key)) {
                json.flatten(member, data::putIfAbsent);
            }
        }
        tree.set(node, Attribute.DATA, ImmutableMap.copyOf(data));
    }

    private record Around(int end, int node, String role) {}
}
