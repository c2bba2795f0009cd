package dev.espalier.geometry.spokes;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * For each spoke of a node, the bounding sector of the child placed there. Without this index, a node of degree d would
 * test d² pairs of siblings.
 *
 * <p>It is a segment tree in an array: the spokes are its leaves, and each other entry covers its two children.
 */
final class SectorIndex {
    private final int leaves;
    private final double[] from;
    private final double[] to;
    private final double[] outer;

    SectorIndex(int degree) {
        leaves = Integer.highestOneBit(2 * degree - 1);
        from = new double[2 * leaves];
        to = new double[2 * leaves];
        outer = new double[2 * leaves];
        Arrays.fill(from, Double.POSITIVE_INFINITY);
        Arrays.fill(to, Double.NEGATIVE_INFINITY);
    }

    /** Records that a spoke's edge and subtree lie within these two sectors. */
    void put(int spoke, Sector edge, Sector subtree) {
        set(
                spoke,
                Math.min(edge.from, subtree.from),
                Math.max(edge.to, subtree.to),
                Math.max(edge.outer, subtree.outer));
    }

    void clear(int spoke) {
        set(spoke, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0);
    }

    private void set(int spoke, double first, double last, double radius) {
        int entry = leaves + spoke;
        from[entry] = first;
        to[entry] = last;
        outer[entry] = radius;
        for (entry /= 2; entry > 0; entry /= 2) {
            from[entry] = Math.min(from[2 * entry], from[2 * entry + 1]);
            to[entry] = Math.max(to[2 * entry], to[2 * entry + 1]);
            outer[entry] = Math.max(outer[2 * entry], outer[2 * entry + 1]);
        }
    }

    /** Returns whether {@code test} holds for any spoke whose sector intersects the given one. */
    boolean anyMeeting(Sector sector, IntPredicate test) {
        for (int entry = 1; entry > 0; ) {
            boolean meets = meets(entry, sector);
            if (meets && entry < leaves) {
                entry *= 2;
            } else if (meets && test.test(entry - leaves)) {
                return true;
            } else {
                // Climb while this is a right child, then go to the right sibling. After the last entry this gives 0.
                entry >>>= Integer.numberOfTrailingZeros(~entry);
                entry += entry == 0 ? 0 : 1;
            }
        }
        return false;
    }

    private boolean meets(int entry, Sector sector) {
        if (outer[entry] <= sector.inner) {
            return false;
        }
        double apart = (from[entry] + to[entry] - sector.from - sector.to) / 2;
        double nearest = apart - 2 * Math.PI * Math.rint(apart / (2 * Math.PI));
        return 2 * Math.abs(nearest) <= to[entry] - from[entry] + sector.to - sector.from;
    }

    /** The points between two directions, unwrapped around a spoke's angle, and two distances from the node. */
    record Sector(double from, double to, double inner, double outer) {
        /** Returns the bounding sector of a solid's disk. */
        static Sector around(double spoke, Solid solid) {
            double distance = Math.sqrt(solid.centerX * solid.centerX + solid.centerY * solid.centerY);
            double middle = direction(spoke, solid);
            double half = distance > solid.boundingRadius ? Math.asin(solid.boundingRadius / distance) : Math.PI;
            return new Sector(
                    middle - half,
                    middle + half,
                    Math.max(0, distance - solid.boundingRadius),
                    distance + solid.boundingRadius);
        }

        /** Returns the bounding sector of an edge. Seen from its start, an arc lies between its spoke and its chord. */
        static Sector swept(double spoke, EdgeArc edge) {
            double chord = direction(spoke, edge);
            return new Sector(Math.min(spoke, chord), Math.max(spoke, chord), 0, 2 * edge.boundingRadius);
        }

        private static double direction(double spoke, Solid solid) {
            return spoke + Math.IEEEremainder(Math.atan2(solid.centerY, solid.centerX) - spoke, 2 * Math.PI);
        }
    }
}
