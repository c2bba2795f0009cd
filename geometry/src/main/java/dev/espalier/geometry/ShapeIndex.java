package dev.espalier.geometry;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Finds the pairs of shapes that lie near each other, and the shapes that meet a rectangle.
 *
 * <p>It is a hierarchy over runs of consecutive shapes, each run held by an upright box and a tilted one. So it is fast,
 * about n log n, when neighbours in the list tend to be neighbours in the plane, as the nodes and edges of a tree in
 * preorder are; long slanting edges do not slow it. In any other order it is still right. Not thread-safe.
 */
public final class ShapeIndex {
    /** The group of a shape that is paired with every other. */
    public static final int ALONE = -1;

    private static final int SHAPES_PER_LEAF = 8;
    private static final int STRIDE = 6;

    private final double[] shapes;
    private final int[] groups;
    private final IntFunction<@Nullable Arc> arcs;
    private final Run root;

    /**
     * Indexes {@code count} shapes by a rectangle around each.
     *
     * @param group shapes of one group are never paired; list them together
     */
    public ShapeIndex(int count, IntFunction<TiltedBox> shape, IntUnaryOperator group) {
        this(count, shape, group, index -> null);
    }

    /**
     * Indexes shapes of which some are arcs. Knowing them keeps the index fast where arcs wind round later shapes.
     *
     * @param arcs gives the arc that a shape's rectangle is around, or null
     */
    public ShapeIndex(
            int count, IntFunction<TiltedBox> shape, IntUnaryOperator group, IntFunction<@Nullable Arc> arcs) {
        this.arcs = arcs;
        shapes = new double[Math.multiplyExact(STRIDE, count)];
        groups = new int[count];
        for (int i = 0; i < count; i++) {
            TiltedBox box = shape.apply(i);
            int at = STRIDE * i;
            shapes[at] = box.x();
            shapes[at + 1] = box.y();
            shapes[at + 2] = box.halfLength();
            shapes[at + 3] = box.halfWidth();
            shapes[at + 4] = box.cos();
            shapes[at + 5] = box.sin();
            groups[i] = group.applyAsInt(i);
        }
        root = run(0, count);
        Deque<Run> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Run run = pending.pop();
            if (run.size() > SHAPES_PER_LEAF) {
                int split = split(run);
                run.halves = List.of(run(run.from, split), run(split, run.to));
                run.halves.forEach(pending::push);
            }
        }
    }

    /** Visits, in a fixed order, every pair whose rectangles are within {@code reach}, and maybe some further apart. */
    public void visitPairs(double reach, PairVisitor visitor) {
        double within = reach;
        Deque<Run> pending = new ArrayDeque<>(List.of(root, root));
        while (!pending.isEmpty() && within >= 0) {
            Run one = pending.pop();
            Run other = pending.pop();
            if ((one.group != ALONE && one.group == other.group) || (one != other && one.apart(other, within))) {
                continue;
            }
            if (one.halves.isEmpty() && other.halves.isEmpty()) {
                within = visitLeaves(one, other, within, visitor);
            } else if (one == other) {
                push(pending, one.halves.get(0), one.halves.get(1));
                one.halves.forEach(half -> push(pending, half, half));
            } else {
                boolean oneIsLarger = one.extent() >= other.extent();
                Run whole = other.halves.isEmpty() || (oneIsLarger && !one.halves.isEmpty()) ? one : other;
                Run rest = whole == one ? other : one;
                if (!rest.halves.isEmpty() || !windsRound(rest, whole, within)) {
                    whole.halves.forEach(half -> push(pending, half, rest));
                }
            }
        }
    }

    /**
     * Offers, in order, every shape that meets a rectangle, and maybe some near it, until the visitor returns false.
     *
     * @return how many rectangles were tested, for a caller that counts its work
     */
    public int visitMeeting(TiltedBox box, IntPredicate visitor) {
        int tested = 0;
        Deque<Run> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Run run = pending.pop();
            tested++;
            if (run.upright.separation(box) > 0 || run.tilted.separation(box) > 0) {
                continue;
            }
            if (!run.halves.isEmpty()) {
                push(pending, run.halves.get(0), run.halves.get(1));
                continue;
            }
            for (int i = run.from; i < run.to; i++) {
                tested++;
                if (mayMeet(i, box) && !visitor.test(i)) {
                    return tested;
                }
            }
        }
        return tested;
    }

    private boolean mayMeet(int shape, TiltedBox box) {
        if (shape(shape).separation(box) > 0) {
            return false;
        }
        Arc arc = arcs.apply(shape);
        return arc == null
                || arc.nearestTo(new Point(box.x(), box.y())) <= Math.hypot(box.halfLength(), box.halfWidth());
    }

    /** Returns whether every shape of a leaf keeps clear of a run, by its rectangle or by the circle round the run. */
    private boolean windsRound(Run leaf, Run run, double reach) {
        Point center = new Point(run.upright.x(), run.upright.y());
        for (int i = leaf.from; i < leaf.to; i++) {
            if (shape(i).separation(run.tilted) <= reach) {
                Arc arc = arcs.apply(i);
                if (arc == null
                        || arc.isStraight()
                        || arc.nearestTo(center) <= radiusOf(run, center) * (1 + 1e-12) + reach) {
                    return false;
                }
            }
        }
        return true;
    }

    private double radiusOf(Run run, Point center) {
        if (Double.isNaN(run.radius)) {
            run.radius = 0;
            for (int i = run.from; i < run.to; i++) {
                Arc arc = arcs.apply(i);
                TiltedBox box = shape(i);
                double farthest = arc != null
                        ? arc.farthestFrom(center)
                        : center.distanceTo(new Point(box.x(), box.y()))
                                + Math.hypot(box.halfLength(), box.halfWidth());
                run.radius = Math.max(run.radius, farthest);
            }
        }
        return run.radius;
    }

    private static void push(Deque<Run> pending, Run one, Run other) {
        pending.push(other);
        pending.push(one);
    }

    private double visitLeaves(Run one, Run other, double reach, PairVisitor visitor) {
        double within = reach;
        for (int i = one.from; i < one.to; i++) {
            TiltedBox shape = shape(i);
            if (one != other && shape.separation(other.tilted) > within) {
                continue;
            }
            for (int j = one == other ? i + 1 : other.from; j < other.to && within >= 0; j++) {
                if ((groups[i] == ALONE || groups[i] != groups[j]) && shape.separation(shape(j)) <= within) {
                    within = visitor.visit(Math.min(i, j), Math.max(i, j), within);
                }
            }
        }
        return within;
    }

    /** Splits between groups, as near the middle as can be, so that whole groups can be skipped. */
    private int split(Run run) {
        int middle = (run.from + run.to) >>> 1;
        for (int offset = 0; run.group == ALONE && middle + offset < run.to; offset++) {
            if (startsGroup(middle + offset)) {
                return middle + offset;
            }
            if (middle - offset > run.from && startsGroup(middle - offset)) {
                return middle - offset;
            }
        }
        return middle;
    }

    private boolean startsGroup(int shape) {
        return groups[shape] == ALONE || groups[shape] != groups[shape - 1];
    }

    private TiltedBox shape(int index) {
        int at = STRIDE * index;
        return new TiltedBox(
                shapes[at], shapes[at + 1], shapes[at + 2], shapes[at + 3], shapes[at + 4], shapes[at + 5]);
    }

    private Run run(int from, int to) {
        int group = from < to ? groups[from] : ALONE;
        for (int i = from; i < to && group != ALONE; i++) {
            group = groups[i] == group ? group : ALONE;
        }
        double axis = principalAxis(from, to);
        return new Run(from, to, group, fit(from, to, 1, 0), fit(from, to, Math.cos(axis), Math.sin(axis)));
    }

    /** Returns the direction in which the ends of the shapes' own axes vary most. */
    private double principalAxis(int from, int to) {
        double sumX = 0;
        double sumY = 0;
        double difference = 0;
        double product = 0;
        for (int at = STRIDE * from; at < STRIDE * to; at += STRIDE) {
            double x = shapes[at] - shapes[STRIDE * from];
            double y = shapes[at + 1] - shapes[STRIDE * from + 1];
            double alongX = shapes[at + 2] * shapes[at + 4];
            double alongY = shapes[at + 2] * shapes[at + 5];
            sumX += x;
            sumY += y;
            difference += x * x - y * y + alongX * alongX - alongY * alongY;
            product += x * y + alongX * alongY;
        }
        int count = Math.max(1, to - from);
        return Math.atan2(2 * (product - sumX * sumY / count), difference - (sumX * sumX - sumY * sumY) / count) / 2;
    }

    private TiltedBox fit(int from, int to, double cos, double sin) {
        double back = Double.POSITIVE_INFINITY;
        double front = Double.NEGATIVE_INFINITY;
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = from; i < to; i++) {
            TiltedBox shape = shape(i);
            double along = shape.x() * cos + shape.y() * sin;
            double across = shape.y() * cos - shape.x() * sin;
            double length = shape.reach(cos, sin);
            double width = shape.reach(-sin, cos);
            back = Math.min(back, along - length);
            front = Math.max(front, along + length);
            low = Math.min(low, across - width);
            high = Math.max(high, across + width);
        }
        double along = (back + front) / 2;
        double across = (low + high) / 2;
        double rounding = 4 * Math.ulp(Math.abs(along) + Math.abs(across) + (front - back) + (high - low));
        return new TiltedBox(
                        along * cos - across * sin,
                        along * sin + across * cos,
                        (front - back) / 2,
                        (high - low) / 2,
                        cos,
                        sin)
                .grown(rounding);
    }

    /** Receives pairs of shapes. */
    @FunctionalInterface
    public interface PairVisitor {
        /** Looks at two shapes, the lower index first, and returns the reach from now on; a negative one stops. */
        double visit(int first, int second, double reach);
    }

    private static final class Run {
        final int from;
        final int to;
        final int group;
        final TiltedBox upright;
        final TiltedBox tilted;
        List<Run> halves = List.of();

        /** Of the circle about the upright box's centre; worked out when first needed. */
        double radius = Double.NaN;

        Run(int from, int to, int group, TiltedBox upright, TiltedBox tilted) {
            this.from = from;
            this.to = to;
            this.group = group;
            this.upright = upright;
            this.tilted = tilted;
        }

        int size() {
            return to - from;
        }

        double extent() {
            return tilted.halfLength() + tilted.halfWidth();
        }

        boolean apart(Run other, double reach) {
            return upright.separation(other.upright) > reach || tilted.separation(other.tilted) > reach;
        }
    }
}
