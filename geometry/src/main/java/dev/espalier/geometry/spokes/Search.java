package dev.espalier.geometry.spokes;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The placements that the greedy packer tries at a node, and how it compares them.
 *
 * @param variations the ways to attach a subtree, starting with the straight, unmirrored one
 * @param fans whether to also try bending all children so that they share the circle by size
 * @param costs how two placements are compared
 * @param maxPairs how many pairs of shapes one collision test may examine
 */
public record Search(List<Variation> variations, boolean fans, Costs costs, int maxPairs) {
    /** Enough to interlock two subtrees of a few thousand nodes along their whole border. */
    private static final int MAX_PAIRS = 6000;

    private static final int QUICK_MAX_PAIRS = 1000;

    /** The only bend, in degrees to either side, that a quick search tries. */
    private static final int QUICK_BEND = 45;

    private static final Variation PLAIN = new Variation(0, false);

    /** Returns the search for straight edges that keeps the order of children. */
    public static Search straight(Costs costs) {
        return new Search(List.of(PLAIN), false, costs, MAX_PAIRS);
    }

    /** Returns the search for straight edges that may mirror a subtree. */
    public static Search mirroring(Costs costs) {
        return new Search(List.of(PLAIN, new Variation(0, true)), false, costs, MAX_PAIRS);
    }

    /** Returns the search for arcs. Chords are at most 75° off their spokes, so no arc reaches a half circle. */
    public static Search curved(Costs costs) {
        List<Variation> variations = IntStream.of(0, 15, -15, 30, -30, 45, -45, 60, -60, 75, -75)
                .mapToObj(degrees -> new Variation(Math.toRadians(degrees), false))
                .toList();
        return new Search(variations, true, costs, MAX_PAIRS);
    }

    /** Returns a much cheaper search of the same kind. */
    Search quick() {
        List<Variation> few = variations.stream()
                .filter(variation -> variation.bend() == 0 || Math.abs(variation.bend()) == Math.toRadians(QUICK_BEND))
                .toList();
        return new Search(few, false, costs, QUICK_MAX_PAIRS);
    }

    /**
     * A way to attach a subtree. Within a group, the bends run evenly from {@code -bend} to {@code bend}.
     *
     * @param bend the angle between the edge's chord and its spoke
     * @param mirrored whether the subtree is mirrored
     */
    public record Variation(double bend, boolean mirrored) {}

    /**
     * The penalties that are added to a placement's distance from the parent to the centre of the subtree.
     *
     * @param length the penalty per unit of edge length
     * @param bend the penalty for bending
     * @param graceful whether leaves bend forward, and other edges prefer a gentle bend to none
     */
    public record Costs(double length, double bend, boolean graceful) {
        /** Aims at the smallest drawing: edge length counts as much as distance, and bends are cheap. */
        public static final Costs TIGHT = new Costs(1, 0.3, false);

        /** Accepts a slightly larger drawing in return for smoother curves. */
        public static final Costs GRACEFUL = new Costs(1, 1, true);

        /** Returns these costs with the length penalty multiplied by a factor. */
        public Costs lengthTimes(double factor) {
            return new Costs(length * factor, bend, graceful);
        }

        /** Returns these costs with the bend penalty multiplied by a factor. */
        public Costs bendTimes(double factor) {
            return new Costs(length, bend * factor, graceful);
        }
    }
}
