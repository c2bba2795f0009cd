package dev.espalier.app.view;

import com.google.common.collect.Maps;
import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import java.util.Map;
import java.util.Objects;

/** Stable numbers that identify a node after the tree is reshaped or its file is edited. */
final class NodeKeys {
    /** The key of a root that rerooting added. */
    static final int ADDED = 0;

    private static final Attribute<Integer> NODE = Attribute.named("key of the node");
    private static final Attribute<Integer> EDGE =
            Attribute.ofEdges("key of the node that the file has below the edge");

    /** An odd number with well mixed bits. */
    private static final int MIXER = 0x9E3779B9;

    private NodeKeys() {}

    /** Returns a tree with a different key for each node. It comes from the node's name, or else its first child's key. */
    static Tree<String> assign(Tree<String> tree) {
        Integer[] keys = new Integer[tree.size()];
        Map<Integer, Integer> uses = Maps.newHashMapWithExpectedSize(tree.size());
        uses.put(ADDED, 1);
        for (int node = tree.size() - 1; node >= 0; node--) {
            String name = Objects.requireNonNullElse(tree.get(Attribute.ID, node), tree.label(node));
            int key = (name.isEmpty() && !tree.isLeaf(node) ? keys[node + 1] : name.hashCode()) * MIXER + 1;
            for (int use = uses.merge(key, 1, Integer::sum); use > 1; use = uses.merge(key, 1, Integer::sum)) {
                key = Integer.rotateLeft(key * MIXER, 15) + use;
            }
            keys[node] = key;
        }
        return tree.with(NODE, node -> keys[node]).with(EDGE, node -> keys[node]);
    }

    static int of(Tree<?> tree, int node) {
        return Objects.requireNonNullElse(tree.get(NODE, node), ADDED);
    }

    /**
     * Rerooting reverses some edges. For the edge above a node, returns the key of the end that is the child in the
     * file.
     */
    static int ofEdge(Tree<?> tree, int node) {
        return Objects.requireNonNullElse(tree.get(EDGE, node), ADDED);
    }

    /** Returns the index of the node with each key. */
    static Map<Integer, Integer> indices(Tree<?> tree) {
        Map<Integer, Integer> indices = Maps.newHashMapWithExpectedSize(tree.size());
        for (int node = 0; node < tree.size(); node++) {
            indices.putIfAbsent(of(tree, node), node);
        }
        return indices;
    }
}
