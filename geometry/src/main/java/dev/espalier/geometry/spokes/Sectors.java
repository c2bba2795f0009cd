package dev.espalier.geometry.spokes;

import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * For each spoke of a node, the sector about the node that holds what stands there. Without it, a node of d edges would
 * test d² pairs of siblings.
 *
 * <p>The spokes are the leaves of a binary heap, in which each entry covers its two below.
 */
final class Sectors {
    private final int leaves;
    private final double[] from;
    private final double[] to;
    private final double[] outer;

    Sectors(int degree) {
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

    /** Returns whether a test holds for any spoke whose sector meets the given one. */
    boolean anyMeeting(Sector sector, IntPredicate test) {
        for (int entry = 1; entry > 0; ) {
            boolean meets = meets(entry, sector);
            if (meets && entry < leaves) {
                entry *= 2;
            } else if (meets && test.test(entry - leaves)) {
                return true;
            } else {
                // Up past every right turn, and over to the next entry; from the last one that leads off the top.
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

    /** The points between two directions and two distances from the node. Directions are counted on from a spoke's. */
    record Sector(double from, double to, double inner, double outer) {
        /** Returns the sector round a solid's disk. */
        static Sector around(double spoke, Solid solid) {
            double distance = Math.sqrt(solid.centerX * solid.centerX + solid.centerY * solid.centerY);
            double middle = direction(spoke, solid);
            double half = distance > solid.bound ? Math.asin(solid.bound / distance) : Math.PI;
            return new Sector(
                    middle - half, middle + half, Math.max(0, distance - solid.bound), distance + solid.bound);
        }

        /** Seen from its start, an arc sweeps from its spoke to its chord. */
        static Sector swept(double spoke, Wire edge) {
            double chord = direction(spoke, edge);
            return new Sector(Math.min(spoke, chord), Math.max(spoke, chord), 0, 2 * edge.bound);
        }

        private static double direction(double spoke, Solid solid) {
            return spoke + Math.IEEEremainder(Math.atan2(solid.centerY, solid.centerX) - spoke, 2 * Math.PI);
        }
    }
}
