package dev.espalier.formats.json;

import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.json.JsonValues.Kind;
import dev.espalier.formats.table.Table;
import dev.espalier.formats.table.Tables;
import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Side;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Documents without objects for their nodes: keys within keys, decisions by keys, lists within lists, and level order. */
final class PlainJson {
    private final JsonValues json;
    private final Options options;
    private final Limits limits;
    private final TreeBuilder tree = new TreeBuilder();

    PlainJson(JsonValues json, Options options) {
        this.json = json;
        this.options = options;
        limits = new Limits(options);
    }

    /** Returns nothing unless the document has a shape of lists, or of decisions. */
    Optional<Tree<String>> read(int top, Consumer<String> notes) {
        if (json.kind(top) == Kind.OBJECT && isDecisions(top)) {
            notes.accept("read it as a decision tree, with the answers on the edges; --by-keys makes each key a node");
            return Optional.of(decisions(top));
        }
        if (json.kind(top) != Kind.ARRAY
                || json.subtreeSize(top) == 1
                || values(top).anyMatch(value -> json.kind(value) == Kind.OBJECT)) {
            return Optional.empty();
        }
        int[] elements = json.childrenOf(top);
        if (elements.length == json.subtreeSize(top) - 1) {
            notes.accept("read the list as a binary tree in level order; --by-keys makes each value a root");
            return Optional.of(levelOrder(elements));
        }
        int width = json.subtreeSize(elements[0]) - 1;
        if (width > 1
                && Arrays.stream(elements)
                        .allMatch(row -> json.subtreeSize(row) == width + 1 && json.childrenOf(row).length == width)) {
            List<Table.Row> rows = Arrays.stream(elements)
                    .mapToObj(row -> new Table.Row(
                            Arrays.stream(json.childrenOf(row))
                                    .mapToObj(json::consume)
                                    .toArray(String[]::new),
                            json.line(row)))
                    .toList();
            // Pairs are edges only if some name comes twice.
            if (width > 2
                    || values(top)
                                    .mapToObj(json::text)
                                    .filter(text -> !text.isEmpty())
                                    .distinct()
                                    .count()
                            < 2L * elements.length) {
                return Optional.of(Tables.read(rows, options, notes));
            }
        }
        return Optional.of(lists(top));
    }

    private IntStream values(int top) {
        return IntStream.range(top, top + json.subtreeSize(top));
    }

    /** Reads any document: a key is a node over its value, and an entry of a list is one if it is more than one key. */
    Tree<String> byKeys(int top) {
        Deque<Entry> pending = new ArrayDeque<>(List.of(new Entry(top, Tree.NONE, json.isContainer(top) ? null : "")));
        while (!pending.isEmpty()) {
            Entry next = pending.pop();
            String text = json.consume(next.value);
            int node = next.name == null
                    ? next.parent
                    : add(
                            next.parent,
                            next.name.isEmpty() || text.isEmpty() ? next.name + text : next.name + ": " + text,
                            next.value);
            int[] members = json.childrenOf(next.value);
            for (int i = members.length - 1; i >= 0; i--) {
                boolean named = json.kind(next.value) == Kind.OBJECT || json.kind(members[i]) == Kind.SCALAR;
                boolean several = members.length > 1 && json.childrenOf(members[i]).length > 1;
                pending.push(
                        new Entry(members[i], node, named ? json.name(members[i]) : several ? "[" + i + "]" : null));
            }
        }
        return tree.build();
    }

    /** As ID3 prints them: each question is the only key of its object, and holds two answers or more. */
    private boolean isDecisions(int top) {
        Deque<Integer> pending = new ArrayDeque<>(List.of(top));
        int questions = 0;
        for (; !pending.isEmpty(); questions++) {
            int question = pending.pop();
            if (json.childrenOf(question).length != 1
                    || json.kind(question + 1) != Kind.OBJECT
                    || json.childrenOf(question + 1).length < 2) {
                return false;
            }
            for (int answer : json.childrenOf(question + 1)) {
                if (json.kind(answer) == Kind.OBJECT) {
                    pending.push(answer);
                } else if (json.kind(answer) != Kind.SCALAR || CommonFields.LABELS.contains(json.key(answer))) {
                    return false;
                }
            }
        }
        return questions > 1;
    }

    private Tree<String> decisions(int top) {
        Deque<int[]> pending = new ArrayDeque<>(List.of(new int[] {top + 1, add(Tree.NONE, json.name(top + 1), top)}));
        while (!pending.isEmpty()) {
            int[] question = pending.pop();
            for (int answer : json.childrenOf(question[0])) {
                int node = add(
                        question[1], json.isContainer(answer) ? json.name(answer + 1) : json.consume(answer), answer);
                tree.set(node, Attribute.EDGE_LABEL, json.name(answer));
                if (json.isContainer(answer)) {
                    pending.push(new int[] {answer + 1, node});
                }
            }
        }
        return tree.build();
    }

    /** Each node that there is takes the next two places for its children, and null marks one that is not. */
    private Tree<String> levelOrder(int[] values) {
        for (int place = 0; place < values.length; place++) {
            int parent = place == 0 ? Tree.NONE : (place - 1) / 2;
            if (json.kind(values[place]) == Kind.NULL) {
                continue;
            }
            if (parent >= tree.size()) {
                throw new InputException(
                        json.line(values[place]),
                        0,
                        "value " + (place + 1)
                                + " of the list has no parent in level order; leave out the nulls below nulls");
            }
            int node = add(parent, json.consume(values[place]), values[place]);
            int sibling = place % 2 == 1 ? place + 1 : place - 1;
            boolean alone = place > 0 && (sibling == values.length || json.kind(values[sibling]) == Kind.NULL);
            tree.set(node, Attribute.SIDE, !alone ? null : place % 2 == 1 ? Side.LEFT : Side.RIGHT);
        }
        return tree.build();
    }

    /** If every list begins with a scalar, that is its label; if not, lists are bare forks. */
    private Tree<String> lists(int top) {
        boolean headed = values(top)
                .filter(json::isContainer)
                .allMatch(list -> json.subtreeSize(list) == 1 || json.kind(list + 1) == Kind.SCALAR);
        int[] nodes = new int[json.subtreeSize(top)];
        nodes[0] = add(Tree.NONE, "", top);
        values(top)
                .filter(list -> json.isContainer(list) && json.subtreeSize(list) > 1)
                .forEach(list -> {
                    for (int value : json.childrenOf(list)) {
                        if (headed && value == list + 1) {
                            tree.set(nodes[list - top], Attribute.LABEL, json.consume(value));
                        } else if (json.kind(value) == Kind.SCALAR || json.subtreeSize(value) > 1) {
                            nodes[value - top] = add(nodes[list - top], json.consume(value), value);
                        }
                    }
                });
        return tree.build();
    }

    private int add(int parent, String label, int value) {
        int node = limits.addNode(tree, parent, json.line(value));
        tree.set(node, Attribute.LABEL, label);
        return node;
    }

    /** A value with no name is no node, and what is within it goes to its parent. */
    private record Entry(int value, int parent, @Nullable String name) {}
}
