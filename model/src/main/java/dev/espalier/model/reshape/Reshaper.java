package dev.espalier.model.reshape;

import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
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
 * Roots, cuts down, orders and folds a tree. Each step works on the result of the last, keeps your own nodes and every
 * column, and takes linear time, but for sorting.
 *
 * <pre>{@code
 * Tree<String> tidy = Reshaper.of(virus).rerootAtMidpoint("root").contract("support<70").sort("leaves").tree();
 * }</pre>
 *
 * <p>Fields and selectors are those of {@link Fields}; a node is picked if any of the selectors picks it. A method throws
 * an {@link InputException} if one is wrong. A reshaper is immutable.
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

    /** Begins with a tree. */
    public static <N> Reshaper<N> of(Tree<N> tree) {
        return of(tree, note -> {});
    }

    /**
     * Begins with a tree.
     *
     * @param notes receives what the user should know, such as that a test picked nothing
     */
    public static <N> Reshaper<N> of(Tree<N> tree, Consumer<String> notes) {
        return new Reshaper<>(tree, notes);
    }

    /** Returns the tree as it is now. */
    public Tree<N> tree() {
        return tree;
    }

    /**
     * Puts a new root halfway along the edge above a node; for several, along the edge that parts them from the other
     * leaves. Distances between leaves stay, and so does all that belongs to a split: its support, and the columns that
     * are {@linkplain Attribute#ofEdges of edges}. An old root without a name goes if it is left with one child.
     *
     * @param newRoot your own node for the new root
     */
    public Reshaper<N> reroot(String selector, N newRoot) {
        BitSet picked = select(selector);
        String list = NamedNodes.mrcaList(selector);
        boolean atRoot = picked.stream().allMatch(node -> tree.depth(node) == 0);
        return reroot(list != null && atRoot ? NamedNodes.inList(tree, list) : picked, newRoot);
    }

    /** Reroots above the nodes that pass a test. */
    public Reshaper<N> reroot(Predicate<? super N> test, N newRoot) {
        return reroot(passing(test), newRoot);
    }

    private Reshaper<N> reroot(BitSet outgroup, N newRoot) {
        if (outgroup.isEmpty()) {
            throw new InputException("no node is picked to put the root above; name one");
        }
        int ancestor = NodeSets.commonAncestor(tree, outgroup);
        if (ancestor != Tree.NONE && tree.depth(ancestor) == 0) {
            // An outgroup on both sides of the root has the edge in common with the other leaves.
            BitSet picked = NodeSets.withDescendants(tree, outgroup);
            int root = ancestor;
            BitSet others = where(
                    node -> node > root && node < tree.subtreeEnd(root) && tree.isLeaf(node) && !picked.get(node));
            ancestor = others.isEmpty() ? root : NodeSets.commonAncestor(tree, others);
        }
        if (ancestor == Tree.NONE || tree.depth(ancestor) == 0) {
            throw new InputException(
                    "no edge lies above what is picked, which spans the root; name the nodes on the other side of the edge, or one leaf");
        }
        Rerooting.Cut cut = new Rerooting.Cut(ancestor, 0.5);
        return next(Rerooting.at(
                tree, root -> root < cut.below() && cut.below() < tree.subtreeEnd(root) ? cut : null, newRoot));
    }

    /** Reroots each tree halfway along its longest path between leaves. Without lengths, every edge counts as 1. */
    public Reshaper<N> rerootAtMidpoint(N newRoot) {
        return next(Rerooting.at(tree, Rerooting.midpoints(tree), newRoot));
    }

    /** Keeps only the subtree of a node. Of several, it takes one with that id, or else the first, with a note. */
    public Reshaper<N> subtree(String selector) {
        BitSet withId = where(node -> selector.equals(tree.get(Attribute.ID, node)));
        BitSet picked = withId.isEmpty() ? select(selector) : withId;
        if (picked.isEmpty()) {
            throw new InputException("no node is picked to be the root; name one");
        }
        if (picked.cardinality() > 1) {
            notes.accept(picked.cardinality() + " nodes fit " + Names.quote(selector) + "; the first is the root");
        }
        int top = picked.nextSetBit(0);
        return aged(tree.subtree(top), node -> node >= top && node < tree.subtreeEnd(top));
    }

    /** Keeps only some nodes, with their ancestors and descendants, and tidies up as {@link #drop} does. */
    public Reshaper<N> keep(String... selectors) {
        return keep(select(selectors));
    }

    /** Keeps the nodes that pass a test. */
    public Reshaper<N> keep(Predicate<? super N> test) {
        return keep(passing(test));
    }

    private Reshaper<N> keep(BitSet picked) {
        BitSet kept = NodeSets.withDescendants(tree, picked);
        for (int node = tree.size() - 1; node > 0; node--) {
            if (kept.get(node) && tree.depth(node) > 0) {
                kept.set(tree.parent(node));
            }
        }
        return drop(where(node -> !kept.get(node)));
    }

    /** Removes some nodes with their descendants. Unnamed nodes left with one child or none go too, and lengths add up. */
    public Reshaper<N> drop(String... selectors) {
        return drop(select(selectors));
    }

    /** Drops the nodes that pass a test. */
    public Reshaper<N> drop(Predicate<? super N> test) {
        return drop(passing(test));
    }

    private Reshaper<N> drop(BitSet picked) {
        BitSet dropped = NodeSets.withDescendants(tree, picked);
        return aged(
                Pruning.without(tree, dropped),
                node -> !dropped.get(node)
                        && (tree.isLeaf(node) || !Support.name(tree, node).isEmpty()));
    }

    /** Removes inner nodes, but no root. Their children join their parent, and keep their distance from the root. */
    public Reshaper<N> contract(String... selectors) {
        return next(Pruning.contracted(tree, select(selectors)));
    }

    /** Contracts the nodes that pass a test. */
    public Reshaper<N> contract(Predicate<? super N> test) {
        return next(Pruning.contracted(tree, passing(test)));
    }

    /**
     * Orders siblings by a field, or with a {@code -} before its name the other way: numbers as numbers, {@code a2}
     * before {@code a10}, and missing values last. Equal ones keep their order. {@code leaves} ladderizes.
     */
    public Reshaper<N> sort(String field) {
        Fields<N> fields = Fields.of(tree);
        boolean descending = field.startsWith("-") && fields.find(field).isEmpty();
        return next(Sorting.sorted(tree, Sorting.by(fields.get(descending ? field.substring(1) : field), descending)));
    }

    /** Orders siblings by a comparator. */
    public Reshaper<N> sort(Comparator<? super N> order) {
        return next(Sorting.sorted(tree, Comparator.comparing(tree::node, order)));
    }

    /** Hides the descendants of some nodes, and says what they were in {@link Attribute#FOLD}. */
    public Reshaper<N> fold(String... selectors) {
        return next(Folding.folded(tree, select(selectors), Map.of()));
    }

    /** Folds the nodes of each key, a selector, and gives them its value for a label unless that is empty. */
    public Reshaper<N> fold(Map<String, String> namesBySelector) {
        BitSet tops = new BitSet();
        Map<Integer, String> names = new HashMap<>();
        namesBySelector.forEach((selector, name) -> {
            BitSet picked = select(selector);
            tops.or(picked);
            picked.stream().filter(top -> !name.isEmpty()).forEach(top -> names.put(top, name));
        });
        return next(Folding.folded(tree, tops, names));
    }

    /** Folds the nodes that pass a test. */
    public Reshaper<N> fold(Predicate<? super N> test) {
        return next(Folding.folded(tree, passing(test), Map.of()));
    }

    /** Folds the nodes that are so many edges below their root. */
    public Reshaper<N> foldAtDepth(int depth) {
        return next(Folding.folded(tree, where(node -> tree.depth(node) == depth), Map.of()));
    }

    private Reshaper<N> next(Tree<N> changed) {
        return new Reshaper<>(changed, notes);
    }

    /** Ages go on counting from the youngest leaf, though it may have been cut off. */
    private Reshaper<N> aged(Tree<N> cut, IntPredicate kept) {
        if (!tree.hasLengths() || tree.rootCount() > 1) {
            return next(cut);
        }
        double[] ages = Ages.of(tree);
        double least = IntStream.range(0, tree.size())
                .filter(kept)
                .mapToDouble(node -> ages[node] - Ages.foldedLength(tree, node))
                .min()
                .orElse(0);
        return next(cut.withProperty(Attribute.LEAST_AGE, least));
    }

    private BitSet select(String... selectors) {
        Fields<N> fields = Fields.of(tree);
        BitSet picked = new BitSet();
        Stream.of(selectors).forEach(selector -> picked.or(fields.select(selector, notes)));
        return picked;
    }

    private BitSet passing(Predicate<? super N> test) {
        return where(node -> test.test(tree.node(node)));
    }

    private BitSet where(IntPredicate test) {
        return NodeSets.where(tree, test);
    }
}
