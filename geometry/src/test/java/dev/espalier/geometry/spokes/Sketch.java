package dev.espalier.geometry.spokes;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Predicates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A subtree as plain arcs and segments, checked pair by pair without the packer's own collision tests. */
final class Sketch {
    private static final double TINY = 1e-6;

    /** The packer steps along a label by a quarter of its radius, and may miss this much between two steps. */
    private static final double GRAZE = 0.99;

    private final TestSpokeTree tree;
    private final int top;
    private final int end;
    private final Frame[] placed;

    /** Draws the subtree of {@code top} with its frame at {@code where}. */
    Sketch(Frames frames, int top, Frame where) {
        tree = (TestSpokeTree) frames.tree();
        this.top = top;
        end = tree.subtreeEnd(top);
        placed = new Frame[end];
        placed[top] = where;
        for (int node = top + 1; node < end; node++) {
            placed[node] = placed[tree.parent(node)].then(frames.get(node));
        }
    }

    Sketch(Frames frames) {
        this(frames, 0, Frame.ORIGIN);
    }

    /** Returns the arc from a point that arrives along a frame's x axis. */
    static Arc arcTo(Point start, Frame frame) {
        Point end = new Point(frame.x(), frame.y());
        double sweep =
                2 * Math.IEEEremainder(Math.atan2(frame.sin(), frame.cos()) - start.directionTo(end), 2 * Math.PI);
        return new Arc(start, end, Math.abs(sweep) < 1e-9 ? 0 : sweep);
    }

    static List<Point> samples(Arc arc, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> arc.pointAt((double) step / steps))
                .toList();
    }

    Point center(int node) {
        return new Point(placed[node].x(), placed[node].y());
    }

    Arc edge(int node) {
        return arcTo(center(tree.parent(node)), placed[node]);
    }

    /** Returns the axis of a node's capsule. */
    private Arc spine(int node) {
        int degree = tree.degree(node);
        Point tip = Point.polar(tree.length(node), degree <= 1 ? 0 : Math.PI - Math.PI / degree);
        return new Arc(center(node), new Point(placed[node].x(tip.x(), tip.y()), placed[node].y(tip.x(), tip.y())), 0);
    }

    /** Returns how far from a point the drawing reaches. */
    double reachFrom(Point point) {
        double reach = 0;
        for (int node = top; node < end; node++) {
            reach = Math.max(
                    reach,
                    Math.max(
                                    point.distanceTo(center(node)),
                                    point.distanceTo(spine(node).end()))
                            + tree.radius(node));
            for (Point on : node == top ? List.<Point>of() : samples(edge(node), 8)) {
                reach = Math.max(reach, point.distanceTo(on));
            }
        }
        return reach;
    }

    /** Returns whether the two drawings meet, with every capsule's radius scaled by a factor. */
    boolean meets(Sketch other, double factor) {
        for (int one = top; one < end; one++) {
            for (int two = other.top; two < other.end; two++) {
                double own = tree.radius(one) * factor;
                double others = other.tree.radius(two) * factor;
                if (Predicates.meet(spine(one), other.spine(two), own + others)
                        || (one > top && isWithin(edge(one), other.spine(two), others))
                        || (two > other.top && isWithin(other.edge(two), spine(one), own))
                        || (one > top && two > other.top && Predicates.meet(edge(one), other.edge(two), TINY))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns every way in which the drawing of a whole tree breaks the packer's promises. */
    List<String> faults() {
        List<String> faults = new ArrayList<>();
        for (int one = 0; one < end; one++) {
            if (!hasEqualAngles(one)) {
                faults.add("unequal angles at " + one);
            }
            if (one > 0 && edge(one).chord() < tree.keepOut(tree.parent(one)) + tree.radius(one) - TINY) {
                faults.add(one + " is too near its parent");
            }
            for (int two = 0; two < end; two++) {
                if (one < two && Predicates.meet(spine(one), spine(two), tree.radius(one) + tree.radius(two) - TINY)) {
                    faults.add(one + " overlaps " + two);
                }
                if (one > 0
                        && two != one
                        && two != tree.parent(one)
                        && isWithin(edge(one), spine(two), GRAZE * tree.radius(two))) {
                    faults.add("the edge to " + one + " runs through " + two);
                }
                if (0 < one
                        && one < two
                        && Predicates.meet(edge(one).part(0.01, 0.99), edge(two).part(0.01, 0.99), TINY)) {
                    faults.add("the edges to " + one + " and " + two + " cross");
                }
            }
        }
        return faults;
    }

    /** For an arc the predicate may err by twice its tolerance, so a hit is confirmed on sample points. */
    private static boolean isWithin(Arc edge, Arc segment, double distance) {
        return Predicates.meet(edge, segment, distance)
                && samples(edge, 200).stream()
                        .anyMatch(point ->
                                Predicates.distanceToSegment(point, segment.start(), segment.end()) < distance);
    }

    private boolean hasEqualAngles(int node) {
        double[] directions = DoubleStream.concat(
                        node == 0
                                ? DoubleStream.empty()
                                : DoubleStream.of(edge(node).directionAt(1) + Math.PI),
                        Arrays.stream(tree.children(node))
                                .mapToDouble(child -> edge(child).directionAt(0)))
                .map(direction -> Math.IEEEremainder(direction, 2 * Math.PI))
                .sorted()
                .toArray();
        return IntStream.range(1, directions.length)
                .allMatch(i -> Math.abs(directions[i] - directions[i - 1] - 2 * Math.PI / directions.length) < TINY);
    }
}
