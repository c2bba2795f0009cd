package dev.espalier.model.reshape;

import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.Weights;
import dev.espalier.model.data.Fields;
import dev.espalier.model.internal.Ages;
import dev.espalier.model.internal.NamedNodes;
import dev.espalier.model.internal.NodeSets;
import dev.espalier.model.internal.Support;
import dev.espalier.model.text.Names;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reroots, prunes, sorts and folds a tree. Each step works on the result of the previous one, and keeps your own nodes
 * and all attributes. Every step except sorting takes linear time.
 *
 * <pre>{@code
 * Tree<String> tidy = Reshaper.of(virus).rerootAtMidpoint("root").contract("support<70").sort("leaves").tree();
 * }</pre>
 *
 * <p>Fields and selectors are those of {@link Fields}; a node is selected if any of the selectors matches it. A method
 * throws an {@link InputException} if one is invalid. A reshaper is immutable.
 *
 * @param <N> the type of the caller's nodes
 */
public final class Reshaper<N> {
    private final Tree<N> tree;
    private final Consumer<String> notes;

    private Reshaper(Tree<N> tree, Consumer<String> notes) {
        this.tree = tree;
        this.notes = notes;
    }

    /** Starts reshaping a tree, and discards any warnings. */
    public static <N> Reshaper<N> of(Tree<N> tree) {
        return of(tree, note -> {});
    }

    /**
     * Starts reshaping a tree.
     *
     * @param notes receives warnings for the user, such as that a test matched no node
     */
    public static <N> Reshaper<N> of(Tree<N> tree, Consumer<String> notes) {
        return new Reshaper<>(tree, notes);
    }

    /** Returns the result of the steps so far. */
    public Tree<N> tree() {
        return tree;
    }

    /**
     * Puts a new root halfway along the edge above the selected node. For several nodes, it takes the edge that
     * separates them from the other leaves. Distances between leaves are kept, and each edge keeps its support value
     * and its {@linkplain Attribute#ofEdges edge attributes}. An unnamed old root is removed if it is left with one
     * child.
     *
     * <p>The nodes between the old root and the new get other descendants, and a note lists their names. In a phylogeny
     * those were names of clades that no longer exist, so they are removed, and the root's name goes to the new root.
     *
     * @param newRoot your own node for the new root
     */
    public Reshaper<N> reroot(String selector, N newRoot) {
        BitSet selected = select(selector);
        String list = NamedNodes.mrcaList(selector);
        boolean atRoot = selected.stream().allMatch(node -> tree.depth(node) == 0);
        return reroot(list != null && atRoot ? listed(list) : selected, newRoot);
    }

    private BitSet listed(String list) {
        try {
            return NamedNodes.inList(tree, list);
        } catch (InputException notAllNames) {
            return select("under(" + list + ")");
        }
    }

    /** Reroots above the nodes that pass a test. */
    public Reshaper<N> reroot(Predicate<? super N> test, N newRoot) {
        return reroot(matching(test), newRoot);
    }

    private Reshaper<N> reroot(BitSet outgroup, N newRoot) {
        if (outgroup.isEmpty()) {
            throw new InputException("no node is picked to put the root above; name one");
        }
        int ancestor = NodeSets.commonAncestor(tree, outgroup);
        if (ancestor != Tree.NONE && tree.depth(ancestor) == 0) {
            // The outgroup spans the root, so use the edge above the other leaves, which makes the same split.
            BitSet selected = NodeSets.withDescendants(tree, outgroup);
            int root = ancestor;
            BitSet others = where(
                    node -> node > root && node < tree.subtreeEnd(root) && tree.isLeaf(node) && !selected.get(node));
            ancestor = others.isEmpty() ? root : NodeSets.commonAncestor(tree, others);
        }
        if (ancestor == Tree.NONE || tree.depth(ancestor) == 0) {
            throw new InputException(
                    "no edge lies above what is picked, which spans the root; name the nodes on the other side of the edge, or one leaf");
        }
        Rerooting.EdgePoint point = new Rerooting.EdgePoint(ancestor, 0.5);
        return next(Rerooting.at(
                tree,
                root -> root < point.below() && point.below() < tree.subtreeEnd(root) ? point : null,
                newRoot,
                notes));
    }

    /** Reroots each tree halfway along its longest path between leaves. Without lengths, every edge counts as 1. */
    public Reshaper<N> rerootAtMidpoint(N newRoot) {
        return next(Rerooting.at(tree, Rerooting.midpoints(tree), newRoot, notes));
    }

    /** Keeps only a node's subtree. If several nodes match, an id wins; otherwise the first does, with a note. */
    public Reshaper<N> subtree(String selector) {
        BitSet withId = where(node -> selector.equals(tree.get(Attribute.ID, node)));
        BitSet selected = withId.isEmpty() ? select(selector) : withId;
        if (selected.isEmpty()) {
            throw new InputException("no node is picked to be the root; name one");
        }
        if (selected.cardinality() > 1) {
            notes.accept(selected.cardinality() + " nodes fit " + Names.quote(selector) + "; the first is the root");
        }
        int top = selected.nextSetBit(0);
        return keepingAges(tree.subtree(top), node -> node >= top && node < tree.subtreeEnd(top));
    }

    /** Keeps only the selected nodes with their ancestors and descendants, and simplifies as {@link #drop} does. */
    public Reshaper<N> keep(String... selectors) {
        return keep(select(selectors));
    }

