package dev.espalier.verify;

import static com.google.common.base.Preconditions.checkArgument;

import dev.espalier.model.Attribute;
import dev.espalier.model.Side;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import java.util.Random;

/** Families of test trees. The same kind, size and seed give the same tree on every machine. */
public enum TreeKind {
    /** Each node's parent is chosen uniformly among the earlier nodes. */
    RANDOM,
    /** The shape of a binary search tree of random keys. A child with no sibling has a {@link Side}. */
    BINARY,
    /** A binary tree filled level by level. */
    COMPLETE,
    /** One chain. */
    PATH,
    /** A root whose children are all leaves. */
    STAR,
    /** A chain with one leaf on each node, always first. */
    CATERPILLAR,
    /** The Fibonacci caterpillar: a chain with three leaves on each node, all on one side. */
    FIBONACCI,
    /** A chain with one leaf on each node, first or last at random. */
    RAKE,
    /** A chain of half the nodes that ends in a star. */
    BROOM,
    /** Long chains that seldom branch. */
    STRINGY,
    /** A few nodes with very many children: parents are chosen in proportion to their degree. */
    HUBS,
    /** Every node has from 0 to 10 children, chosen uniformly, until the node count is reached. */
    BUSHY;

    /** Returns a tree of this kind with exactly {@code nodes} nodes, at least 1, and no labels or sizes. */
    public Tree<String> generate(int nodes, long seed) {
        checkArgument(nodes >= 1, "a tree needs at least one node, not %s", nodes);
        Random random = new Random(seed);
        return switch (this) {
            case RANDOM -> byParent(nodes, (tree, node) -> random.nextInt(node));
            case BINARY -> binary(nodes, random);
            case COMPLETE -> byParent(nodes, (tree, node) -> (node - 1) / 2);
            case PATH -> byParent(nodes, (tree, node) -> node - 1);
            case STAR -> byParent(nodes, (tree, node) -> 0);
            case CATERPILLAR -> byParent(nodes, (tree, node) -> (node - 1) / 2 * 2);
            case FIBONACCI -> byParent(nodes, (tree, node) -> (node - 1) / 4 * 4);
            case RAKE ->
                byParent(
                        nodes,
                        (tree, node) ->
                                node % 2 == 0 ? tree.parent(node - 1) : Math.max(0, node - 1 - random.nextInt(2)));
            case BROOM -> byParent(nodes, (tree, node) -> Math.min(node - 1, nodes / 2));
            case STRINGY -> byParent(nodes, (tree, node) -> random.nextInt(6) == 0 ? random.nextInt(node) : node - 1);
            case HUBS ->
                byParent(nodes, (tree, node) -> {
                    int endOfAnEdge = random.nextInt(node);
                    return random.nextInt(4) == 0 ? endOfAnEdge : Math.max(0, tree.parent(endOfAnEdge));
                });
            case BUSHY -> bushy(nodes, random);
        };
    }

    private static Tree<String> byParent(int nodes, ParentRule rule) {
        TreeBuilder tree = new TreeBuilder();
        tree.add(Tree.NONE);
        for (int node = 1; node < nodes; node++) {
            tree.add(rule.parentOf(tree, node));
        }
        return tree.build();
    }

    private static Tree<String> binary(int nodes, Random random) {
        TreeBuilder tree = new TreeBuilder();
        int[] sizes = new int[nodes];
        sizes[tree.add(Tree.NONE)] = nodes;
        for (int node = 0; node < nodes; node++) {
            int left = random.nextInt(sizes[node]);
            int right = sizes[node] - 1 - left;
            if (left > 0) {
                sizes[tree.add(node)] = left;
            }
            if (right > 0) {
                sizes[tree.add(node)] = right;
            }
            if ((left > 0) != (right > 0)) {
                tree.set(tree.size() - 1, Attribute.SIDE, left > 0 ? Side.LEFT : Side.RIGHT);
            }
        }
        return tree.build();
    }

    private static Tree<String> bushy(int nodes, Random random) {
        TreeBuilder tree = new TreeBuilder();
        tree.add(Tree.NONE);
        for (int parent = 0; tree.size() < nodes; parent++) {
            int least = parent == tree.size() - 1 ? 1 : 0;
            for (int children = Math.max(least, random.nextInt(11)); children > 0 && tree.size() < nodes; children--) {
                tree.add(parent);
            }
        }
        return tree.build();
    }

    private interface ParentRule {
        int parentOf(TreeBuilder tree, int node);
    }
}
