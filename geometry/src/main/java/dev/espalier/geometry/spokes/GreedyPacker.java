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
 */
public final class GreedyPacker {
    private static final long BASE_BUDGET = 60_000_000;
    private static final long BUDGET_PER_NODE = 100;

    /** Up to this much work, a tree is packed again with other weights, and the smallest result kept. */
    private static final long BUDGET_FOR_RETRIES = 6_000_000;

    /** The search is quadratic in the degree. */
    private static final int GREATEST_DEGREE_SEARCHED = 300;

    private final Frames frames;
    private final Hulls hulls;
    private final Collisions collisions;

    private GreedyPacker(SpokeTree tree) {
        frames = new Frames(tree);
        Bands bands = new Bands(frames);
        hulls = new Hulls(frames, bands::update);
        collisions = new Collisions(frames, bands);
    }

    /** Returns the smallest packing that the searches find; later ones are tried only on small trees. */
    public static Frames pack(SpokeTree tree, List<Search> searches, Rules rules) {
        Frames best = null;
        long work = 0;
        for (int i = 0; i < searches.size() && work < BUDGET_FOR_RETRIES; i++) {
            GreedyPacker packer = new GreedyPacker(tree);
            packer.run(searches.get(i), rules);
            work += packer.collisions.work() + 200L * tree.size();
            if (best == null || packer.frames.disk(0).radius() < best.disk(0).radius()) {
                best = packer.frames;
            }
        }
        return requireNonNull(best);
    }

    private void run(Search search, Rules rules) {
        SpokeTree tree = frames.tree();
        Search hurried = search.hurried();
        BitSet heads = tree.heads();
        double budget = (double) (BASE_BUDGET + BUDGET_PER_NODE * tree.size());
        double totalWeight =
                IntStream.range(0, tree.size()).mapToDouble(this::weight).sum();
        double due = 0;
        for (int node = tree.size() - 1; node >= 0; node--) {
            if (tree.isLeaf(node)) {
                continue;
            }
            Spokes spokes = rules.spokes(frames, node);
            due += budget * weight(node) / totalWeight;
            if (collisions.work() > 2 * budget || spokes.degree > GREATEST_DEGREE_SEARCHED) {
                Rings.placeInGroups(frames, spokes);
            } else {
                // The few largest subtrees decide the spread, so they may run into debt.
                double credit = budget / 2 * Math.sqrt((tree.subtreeEnd(node) - node) / (double) tree.size());
                Search affordable = collisions.work() <= due + credit ? search : hurried;
                NodePacker packer = new NodePacker(frames, collisions, spokes, affordable);
                packer.packInGroups();
                if (affordable.fans()) {
                    packer.tryFan(hulls);
                }
            }
            hulls.enclose(node);
            rules.review(frames, hulls, node, heads.get(node));
        }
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

        /** Looks at a finished subtree, and may redraw it or give up. {@code head} says whether a heavy path starts there. */
        void review(Frames frames, Hulls hulls, int node, boolean head);
    }
}
