package dev.espalier.geometry.spokes;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What the greedy packer tries at a node, and how it judges.
 *
 * @param variations the ways to attach a subtree, the plain straight one first
 * @param fans whether to try swinging the children round as a whole
 * @param costs how it compares two placements
 * @param allowance how many pairs of shapes one collision test may look at
 */
public record Search(List<Variation> variations, boolean fans, Costs costs, int allowance) {
    /** Enough to interlock two subtrees of some thousand nodes along their whole border. */
    private static final int ALLOWANCE = 6000;

    private static final int HURRIED_ALLOWANCE = 1000;

    /** The one bend, in degrees and either way, that a hurried search still tries. */
    private static final int HURRIED_BEND = 45;

    private static final Variation PLAIN = new Variation(0, false);

    /** Returns the search for straight edges that keeps the order of children. */
    public static Search straight(Costs costs) {
        return new Search(List.of(PLAIN), false, costs, ALLOWANCE);
    }

    /** Returns the search for straight edges that may mirror a subtree. */
    public static Search mirroring(Costs costs) {
        return new Search(List.of(PLAIN, new Variation(0, true)), false, costs, ALLOWANCE);
    }

    /** Returns the search for arcs, whose chords lie up to 75° off their spokes, so that none is a half circle. */
    public static Search curved(Costs costs) {
        List<Variation> variations = IntStream.of(0, 15, -15, 30, -30, 45, -45, 60, -60, 75, -75)
                .mapToObj(degrees -> new Variation(Math.toRadians(degrees), false))
                .toList();
        return new Search(variations, true, costs, ALLOWANCE);
    }

    /** Returns a much cheaper search of the same kind. */
    Search hurried() {
        List<Variation> few = variations.stream()
                .filter(way -> way.bend() == 0 || Math.abs(way.bend()) == Math.toRadians(HURRIED_BEND))
                .toList();
        return new Search(few, false, costs, HURRIED_ALLOWANCE);
    }

    /**
     * A way to attach a subtree. In a group the bends run evenly from the opposite of this one to this one.
     *
     * @param bend the angle between the edge's chord and its spoke
     * @param mirrored whether the subtree is mirrored
     */
    public record Variation(double bend, boolean mirrored) {}

    /**
     * What a placement is charged for, beside the distance from the parent to the middle of the subtree.
     *
     * @param length the charge for a unit of the edge's length
     * @param bend the charge for bending
     * @param graceful whether leaves sweep forward, and other edges prefer a gentle bend to none
     */
    public record Costs(double length, double bend, boolean graceful) {
        /** An edge's length counts as much as its subtree's distance, and bends are cheap: the least room. */
        public static final Costs TIGHT = new Costs(1, 0.3, false);

        /** Gives up a little room for curves that flow, in a picture that is for looking at. */
        public static final Costs GRACEFUL = new Costs(1, 1, true);

        /** Returns these costs with length charged so many times as much. */
        public Costs lengthTimes(double factor) {
            return new Costs(length * factor, bend, graceful);
        }

        /** Returns these costs with bending charged so many times as much. */
        public Costs bendTimes(double factor) {
            return new Costs(length, bend * factor, graceful);
        }
    }
}
