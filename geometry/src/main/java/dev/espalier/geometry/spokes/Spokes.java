package dev.espalier.geometry.spokes;

import com.google.common.primitives.Ints;
import dev.espalier.geometry.Progress;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Assigns a node's children to its spokes, and lists them in the order in which they are placed: smaller first. */
public final class Spokes {
    final int node;
    final int degree;
    final int[] children;
    final int[] spokes;

    /** A circular linked list of the spokes to keep clear: the parent's, and those of children not yet placed. */
    private final int[] before;

    private final int[] after;
    private final SpokeTree tree;
    private int reserved;

    private Spokes(SpokeTree tree, int node, int degree, int[] children, int[] spokes) {
        this.tree = tree;
        this.node = node;
        this.degree = degree;
        this.children = children;
        this.spokes = spokes;
        before = new int[degree];
        after = new int[degree];
        Arrays.setAll(before, spoke -> (spoke + degree - 1) % degree);
        Arrays.setAll(after, spoke -> (spoke + 1) % degree);
        reserved = degree;
    }

    /** Assigns the spokes in the order of the children. */
    public static Spokes inOrder(SpokeTree tree, int node) {
        int[] children = tree.children(node);
        int[] spokes = IntStream.range(0, children.length)
                .map(i -> node == 0 ? i : i + 1)
                .toArray();
        return new Spokes(tree, node, tree.degree(node), children, spokes).sortedBySize();
    }

    /**
     * Gives the heavy child the spoke opposite the parent's. The others, largest disk first, each take the middle of
     * the widest remaining gap, with ties going to the gap nearest the heavy spoke. So the k-th largest child has no
     * larger one within an angle of 2π/3(k + 1).
     */
    public static Spokes spreadOut(Frames frames, int node) {
        SpokeTree tree = frames.tree();
        int degree = tree.degree(node);
        int heavy = tree.heavyChild(node);
        int[] children = tree.children(node);
        sort(
                children,
                Comparator.<Integer, Boolean>comparing(child -> child == heavy)
                        .thenComparingDouble(child ->
                                tree.isLeaf(child) ? 0 : frames.disk(child).radius()));
        int opposite = degree / 2;
        PriorityQueue<Gap> gaps = new PriorityQueue<>(Comparator.comparingInt((Gap gap) -> gap.from - gap.to)
                .thenComparingInt(gap -> Math.abs(Math.floorMod(gap.middle(), degree) - opposite))
                .thenComparingInt(Gap::from));
        gaps.addAll(
                node == 0
                        ? List.of(new Gap(opposite - degree, opposite))
                        : List.of(new Gap(0, opposite), new Gap(opposite, degree)));
        int[] spokes = new int[children.length];
        spokes[children.length - 1] = opposite;
        for (int i = children.length - 2; i >= 0; i--) {
            Progress.check();
            Gap widest = gaps.remove();
            spokes[i] = Math.floorMod(widest.middle(), degree);
            gaps.add(new Gap(widest.from, widest.middle()));
            gaps.add(new Gap(widest.middle(), widest.to));
        }
        return new Spokes(tree, node, degree, children, spokes);
    }

    /** Returns these spokes sorted by subtree size, then by spoke. The leaves take their spokes in the tree's order. */
    public Spokes sortedBySize() {
        int[] order = IntStream.range(0, children.length).toArray();
        sort(
                order,
                Comparator.<Integer>comparingInt(i -> tree.subtreeEnd(children[i]) - children[i])
                        .thenComparingInt(i -> spokes[i]));
        int[] sorted = Arrays.stream(order).map(i -> children[i]).toArray();
        Progress.check();
        Arrays.sort(sorted, 0, (int) Arrays.stream(sorted).filter(tree::isLeaf).count());
        Progress.check();
        return new Spokes(
                tree,
                node,
                degree,
                sorted,
                Arrays.stream(order).map(i -> spokes[i]).toArray());
    }

    double angle(int index) {
        return angleOfSpoke(spokes[index]);
    }

    double angleOfSpoke(int spoke) {
        Progress.check();
        return tree.spokeAngle(node, spoke, degree);
    }

    /** Returns the angle from one spoke forward to another; a full turn if they are the same. */
    private double between(int from, int to) {
        return angleOfSpoke(to) - angleOfSpoke(from) + (to > from ? 0 : 2 * Math.PI);
    }

    /** Returns the end, exclusive, of the group of children at {@code from} whose subtrees have the same size. */
    int groupEnd(int from) {
        int end = from + 1;
        while (end < children.length
                && tree.subtreeEnd(children[end]) - children[end] == tree.subtreeEnd(children[from]) - children[from]) {
            end++;
        }
        return end;
    }

    /** Returns how far from the node the leaves must be to clear the neighbouring spokes. */
    double leafRing(int leaves) {
        double widest = 0;
        double narrowest = Math.PI;
        for (int i = 0; i < leaves; i++) {
            int spoke = spokes[i];
            widest = Math.max(widest, tree.radius(children[i]));
            narrowest = Math.min(
                    narrowest,
                    Math.min(between((spoke + degree - 1) % degree, spoke), between(spoke, (spoke + 1) % degree)));
        }
        return widest / Math.sin(narrowest / 2);
    }

    /** Stops keeping a child's spoke clear. */
    void release(int index) {
        int spoke = spokes[index];
        after[before[spoke]] = after[spoke];
        before[after[spoke]] = before[spoke];
        reserved--;
    }

    /** Returns the nearest spoke on each side of a released child's that is still kept clear: up to two in all. */
    int[] reservedBeside(int index) {
        if (reserved == 0) {
            return new int[0];
        }
        int one = before[spokes[index]];
        int other = after[spokes[index]];
        while (after[before[one]] != one || before[after[one]] != one) {
            one = before[one];
        }
        while (before[after[other]] != other || after[before[other]] != other) {
            other = after[other];
        }
        return one == other ? new int[] {one} : new int[] {one, other};
    }

    /** Returns the angle from an unreleased child's spoke to the nearest other spoke that is kept clear. */
    double clearAngle(int index) {
        int spoke = spokes[index];
        return Math.min(between(before[spoke], spoke), between(spoke, after[spoke]));
    }

    private static void sort(int[] items, Comparator<Integer> order) {
        Ints.asList(items).sort((one, other) -> {
            Progress.check();
            return order.compare(one, other);
        });
    }

    private record Gap(int from, int to) {
        int middle() {
            return Math.floorDiv(from + to, 2);
        }
    }
}
