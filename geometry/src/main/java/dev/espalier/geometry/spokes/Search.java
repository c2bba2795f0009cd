package dev.espalier.geometry.spokes;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What the greedy packer tries at a node, and how it judges.
 *
 * @param variations the ways to attach a subtree, the plain straight one first
 * @param fans whether to try swinging the children round as a whole
 * @param grace 0 for the tightest packing; more makes leaves sweep forward and other edges prefer a bend, up to 1
 * @param lengthWeight the cost of an edge's length, beside that of the distance to its subtree's middle
 * @param bendWeight the cost of bending
 * @param allowance how many pairs of shapes one collision test may look at
 */
public record Search(
        List<Variation> variations, boolean fans, double grace, double lengthWeight, double bendWeight, int allowance) {
    private static final int ALLOWANCE = 6000;
    private static final int HURRIED_ALLOWANCE = 1000;
    private static final Variation PLAIN = new Variation(0, false);

    /** Returns the search for straight edges, where a subtree may or may not be mirrored. */
    public static Search straight(boolean mayMirror, double lengthWeight) {
        return new Search(
                mayMirror ? List.of(PLAIN, new Variation(0, true)) : List.of(PLAIN),
                false,
                0,
                lengthWeight,
                0,
                ALLOWANCE);
    }

    /** Returns the search for arcs, whose chords lie up to 75° off their spokes. */
    public static Search curved(double lengthWeight, double bendWeight, double grace) {
        List<Variation> variations = IntStream.of(0, 15, -15, 30, -30, 45, -45, 60, -60, 75, -75)
                .mapToObj(degrees -> new Variation(Math.toRadians(degrees), false))
                .toList();
        return new Search(variations, true, grace, lengthWeight, bendWeight, ALLOWANCE);
    }

    /** Returns a much cheaper search of the same kind. */
    Search hurried() {
        List<Variation> few = variations.stream()
                .filter(way -> way.bend() == 0 || Math.abs(way.bend()) == Math.toRadians(45))
                .toList();
        return new Search(few, false, grace, lengthWeight, bendWeight, HURRIED_ALLOWANCE);
    }

    /**
     * A way to attach a subtree. In a group the bends run evenly from the opposite of this one to this one.
     *
     * @param bend the angle between the edge's chord and its spoke
     * @param mirrored whether the subtree is mirrored
     */
    public record Variation(double bend, boolean mirrored) {}
}
