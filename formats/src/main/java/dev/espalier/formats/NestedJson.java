package dev.espalier.formats;

import com.google.common.collect.ImmutableMap;
import dev.espalier.formats.JsonValues.Kind;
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
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a tree whose objects hold their children. */
final class NestedJson {
    private static final List<String> ID = List.of("id");
    private static final List<String> WIDTH = List.of("width");
    private static final List<String> HEIGHT = List.of("height");

    private final JsonValues json;
    private final Limits limits;
    private final List<String> labelKeys;
    private final TreeBuilder tree = new TreeBuilder();
    private final Deque<Pending> pending = new ArrayDeque<>();
    private final Set<String> passedOver = new TreeSet<>();
    private boolean labelFound;

    NestedJson(JsonValues json, Options options) {
        this.json = json;
        limits = new Limits(options);
        labelKeys = options.isSet(ReadOptions.LABEL)
                ? List.of(Words.key(options.get(ReadOptions.LABEL)))
                : JsonShape.LABELS;
    }

    Tree<String> read(int[] roots, Set<String> childKeys, Consumer<String> notes) {
        push(roots, Tree.NONE, false);
        while (!pending.isEmpty()) {
            Pending next = pending.pop();
            int node = limits.add(tree, next.parent(), json.line(next.value()));
            tree.set(node, Attribute.SIDE, next.side());
            if (json.kind(next.value()) == Kind.OBJECT) {
                describe(node, next.value(), childKeys);
                pushChildren(node, next.value(), childKeys);
            } else {
                tree.set(node, Attribute.LABEL, json.text(next.value()));
            }
            if (next.namedByKey()) {
                tree.set(node, Attribute.LABEL, json.name(next.value()));
            }
        }
        if (!labelFound && labelKeys.size() == 1) {
            throw new InputException(
                    "no object has the key " + Names.quote(labelKeys.get(0)) + "; give --label one that they have");
        }
        passedOver.stream()
                .limit(3)
                .forEach(name -> notes.accept("the objects under " + Names.quote(name) + " were not read as nodes"));
        return tree.build();
    }

    /** Reads objects within objects, whose keys are the labels: <code>{"a": {"b": {}, "c": ["d"]}}</code>. */
    Tree<String> readKeys(int object) {
        push(json.within(object), Tree.NONE, true);
        while (!pending.isEmpty()) {
            Pending next = pending.pop();
            int value = next.value();
            int node = next.parent();
            String text = json.text(value);
            if (next.namedByKey() || json.kind(value) == Kind.SCALAR) {
                node = limits.add(tree, node, json.line(value));
                String name = json.name(value);
                tree.set(node, Attribute.LABEL, name.isEmpty() || text.isEmpty() ? name + text : name + ": " + text);
            }
            push(json.within(value), node, json.kind(value) == Kind.OBJECT);
        }
        return tree.build();
    }

    private void pushChildren(int node, int object, Set<String> childKeys) {
        if (childKeys.contains("left")) {
            int[] sides = {JsonValues.NONE, JsonValues.NONE};
            for (int member : json.within(object)) {
                if (childKeys.contains(json.key(member))) {
                    sides[json.key(member).equals("left") ? 0 : 1] = member;
                }
            }
            push(sides, node, false);
            return;
        }
        int[] members = json.within(object);
        for (int i = members.length - 1; i >= 0; i--) {
            int member = members[i];
            if (!childKeys.contains(json.key(member)) || json.kind(member) == Kind.SCALAR) {
                continue;
            }
            boolean isObject = json.kind(member) == Kind.OBJECT;
            if (isObject && isNode(member)) {
                push(new int[] {member}, node, false);
            } else {
                push(json.within(member), node, isObject);
            }
        }
    }

    /** An object under a key for children is one child, or else a map of children by name. */
    private boolean isNode(int object) {
        return !JsonShape.mayHoldMap(json.key(object))
                || (!json.key(object).equals("dependencies") && JsonShape.hasLabel(json, object));
    }

    private void push(int[] values, int parent, boolean namedByKey) {
        for (int slot = values.length - 1; slot >= 0; slot--) {
            if (namedByKey || !isMissing(values[slot])) {
                boolean alone = !namedByKey && values.length == 2 && isMissing(values[1 - slot]);
                pending.push(new Pending(
                        values[slot], parent, namedByKey, alone ? (slot == 0 ? Side.LEFT : Side.RIGHT) : null));
            }
        }
    }

    private boolean isMissing(int value) {
        return value == JsonValues.NONE || json.kind(value) == Kind.NULL;
    }

    private void describe(int node, int object, Set<String> childKeys) {

        int label = json.member(object, labelKeys, Kind.SCALAR);
        int id = json.member(object, ID, Kind.SCALAR);
        if (label != JsonValues.NONE) {
            labelFound = true;
            tree.set(node, Attribute.LABEL, json.text(label));
            tree.nameField(json.name(label), "label");
        }
        if (id != JsonValues.NONE) {
            tree.set(node, Attribute.ID, json.text(id));
        }
        Fields.setSize(tree, node, scalar(object, WIDTH), scalar(object, HEIGHT), json.line(object));
        int length = json.member(object, Fields.LENGTHS, Kind.SCALAR);
        boolean measured = Fields.isNumber(json.text(length));
        if (measured) {
            Fields.setLength(tree, node, json.text(length));
            tree.nameField(json.name(length), "length");
        }
        ImmutableMap.Builder<String, String> data = ImmutableMap.builderWithExpectedSize(1);
        for (int member : json.within(object)) {
            if (member != label
                    && member != id
                    && !(measured && member == length)
                    && !childKeys.contains(json.key(member))) {
                keepAsData(node, member, data);
            }
        }
        Map<String, String> kept = data.buildKeepingLast();
        if (tree.get(node, Attribute.LABEL) == null && labelKeys.size() > 1) {
            // Under no usual key, the first piece of text is the best name there is.
            kept.values().stream()
                    .filter(text -> !Words.isNumber(text) && !text.equals("true") && !text.equals("false"))
                    .findFirst()
                    .ifPresent(text -> tree.set(node, Attribute.LABEL, text));
        }
        tree.set(node, Attribute.DATA, kept.isEmpty() ? null : kept);
    }

    private void keepAsData(int node, int member, ImmutableMap.Builder<String, String> data) {
        if (json.kind(member) == Kind.SCALAR) {
            data.put(json.name(member), json.text(member));
        } else if (json.kind(member) == Kind.OBJECT) {
            int label = json.member(member, labelKeys, Kind.SCALAR);
            if (label != JsonValues.NONE && tree.get(node, Attribute.LABEL) == null) {
                labelFound = true;
                tree.set(node, Attribute.LABEL, json.text(label));
            }
            Arrays.stream(json.within(member))
                    .filter(inner -> json.kind(inner) == Kind.SCALAR)
                    .forEach(inner -> data.put(json.name(inner), json.text(inner)));
        } else if (json.weight(member) > 1 && json.kind(member + 1) == Kind.OBJECT) {
            passedOver.add(json.name(member));
        }
    }

    private String scalar(int object, List<String> keys) {
        return json.text(json.member(object, keys, Kind.SCALAR));
    }

    private record Pending(
            int value,
            int parent,
            boolean namedByKey,
            @Nullable Side side) {}
}
