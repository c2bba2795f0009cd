package dev.espalier.geometry;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A spatial index that finds pairs of nearby shapes, and the shapes that intersect a rectangle.
 *
 * <p>It is a bounding volume hierarchy over ranges of consecutive shapes. Each range has an axis-aligned box and a
 * tilted one, so long diagonal edges do not slow it down. It takes about n log n time if shapes that are close in the
 * list tend to be close in the plane, as a tree's nodes and edges in preorder are. Any other order is slower but still
 * correct. Not thread-safe.
 */
public final class ShapeIndex {
    /** The group of a shape that belongs to no group, and so can be paired with any other. */
    public static final int ALONE = -1;

    private static final int SHAPES_PER_LEAF = 8;
    private static final int STRIDE = 6;

    private final double[] shapes;
    private final int[] groups;
    private final IntFunction<@Nullable Arc> arcs;
    private final Range root;

    /**
     * Indexes {@code count} shapes by their bounding rectangles.
     *
     * @param group gives a shape's group. Shapes of the same group are never paired, and should be consecutive.
     */
    public ShapeIndex(int count, IntFunction<TiltedBox> shape, IntUnaryOperator group) {
        this(count, shape, group, index -> null);
    }

    /**
     * Indexes shapes of which some are arcs. Knowing the arcs keeps the index fast where they curve around other
     * shapes.
     *
     * @param arcs gives a shape's arc, or null if it is not one
     */
    public ShapeIndex(
            int count, IntFunction<TiltedBox> shape, IntUnaryOperator group, IntFunction<@Nullable Arc> arcs) {
        this.arcs = arcs;
        shapes = new double[Math.multiplyExact(STRIDE, count)];
        groups = new int[count];
        for (int i = 0; i < count; i++) {
            Progress.check();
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
        root = buildRange(0, count);
        Deque<Range> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Progress.check();
            Range range = pending.pop();
            if (range.size() > SHAPES_PER_LEAF) {
                int split = split(range);
                range.halves = List.of(buildRange(range.from, split), buildRange(split, range.to));
                range.halves.forEach(pending::push);
            }
        }
    }

    /** Visits, in a fixed order, every pair whose rectangles are within {@code reach}, and possibly some others. */
    public void visitPairs(double reach, PairVisitor visitor) {
        double within = reach;
        Deque<Range> pending = new ArrayDeque<>(List.of(root, root));
        while (!pending.isEmpty() && within >= 0) {
            Progress.check();
            Range one = pending.pop();
            Range other = pending.pop();
            if ((one.group != ALONE && one.group == other.group) || (one != other && one.isApartFrom(other, within))) {
                continue;
            }
            if (one.halves.isEmpty() && other.halves.isEmpty()) {
                within = visitLeaves(one, other, within, visitor);
            } else if (one == other) {
                push(pending, one.halves.get(0), one.halves.get(1));
                one.halves.forEach(half -> push(pending, half, half));
            } else {
                boolean oneIsLarger = one.extent() >= other.extent();
                Range toSplit = other.halves.isEmpty() || (oneIsLarger && !one.halves.isEmpty()) ? one : other;
                Range unsplit = toSplit == one ? other : one;
                if (!unsplit.halves.isEmpty() || !isClearOf(unsplit, toSplit, within)) {
                    toSplit.halves.forEach(half -> push(pending, half, unsplit));
                }
            }
        }
    }

    /**
     * Visits, in order, every shape that intersects a rectangle, and possibly some near it, until the visitor returns
     * false.
     *
     * @return how many rectangles were tested, for a caller that counts its work
     */
    public int visitMeeting(TiltedBox box, IntPredicate visitor) {
        int tested = 0;
        Deque<Range> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Range range = pending.pop();
            tested++;
            if (range.upright.separation(box) > 0 || range.tilted.separation(box) > 0) {
                continue;
            }
            if (!range.halves.isEmpty()) {
                push(pending, range.halves.get(0), range.halves.get(1));
                continue;
            }
            for (int i = range.from; i < range.to; i++) {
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
                || arc.minDistanceTo(new Point(box.x(), box.y())) <= Math.hypot(box.halfLength(), box.halfWidth());
    }

    /** Returns whether every shape of a leaf misses a range's rectangle or its bounding circle. */
    private boolean isClearOf(Range leaf, Range range, double reach) {
        Point center = new Point(range.upright.x(), range.upright.y());
        for (int i = leaf.from; i < leaf.to; i++) {
            if (shape(i).separation(range.tilted) <= reach) {
                Arc arc = arcs.apply(i);
                if (arc == null
                        || arc.isStraight()
                        || arc.minDistanceTo(center) <= radiusOf(range, center) * (1 + 1e-12) + reach) {
                    return false;
                }
            }
        }
        return true;
    }

    private double radiusOf(Range range, Point center) {
        if (Double.isNaN(range.radius)) {
            range.radius = 0;
            for (int i = range.from; i < range.to; i++) {
                Arc arc = arcs.apply(i);
                TiltedBox box = shape(i);
                double farthest = arc != null
                        ? arc.maxDistanceTo(center)
                        : center.distanceTo(new Point(box.x(), box.y()))
                                + Math.hypot(box.halfLength(), box.halfWidth());
                range.radius = Math.max(range.radius, farthest);
            }
        }
        return range.radius;
    }

    private static void push(Deque<Range> pending, Range one, Range other) {
        pending.push(other);
        pending.push(one);
    }

    private double visitLeaves(Range one, Range other, double reach, PairVisitor visitor) {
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

    /** Returns the group boundary nearest the middle of a range, so that whole groups can be skipped. */
    private int split(Range range) {
        int middle = (range.from + range.to) >>> 1;
        for (int offset = 0; range.group == ALONE && middle + offset < range.to; offset++) {
            if (startsGroup(middle + offset)) {
                return middle + offset;
            }
            if (middle - offset > range.from && startsGroup(middle - offset)) {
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

    private Range buildRange(int from, int to) {
        int group = from < to ? groups[from] : ALONE;
        for (int i = from; i < to && group != ALONE; i++) {
            group = groups[i] == group ? group : ALONE;
        }
        double axis = principalAxis(from, to);
        return new Range(
                from, to, group, boundingBox(from, to, 1, 0), boundingBox(from, to, Math.cos(axis), Math.sin(axis)));
    }

    /** Returns the direction of greatest variance of the end points of the shapes' axes. */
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

    private TiltedBox boundingBox(int from, int to, double cos, double sin) {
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
        /** Receives two shapes, the lower index first. Returns the reach from now on; negative to stop. */
        double visit(int first, int second, double reach);
    }

    private static final class Range {
        final int from;
        final int to;
        final int group;
        final TiltedBox upright;
        final TiltedBox tilted;
        List<Range> halves = List.of();

        /** The radius of the bounding circle around the centre of {@code upright}. NaN until first needed. */
        double radius = Double.NaN;

        Range(int from, int to, int group, TiltedBox upright, TiltedBox tilted) {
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

        boolean isApartFrom(Range other, double reach) {
            return upright.separation(other.upright) > reach || tilted.separation(other.tilted) > reach;
        }
    }
}
