package dev.espalier.layout.hv;

import java.util.Arrays;
import java.util.stream.LongStream;

/** The rectangles that a subtree fits in and that no other beats in both sides: ever wider and ever lower. */
final class Front {
    /** How far each rectangle reaches right of the subtree's root, and below it. */
    double[] right = new double[4];

    double[] down = new double[4];

    /** How each was made; see {@link OptimalHv}. */
    long[] recipes = new long[4];

    int size;

    /** By what factor, at most, the sides of a rectangle that thinning has lost beat those of one that is left. */
    double loss = 1;

    /** Offers a rectangle no narrower than those before. */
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

    Front cleared() {
        size = 0;
        loss = 1;
        return this;
    }

    /** Becomes the front of the rectangles of two others. */
    void setToUnion(Front one, Front other) {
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

    /** Drops every other rectangle but the outer ones. {@code margin} is what the whole drawing adds to either side. */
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
        loss *= worst;
    }

    /** Returns the recipes as runs of length, first and step. On a long chain they would else take n² memory. */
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
