package dev.espalier.geometry.spokes;

import dev.espalier.geometry.Progress;
import dev.espalier.geometry.spokes.SectorIndex.Sector;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Holds the children placed so far around one node, and finds the shortest edges at which more children fit. */
final class PlacementTester {
    /** A longer edge does not always fit better, so the steps are small enough to find most openings. */
    private static final double GROWTH = 1.15;

    /** Enough to bring a length within 2% of the shortest that fits. */
    private static final int BISECTIONS = 3;

    /** Up to this degree, testing every sibling is faster than computing sectors. */
    private static final int MAX_DEGREE_TO_SCAN = 32;

    private final Frames frames;
    private final Collisions collisions;
    private final Spokes spokes;
    private final int maxPairs;
    private final Solid parentCapsule;

    /** The child placed on each spoke, if any. */
    private final @Nullable PlacedChild[] bySpoke;

    private final @Nullable SectorIndex sectors;

    PlacementTester(Frames frames, Collisions collisions, Spokes spokes, int maxPairs) {
        this.frames = frames;
        this.collisions = collisions;
        this.spokes = spokes;
        this.maxPairs = maxPairs;
        parentCapsule = Solid.Capsule.of(frames.tree(), spokes.node, Frame.ORIGIN, spokes.degree);
        bySpoke = new PlacedChild[spokes.degree];
        sectors = spokes.degree > MAX_DEGREE_TO_SCAN ? new SectorIndex(spokes.degree) : null;
    }

    /** Places a child without testing for collisions. */
    void add(int index, Frame frame) {
        add(placeAt(index, frame));
    }

    private void add(PlacedChild placed) {
        bySpoke[spokes.spokes[placed.index]] = placed;
        if (sectors != null) {
            sectors.put(spokes.spokes[placed.index], sectorOf(placed, placed.edge), sectorOf(placed, placed.subtree));
        }
    }

    /** Removes a placed child. */
    void remove(int index) {
        bySpoke[spokes.spokes[index]] = null;
        if (sectors != null) {
            sectors.clear(spokes.spokes[index]);
        }
    }

    /**
     * Returns the shortest common edge length at which a move's children fit, searching upward from {@code shortest}.
     * Returns infinity if the budget runs out, or if {@code promising} rejects the last length that failed.
     */
    double shortestFit(Move move, double shortest, DoublePredicate promising) {
        double failed = shortest;
        double length = shortest;
        for (; promising.test(failed) && !collisions.isOverBudget(); length *= GROWTH) {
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
        for (; added < move.frames().size() && !collisions.isOverBudget(); added++) {
            PlacedChild placed =
                    placeAt(move.from() + added, move.frames().get(added).stretched(length));
            if (!fits(placed, move, length)) {
                break;
            }
            add(placed);
        }
        for (int i = 0; i < added; i++) {
            remove(move.from() + i);
        }
        return added == move.frames().size();
    }

    private boolean fits(PlacedChild placed, Move move, double length) {
        // A straight edge runs along its own spoke and its subtree's spoke to the parent. Both were kept clear for it.
        boolean straight = move.bends().get(placed.index - move.from()) == 0;
        int firstObstacle = straight && move.spokesWereClear() ? move.from() : 0;
        if (collide(placed.subtree, parentCapsule)
                || hitsSibling(placed, placed.subtree, 0)
                || hitsSibling(placed, placed.edge, firstObstacle)) {
            return false;
        }
        for (int spoke : move.keepClear().apply(placed.index)) {
            double far = 2 * (length + 2 * placed.subtree.boundingRadius);
            EdgeArc ray = new EdgeArc(
                    spokes.node, 0, 0, EdgeArc.NO_NODE, Frame.along(spokes.angleOfSpoke(spoke), far, 0, false));
            if (collide(ray, placed.subtree) || (!straight && collide(ray, placed.edge))) {
                return false;
            }
        }
        return straight || !collide(placed.edge, placed.subtree);
    }

    /** Tests a child's edge or subtree against the placed siblings from {@code firstIndex} on. */
    private boolean hitsSibling(PlacedChild placed, Solid part, int firstIndex) {
        IntPredicate hits = spoke -> {
            PlacedChild other = bySpoke[spoke];
            return other != null
                    && other.index >= firstIndex
                    && (collide(part, other.edge) || collide(part, other.subtree));
        };
        if (sectors != null) {
            return sectors.anyMeeting(sectorOf(placed, part), hits);
        }
        for (int spoke = 0; spoke < bySpoke.length; spoke++) {
            if (hits.test(spoke)) {
                return true;
            }
        }
        return false;
    }

    private boolean collide(Solid one, Solid other) {
        return collisions.collide(one, other, maxPairs);
    }

    private PlacedChild placeAt(int index, Frame frame) {
        Progress.check();
        int child = spokes.children[index];
        return new PlacedChild(index, new EdgeArc(spokes.node, 0, 0, child, frame), Solid.of(frames, child, frame));
    }

    private Sector sectorOf(PlacedChild placed, Solid part) {
        double spoke = spokes.angle(placed.index);
        return part instanceof EdgeArc edge ? Sector.swept(spoke, edge) : Sector.around(spoke, part);
    }

    /** A child's index in {@link Spokes}, its edge and its subtree. */
    private record PlacedChild(int index, EdgeArc edge, Solid subtree) {}

    /**
     * A candidate placement of a range of children, with their common edge length still open.
     *
     * @param from the first child's index in {@link Spokes}
     * @param frames the children's frames at length 1
     * @param bends the angles between their chords and their spokes
     * @param keepClear for a child's index, the spokes that it must leave free
     * @param spokesWereClear whether the children placed so far have left these children's spokes free
     */
    record Move(
            int from, List<Frame> frames, List<Double> bends, IntFunction<int[]> keepClear, boolean spokesWereClear) {}
}
