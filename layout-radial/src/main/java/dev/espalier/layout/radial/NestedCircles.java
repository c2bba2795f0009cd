package dev.espalier.layout.radial;

import dev.espalier.geometry.Circle;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Progress;
import dev.espalier.model.Direction;
import dev.espalier.model.LabelRoom;
import dev.espalier.model.Tree;
import dev.espalier.model.Weights;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Packs every node's children, from the leaves up. Their smallest enclosing circle is the node's core. Its own circle adds a
 * margin, and may be lifted to leave a cap free for its name.
 *
 * <p>Lengths are in units in which the root's weight would be a circle of radius 1. Gaps and names are measured in pixels,
 * whose size is known only at the end, so the nodes that they affect are packed a few times.
 */
final class NestedCircles {
    private static final int MAX_PASSES = 6;

    /** A pass plans for pixels this much larger than the last one found, so that the gaps come out no smaller than asked. */
    private static final double SAFETY = 1.04;

    /** A cap may add at most this many gaps, so a drawing without gaps is as dense as can be. */
    private static final double MAX_CAP_GAPS = 10;

    /** The room that a name needs beyond its size, in pixels. */
    private static final double PADDING = 4;

    /** The heights of the rooms in a cap, in lines. The last is for smaller text. */
    private static final double[] ROOM_LINES = {1.15, 2.2, 0.8};

    /** The directions in which a free cap is sought. */
    private static final List<Point> SIDES = IntStream.range(0, 24)
            .mapToObj(i -> new Point(0, 0).toward(i * Math.PI / 12, 1))
            .toList();

    private final Tree<?> tree;
    private final Weights weights;
    private final double gap;
    private final boolean sideways;

    /** The direction that is up once the drawing is turned. */
    private final Point up;

    /** Centres: relative to the parent's core at first, and absolute at the end. */
    private final double[] xs;

    private final double[] ys;
    private final double[] radii;
    private final double[] cores;

    /** How far a node's children reach up from the centre of its core. */
    private final double[] reaches;

    /** How far a node's centre is above that of its core. */
    private final double[] lifts;

    /** The radius, with its half of the gap, that a node had when its parent was last packed. */
    private final double[] slots;

    /** The levels of circles inside a node. */
    private final int[] heights;

    /** Where the own amounts of inner nodes are left empty, relative to their cores. */
    private final Map<Integer, Circle> emptyRooms = new HashMap<>();

    private final FrontChain chain = new FrontChain();
    private double scale;

    NestedCircles(Tree<?> tree, double gap, Direction direction) {
        this.tree = tree;
        this.gap = gap;
        weights = Weights.of(tree);
        sideways = direction.isHorizontal();
        up = sideways ? new Point(-1, 0) : new Point(0, direction == Direction.UP ? 1 : -1);
        xs = new double[tree.size()];
        ys = new double[tree.size()];
        radii = new double[tree.size()];
        cores = new double[tree.size()];
        reaches = new double[tree.size()];
        lifts = new double[tree.size()];
        slots = new double[tree.size()];
        heights = new int[tree.size()];
    }

    /** Packs the tree into a circle of some radius round the origin. */
    void fit(double radius) {
        double pixel = 1.5 / radius;
        for (int pass = 1; pass <= MAX_PASSES; pass++) {
            packAll(pixel);
            double found = radii[0] / radius;
            if (found <= pixel && (pass > 2 || pixel <= SAFETY * SAFETY * found)) {
                break;
            }
            pixel = SAFETY * found;
        }
        scale = radius / radii[0];
        for (int node = 1; node < tree.size(); node++) {
            int parent = tree.parent(node);
            xs[node] += xs[parent] - up.x() * lifts[parent];
            ys[node] += ys[parent] - up.y() * lifts[parent];
        }
    }

    Circle circle(int node) {
        return new Circle(scale * xs[node], scale * ys[node], scale * radii[node]);
    }

    private void packAll(double pixel) {
        boolean[] changed = new boolean[tree.size()];
        for (int node = tree.size() - 1; node >= 0; node--) {
            Progress.step("packing circles", tree.size() - 1 - node, tree.size());
            if (tree.isLeaf(node)) {
                radii[node] = radiusOf(weights.total(node));
            } else if (sharesCircle(node)) {
                radii[node] = radii[node + 1];
                heights[node] = heights[node + 1];
            } else {
                if (changed[node] || (cores[node] == 0 && weights.total(node) > 0)) {
                    packChildren(node);
                }
                double plain = cores[node] + halfGap(node, cores[node], pixel);
                lifts[node] = lift(node, plain, pixel);
                radii[node] = plain + lifts[node];
            }
            double slot = radii[node] + halfGap(node, radii[node], pixel);
            if (node > 0 && slot != slots[node]) {
                slots[node] = slot;
                changed[tree.parent(node)] = true;
            }
        }
    }

