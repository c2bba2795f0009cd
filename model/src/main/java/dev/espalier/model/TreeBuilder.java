package dev.espalier.model;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Ints;
import dev.espalier.geometry.Size;
import dev.espalier.model.text.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Builds a {@link Tree} node by node, in any order. A node is identified by the handle that {@link #add} returns, which
 * may differ from its index in the finished tree. Siblings keep the order in which they were attached to their parent.
 */
public final class TreeBuilder {
    private static final int MAX_CYCLE_NODES_SHOWN = 8;

    private final Columns columns = new Columns();
    private final Map<String, String> fieldNames = new LinkedHashMap<>();
    private int[] parents = new int[16];
    private int size;

    /** Handles in the order in which they were attached. If a node occurs several times, its last entry counts. */
    private int[] attached = new int[16];

    private int attachments;

    /** Starts with no nodes. */
    public TreeBuilder() {}

    /** Adds a node below {@code parent}, or a root for {@link Tree#NONE}. Handles count up from 0. */
    public int add(int parent) {
        checkParent(parent);
        if (size == parents.length) {
            parents = Arrays.copyOf(parents, Columns.capacityFor(size));
        }
        attach(size, parent);
        return size++;
    }

    private void attach(int node, int parent) {
        if (attachments == attached.length) {
            attached = Arrays.copyOf(attached, Columns.capacityFor(attachments));
        }
        attached[attachments++] = node;
        parents[node] = parent;
    }

    /** Adds a labelled node below {@code parent}, or a root for {@link Tree#NONE}. */
    public int add(int parent, String label) {
        int node = add(parent);
        set(node, Attribute.LABEL, label);
        return node;
    }

    /** Returns the number of nodes so far. */
    public int size() {
        return size;
    }

    /** Returns the handle of a node's parent, or {@link Tree#NONE}. */
    public int parent(int node) {
        return parents[Objects.checkIndex(node, size)];
    }

    /** Makes a node the last child of another, which may have been added after it. */
    public void setParent(int node, int parent) {
        checkParent(parent);
        attach(Objects.checkIndex(node, size), parent);
    }

    /** Sets a node's value in an optional column; null clears it. */
    public <T> void set(int node, Attribute<T> attribute, @Nullable T value) {
        columns.set(attribute, Objects.checkIndex(node, size), value);
    }

    /** Returns a value that was set, or null. */
    public <T> @Nullable T get(int node, Attribute<T> attribute) {
        return columns.get(attribute, Objects.checkIndex(node, size));
    }

    /** Sets a node's size. */
    public void setSize(int node, Size box) {
        Objects.checkIndex(node, size);
        columns.width = Columns.withValue(columns.width, node, box.width());
        columns.height = Columns.withValue(columns.height, node, box.height());
    }

    /** Sets the length of the edge above a node, which must be finite. */
    public void setLength(int node, double length) {
        Objects.checkIndex(node, size);
        if (!Double.isFinite(length)) {
            throw new InputException(
                    "the edge above " + describe(node) + " has length " + length + "; give a finite one");
        }
        columns.length = Columns.withValue(columns.length, node, length);
    }

    /** Records that the source uses its own name for a field; see {@link Attribute#FIELD_NAMES}. */
    public void nameField(String name, String field) {
        fieldNames.putIfAbsent(name, field);
    }

    /**
     * Returns the tree, whose {@linkplain Tree#node nodes} are the ids. The builder stays usable.
     *
     * @throws InputException if there is no node, or the parents form a cycle
     */
    public Tree<String> build() {
        if (size == 0) {
            throw new InputException("the tree is empty; it needs at least one node");
        }
        int[] indices = preorderIndices();
        int[] handles = new int[size];
        int[] parentIndices = new int[size];
        for (int node = 0; node < size; node++) {
            handles[indices[node]] = node;
            parentIndices[indices[node]] = parents[node] == Tree.NONE ? Tree.NONE : indices[parents[node]];
        }
        Columns ordered = columns.select(handles);
        ordered.properties.put(Attribute.FIELD_NAMES, ImmutableMap.copyOf(fieldNames));
        IntFunction<String> ids =
                index -> Objects.requireNonNullElseGet(ordered.get(Attribute.ID, index), () -> Integer.toString(index));
        return new Tree<>(new Topology(parentIndices), ordered, new NodeIndex<>(size, ids, id -> id));
    }

    private int[] preorderIndices() {
        int[] firstChild = new int[size];
        int[] nextSibling = new int[size];
        Arrays.fill(firstChild, Tree.NONE);
        int firstRoot = Tree.NONE;
        boolean[] linked = new boolean[size];
        for (int entry = attachments - 1; entry >= 0; entry--) {
            int node = attached[entry];
            if (linked[node]) {
                continue;
            }
            linked[node] = true;
            if (parents[node] == Tree.NONE) {
                nextSibling[node] = firstRoot;
                firstRoot = node;
            } else {
                nextSibling[node] = firstChild[parents[node]];
                firstChild[parents[node]] = node;
            }
        }
        int[] indices = new int[size];
        Arrays.fill(indices, Tree.NONE);
        int visited = 0;
        int node = firstRoot;
        while (node != Tree.NONE) {
            indices[node] = visited++;
            if (firstChild[node] != Tree.NONE) {
                node = firstChild[node];
            } else {
                while (nextSibling[node] == Tree.NONE && parents[node] != Tree.NONE) {
                    node = parents[node];
                }
                node = nextSibling[node];
            }
        }
        if (visited < size) {
            throw cycleAbove(Ints.indexOf(indices, Tree.NONE));
        }
        return indices;
    }

    private InputException cycleAbove(int unreached) {
        int start = unreached;
        for (int step = 0; step < size; step++) {
            start = parents[start];
        }
        List<String> names = new ArrayList<>();
        int node = start;
        do {
            names.add(describe(node));
            node = parents[node];
        } while (node != start && names.size() < MAX_CYCLE_NODES_SHOWN);
        names.add(node == start ? describe(start) : "...");
        return new InputException("the parents form a cycle: " + String.join(" under ", names) + "; make one a root");
    }

    private String describe(int node) {
        return Names.describe(Strings.nullToEmpty(get(node, Attribute.LABEL)), get(node, Attribute.ID), node);
    }

    private void checkParent(int parent) {
        if (parent != Tree.NONE) {
            Objects.checkIndex(parent, size);
        }
    }
}
