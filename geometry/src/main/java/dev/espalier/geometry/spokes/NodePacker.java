package dev.espalier.geometry.spokes;

import dev.espalier.geometry.Circle;
import dev.espalier.geometry.spokes.Scaffold.Move;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Brings the children of one node as close as their true shapes allow.
 *
 * <ol>
 *   <li>{@link #packInGroups}: smaller subtrees go first, and leave the spokes of later ones clear. So each later one has a
 *       way out, and fits at some length.
 *   <li>{@link #improve}: each group tries the variations of the {@link Search}, and takes the cheapest.
 *   <li>{@link #tryFan}: with arcs, the children may do better swung round as a whole.
 * </ol>
 */
final class NodePacker {
    /** A larger group fills the circle evenly, so that bending it gains nothing. */
    private static final int LARGEST_GROUP_VARIED = 32;

    /** A fan gives up the symmetry of the groups, which is worth a twentieth of the radius. */
    private static final double FAN_MUST_SAVE = 0.95;

    /** With fewer edges, the variations already reach every place that a fan would. */
    private static final int LEAST_DEGREE_FANNED = 4;

    /** A fan whose edges are longer than this many radii of the present result is past mending. */
    private static final double LONGEST_FAN = 4;

    /** How often each child of a fan is placed anew; once more lets the first ones use what the last ones freed. */
    private static final int FAN_ROUNDS = 2;

    /** The share of its angle from straight ahead by which a leaf's chord is turned forward. Chosen by eye. */
    private static final double GREATEST_SWEEP = 0.22;

    /** A sweep that does not fit is halved, and after this many tries it would not be seen. */
    private static final int SWEEPS_TRIED = 3;

    /** Swept leaves all pass near each other, so testing them takes quadratic time. */
    private static final int MOST_LEAVES_SWEPT = 300;

    /** The bend that a graceful search likes best. Chosen by eye. */
    private static final double GRACEFUL_BEND = Math.toRadians(25);

    private final Frames frames;
    private final SpokeTree tree;
    private final Collisions collisions;
    private final Spokes spokes;
    private final Search search;
    private final Frame[] placed;
    private final double[] costs;

    NodePacker(Frames frames, Collisions collisions, Spokes spokes, Search search) {
        this.frames = frames;
        this.tree = frames.tree();
        this.collisions = collisions;
        this.spokes = spokes;
        this.search = search;
        placed = new Frame[spokes.children.length];
        costs = new double[spokes.children.length];
    }

    /**
     * Subtrees of one size share a length and mirror each other's bends, which keeps symmetric trees symmetric. Returns
     * false, with nothing placed, if the budget runs out.
     */
    boolean packInGroups() {
        Scaffold scaffold = new Scaffold(frames, collisions, spokes, search.allowance());
        for (int from = 0, to; from < placed.length; from = to) {
            to = spokes.groupEnd(from);
            int first = from;
            IntStream.range(from, to).forEach(spokes::release);
            List<int[]> beside =
                    IntStream.range(from, to).mapToObj(spokes::reservedBeside).toList();
            Arrays.fill(costs, from, to, Double.POSITIVE_INFINITY);
            improve(scaffold, from, to, index -> beside.get(index - first), true);
            if (collisions.isSpent()) {
                return false;
            }
            IntStream.range(from, to).forEach(index -> scaffold.add(index, placed[index]));
        }
        commit(placed);
        return true;
    }

    /**
     * Tries again with each inner child aimed at a share of the circle in proportion to its radius, which lets a large
     * one swing into the room of small ones. Keeps that if it is clearly smaller.
     */
    void tryFan(Hulls hulls) {
        int leaves = tree.isLeaf(spokes.children[0]) ? spokes.groupEnd(0) : 0;
        int inner = placed.length - leaves;
        if (spokes.degree < LEAST_DEGREE_FANNED || inner < 2 || inner > LARGEST_GROUP_VARIED) {
            return;
        }
        Frame[] grouped = placed.clone();
        double radius = hulls.radius(spokes.node);
        Scaffold scaffold = new Scaffold(frames, collisions, spokes, search.allowance());
        IntStream.range(0, leaves).forEach(index -> scaffold.add(index, placed[index]));
        int[] exit = spokes.node == 0 ? new int[0] : new int[] {0};
        Move fan = move(leaves, fanBends(leaves), false, index -> exit, false);
        double length =
                scaffold.leastLength(fan, shortest(leaves, placed.length), failed -> failed <= LONGEST_FAN * radius);
        if (length == Double.POSITIVE_INFINITY) {
            return;
        }
        take(fan, length);
        IntStream.range(leaves, placed.length).forEach(index -> scaffold.add(index, placed[index]));
        for (int round = 0; round < FAN_ROUNDS * inner; round++) {
            int index = leaves + round % inner;
            scaffold.remove(index);
            improve(scaffold, index, index + 1, any -> exit, false);
            scaffold.add(index, placed[index]);
        }
        commit(placed);
        if (hulls.radius(spokes.node) > FAN_MUST_SAVE * radius) {
            commit(grouped);
        }
    }

    private List<Double> fanBends(int leaves) {
        double[] shares = new double[spokes.degree];
        for (int index = leaves; index < placed.length; index++) {
            shares[spokes.spokes[index]] = frames.disk(spokes.children[index]).radius();
        }
        double total = Arrays.stream(shares).sum();
        List<Double> bends = new ArrayList<>();
        for (int index = leaves; index < placed.length; index++) {
            int spoke = spokes.spokes[index];
            double middle = (Arrays.stream(shares, 0, spoke).sum() + shares[spoke] / 2) / total;
            bends.add(Math.max(
                    -Math.PI / 2, Math.min(Math.PI / 2, Math.PI + 2 * Math.PI * middle - spokes.angle(index))));
        }
        return bends;
    }

    /** Tries each variation on a run of children, and keeps whichever is cheapest, their present place included. */
    private void improve(Scaffold scaffold, int from, int to, IntFunction<int[]> keepClear, boolean spokesWereClear) {
        int count = to - from;
        boolean leaves = tree.isLeaf(spokes.children[from]);
        double shortest = Math.max(shortest(from, to), leaves ? spokes.leafRing(count) : 0);
        if (leaves && sweepForward(scaffold, count, shortest, keepClear)) {
            return;
        }
        boolean fixed = count > LARGEST_GROUP_VARIED || leaves;
        for (Search.Variation variation : fixed ? search.variations().subList(0, 1) : search.variations()) {
            List<Double> bends = IntStream.range(0, count)
                    .mapToObj(i -> variation.bend() * (count == 1 ? 1 : 2.0 * i / (count - 1) - 1))
                    .toList();
            Move move = move(from, bends, variation.mirrored(), keepClear, spokesWereClear);
            double best = Arrays.stream(costs, from, to).sum();
            // Leaves on their ring can meet nothing but a label of the node itself.
            double length = leaves && variation.bend() == 0 && tree.length(spokes.node) == 0
                    ? shortest
                    : scaffold.leastLength(move, shortest, failed -> cost(move, failed) < best);
            if (length < Double.POSITIVE_INFINITY && cost(move, length) < best) {
                take(move, length);
            }
        }
    }

    /** Bends the leaves away from the parent, like a palm, if that fits. It also leaves the parent room to come close. */
    private boolean sweepForward(Scaffold scaffold, int leaves, double shortest, IntFunction<int[]> keepClear) {
        boolean sweeps = search.costs().graceful() && spokes.node > 0 && leaves <= MOST_LEAVES_SWEPT;
        for (int halvings = 0; sweeps && halvings < SWEEPS_TRIED; halvings++) {
            double share = Math.scalb(GREATEST_SWEEP, -halvings);
            List<Double> bends = IntStream.range(0, leaves)
                    .mapToObj(i -> share * (2 * Math.PI - spokes.angle(i)))
                    .toList();
            Move move = move(0, bends, false, keepClear, true);
            double length = scaffold.leastLength(move, shortest, failed -> failed < 2 * shortest);
            if (length < Double.POSITIVE_INFINITY) {
                take(move, length);
                return true;
            }
        }
        return false;
    }

    private Move move(
            int from, List<Double> bends, boolean mirrored, IntFunction<int[]> keepClear, boolean spokesWereClear) {
        List<Frame> unit = IntStream.range(0, bends.size())
                .mapToObj(i -> Frame.along(spokes.angle(from + i), 1, bends.get(i), mirrored))
                .toList();
        return new Move(from, unit, bends, keepClear, spokesWereClear);
    }

    private double shortest(int from, int to) {
        return tree.keepOut(spokes.node)
                + IntStream.range(from, to)
                        .mapToDouble(i -> tree.radius(spokes.children[i]))
                        .max()
                        .orElseThrow();
    }

    private void take(Move move, double length) {
        for (int i = 0; i < move.frames().size(); i++) {
            placed[move.from() + i] = move.frames().get(i).stretched(length);
            costs[move.from() + i] = cost(move, i, length);
        }
    }

    private double cost(Move move, double length) {
        double sum = 0;
        for (int i = 0; i < move.frames().size(); i++) {
            sum += cost(move, i, length);
        }
        return sum;
    }

    /** How far the subtree's middle is, how long its edge, and a charge for bending. */
    private double cost(Move move, int member, double length) {
        int child = spokes.children[move.from() + member];
        Frame frame = move.frames().get(member).stretched(length);
        Circle disk = frames.disk(child);
        double x = frame.x(disk.x(), disk.y());
        double y = frame.y(disk.x(), disk.y());
        double bend = Math.abs(move.bends().get(member)) - (search.costs().graceful() ? GRACEFUL_BEND : 0);
        double bulk = 2 * tree.radius(child) * Math.sqrt(tree.subtreeEnd(child) - child);
        return Math.sqrt(x * x + y * y)
                + search.costs().length() * length
                + search.costs().bend() * bend * bend * (length + bulk);
    }

    private void commit(Frame[] chosen) {
        for (int index = 0; index < chosen.length; index++) {
            frames.set(spokes.children[index], chosen[index]);
        }
    }
}