    private double radiusOf(double weight) {
        return Math.sqrt(weight / weights.total(0));
    }

    private boolean sharesCircle(int node) {
        return tree.subtreeEnd(node + 1) == tree.subtreeEnd(node) && !tree.isLeaf(node + 1) && weights.own(node) == 0;
    }

    /** The limit falls with the levels inside, or a deep tree's circles would grow exponentially. */
    private double halfGap(int node, double radius, double pixel) {
        return Math.min(gap * pixel / 2, radius / (2 * heights[node] + 8));
    }

    /** Returns by how much a circle must rise and grow to hold its name above its children; 0 if that is too much. */
    private double lift(int node, double radius, double pixel) {
        double half = (tree.labelWidth(node) / 2 + PADDING) * pixel;
        if (tree.labelHeight(node) == 0 || half >= radius) {
            return 0;
        }
        // The name's upper corners must lie on the circle, whose lowest point stays where it is.
        double corner = radius + reaches[node] + (tree.labelHeight(node) + PADDING) * pixel;
        double lift = (corner * corner + half * half) / (2 * corner) - radius;
        return lift > 0 && lift <= Math.min(MAX_CAP_GAPS * gap * pixel / 2, radius / (heights[node] + 3)) ? lift : 0;
    }

    private void packChildren(int node) {
        chain.clear();
        for (int child = node + 1; child < tree.subtreeEnd(node); child = tree.subtreeEnd(child)) {
            chain.add(child, slots[child]);
            heights[node] = Math.max(heights[node], heights[child] + 1);
        }
        if (weights.own(node) > 0) {
            chain.add(node, radiusOf(weights.own(node)));
        }
        Circle core = chain.pack();
        cores[node] = core.radius();
        Point top = tree.labelHeight(node) > 0 ? emptiestSide(core) : up;
        reaches[node] = chain.reach(core, top);
        // Turns that side up.
        double cos = top.x() * up.x() + top.y() * up.y();
        double sin = top.x() * up.y() - top.y() * up.x();
        for (int i = 0; i < chain.size(); i++) {
            double dx = chain.x(i) - core.x();
            double dy = chain.y(i) - core.y();
            double x = dx * cos - dy * sin;
            double y = dx * sin + dy * cos;
            if (chain.id(i) == node) {
                emptyRooms.put(node, new Circle(x, y, radiusOf(weights.own(node))));
            } else {
                xs[chain.id(i)] = x;
                ys[chain.id(i)] = y;
            }
        }
    }

    private Point emptiestSide(Circle core) {
        Point best = up;
        double least = Double.POSITIVE_INFINITY;
        for (Point side : SIDES) {
            double reach = chain.reach(core, side);
            if (reach < least) {
                least = reach;
                best = side;
            }
        }
        return best;
    }

    /** Returns where a label touches no child: in a leaf, in the room of an own amount, or in the cap. */
    List<LabelRoom> rooms(int node) {
        Circle circle = circle(node);
        if (tree.isLeaf(node)) {
            return CircleRooms.inside(circle, sideways);
        }
        List<LabelRoom> rooms = new ArrayList<>();
        if (sharesCircle(node)) {
            return rooms;
        }
        double floor = scale * (reaches[node] - lifts[node]);
        for (double lines : ROOM_LINES) {
            double height = lines * tree.labelHeight(node);
            double spare = circle.radius() - floor - height;
            if (height > 0 && spare > 0) {
                // In a deep cap the name keeps away from the children, so as not to seem theirs.
                double middle = floor + height / 2 + Math.max(0, spare - height) / 2;
                double width = 2 * Math.sqrt(Math.pow(circle.radius(), 2) - Math.pow(middle + height / 2, 2));
                rooms.add(CircleRooms.level(
                        circle.x() + up.x() * middle, circle.y() + up.y() * middle, width, height, sideways));
            }
        }
        Circle empty = emptyRooms.get(node);
        if (empty != null) {
            double x = circle.x() + scale * (empty.x() - up.x() * lifts[node]);
            double y = circle.y() + scale * (empty.y() - up.y() * lifts[node]);
            rooms.addAll(CircleRooms.inside(new Circle(x, y, scale * empty.radius()), sideways));
        }
        return rooms;
    }
}
