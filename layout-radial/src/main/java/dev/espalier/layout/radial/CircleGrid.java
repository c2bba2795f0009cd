package dev.espalier.layout.radial;

import dev.espalier.model.Tree;
import java.util.Arrays;

/**
 * Tells whether a circle hits any of a set, in about constant time. Circles come by falling radius. Each halving of the
 * radius begins a level with a grid of its own, and all grids share one hash table.
 */
final class CircleGrid {
    private static final int MAX_LEVELS = 64;

    /** A cell's side, in the largest radii of its level. A circle can then hit only what is in the four nearest cells. */
    private static final double CELL = 4.01;

    private final double[] xs;
    private final double[] ys;
    private final double[] radii;
    private final int[] buckets;
    private final int[] nextInBucket;
    private final byte[] levelOf;
    private final double[] largest = new double[MAX_LEVELS];
    private final int[] members = new int[MAX_LEVELS];
    private int levels;

    CircleGrid(double[] xs, double[] ys, double[] radii, int count) {
        this.xs = xs;
        this.ys = ys;
        this.radii = radii;
        buckets = new int[Integer.highestOneBit(count)];
        Arrays.fill(buckets, Tree.NONE);
        nextInBucket = new int[count];
        levelOf = new byte[count];
    }

    void add(int circle) {
        if (levels == 0 || radii[circle] < largest[levels - 1] / 2) {
            largest[levels++] = radii[circle];
        }
        levelOf[circle] = (byte) (levels - 1);
        members[levels - 1]++;
        int bucket = bucketOf(circle);
        nextInBucket[circle] = buckets[bucket];
        buckets[bucket] = circle;
    }

    void remove(int circle) {
        members[levelOf[circle]]--;
        int bucket = bucketOf(circle);
        if (buckets[bucket] == circle) {
            buckets[bucket] = nextInBucket[circle];
            return;
        }
        int before = buckets[bucket];
        while (nextInBucket[before] != circle) {
            before = nextInBucket[before];
        }
        nextInBucket[before] = nextInBucket[circle];
    }

    /** Returns whether a circle, no larger than any that was added, overlaps one by more than a tolerance. */
    boolean hits(int circle, double tolerance) {
        for (int level = 0; level < levels; level++) {
            for (int corner = 0; corner < 4 && members[level] > 0; corner++) {
                int bucket = bucket(level, circle, (corner & 1) - 0.5, (corner >> 1) - 0.5);
                for (int other = buckets[bucket]; other != Tree.NONE; other = nextInBucket[other]) {
                    double dx = xs[circle] - xs[other];
                    double dy = ys[circle] - ys[other];
                    double apart = radii[circle] + radii[other] - tolerance;
                    if (dx * dx + dy * dy < apart * apart) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private int bucketOf(int circle) {
        return bucket(levelOf[circle], circle, 0, 0);
    }

    /** Returns the bucket of the point that is some cells away from a circle's centre. */
    private int bucket(int level, int circle, double right, double down) {
        double side = CELL * largest[level];
        long column = (long) Math.floor(xs[circle] / side + right);
        long row = (long) Math.floor(ys[circle] / side + down);
        long hash = ((column * 0x9E3779B97F4A7C15L + row) * MAX_LEVELS + level) * 0xC2B2AE3D27D4EB4FL;
        return (int) (hash >>> 32) & (buckets.length - 1);
    }
}
