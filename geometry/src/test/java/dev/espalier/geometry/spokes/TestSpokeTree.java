package dev.espalier.geometry.spokes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A tree to test on, from each node's parent in preorder. */
final class TestSpokeTree implements SpokeTree {
    private final int[] parents;
    private final int[] ends;
    private final double[] radii;
    private final double[] lengths;

    /** Every node is a disk of radius 1. */
    TestSpokeTree(int... parents) {
        this.parents = parents;
        ends = IntStream.rangeClosed(1, parents.length).toArray();
        for (int node = parents.length - 1; node > 0; node--) {
            ends[parents[node]] = Math.max(ends[parents[node]], ends[node]);
        }
        radii = new double[parents.length];
        lengths = new double[parents.length];
        Arrays.fill(radii, 1);
    }

    /** The greater the chance of climbing before each node is added, the bushier the tree. */
    static TestSpokeTree random(int size, double climb, long seed) {
        Random random = new Random(seed);
        int[] parents = new int[size];
        parents[0] = -1;
        for (int node = 1; node < size; node++) {
            parents[node] = node - 1;
            while (parents[node] > 0 && random.nextDouble() < climb) {
                parents[node] = parents[parents[node]];
            }
        }
        return new TestSpokeTree(parents);
    }

    /** Returns a root whose children have these numbers of leaves. */
    static TestSpokeTree ofStars(int... leaves) {
        List<Integer> parents = new ArrayList<>(List.of(-1));
        for (int count : leaves) {
            parents.add(0);
            parents.addAll(Collections.nCopies(count, parents.size() - 1));
        }
        return new TestSpokeTree(parents.stream().mapToInt(parent -> parent).toArray());
    }

    /** Gives the nodes various radii, and labels to the leaves and to the inner nodes that have room between their edges. */
    TestSpokeTree labelled(long seed) {
        Random random = new Random(seed);
        for (int node = 0; node < size(); node++) {
            radii[node] = random.nextDouble(0.5, 1.5);
            lengths[node] = isLeaf(node) || (degree(node) <= 4 && random.nextBoolean()) ? random.nextDouble(1, 6) : 0;
        }
        return this;
    }

    int parent(int node) {
        return parents[node];
    }

    @Override
    public int size() {
        return parents.length;
    }

    @Override
    public int subtreeEnd(int node) {
        return ends[node];
    }

    @Override
    public double radius(int node) {
        return radii[node];
    }

    @Override
    public double length(int node) {
        return lengths[node];
    }

    @Override
    public double keepOut(int node) {
        return radii[node] + (lengths[node] > 0 ? 1 : 0);
    }
}
