package dev.espalier.formats.json;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.common.SharedOptions;
import dev.espalier.formats.common.Texts;
import dev.espalier.formats.json.JsonValues.Kind;
import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Side;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.text.Names;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a tree in which each object contains its children. */
final class NestedJson {
    private static final double MIN_NAMED_FRACTION = 0.75;
    private static final List<String> TYPE_KEYS = List.of("nodetype", "kind", "type");
    private static final List<String> DETAIL_KEYS =
            List.of("name", "relationname", "opcode", "operator", "text", "value");
    private static final List<String> ID = List.of("id");
    private static final List<String> WIDTH = List.of("width");
    private static final List<String> HEIGHT = List.of("height");

    private final JsonValues json;
    private final Limits limits;
    private final List<String> labelKeys;
    private final TreeBuilder tree = new TreeBuilder();
    private final Deque<Pending> pending = new ArrayDeque<>();

    private boolean labelFound;

    /** The key of a node's type, if labels should start with it because few nodes have names. Otherwise empty. */
    private List<String> typeKey = List.of();

    /** For {@link #readNamed}: how many named objects come before each value. Otherwise empty. */
    private int[] namedBefore = {};

    NestedJson(JsonValues json, Options options) {
        this.json = json;
        limits = new Limits(options);
        labelKeys = SharedOptions.labelKeys(options, NestedKeys.LABELS);
    }

    /** Makes a node of every object that has the given key, under whichever keys it lies. */
    Tree<String> readNamed(int[] roots, List<String> nameKey) {
        namedBefore = new int[json.subtreeSize(0) + 1];
        for (int value = 0; value < json.subtreeSize(0); value++) {
            namedBefore[value + 1] = namedBefore[value] + (json.has(value, nameKey, Kind.SCALAR) ? 1 : 0);
        }
        return read(roots, Set.of());
    }

    Tree<String> read(int[] roots, Set<String> childKeys) {
        typeKey = findTypeKey(roots, childKeys);
        // Roots that are members of one object go by their keys, unless they have labels.
        boolean byKeys = roots.length > 1 && !json.name(roots[0]).isEmpty() && !NestedKeys.hasLabel(json, roots[0]);
        for (int i = roots.length - 1; i >= 0; i--) {
            push(new int[] {roots[i]}, Tree.NONE, byKeys);
        }
        while (!pending.isEmpty()) {
            Pending next = pending.pop();
            if (namedBefore.length > 0 && namedBefore[next.value() + 1] == namedBefore[next.value()]) {
                pushChildren(next.parent(), next.value(), childKeys);
                continue;
            }
            if (json.kind(next.value()) == Kind.ARRAY && !next.namedByKey()) {
                // A list nested in a list of children holds more children.
                push(json.childrenOf(next.value()), next.parent(), false);
                continue;
            }
            int node = limits.addNode(tree, next.parent(), json.line(next.value()));
            boolean keyIsRole = namedBefore.length > 0 || NestedKeys.isAnswerKey(json.key(next.value()));
            if (keyIsRole
                    && !next.namedByKey()
                    && next.parent() != Tree.NONE
                    && !json.name(next.value()).isEmpty()) {
                tree.set(node, Attribute.EDGE_LABEL, json.name(next.value()));
            }
            tree.set(node, Attribute.SIDE, next.side());
            if (json.kind(next.value()) == Kind.OBJECT) {
                readFields(node, next.value(), childKeys);
                pushChildren(node, next.value(), childKeys);
            } else {
                tree.set(node, Attribute.LABEL, json.consume(next.value()));
                push(json.childrenOf(next.value()), node, false);
                if (next.namedByKey() && !json.text(next.value()).isEmpty()) {
                    tree.set(node, Attribute.DATA, Map.of("value", json.text(next.value())));
                }
            }
            if (next.namedByKey()) {
                tree.set(node, Attribute.LABEL, json.name(next.value()));
            }
        }
        if (!labelFound && labelKeys.size() == 1) {
            throw new InputException(
                    "no object has the key " + Names.quote(labelKeys.get(0)) + "; give `label` one that they have");
        }
        return tree.build();
    }

    private void pushChildren(int node, int object, Set<String> childKeys) {
        if (childKeys.contains("left")) {
            int[] sides = {JsonValues.NONE, JsonValues.NONE};
            for (int member : json.childrenOf(object)) {
                if (childKeys.contains(json.key(member))) {
                    sides[json.key(member).equals("left") ? 0 : 1] = member;
                }
            }
            push(sides, node, false);
            return;
        }
        int[] members = json.childrenOf(object);
        for (int i = members.length - 1; i >= 0; i--) {
            int member = members[i];
            if (!isChild(member, childKeys)) {
                continue;
            }
            member = NestedKeys.mayHoldMap(json.key(member)) ? NestedKeys.wrappedList(json, member) : member;
            boolean isObject = json.kind(member) == Kind.OBJECT;
            if (namedBefore.length > 0 || json.kind(member) == Kind.SCALAR || (isObject && isSingleChild(member))) {
                push(new int[] {member}, node, false);
            } else {
                push(json.childrenOf(member), node, isObject);
            }
        }
    }

    /** A scalar under a key for children is a count or a flag, except in decision trees and binary trees. */
    private boolean isChild(int member, Set<String> childKeys) {
        if (namedBefore.length > 0) {
            return namedBefore[member + json.subtreeSize(member)] > namedBefore[member]
                    && (json.kind(member) == Kind.ARRAY || !NestedKeys.isMetadata(json, member));
        }
        String key = json.key(member);
        return childKeys.contains(key)
                && (json.kind(member) != Kind.SCALAR || NestedKeys.isAnswerKey(key) || childKeys.contains("left"));
    }

