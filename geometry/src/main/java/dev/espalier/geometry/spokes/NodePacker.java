package dev.espalier.geometry.spokes;

import dev.espalier.geometry.Circle;
import dev.espalier.geometry.spokes.PlacementTester.Move;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Places the children of one node as close to it as their exact shapes allow.
 *
 * <ol>
 *   <li>{@link #packInGroups} places smaller subtrees first, and keeps the spokes of later ones clear. So every later
 *       one fits if its edge is long enough.
 *   <li>{@link #improve} tries the variations of the {@link Search} on each group, and keeps the cheapest.
 *   <li>{@link #tryFan}, for curved edges, tries a fan: all children bent so that they share the circle by size.
 * </ol>
 */
final class NodePacker {
    /** A larger group fills the circle evenly, so bending its edges gains nothing. */
    private static final int MAX_GROUP_TO_VARY = 32;

    /** A fan loses the symmetry of the groups, so it is kept only if it saves 5% of the radius. */
    private static final double MAX_FAN_RADIUS_RATIO = 0.95;

    /** With fewer edges, the variations already reach every position that a fan would. */
    private static final int MIN_FAN_DEGREE = 4;

    /** A fan is abandoned once its edges are longer than this many radii of the current result. */
    private static final double MAX_FAN_EDGE_IN_RADII = 4;

    /** How often each child of a fan is placed again. Round two lets early ones use room that later ones freed. */
    private static final int FAN_ROUNDS = 2;

    /** A leaf's chord is bent forward by up to this fraction of its angle from straight ahead. Chosen for its look. */
    private static final double MAX_FORWARD_BEND = 0.22;

    /** A forward bend that does not fit is halved. After this many tries it would be too small to see. */
    private static final int FORWARD_BEND_TRIES = 3;

    /** Leaves that bend forward all pass near each other, so testing them takes quadratic time. */
    private static final int MAX_LEAVES_TO_BEND = 300;

    /** The bend that costs least in a graceful search. Chosen for its look. */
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
     * Places the children in groups of equal subtree size. A group shares one edge length and has mirrored bends, which
     * keeps symmetric trees symmetric. Returns false, with nothing placed, if the budget runs out.
     */
    boolean packInGroups() {
        PlacementTester tester = new PlacementTester(frames, collisions, spokes, search.maxPairs());
        for (int from = 0, to; from < placed.length; from = to) {
            to = spokes.groupEnd(from);
            int first = from;
            IntStream.range(from, to).forEach(spokes::release);
            List<int[]> beside =
                    IntStream.range(from, to).mapToObj(spokes::reservedBeside).toList();
            Arrays.fill(costs, from, to, Double.POSITIVE_INFINITY);
            improve(tester, from, to, index -> beside.get(index - first), true);
            if (collisions.isOverBudget()) {
                return false;
            }
            IntStream.range(from, to).forEach(index -> tester.add(index, placed[index]));
        }
        commit(placed);
        return true;
    }

    /**
     * Tries again with each inner child aimed at a share of the circle in proportion to its radius, so that large
     * subtrees can use the room beside small ones. Keeps the result if it is clearly smaller.
     */
    void tryFan(Hulls hulls) {
        int leaves = tree.isLeaf(spokes.children[0]) ? spokes.groupEnd(0) : 0;
        int inner = placed.length - leaves;
        if (spokes.degree < MIN_FAN_DEGREE || inner < 2 || inner > MAX_GROUP_TO_VARY) {
            return;
        }
        Frame[] grouped = placed.clone();
        double radius = hulls.radius(spokes.node);
        PlacementTester tester = new PlacementTester(frames, collisions, spokes, search.maxPairs());
        IntStream.range(0, leaves).forEach(index -> tester.add(index, placed[index]));
        int[] parentSpoke = spokes.node == 0 ? new int[0] : new int[] {0};
        Move fan = move(leaves, fanBends(leaves), false, index -> parentSpoke, false);
        double length = tester.shortestFit(
                fan, minLength(leaves, placed.length), failed -> failed <= MAX_FAN_EDGE_IN_RADII * radius);
        if (length == Double.POSITIVE_INFINITY) {
            return;
        }
        accept(fan, length);
        IntStream.range(leaves, placed.length).forEach(index -> tester.add(index, placed[index]));
        for (int round = 0; round < FAN_ROUNDS * inner; round++) {
            int index = leaves + round % inner;
            tester.remove(index);
            improve(tester, index, index + 1, any -> parentSpoke, false);
            tester.add(index, placed[index]);
        }
        commit(placed);
        if (hulls.radius(spokes.node) > MAX_FAN_RADIUS_RATIO * radius) {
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

    /** Tries each variation on a range of children, and keeps the cheapest, which may be their current placement. */
    private void improve(
            PlacementTester tester, int from, int to, IntFunction<int[]> keepClear, boolean spokesWereClear) {
        int count = to - from;
        boolean leaves = tree.isLeaf(spokes.children[from]);
        double minLength = Math.max(minLength(from, to), leaves ? spokes.leafRing(count) : 0);
        if (leaves && bendLeavesForward(tester, count, minLength, keepClear)) {
            return;
        }
        boolean fixed = count > MAX_GROUP_TO_VARY || leaves;
        for (Search.Variation variation : fixed ? search.variations().subList(0, 1) : search.variations()) {
            List<Double> bends = IntStream.range(0, count)
                    .mapToObj(i -> variation.bend() * (count == 1 ? 1 : 2.0 * i / (count - 1) - 1))
                    .toList();
            Move move = move(from, bends, variation.mirrored(), keepClear, spokesWereClear);
            double best = Arrays.stream(costs, from, to).sum();
            // Leaves on their ring can only collide with the label of the node itself.
            double length = leaves && variation.bend() == 0 && tree.length(spokes.node) == 0
                    ? minLength
                    : tester.shortestFit(move, minLength, failed -> cost(move, failed) < best);
            if (length < Double.POSITIVE_INFINITY && cost(move, length) < best) {
                accept(move, length);
            }
        }
    }

    /** Bends the leaves away from the edge to the parent, if that fits. This also lets the parent come closer. */
    private boolean bendLeavesForward(
            PlacementTester tester, int leaves, double minLength, IntFunction<int[]> keepClear) {
        boolean mayBend = search.costs().graceful() && spokes.node > 0 && leaves <= MAX_LEAVES_TO_BEND;
        for (int halvings = 0; mayBend && halvings < FORWARD_BEND_TRIES; halvings++) {
            double share = Math.scalb(MAX_FORWARD_BEND, -halvings);
            List<Double> bends = IntStream.range(0, leaves)
                    .mapToObj(i -> share * (2 * Math.PI - spokes.angle(i)))
                    .toList();
            Move move = move(0, bends, false, keepClear, true);
            double length = tester.shortestFit(move, minLength, failed -> failed < 2 * minLength);
            if (length < Double.POSITIVE_INFINITY) {
                accept(move, length);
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

    private double minLength(int from, int to) {
        return tree.keepOut(spokes.node)
                + IntStream.range(from, to)
                        .mapToDouble(i -> tree.radius(spokes.children[i]))
                        .max()
                        .orElseThrow();
    }

    private void accept(Move move, double length) {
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

    /** The distance to the centre of the subtree's disk, plus penalties for the edge's length and bend. */
    private double cost(Move move, int member, double length) {
        int child = spokes.children[move.from() + member];
        Frame frame = move.frames().get(member).stretched(length);
        Circle disk = frames.disk(child);
        double x = frame.x(disk.x(), disk.y());
        double y = frame.y(disk.x(), disk.y());
        double bend = Math.abs(move.bends().get(member)) - (search.costs().graceful() ? GRACEFUL_BEND : 0);
        double subtreeDiameter = 2 * tree.radius(child) * Math.sqrt(tree.subtreeEnd(child) - child);
        return Math.sqrt(x * x + y * y)
                + search.costs().length() * length
                + search.costs().bend() * bend * bend * (length + subtreeDiameter);
    }

    private void commit(Frame[] chosen) {
        for (int index = 0; index < chosen.length; index++) {
            frames.set(spokes.children[index], chosen[index]);
        }
    }
}
