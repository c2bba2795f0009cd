package dev.espalier.geometry.spokes;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Packs a tree bottom-up by its subtrees' true shapes. The result has no crossings, keeps capsules apart and off other
 * nodes' edges, and leaves each subtree's way to its parent clear.
 *
 * <p>Work is counted, not timed, so the result is the same everywhere. While it is behind its budget the search tries less,
 * and at twice the budget children are placed by their disks. No drawing is lost to that: it only gets looser.
 *
 * <p>Neither way has a bound on the size: along a deep heavy path each step can multiply it. Such a path is given up,
 * and left to the layout's proven construction.
 */
public final class GreedyPacker {
    /** In pairs of shapes tested: a few seconds, in which a tree of some ten thousand nodes is packed at its best. */
    private static final long BASE_BUDGET = 60_000_000;

    /** About what a hurried search needs, so that a large tree is still searched. */
    private static final long BUDGET_PER_NODE = 100;

    /** Up to this much work, a tree is packed again with other costs, and the smallest result kept. */
    private static final long BUDGET_FOR_RETRIES = 6_000_000;

    /** What a node's hull and bookkeeping cost, in the time of so many tests. */
    private static final long OVERHEAD_PER_NODE = 200;

    /** The radius of a subtree whose heavy path is not drawn. */
    private static final double GIVEN_UP = Double.POSITIVE_INFINITY;

    private final Frames frames;
    private final Hulls hulls;
    private final Collisions collisions;

    private final double budget;

    private GreedyPacker(SpokeTree tree, long budget) {
        this.budget = (double) budget;
        frames = new Frames(tree);
        Bands bands = new Bands(frames);
        hulls = new Hulls(frames, bands::update);
        collisions = new Collisions(frames, bands, 2 * budget);
    }

    /** Returns the smallest packing that the searches find; later ones are tried only on small trees. */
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

    /** Children first: place them round their parent, enclose the result, and at a head let the layout review it. */
    private void run(Search search, Rules rules) {
        SpokeTree tree = frames.tree();
        Search hurried = search.hurried();
        BitSet heads = tree.heads();
        double totalWeight =
                IntStream.range(0, tree.size()).mapToDouble(this::weight).sum();
        double due = 0;
        for (int node = tree.size() - 1; node >= 0; node--) {
            if (tree.isLeaf(node)) {
                continue;
            }
            due += budget * weight(node) / totalWeight;
            boolean givenUp = frames.disk(tree.heavyChild(node)).radius() == GIVEN_UP;
            if (!givenUp) {
                // The few largest subtrees decide the spread, so they may run into debt.
                double credit = budget / 2 * Math.sqrt((tree.subtreeEnd(node) - node) / (double) tree.size());
                placeChildren(node, collisions.work() <= due + credit ? search : hurried, rules);
                hulls.enclose(node);
            }
            if (givenUp || rules.isHopeless(frames, node)) {
                frames.setDisk(node, 0, 0, GIVEN_UP);
            }
            if (heads.get(node)) {
                rules.review(frames, hulls, node);
            }
        }
    }

    private void placeChildren(int node, Search search, Rules rules) {
        if (!collisions.isSpent()) {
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

    /** What differs between the layouts. */
    public interface Rules {
        /** Returns the spokes of a node whose children are finished, sorted by size. */
        Spokes spokes(Frames frames, int node);

        /** Returns whether a subtree has come out so large that the rest of its heavy path is not worth packing. */
        boolean isHopeless(Frames frames, int node);

        /** May redraw the subtree at the head of a heavy path. It must if the path was given up: its disk is infinite. */
        void review(Frames frames, Hulls hulls, int head);
    }
}
