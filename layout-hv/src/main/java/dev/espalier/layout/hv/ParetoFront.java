package dev.espalier.layout.hv;

import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * The Pareto front of a subtree's bounding rectangles: those that no other beats in both width and height. They are
 * sorted by increasing width, and so by decreasing height.
 */
final class ParetoFront {
    /** How far each rectangle extends to the right of the subtree's root, and below it. */
    double[] right = new double[4];

    double[] down = new double[4];

    /** How each rectangle was combined from the children's; see {@link OptimalHv}. */
    long[] recipes = new long[4];

    int size;

    /** A rectangle dropped by {@link #thin} was smaller than one that is kept by at most this factor. */
    double errorFactor = 1;

    /** Adds a rectangle unless it is dominated. It must be at least as wide as those added before. */
    void offer(double width, double height, long recipe) {
        if (size > 0 && height >= down[size - 1]) {
            return;
        }
        if (size > 0 && width == right[size - 1]) {
            size--;
        } else if (size == right.length) {
            right = Arrays.copyOf(right, 2 * size);
            down = Arrays.copyOf(down, 2 * size);
            recipes = Arrays.copyOf(recipes, 2 * size);
        }
        right[size] = width;
        down[size] = height;
        recipes[size++] = recipe;
    }

    ParetoFront cleared() {
        size = 0;
        errorFactor = 1;
        return this;
    }

    /** Replaces this front by the merger of two others. */
    void setToUnion(ParetoFront one, ParetoFront other) {
        cleared();
        int i = 0;
        int j = 0;
        while (i < one.size || j < other.size) {
            if (j == other.size || (i < one.size && one.right[i] <= other.right[j])) {
                offer(one.right[i], one.down[i], one.recipes[i++]);
            } else {
                offer(other.right[j], other.down[j], other.recipes[j++]);
            }
        }
    }

    /** Drops every second rectangle but not the last. {@code margin} is what the whole drawing adds to a side. */
    void thin(double margin) {
        double worst = 1;
        int kept = 1;
        for (int i = 1; i < size; i++) {
            if (i % 2 == 1 && i + 1 < size) {
                worst = Math.max(
                        worst,
                        Math.min(
                                (down[i - 1] + margin) / (down[i] + margin),
                                (right[i + 1] + margin) / (right[i] + margin)));
            } else {
                right[kept] = right[i];
                down[kept] = down[i];
                recipes[kept++] = recipes[i];
            }
        }
        size = kept;
        errorFactor *= worst;
    }

    /** Compresses the recipes into runs of (length, first, step). Otherwise a long chain would take n² memory. */
    long[] packRecipes() {
        LongStream.Builder runs = LongStream.builder();
        for (int first = 0; first < size; ) {
            long step = first + 1 < size ? recipes[first + 1] - recipes[first] : 0;
            int end = first + 1;
            while (end < size && recipes[end] - recipes[end - 1] == step) {
                end++;
            }
            runs.add(end - first).add(recipes[first]).add(step);
            first = end;
        }
        return runs.build().toArray();
    }

    static long recipe(long[] runs, int index) {
        int run = 0;
        long rest = index;
        for (; rest >= runs[run]; run += 3) {
            rest -= runs[run];
        }
        return runs[run + 1] + rest * runs[run + 2];
    }
}
