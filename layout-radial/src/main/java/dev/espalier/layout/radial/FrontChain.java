package dev.espalier.layout.radial;

import dev.espalier.geometry.Circle;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Progress;
import dev.espalier.model.Tree;
import java.util.Arrays;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Packs circles by falling radius (Wang, Wang, Dai and Wang, <i>Visualization of Large Hierarchical Data by Circle
 * Packing</i>). The outermost circles form a closed chain. Each new one touches the two neighbours in it that are nearest
 * the middle; if it hits another, the chain is cut short to that one. A queue finds the neighbours and a grid rules out
 * hits, so a long chain is seldom walked. One instance packs many groups in turn.
 */
final class FrontChain {
    /** A circle takes at least this share of the largest one's radius, which keeps rounding far below its size. */
    private static final double LEAST_RADIUS = 1e-5;

    /** Circles that overlap by less than this share of the largest radius only touch. */
    private static final double TOUCHING = 1e-10;

    /** Up to this many circles, walking the whole chain is faster than a grid. */
    private static final int MAX_WITHOUT_GRID = 200;

    /** The circles that are looked at before the grid is asked, since most hits are near. */
    private static final int NEARBY = 4;

    private final PriorityQueue<Link> links = new PriorityQueue<>();
    private int count;
    private int[] givenIds = new int[16];
    private double[] givenRadii = new double[16];

    /** The rest is by rank, the largest circle first, and in units of its radius. */
    private long[] keys = {};

    private double[] xs = {};
    private double[] ys = {};
    private double[] radii = {};
    private int[] next = {};
    private int[] previous = {};
    private long indexBits;
    private double unit;
    private @Nullable CircleGrid grid;

    /** The circles of the finished chain. */
    private int[] outermost = {};

    private int outermostCount;

    void clear() {
        count = 0;
    }

    void add(int id, double radius) {
        if (count == givenIds.length) {
            givenIds = Arrays.copyOf(givenIds, 2 * count);
            givenRadii = Arrays.copyOf(givenRadii, 2 * count);
        }
        givenIds[count] = id;
        givenRadii[count++] = radius;
    }

    int size() {
        return count;
    }

    int id(int rank) {
        return givenIds[(int) (keys[rank] & indexBits)];
    }

    double x(int rank) {
        return unit * xs[rank];
    }

    double y(int rank) {
        return unit * ys[rank];
    }