    private List<String> findTypeKey(int[] roots, Set<String> childKeys) {
        int type = labelKeys.size() > 1 && json.kind(roots[0]) == Kind.OBJECT
                ? json.member(roots[0], TYPE_KEYS, Kind.SCALAR)
                : JsonValues.NONE;
        if (type == JsonValues.NONE || childKeys.isEmpty()) {
            return List.of();
        }
        List<String> key = List.of(json.key(type));
        int[] typed = IntStream.range(roots[0], roots[0] + json.subtreeSize(roots[0]))
                .filter(value -> json.kind(value) == Kind.OBJECT && json.has(value, key, Kind.SCALAR))
                .toArray();
        long named = Arrays.stream(typed)
                .filter(value -> json.has(value, NestedKeys.NAMES, Kind.SCALAR))
                .count();
        boolean idsAreNames = Arrays.stream(typed)
                .mapToObj(value -> json.scalar(value, ID))
                .allMatch(id -> !id.isEmpty() && CharMatcher.inRange('0', '9').matchesNoneOf(id));
        return typed.length > 1 && named < MIN_NAMED_FRACTION * typed.length && !idsAreNames ? key : List.of();
    }

    /** Returns the member that holds the label. A boolean under a fallback key such as "leaf" is only a flag. */
    private int labelMember(int object) {
        if (!typeKey.isEmpty()) {
            return json.member(object, typeKey, Kind.SCALAR);
        }
        int label = json.member(object, labelKeys, Kind.SCALAR);
        if (labelKeys.size() == 1 || !Set.of("true", "false").contains(json.text(label))) {
            return label;
        }
        int rank = labelKeys.indexOf(json.key(label));
        boolean isFlag = rank >= CommonFields.LABELS.size() && !json.key(label).startsWith("val");
        return isFlag ? json.member(object, labelKeys.subList(rank + 1, labelKeys.size()), Kind.SCALAR) : label;
    }

    /** Returns whether an object under a key for children is a single child, rather than a map of children by name. */
    private boolean isSingleChild(int object) {
        return !NestedKeys.mayHoldMap(json.key(object))
                || (!json.key(object).equals("dependencies") && NestedKeys.hasLabel(json, object));
    }

    private void push(int[] values, int parent, boolean namedByKey) {
        for (int slot = values.length - 1; slot >= 0; slot--) {
            if (namedByKey || !isMissing(values[slot])) {
                boolean onlyChild = !namedByKey && values.length == 2 && isMissing(values[1 - slot]);
                Side side = slot == 0 ? Side.LEFT : Side.RIGHT;
                pending.push(new Pending(values[slot], parent, namedByKey, onlyChild ? side : null));
            }
        }
    }

    private boolean isMissing(int value) {
        return value == JsonValues.NONE || json.kind(value) == Kind.NULL;
    }

    private void readFields(int node, int object, Set<String> childKeys) {
        int label = labelMember(object);
        int id = json.member(object, ID, Kind.SCALAR);
        if (label != JsonValues.NONE) {
            labelFound = true;
            String detail = typeKey.isEmpty() ? "" : json.scalar(object, DETAIL_KEYS);
            tree.set(node, Attribute.LABEL, json.consume(label) + (detail.isEmpty() ? "" : " " + detail));
            tree.nameField(json.name(label), "label");
        }
        if (id != JsonValues.NONE) {
            tree.set(node, Attribute.ID, json.consume(id));
        }
        CommonFields.setSize(tree, node, json.scalar(object, WIDTH), json.scalar(object, HEIGHT), json.line(object));
        int length = json.member(object, CommonFields.LENGTHS, Kind.SCALAR);
        boolean hasLength = CommonFields.isNumber(json.text(length));
        if (hasLength) {
            CommonFields.setLength(tree, node, json.consume(length));
            tree.nameField(json.name(length), "length");
        }
        Map<String, String> kept = new LinkedHashMap<>();
        for (int member : json.childrenOf(object)) {
            if (member != label && member != id && !(hasLength && member == length) && !isChild(member, childKeys)) {
                keepAsData(node, member, kept);
            }
        }
        if (tree.get(node, Attribute.LABEL) == null && labelKeys.size() > 1) {
            // With no common key for labels, the first text field is the best label available.
            kept.values().stream()
                    .filter(text -> !Texts.isNumber(text) && !text.equals("true") && !text.equals("false"))
                    .findFirst()
                    .ifPresent(text -> tree.set(node, Attribute.LABEL, text));
        }
        CommonFields.addData(tree, node, kept);
    }

    private void keepAsData(int node, int member, Map<String, String> data) {
        int label = json.kind(member) == Kind.OBJECT ? json.member(member, labelKeys, Kind.SCALAR) : JsonValues.NONE;
        if (label != JsonValues.NONE && tree.get(node, Attribute.LABEL) == null) {
            labelFound = true;
            tree.set(node, Attribute.LABEL, json.text(label));
        }
        // If a nested field's name is already in use, it is prefixed with the name of its object.
        boolean topLevel = json.kind(member) != Kind.OBJECT;
        String prefix = topLevel ? "" : Ascii.truncate(json.name(member), 100, "") + ".";
        json.flatten(member, (name, text) -> data.put(data.containsKey(name) ? prefix + name : name, text));
    }

    private record Pending(
            int value,
            int parent,
            boolean namedByKey,
            @Nullable Side side) {}
}
