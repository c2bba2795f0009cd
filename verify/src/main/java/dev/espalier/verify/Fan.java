package dev.espalier.verify;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Point;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Arcs that leave one point. Their boxes all overlap there, so an index would have to try every pair. */
final class Fan {
    /** A second meeting this close to the tip, as a share of the shorter arc, is the tip itself, rounded. */
    private static final double AT_THE_TIP = 1e-7;

    private static final double PARALLEL = 1e-12;

    private Fan() {}

    /**
     * Returns two of the arcs that meet again, or none. No arc may turn more than half round.
     *
     * <p>A circle grows from the tip. Until two arcs meet, they cut it in the order of their directions, so only
     * neighbours in that order need a test: at the start, and whenever one between them ends.
     */
    static int[] firstMeeting(List<Arc> arcs) {
        int count = arcs.size();
        double[] directions = arcs.stream()
                .mapToDouble(arc -> Angles.normalized(arc.directionAt(0)))
                .toArray();
        double[] chords = arcs.stream().mapToDouble(Arc::chord).toArray();
        int[] around = sorted(
                count,
                Comparator.<Integer>comparingDouble(i -> directions[i])
                        .thenComparingDouble(i -> Math.sin(arcs.get(i).sweep() / 2) / chords[i]));
        int[] next = new int[count];
        int[] previous = new int[count];
        for (int i = 0; i < count; i++) {
            next[around[i]] = around[(i + 1) % count];
            previous[around[(i + 1) % count]] = around[i];
        }
        for (int arc : around) {
            if (next[arc] != arc && meetAgain(arcs.get(arc), arcs.get(next[arc]))) {
                return new int[] {arc, next[arc]};
            }
        }
        for (int ended : sorted(count, Comparator.comparingDouble(i -> chords[i]))) {
            int before = previous[ended];
            int after = next[ended];
            if (before != after && meetAgain(arcs.get(before), arcs.get(after))) {
                return new int[] {before, after};
            }
            next[before] = after;
            previous[after] = before;
        }
        return new int[0];
    }

    private static int[] sorted(int count, Comparator<Integer> order) {
        return IntStream.range(0, count).boxed().sorted(order).mapToInt(i -> i).toArray();
    }

    /** Inversion about the shared start turns each arc into a ray, from its far end and in its first direction. */
    static boolean meetAgain(Arc one, Arc other) {
        double shorter = Math.min(one.chord(), other.chord());
        if (shorter == 0) {
            return false;
        }
        Point from = Point.polar(shorter / one.chord(), one.start().directionTo(one.end()));
        Point to = Point.polar(shorter / other.chord(), other.start().directionTo(other.end()));
        Point along = Point.polar(1, one.directionAt(0));
        Point otherAlong = Point.polar(1, other.directionAt(0));
        Point between = new Point(to.x() - from.x(), to.y() - from.y());
        double sine = cross(along, otherAlong);
        if (Math.abs(sine) <= PARALLEL) {
            boolean sameWay = along.distanceTo(otherAlong) < 1;
            boolean facing = between.x() * along.x() + between.y() * along.y() >= 0;
            return Math.abs(cross(between, along)) <= PARALLEL && (sameWay || facing);
        }
        double first = cross(between, otherAlong) / sine;
        double second = cross(between, along) / sine;
        return Math.min(first, second) >= 0 && Math.max(first, second) < 1 / AT_THE_TIP;
    }

    private static double cross(Point one, Point other) {
        return one.x() * other.y() - one.y() * other.x();
    }
}
