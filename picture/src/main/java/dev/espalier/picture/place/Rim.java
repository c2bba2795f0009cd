package dev.espalier.picture.place;

import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.Direction;
import dev.espalier.model.Guarantee;
import dev.espalier.model.LabelSpot;
import dev.espalier.model.Layout;
import dev.espalier.model.Tracks;
import dev.espalier.model.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The row or circle of one tree's leaves, as a frame of reference. A place is a rank, in which the leaves stand at 0, 1,
 * 2 and so on, and a distance outward from the root. A mind map has one on each side, and
 * a layout of rows one for each of its columns.
 */
final class Rim {
    /** In em: the step that a lone leaf counts as. */
    private static final double LONE_STEP = 1.4;

    /** The nodes that have a rank: all of them, in a layout of rows. */
    final int[] leaves;

    final boolean round;

    /** Its nodes, but for the root. */
    private final int from;

    private final int to;
    private final Point origin;

    /** The direction of growth, unless it is round. */
    private final double growth;

    /** Where rank 0 is, and the signed step to the next: angles if it is round, and else lengths. */
    private final double first;

    private final double step;

    private Rim(Scene scene, int root, int from, int to, double growth) {
        boolean everyNode = scene.hasRows();
        this.from = from;
        this.to = to;
        origin = scene.center(root);
        leaves = IntStream.range(from, to)
                .filter(node -> everyNode || scene.tree.isLeaf(node))
                .toArray();
        boolean rings = scene.tracks() == Tracks.RINGS;
        // A lone leaf makes no circle, and has room only in line with its label.
        round = rings && leaves.length > 1;
        this.growth =
                rings ? scene.drawing.labelAt(leaves[0]).map(LabelSpot::angle).orElse(0.0) : growth;
        double[] across = Arrays.stream(leaves)
                .mapToDouble(leaf -> across(scene.center(leaf)))
                .toArray();
        if (!round) {
            first = across[0];
            step = leaves.length == 1
                    ? LONE_STEP * scene.em
                    : (across[leaves.length - 1] - first) / (leaves.length - 1);
            return;
        }
        // A leaf at the centre has no angle, so the farthest ones say where the ranks start and which way they run.
        double[] radii = Arrays.stream(leaves)
                .mapToDouble(leaf -> outward(scene.center(leaf)))
                .toArray();
        int farthest = Doubles.indexOf(radii, Doubles.max(radii));
        double turn = 2 * Math.PI / leaves.length;
        double agreement = IntStream.range(0, leaves.length)
                .mapToDouble(rank ->
                        radii[rank] * Math.sin(across[rank] - across[farthest]) * Math.sin((rank - farthest) * turn))
                .sum();
        step = agreement < 0 ? -turn : turn;
        first = across[farthest] - farthest * step;
    }

    /** Returns the rims of a drawing, in preorder; none unless its layout has room for tracks. */
    static List<Rim> of(Scene scene) {
        Tracks kind = scene.tracks();
        boolean offCenter = kind == Tracks.RINGS
                && scene.drawing.layout().guarantees(scene.drawing.options()).contains(Guarantee.EVEN_LEAVES)
                && !scene.drawing.guarantees().contains(Guarantee.EVEN_LEAVES);
        List<Rim> rims = new ArrayList<>();
        Tree<?> tree = scene.tree;
        Direction direction = scene.drawing.options().get(Layout.DIRECTION);
        double growth = growth(direction);
        if (kind == Tracks.ROWS) {
            return ofRows(scene, direction.isHorizontal() ? Math.PI / 2 : 0);
        }
        for (int root = 0; kind != Tracks.NONE && !offCenter && root != Tree.NONE; root = tree.nextSibling(root)) {
            int end = tree.subtreeEnd(root);
            int split = direction == Direction.BOTH ? firstOnTheLeft(scene, root) : end;
            rims.add(new Rim(scene, root, tree.isLeaf(root) ? root : root + 1, split, growth));
            if (split < end) {
                rims.add(new Rim(scene, root, split, end, Math.PI));
            }
        }
        return rims;
    }

