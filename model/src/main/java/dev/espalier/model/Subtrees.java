package dev.espalier.model;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Gives subtrees layouts of their own. Each is laid out by itself, stands in the layout round it as one box, and is joined
 * to its parent at its root. Subtrees may nest, and any layout can draw the whole.
 *
 * <pre>{@code
 * Tree<Unit> chart = Subtrees.drawnBy(units, Unit::isDepartment, new IndentedLayout(), Options.DEFAULTS);
 * Drawing<Unit> drawing = new BoxLayout().draw(chart);
 * }</pre>
 *
 * <p>The whole is {@link Guarantee#PLANAR} and has {@link Guarantee#NO_OVERLAP} if all its layouts promise both. Their other
 * guarantees hold for its {@linkplain Drawing#parts parts}.
 */
public final class Subtrees {
    /** On the root of each subtree that has a layout of its own. */
    public static final Attribute<Choice> CHOICE = Attribute.named("layout of the subtree");

    private Subtrees() {}

    /**
     * Returns a tree in which the subtree of each node that passes a test is drawn by a layout. A later call wins for the same
     * node. Nodes inside a subtree that this call has picked already are passed over.
     *
     * @throws InputException if no edge could lead to the root of that layout's drawing
     */
    public static <N> Tree<N> drawnBy(Tree<N> tree, Predicate<? super N> test, Layout layout, Options options) {
        return with(tree, node -> test.test(tree.node(node)), new Choice(layout, options));
    }

    /** Does the same for the indices that pass a test, such as those that a selector picks. */
    public static <N> Tree<N> with(Tree<N> tree, IntPredicate test, Choice choice) {
        BitSet tops = new BitSet();
        BitSet inside = new BitSet();
        for (int node = 0; node < tree.size(); node++) {
            boolean covered = tree.depth(node) > 0 && inside.get(tree.parent(node));
            boolean passes = test.test(node);
            tops.set(node, passes && !covered);
            inside.set(node, passes || (covered && tree.get(CHOICE, node) == null));
        }
        return tops.isEmpty() ? tree : tree.with(CHOICE, node -> tops.get(node) ? choice : tree.get(CHOICE, node));
    }

    /** Returns whether any subtree has a layout of its own. */
    public static boolean areIn(Tree<?> tree) {
        return tree.has(CHOICE) && IntStream.range(0, tree.size()).anyMatch(node -> tree.get(CHOICE, node) != null);
    }

    /**
     * The layout of a subtree.
     *
     * @param layout which must have edges and a root that can be reached from outside
     * @param options its own. Of those of the whole it takes only {@link Layout#POINTS} and, if it has none, the direction
     */
    public record Choice(Layout layout, Options options) {
        /** Throws an {@link InputException} if the layout cannot draw a subtree. */
        public Choice {
            Traits traits = layout.traits(options);
            if (traits.hasCells() || !traits.hasEdges()) {
                throw new InputException(
                        "the " + layout.id() + " layout cannot draw a subtree, as it has cells or no edges,"
                                + " and the rest of the tree has nodes and edges; choose another, such as boxes or indented");
            }
            if (traits.root() == Traits.Root.ENCLOSED || options.get(Layout.DIRECTION) == Direction.BOTH) {
                throw new InputException("the " + layout.id() + " layout cannot draw a subtree"
                        + (traits.root() == Traits.Root.ENCLOSED ? "" : " in both directions")
                        + ", as its root is surrounded by its descendants, where no edge from its parent can reach it;"
                        + " choose one that grows one way, such as boxes or indented");
            }
        }

        /** Returns its options in a drawing with some options. A list runs down, whichever way the whole grows. */
        public Options within(Options whole) {
            Direction outer = whole.get(Layout.DIRECTION);
            Options directed = layout.traits(options).growth() == Traits.Growth.ONE_WAY
                    ? options.withDefault(Layout.DIRECTION, outer == Direction.BOTH ? Direction.RIGHT : outer)
                    : options;
            return whole.get(Layout.POINTS) ? directed.with(Layout.POINTS, true) : directed;
        }
    }
}
