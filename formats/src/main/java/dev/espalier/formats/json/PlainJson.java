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

/** Reads JSON whose nodes are not objects: nested keys, ID3 decision trees, nested lists, and level-order arrays. */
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

    /** Returns empty unless the document is a decision tree, or consists only of lists and scalars. */
    Optional<Tree<String>> read(int top, Consumer<String> notes) {
        if (json.kind(top) == Kind.OBJECT && isDecisionTree(top)) {
            notes.accept("read it as a decision tree, with the answers on the edges; `by-keys` makes each key a node");
            return Optional.of(readDecisionTree(top));
        }
        if (json.kind(top) != Kind.ARRAY
                || json.subtreeSize(top) == 1
                || subtree(top).anyMatch(value -> json.kind(value) == Kind.OBJECT)) {
            return Optional.empty();
        }
        int[] elements = json.childrenOf(top);
        if (elements.length == json.subtreeSize(top) - 1) {
            notes.accept("read the list as a binary tree in level order; `by-keys` makes each value a root");
            return Optional.of(readLevelOrder(elements));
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
            // A list of pairs is an edge list only if some name occurs twice.
            long distinct = subtree(top)
                    .mapToObj(json::text)
                    .filter(text -> !text.isEmpty())
                    .distinct()
                    .count();
            if (width > 2 || distinct < 2L * elements.length) {
                return Optional.of(Tables.read(rows, options, notes));
            }
        }
        return Optional.of(readNestedLists(top));
    }

    /** Returns whether {@link #read} took the lists for rows, and so built no tree of its own. */
    boolean isTable() {
        return tree.size() == 0;
    }

    private IntStream subtree(int top) {
        return IntStream.range(top, top + json.subtreeSize(top));
    }

    /** Reads any document. Keys and scalars are nodes, and so are list elements with siblings and several members. */
    Tree<String> byKeys(int top) {
        Deque<Entry> pending = new ArrayDeque<>(List.of(new Entry(top, Tree.NONE, json.isContainer(top) ? null : "")));
        while (!pending.isEmpty()) {
            Entry next = pending.pop();
            String text = json.consume(next.value);
            int node = next.parent;
            if (next.name != null) {
                String separator = next.name.isEmpty() || text.isEmpty() ? "" : ": ";
                node = add(next.parent, next.name + separator + text, next.value);
            }
            int[] members = json.childrenOf(next.value);
            for (int i = members.length - 1; i >= 0; i--) {
                boolean named = json.kind(next.value) == Kind.OBJECT || json.kind(members[i]) == Kind.SCALAR;
                boolean several = members.length > 1 && json.childrenOf(members[i]).length > 1;
                String indexName = several ? "[" + i + "]" : null;
                pending.push(new Entry(members[i], node, named ? json.name(members[i]) : indexName));
            }
        }
        return tree.build();
    }

    /** In a decision tree as ID3 prints it, each question is its object's only key, and has at least two answers. */
    private boolean isDecisionTree(int top) {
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

    private Tree<String> readDecisionTree(int top) {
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

    /** Reads a binary tree in level order. Each node takes the next two entries as children; null means no child. */
    private Tree<String> readLevelOrder(int[] values) {
        for (int index = 0; index < values.length; index++) {
            int parent = index == 0 ? Tree.NONE : (index - 1) / 2;
            if (json.kind(values[index]) == Kind.NULL) {
                continue;
            }
            if (parent >= tree.size()) {
                throw new InputException(
                        json.line(values[index]),
                        0,
                        "value " + (index + 1)
                                + " of the list has no parent in level order; leave out the nulls below nulls");
            }
            int node = add(parent, json.consume(values[index]), values[index]);
            int sibling = index % 2 == 1 ? index + 1 : index - 1;
            boolean onlyChild = index > 0 && (sibling == values.length || json.kind(values[sibling]) == Kind.NULL);
            Side side = index % 2 == 1 ? Side.LEFT : Side.RIGHT;
            tree.set(node, Attribute.SIDE, onlyChild ? side : null);
        }
        return tree.build();
    }

    /** If every list begins with a scalar, that scalar is its label. Otherwise lists are unlabelled inner nodes. */
    private Tree<String> readNestedLists(int top) {
        boolean firstIsLabel = subtree(top)
                .filter(json::isContainer)
                .allMatch(list -> json.subtreeSize(list) == 1 || json.kind(list + 1) == Kind.SCALAR);
        int[] nodes = new int[json.subtreeSize(top)];
        nodes[0] = add(Tree.NONE, "", top);
        subtree(top)
                .filter(list -> json.isContainer(list) && json.subtreeSize(list) > 1)
                .forEach(list -> {
                    for (int value : json.childrenOf(list)) {
                        if (firstIsLabel && value == list + 1) {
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

    /** A value to visit. If its name is null it makes no node, and its contents attach to the parent. */
    private record Entry(int value, int parent, @Nullable String name) {}
}
