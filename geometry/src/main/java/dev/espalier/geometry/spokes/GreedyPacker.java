package dev.espalier.geometry.spokes;

import static java.util.Objects.requireNonNull;

import dev.espalier.geometry.Progress;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Packs a tree bottom-up, using the exact shapes of its subtrees. In the result no edges cross, no node's capsule
 * overlaps another or an unrelated edge, and each subtree leaves room for the edge to its parent.
 *
 * <p>Work is counted, not timed, so the result is the same on every machine. When over budget the search tries fewer
 * variations, and at twice the budget children are placed by their bounding disks alone. The drawing is then looser but
 * still valid.
 *
 * <p>Neither method bounds the drawing's size: along a deep heavy path, each node can multiply it. Such a path is
 * abandoned, and the layout draws it with its proven construction.
 */
public final class GreedyPacker {
    /** In pairs of shapes tested. It takes a few seconds, enough for a full search on about ten thousand nodes. */
    private static final long BASE_BUDGET = 60_000_000;

    /** About what a quick search needs per node, so that large trees are still searched. */
    private static final long BUDGET_PER_NODE = 100;

    /** While the total work is below this, the tree is packed again with other costs, and the smallest result kept. */
    private static final long BUDGET_FOR_RETRIES = 6_000_000;

    /** The cost of a node's hull and bookkeeping, expressed as a number of tests. */
    private static final long OVERHEAD_PER_NODE = 200;

    /** The disk radius that marks a subtree whose heavy path was abandoned. */
    private static final double ABANDONED = Double.POSITIVE_INFINITY;

    private final Frames frames;
    private final Hulls hulls;
    private final Collisions collisions;

    private final double budget;

    private GreedyPacker(SpokeTree tree, long budget) {
        this.budget = (double) budget;
        frames = new Frames(tree);
        PathSections sections = new PathSections(frames);
        hulls = new Hulls(frames, sections::update);
        collisions = new Collisions(frames, sections, 2 * budget);
    }

    /** Returns the smallest packing that the searches find. Searches after the first run only on small trees. */
    public static Frames pack(SpokeTree tree, List<Search> searches, Rules rules) {
        return pack(tree, searches, rules, BASE_BUDGET + BUDGET_PER_NODE * tree.size());
    }

    static Frames pack(SpokeTree tree, List<Search> searches, Rules rules, long budget) {
        Frames best = null;
        long work = 0;
        for (int i = 0; i < searches.size() && work < BUDGET_FOR_RETRIES; i++) {
            GreedyPacker packer = new GreedyPacker(tree, budget);
            packer.run(searches.get(i), rules);
            work += packer.collisions.work() + OVERHEAD_PER_NODE * tree.size();
            if (best == null || packer.frames.disk(0).radius() < best.disk(0).radius()) {
                best = packer.frames;
            }
        }
        return requireNonNull(best);
    }

    /** Bottom-up: places each node's children and finds its disk. The layout reviews each finished heavy path. */
    private void run(Search search, Rules rules) {
        SpokeTree tree = frames.tree();
        Search quick = search.quick();
        BitSet heads = tree.heads();
        double totalWeight =
                IntStream.range(0, tree.size()).mapToDouble(this::weight).sum();
        double budgetSoFar = 0;
        for (int node = tree.size() - 1; node >= 0; node--) {
            Progress.step("packing subtrees", tree.size() - 1 - node, tree.size());
            if (tree.isLeaf(node)) {
                continue;
            }
            budgetSoFar += budget * weight(node) / totalWeight;
            boolean abandoned = frames.disk(tree.heavyChild(node)).radius() == ABANDONED;
            if (!abandoned) {
                // The few largest subtrees decide the size of the drawing, so they may exceed their budget.
                double overdraft = budget / 2 * Math.sqrt((tree.subtreeEnd(node) - node) / (double) tree.size());
                placeChildren(node, collisions.work() <= budgetSoFar + overdraft ? search : quick, rules);
                hulls.enclose(node);
            }
            if (abandoned || rules.shouldAbandon(frames, node)) {
                frames.setDisk(node, 0, 0, ABANDONED);
            }
            if (heads.get(node)) {
                rules.review(frames, hulls, node);
            }
        }
    }

    private void placeChildren(int node, Search search, Rules rules) {
        if (!collisions.isOverBudget()) {
            NodePacker packer = new NodePacker(frames, collisions, rules.spokes(frames, node), search);
            if (packer.packInGroups()) {
                if (search.fans()) {
                    packer.tryFan(hulls);
                }
                return;
            }
        }
        Rings.placeInGroups(frames, rules.spokes(frames, node));
    }

    /** A node's share of the budget. Large subtrees cost more to pack, and matter more. */
    private double weight(int node) {
        SpokeTree tree = frames.tree();
        return tree.isLeaf(node) ? 0 : tree.degree(node) * Math.sqrt(tree.subtreeEnd(node) - node);
    }

    /** The decisions that differ between the layouts. */
    public interface Rules {
        /** Assigns spokes to a node's finished children, sorted by subtree size. */
        Spokes spokes(Frames frames, int node);

        /** Returns whether a subtree is so large that the rest of its heavy path is not worth packing. */
        boolean shouldAbandon(Frames frames, int node);

        /** May redraw a finished heavy path's subtree. Must do so if it was abandoned (its disk is infinite). */
        void review(Frames frames, Hulls hulls, int head);
    }
}