    /** Returns how far the packed circles reach from a circle's centre, along a unit vector. */
    double reach(Circle from, Point direction) {
        double reach = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < outermostCount; i++) {
            int circle = outermost[i];
            reach = Math.max(reach, xs[circle] * direction.x() + ys[circle] * direction.y() + radii[circle]);
        }
        return unit * reach - from.x() * direction.x() - from.y() * direction.y();
    }

    /** Packs the circles that were added, and returns the smallest circle round them. */
    Circle pack() {
        sort();
        xs[0] = 0;
        ys[0] = 0;
        next[0] = 0;
        if (count > 1) {
            xs[0] = -radii[1];
            xs[1] = radii[0];
            ys[1] = 0;
            next[0] = 1;
            next[1] = 0;
        }
        links.clear();
        grid = count > MAX_WITHOUT_GRID ? new CircleGrid(xs, ys, radii, count) : null;
        if (count > 2) {
            touch(2, 0, 1);
            link(1, 0);
            link(0, 2);
            link(2, 1);
        }
        for (int circle = 0; circle < count; circle++) {
            if (circle > 2) {
                Progress.check();
                insert(circle);
            }
            if (grid != null) {
                grid.add(circle);
            }
        }
        outermostCount = 0;
        int circle = count - 1;
        do {
            outermost[outermostCount++] = circle;
            circle = next[circle];
        } while (circle != count - 1);
        Circle round = new CircleEnclosure(xs, ys, radii).of(outermost, outermostCount);
        return new Circle(unit * round.x(), unit * round.y(), unit * round.radius());
    }

    /** A key is the radius's leading bits and then the index, so nothing is boxed and ties keep their order. */
    private void sort() {
        if (keys.length < count) {
            int room = givenIds.length;
            keys = new long[room];
            xs = new double[room];
            ys = new double[room];
            radii = new double[room];
            next = new int[room];
            previous = new int[room];
            outermost = new int[room];
        }
        indexBits = 2L * Integer.highestOneBit(count) - 1;
        for (int i = 0; i < count; i++) {
            keys[i] = (~Double.doubleToRawLongBits(givenRadii[i]) & ~indexBits) | i;
        }
        Arrays.sort(keys, 0, count);
        unit = givenRadii[(int) (keys[0] & indexBits)];
        for (int i = 0; i < count; i++) {
            radii[i] = unit == 0 ? 1 : Math.max(LEAST_RADIUS, givenRadii[(int) (keys[i] & indexBits)] / unit);
        }
    }

    private void insert(int circle) {
        Link nearest = links.remove();
        while (next[nearest.from] != nearest.to) {
            nearest = links.remove();
        }
        int from = nearest.from;
        for (int tried = from; tried != Tree.NONE; tried = cutAtHit(circle, from)) {
            from = tried;
            touch(circle, from, next[from]);
        }
        int to = next[from];
        link(from, circle);
        link(circle, to);
    }

    /**
     * Walks both ways from a link to the nearest circle that a new one hits, and cuts out those in between. Returns where the
     * link then begins, or {@link Tree#NONE} if nothing is hit.
     */
    private int cutAtHit(int circle, int from) {
        int to = next[from];
        int ahead = to;
        int behind = from;
        double lengthAhead = radii[to];
        double lengthBehind = radii[from];
        for (int steps = 0; next[ahead] != behind; steps++) {
            if (steps == NEARBY && grid != null && !grid.hits(circle, TOUCHING)) {
                break;
            }
            if (lengthAhead <= lengthBehind) {
                ahead = next[ahead];
                if (hits(circle, ahead)) {
                    return cut(from, ahead);
                }
                lengthAhead += radii[ahead];
            } else {
                behind = previous[behind];
                if (hits(circle, behind)) {
                    return cut(behind, to);
                }
                lengthBehind += radii[behind];
            }
        }
        return Tree.NONE;
    }

    private int cut(int from, int to) {
        while (next[from] != to) {
            int dropped = next[from];
            next[from] = next[dropped];
            next[dropped] = Tree.NONE;
            if (grid != null) {
                grid.remove(dropped);
            }
        }
        previous[to] = from;
        return from;
    }

    private boolean hits(int first, int second) {
        double dx = xs[first] - xs[second];
        double dy = ys[first] - ys[second];
        double apart = radii[first] + radii[second] - TOUCHING;
        return dx * dx + dy * dy < apart * apart;
    }

    private void link(int from, int to) {
        next[from] = to;
        previous[to] = from;
        if (count > 3) {
            double x = xs[from] * radii[to] + xs[to] * radii[from];
            double y = ys[from] * radii[to] + ys[to] * radii[from];
            double apart = radii[from] + radii[to];
            links.add(new Link((x * x + y * y) / (apart * apart), from, to));
        }
    }

    /** Puts a circle against two others, on the outer side of the link between them. */
    private void touch(int circle, int from, int to) {
        // Measured from the smaller one, where an error matters more.
        int near = radii[from] <= radii[to] ? from : to;
        int far = from + to - near;
        double dx = xs[far] - xs[near];
        double dy = ys[far] - ys[near];
        double squared = dx * dx + dy * dy;
        double toNear = radii[near] + radii[circle];
        double toFar = radii[far] + radii[circle];
        double along = (squared + toNear * toNear - toFar * toFar) / (2 * squared);
        double aside = Math.sqrt(Math.max(0, toNear * toNear / squared - along * along)) * (near == from ? 1 : -1);
        xs[circle] = xs[near] + along * dx + aside * dy;
        ys[circle] = ys[near] + along * dy - aside * dx;
    }

    /** Two neighbours, and the squared distance from the origin at which they touch. It is stale once they are parted. */
    private record Link(double distance, int from, int to) implements Comparable<Link> {
        @Override
        public int compareTo(Link other) {
            return Double.compare(distance, other.distance);
        }
    }
}
