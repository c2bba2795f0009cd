package dev.espalier.geometry.spokes;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;

/** The search for room round one node: what stands there so far, and how close another child can come. */
final class Scaffold {
    private static final double GROWTH = 1.15;
    private static final int BISECTIONS = 3;

    private final Frames frames;
    private final Collisions collisions;
    private final Spokes spokes;
    private final int allowance;

    /** The node itself, then the edge and the subtree of each child in place. */
    private final List<Solid> standing = new ArrayList<>();

    Scaffold(Frames frames, Collisions collisions, Spokes spokes, int allowance) {
        this.frames = frames;
        this.collisions = collisions;
        this.spokes = spokes;
        this.allowance = allowance;
        standing.add(Solid.Capsule.of(frames.tree(), spokes.node, Frame.ORIGIN, spokes.degree));
    }

    /** Puts a child in place, without a test. */
    void add(int index, Frame frame) {
        standing.add(new Wire(spokes.node, 0, 0, spokes.children[index], frame));
        standing.add(Solid.of(frames, spokes.children[index], frame));
    }

    /** Takes a child away again. */
    void remove(int index) {
        int at = Iterables.indexOf(standing, solid -> solid instanceof Wire wire && wire.to == spokes.children[index]);
        standing.subList(at, at + 2).clear();
    }

    /**
     * Returns the least common length, on a ladder from {@code shortest}, at which some children fit. It is infinite if
     * none does while {@code promising} holds of the last length that failed.
     */
    double leastLength(Move move, double shortest, DoublePredicate promising) {
        double failed = shortest;
        double length = shortest;
        for (; promising.test(failed); length *= GROWTH) {
            if (fits(move, length)) {
                for (int i = 0; i < BISECTIONS && length > failed; i++) {
                    double middle = (failed + length) / 2;
                    if (fits(move, middle)) {
                        length = middle;
                    } else {
                        failed = middle;
                    }
                }
                return length;
            }
            failed = length;
        }
        return Double.POSITIVE_INFINITY;
    }

    private boolean fits(Move move, double length) {
        int before = standing.size();
        boolean fits = true;
        for (int i = 0; fits && i < move.frames().size(); i++) {
            Frame frame = move.frames().get(i).stretched(length);
            add(move.from() + i, frame);
            fits = lastFits(move, i, length, before);
        }
        standing.subList(before, standing.size()).clear();
        return fits;
    }

    private boolean lastFits(Move move, int member, double length, int settled) {
        int others = standing.size() - 2;
        Solid edge = standing.get(others);
        Solid subtree = standing.get(others + 1);
        // A straight edge runs along its own spoke and its subtree's exit ray, which were kept clear for it.
        boolean straight = move.bends().get(member) == 0;
        for (int i = 0; i < others; i++) {
            if (collisions.collide(subtree, standing.get(i), allowance)) {
                return false;
            }
        }
        for (int i = straight && move.spokesWereClear() ? settled : 1; i < others; i++) {
            if (collisions.collide(edge, standing.get(i), allowance)) {
                return false;
            }
        }
        for (int spoke : move.keepClear().apply(move.from() + member)) {
            double far = 2 * (length + 2 * subtree.bound);
            Wire ray = new Wire(
                    spokes.node,
                    0,
                    0,
                    Wire.NO_NODE,
                    Frame.along(Frames.spokeAngle(spoke, spokes.degree), far, 0, false));
            if (collisions.collide(ray, subtree, allowance)
                    || (!straight && collisions.collide(ray, edge, allowance))) {
                return false;
            }
        }
        return straight || !collisions.collide(edge, subtree, allowance);
    }

    /**
     * A way to place a run of children, up to their common length.
     *
     * @param from the index of the first among the spokes
     * @param frames theirs at length 1
     * @param bends the angles between their chords and their spokes
     * @param keepClear for a child's index, the spokes that it must leave free
     * @param spokesWereClear whether all that stands has left these children's spokes free
     */
    record Move(
            int from, List<Frame> frames, List<Double> bends, IntFunction<int[]> keepClear, boolean spokesWereClear) {}
}