    /** Keeps the nodes that pass a test. */
    public Reshaper<N> keep(Predicate<? super N> test) {
        return keep(matching(test));
    }

    private Reshaper<N> keep(BitSet selected) {
        BitSet kept = NodeSets.withDescendants(tree, selected);
        for (int node = tree.size() - 1; node > 0; node--) {
            if (kept.get(node) && tree.depth(node) > 0) {
                kept.set(tree.parent(node));
            }
        }
        return drop(where(node -> !kept.get(node)));
    }

    /**
     * Removes the selected nodes with their descendants. An unnamed node left with one child or none is removed too,
     * and the lengths of the joined edges are added.
     */
    public Reshaper<N> drop(String... selectors) {
        return drop(select(selectors));
    }

    /** Drops the nodes that pass a test. */
    public Reshaper<N> drop(Predicate<? super N> test) {
        return drop(matching(test));
    }

    private Reshaper<N> drop(BitSet selected) {
        BitSet dropped = NodeSets.withDescendants(tree, selected);
        return keepingAges(
                Pruning.without(tree, dropped),
                node -> !dropped.get(node)
                        && (tree.isLeaf(node) || !Support.name(tree, node).isEmpty()));
    }

    /** Removes the selected inner nodes, except roots. Their children move up, and keep their distance to the root. */
    public Reshaper<N> contract(String... selectors) {
        return contract(select(selectors));
    }

    /** Contracts the nodes that pass a test. */
    public Reshaper<N> contract(Predicate<? super N> test) {
        return contract(matching(test));
    }

    private Reshaper<N> contract(BitSet selected) {
        return next(Pruning.contracted(tree.has(Weights.AMOUNT) ? withAmountsHandedUp(selected) : tree, selected));
    }

    /** The own amount of a node that is contracted goes to its parent, so that no weight above it changes. */
    private Tree<N> withAmountsHandedUp(BitSet contracted) {
        double[] amounts = IntStream.range(0, tree.size())
                .mapToDouble(Weights.of(tree)::own)
                .toArray();
        for (int node = tree.size() - 1; node > 0; node--) {
            if (contracted.get(node) && !tree.isLeaf(node) && tree.depth(node) > 0) {
                amounts[tree.parent(node)] += amounts[node];
            }
        }
        return tree.with(Weights.AMOUNT, node -> amounts[node]);
    }

    /**
     * Sorts siblings by a field, in descending order if its name is preceded by {@code -}. Numbers sort by value,
     * {@code a2} comes before {@code a10}, and missing values come last. The sort is stable. {@code leaves} ladderizes.
     */
    public Reshaper<N> sort(String field) {
        Fields<N> fields = Fields.of(tree, notes);
        boolean descending = field.startsWith("-") && fields.find(field).isEmpty();
        return next(Sorting.sorted(
                tree, Sorting.by(fields.get(descending ? field.substring(1) : field), tree, descending)));
    }

    /** Orders siblings by a comparator. */
    public Reshaper<N> sort(Comparator<? super N> order) {
        return next(Sorting.sorted(tree, Comparator.comparing(tree::node, order)));
    }

    /** Hides the descendants of the selected nodes, and summarizes them in {@link Attribute#FOLD}. */
    public Reshaper<N> fold(String... selectors) {
        return next(Folding.folded(tree, select(selectors), Map.of()));
    }

    /** Folds the nodes that each key selects, and labels them with the key's value unless that is empty. */
    public Reshaper<N> fold(Map<String, String> namesBySelector) {
        BitSet roots = new BitSet();
        Map<Integer, String> names = new HashMap<>();
        namesBySelector.forEach((selector, name) -> {
            BitSet selected = select(selector);
            roots.or(selected);
            selected.stream().filter(top -> !name.isEmpty()).forEach(top -> names.put(top, name));
        });
        return next(Folding.folded(tree, roots, names));
    }

    /** Folds the nodes that pass a test. */
    public Reshaper<N> fold(Predicate<? super N> test) {
        return next(Folding.folded(tree, matching(test), Map.of()));
    }

    /** Folds the nodes at a depth, where a root has depth 0. */
    public Reshaper<N> foldAtDepth(int depth) {
        return next(Folding.folded(tree, where(node -> tree.depth(node) == depth), Map.of()));
    }

    private Reshaper<N> next(Tree<N> changed) {
        return new Reshaper<>(changed, notes);
    }

    /** Keeps ages measured from the youngest leaf of the original tree, even if that leaf has been removed. */
    private Reshaper<N> keepingAges(Tree<N> pruned, IntPredicate kept) {
        if (!tree.hasLengths() || tree.rootCount() > 1) {
            return next(pruned);
        }
        double[] ages = Ages.of(tree);
        double minAge = IntStream.range(0, tree.size())
                .filter(kept)
                .mapToDouble(node -> ages[node] - Ages.foldedLength(tree, node))
                .min()
                .orElse(0);
        return next(pruned.withProperty(Attribute.LEAST_AGE, minAge));
    }

    private BitSet select(String... selectors) {
        Fields<N> fields = Fields.of(tree, notes);
        BitSet selected = new BitSet();
        Stream.of(selectors).forEach(selector -> selected.or(fields.select(selector, notes)));
        return selected;
    }

    private BitSet matching(Predicate<? super N> test) {
        return where(node -> test.test(tree.node(node)));
    }

    private BitSet where(IntPredicate test) {
        return NodeSets.where(tree, test);
    }
}
