package dev.espalier.geometry.spokes;

import dev.espalier.geometry.spokes.Sectors.Sector;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The search for room round one node: what stands there so far, and how close another child can come. */
final class Scaffold {
    /** Room is not monotonic in the length, so the steps are short enough to find most openings. */
    private static final double GROWTH = 1.15;

    /** These bring a length to within 2% of the least that fits. */
    private static final int BISECTIONS = 3;

    /** Up to this degree, trying every sibling is quicker than working out sectors. */
    private static final int GREATEST_DEGREE_SCANNED = 32;

    private final Frames frames;
    private final Collisions collisions;
    private final Spokes spokes;
    private final int allowance;
    private final Solid hub;

    /** What stands on each spoke. */
    private final @Nullable Limb[] limbs;

    private final @Nullable Sectors sectors;

    Scaffold(Frames frames, Collisions collisions, Spokes spokes, int allowance) {
        this.frames = frames;
        this.collisions = collisions;
        this.spokes = spokes;
        this.allowance = allowance;
        hub = Solid.Capsule.of(frames.tree(), spokes.node, Frame.ORIGIN, spokes.degree);
        limbs = new Limb[spokes.degree];
        sectors = spokes.degree > GREATEST_DEGREE_SCANNED ? new Sectors(spokes.degree) : null;
    }

    /** Puts a child in place, without a test. */
    void add(int index, Frame frame) {
        add(limb(index, frame));
    }

    private void add(Limb limb) {
        limbs[spokes.spokes[limb.index]] = limb;
        if (sectors != null) {
            sectors.put(spokes.spokes[limb.index], sectorOf(limb, limb.edge), sectorOf(limb, limb.subtree));
        }
    }

    /** Takes a child away again. */
    void remove(int index) {
        limbs[spokes.spokes[index]] = null;
        if (sectors != null) {
            sectors.clear(spokes.spokes[index]);
        }
    }

    /**
     * Returns the least common length, on a ladder from {@code shortest}, at which some children fit. It is infinite if
     * none does while {@code promising} holds of the last length that failed, and the budget lasts.
     */
    double leastLength(Move move, double shortest, DoublePredicate promising) {
        double failed = shortest;
        double length = shortest;
        for (; promising.test(failed) && !collisions.isSpent(); length *= GROWTH) {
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
        int added = 0;
        for (; added < move.frames().size() && !collisions.isSpent(); added++) {
            Limb limb = limb(move.from() + added, move.frames().get(added).stretched(length));
            if (!fits(limb, move, length)) {
                break;
            }
            add(limb);
        }
        for (int i = 0; i < added; i++) {
            remove(move.from() + i);
        }
        return added == move.frames().size();
    }

    private boolean fits(Limb limb, Move move, double length) {
        // A straight edge runs along its own spoke and its subtree's exit ray, which were kept clear for it.
        boolean straight = move.bends().get(limb.index - move.from()) == 0;
        int firstInTheWay = straight && move.spokesWereClear() ? move.from() : 0;
        if (collide(limb.subtree, hub)
                || hitsSibling(limb, limb.subtree, 0)
                || hitsSibling(limb, limb.edge, firstInTheWay)) {
            return false;
        }
        for (int spoke : move.keepClear().apply(limb.index)) {
            double far = 2 * (length + 2 * limb.subtree.bound);
            Wire ray =
                    new Wire(spokes.node, 0, 0, Wire.NO_NODE, Frame.along(spokes.angleOfSpoke(spoke), far, 0, false));
            if (collide(ray, limb.subtree) || (!straight && collide(ray, limb.edge))) {
                return false;
            }
        }
        return straight || !collide(limb.edge, limb.subtree);
    }

    /** Tests a part of a limb against those that stand, from one index on. */
    private boolean hitsSibling(Limb limb, Solid part, int firstIndex) {
        IntPredicate hits = spoke -> {
            Limb other = limbs[spoke];
            return other != null
                    && other.index >= firstIndex
                    && (collide(part, other.edge) || collide(part, other.subtree));
        };
        if (sectors != null) {
            return sectors.anyMeeting(sectorOf(limb, part), hits);
        }
        for (int spoke = 0; spoke < limbs.length; spoke++) {
            if (hits.test(spoke)) {
                return true;
            }
        }
        return false;
    }

    private boolean collide(Solid one, Solid other) {
        return collisions.collide(one, other, allowance);
    }

    private Limb limb(int index, Frame frame) {
        int child = spokes.children[index];
        return new Limb(index, new Wire(spokes.node, 0, 0, child, frame), Solid.of(frames, child, frame));
    }

    private Sector sectorOf(Limb limb, Solid part) {
        double spoke = spokes.angle(limb.index);
        return part instanceof Wire edge ? Sector.swept(spoke, edge) : Sector.around(spoke, part);
    }

    /** A child's edge and subtree, and its index among the spokes. */
    private record Limb(int index, Wire edge, Solid subtree) {}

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