    /** Returns the angle at which a tree grows; for a mind map, that of its first side. */
    static double growth(Direction direction) {
        return switch (direction) {
            case DOWN -> Math.PI / 2;
            case UP -> -Math.PI / 2;
            case LEFT -> Math.PI;
            case RIGHT, BOTH -> 0;
        };
    }

    /** A column ends where the rows stop following one another at equal steps. */
    private static List<Rim> ofRows(Scene scene, double outward) {
        IntToDoubleFunction across = node ->
                outward == 0 ? scene.center(node).y() : scene.center(node).x();
        IntToDoubleFunction step = node -> across.applyAsDouble(node) - across.applyAsDouble(node - 1);
        List<Rim> rims = new ArrayList<>();
        for (int from = 0, to = 1; to <= scene.tree.size(); to++) {
            if (to == scene.tree.size()
                    || scene.tree.depth(to) == 0
                    || Math.abs(step.applyAsDouble(to) / step.applyAsDouble(from + 1) - 1) > 1e-3) {
                rims.add(new Rim(scene, from, from, to, outward));
                from = to;
            }
        }
        return rims;
    }

    private static int firstOnTheLeft(Scene scene, int root) {
        Tree<?> tree = scene.tree;
        for (int child = tree.firstChild(root); child != Tree.NONE; child = tree.nextSibling(child)) {
            double side = IntStream.range(child, tree.subtreeEnd(child))
                    .mapToDouble(
                            node -> scene.center(node).x() - scene.center(root).x())
                    .sum();
            if (side < 0 && child > root + 1) {
                return child;
            }
        }
        return tree.subtreeEnd(root);
    }

    IntStream nodes() {
        return IntStream.range(from, to);
    }

    boolean endsBefore(int node) {
        return leaves[leaves.length - 1] < node;
    }

    boolean holds(int node) {
        return node >= from && node < to;
    }

    /** Returns the rank of the first leaf at or after a node. */
    int rank(int node) {
        int found = Arrays.binarySearch(leaves, node);
        return found >= 0 ? found : -found - 1;
    }

    private double across(Point point) {
        return round
                ? origin.directionTo(point)
                : (point.y() - origin.y()) * Math.cos(growth) - (point.x() - origin.x()) * Math.sin(growth);
    }

    double outward(Point point) {
        return round
                ? origin.distanceTo(point)
                : (point.x() - origin.x()) * Math.cos(growth) + (point.y() - origin.y()) * Math.sin(growth);
    }

    double outermost(List<Point> points) {
        return points.stream().mapToDouble(this::outward).max().orElse(0);
    }

    /** Returns the length of one rank, at a distance. */
    double pitch(double distance) {
        return Math.abs(step) * (round ? distance : 1);
    }

    /** Returns a place, with the direction that leads outward from it. */
    LabelSpot spot(double rank, double distance) {
        double across = first + rank * step;
        return round
                ? new LabelSpot(origin.toward(across, distance), across)
                : new LabelSpot(origin.toward(growth, distance).toward(growth + Math.PI / 2, across), growth);
    }

    /** Returns a place, with the direction along the rim in which the ranks fall. */
    LabelSpot backward(double rank, double distance) {
        LabelSpot spot = spot(rank, distance);
        return new LabelSpot(spot.start(), spot.angle() - Math.signum(step) * Math.PI / 2);
    }

    /** Returns the rectangle, or the sector of a ring, between two ranks and two distances. */
    Curve cell(double fromRank, double toRank, double inner, double outer) {
        Point start = spot(fromRank, inner).start();
        Curve.Builder outline = Curve.from(start.x(), start.y());
        follow(outline, fromRank, toRank, outer);
        follow(outline, toRank, fromRank, inner);
        return outline.build();
    }

    /** One arc cannot go all the way round, so a long one goes in two. */
    private void follow(Curve.Builder outline, double fromRank, double toRank, double distance) {
        double sweep = round ? (toRank - fromRank) * step : 0;
        int parts = Math.abs(sweep) > Math.PI ? 2 : 1;
        for (int part = 0; part <= parts; part++) {
            Point next = spot(fromRank + (toRank - fromRank) * part / parts, distance)
                    .start();
            outline.arcTo(next.x(), next.y(), part == 0 ? 0 : sweep / parts);
        }
    }
}
