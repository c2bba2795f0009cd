package dev.espalier.geometry.spokes;

import static java.util.Objects.requireNonNull;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Circle;
import dev.espalier.geometry.EnclosingCircle;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.internal.ConvexHull;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/** Computes the bounding disks of subtrees from their convex hulls. A hull is kept until its parent's is built. */
public final class Hulls {
    /** A hull is copied at each ancestor, so without a limit a deep tree would take quadratic time. */
    private static final int MAX_CORNERS = 96;

    /** A polygon of this many sides lies within about 0.1% of its circle. */
    private static final int CORNERS_AFTER_SIMPLIFYING = 64;

    private final Frames frames;
    private final SpokeTree tree;
    private final IntConsumer onEnclosed;
    private final Map<Integer, Hull> hullsByNode = new HashMap<>();

    /** Starts with no hull known. */
    public Hulls(Frames frames) {
        this(frames, node -> {});
    }

    Hulls(Frames frames, IntConsumer onEnclosed) {
        this.onEnclosed = onEnclosed;
        this.frames = frames;
        this.tree = frames.tree();
    }

    /** Computes and records the disk of a node whose children are placed and enclosed. */
    public void enclose(int node) {
        Hull hull = hullOf(node);
        Circle disk = hull.disk();
        frames.setDisk(node, disk.x(), disk.y(), disk.radius());
        for (int child : tree.children(node)) {
            hullsByNode.remove(child);
        }
        hullsByNode.put(node, hull);
        onEnclosed.accept(node);
    }

    /** Recomputes the disks of a subtree after it was redrawn. Its root keeps its current disk if that is smaller. */
    public void encloseAgain(int top) {
        Circle known = frames.disk(top);
        for (int node = tree.subtreeEnd(top) - 1; node >= top; node--) {
            if (!tree.isLeaf(node)) {
                enclose(node);
            }
        }
        offer(top, known);
    }

    /** Replaces a subtree's disk by another bounding disk, if that is smaller. */
    public void offer(int node, Circle disk) {
        if (disk.radius() < frames.disk(node).radius()) {
            frames.setDisk(node, disk.x(), disk.y(), disk.radius());
        }
    }

    /** Returns the radius that {@link #enclose} would find. */
    double radius(int node) {
        return hullOf(node).disk().radius();
    }

    private Hull hullOf(int node) {
        List<Point> points = new ArrayList<>();
        points.add(new Point(0, 0));
        if (tree.length(node) > 0) {
            points.add(Point.polar(tree.length(node), tree.labelAngle(node, tree.degree(node))));
        }
        double margin = tree.radius(node);
        for (int child : tree.children(node)) {
            Frame frame = frames.get(child);
            addEdge(frame, points);
            Hull hull = tree.isLeaf(child)
                    ? new Hull(List.of(new Point(tree.length(child), 0)), tree.radius(child))
                    : requireNonNull(hullsByNode.get(child));
            for (Point corner : hull.corners()) {
                points.add(new Point(frame.x(corner.x(), corner.y()), frame.y(corner.x(), corner.y())));
            }
            margin = Math.max(margin, hull.margin());
        }
        List<Point> corners = ConvexHull.of(points);
        if (corners.size() > MAX_CORNERS) {
            simplify(corners);
        }
        return new Hull(corners, margin);
    }

    /** Adds points whose hull contains an edge: its end, and for an arc the intersections of tangents along it. */
    private static void addEdge(Frame child, List<Point> points) {
        Progress.check();
        Point end = new Point(child.x(), child.y());
        points.add(end);
        double across = child.x() * child.sin() - child.y() * child.cos();
        if (Math.abs(across) > 1e-12 * (Math.abs(child.x()) + Math.abs(child.y()))) {
            Arc arc = new Arc(
                    new Point(0, 0), end, 2 * Math.atan2(across, child.x() * child.cos() + child.y() * child.sin()));
            int parts = (int) Math.ceil(Math.abs(arc.sweep()));
            for (int i = 0; i < parts; i++) {
                Arc part = arc.part((double) i / parts, (i + 1.0) / parts);
                points.add(part.start().toward(part.directionAt(0), part.chord() / 2 / Math.cos(part.sweep() / 2)));
            }
        }
    }

    /** Replaces a polygon by an enclosing one that keeps only the first side in each range of directions. */
    private static void simplify(List<Point> corners) {
        List<Point> kept = new ArrayList<>();
        int count = corners.size();
        double step = 2 * Math.PI / CORNERS_AFTER_SIMPLIFYING;
        for (int side = 0; side < count; ) {
            Point from = corners.get(side);
            Point to = corners.get((side + 1) % count);
            double direction = from.directionTo(to);
            int next = side + 1;
            while (next < count
                    && Math.abs(Math.IEEEremainder(sideDirection(corners, next + 1) - direction, 2 * Math.PI)) < step) {
                next++;
            }
            Point resume = corners.get(next % count);
            double between = Math.sin(sideDirection(corners, next) - direction);
            if (next == side + 1 || between < 1e-9) {
                kept.add(to);
            } else {
                // Where the two kept sides meet, by the law of sines.
                kept.add(to.toward(
                        direction,
                        to.distanceTo(resume)
                                * Math.sin(sideDirection(corners, next) - to.directionTo(resume))
                                / between));
            }
            side = next;
        }
        corners.clear();
        corners.addAll(kept);
    }

    private static double sideDirection(List<Point> corners, int side) {
        return corners.get(side % corners.size()).directionTo(corners.get((side + 1) % corners.size()));
    }

    /** The whole subtree lies within {@code margin} of the polygon. */
    private record Hull(List<Point> corners, double margin) {
        Circle disk() {
            double[] xs = new double[corners.size()];
            double[] ys = new double[corners.size()];
            for (int i = 0; i < xs.length; i++) {
                xs[i] = corners.get(i).x();
                ys[i] = corners.get(i).y();
            }
            Circle circle = EnclosingCircle.of(xs, ys, xs.length);
            return new Circle(circle.x(), circle.y(), circle.radius() + margin);
        }
    }
}
