package dev.espalier.picture.scene;

import com.google.common.primitives.Ints;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.internal.Contours;
import dev.espalier.model.LabelSpot;
import dev.espalier.model.Layout;
import dev.espalier.model.LeafAxis;
import dev.espalier.model.internal.Footprints;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Coordinates along one of a drawing's {@linkplain LeafAxis leaf axes}. A place is a rank, in which the leaves stand at 0,
 * 1, 2 and so on, and a distance outward from the root. Where the steps between leaves differ, each leaf has the room of
 * the shortest step, so that cells and bars are all equally thick.
 */
public final class AxisCoordinates {
    /** In em: the width of the one rank of a lone leaf. */
    private static final double LONE_STEP = 1.4;

    private static final double ROUNDING = 1e-6;

    /** The nodes that have a rank: all of them, in a layout of rows. */
    public final int[] leaves;

    public final boolean round;
    private final Scene scene;
    private final LeafAxis axis;
    private final Point origin;
    /** Where rank 0 is, and the signed step to the next: angles if it is round, and else lengths. */
    private final double first;

    private final double step;

    /** Where each leaf is, if the steps differ. */
    private double @Nullable [] uneven;

    private AxisCoordinates(Scene scene, LeafAxis axis) {
        this.scene = scene;
        this.axis = axis;
        origin = scene.center(axis.root());
        leaves = nodes().filter(node -> scene.hasRows() || scene.tree.isLeaf(node))
                .toArray();
        // A lone leaf makes no circle, and has room only in line with its label.
        round = axis.isCircle() && leaves.length > 1;
        if (round) {
            first = axis.outward();
            step = axis.turn();
        } else {
            first = sideways(scene.center(leaves[0]));
            double span = sideways(scene.center(leaves[leaves.length - 1])) - first;
            double mean = leaves.length == 1 ? LONE_STEP * scene.em : span / (leaves.length - 1);
            double shortest = Math.abs(mean);
            if (scene.drawing.layout().options().contains(Layout.COUSIN_GAP)) {
                double[] places = Arrays.stream(leaves)
                        .mapToDouble(leaf -> sideways(scene.center(leaf)))
                        .toArray();
                for (int rank = 1; rank < places.length; rank++) {
                    shortest = Math.min(shortest, Math.abs(places[rank] - places[rank - 1]));
                }
                uneven = shortest > 0 && shortest < (1 - ROUNDING) * Math.abs(mean) ? places : null;
            }
            step = uneven == null ? mean : Math.copySign(shortest, mean);
        }
    }

    /** Returns those of each leaf axis of a scene, in preorder. */
    public static List<AxisCoordinates> of(Scene scene) {
        return scene.drawing.leafAxes().stream()
                .map(axis -> new AxisCoordinates(scene, axis))
                .toList();
    }

    /** Returns the nodes whose leaves stand on the axis. */
    public IntStream nodes() {
        return IntStream.range(axis.from(), axis.to());
    }

    /** Returns whether a node is one of those. */
    public boolean holds(int node) {
        return node >= axis.from() && node < axis.to();
    }

    /** Returns the rank of the first leaf at or after a node. */
    public int rank(int node) {
        int found = Arrays.binarySearch(leaves, node);
        return found >= 0 ? found : -found - 1;
    }

    private double sideways(Point point) {
        return (point.y() - origin.y()) * Math.cos(axis.outward())
                - (point.x() - origin.x()) * Math.sin(axis.outward());
    }

    /** Returns the distance of a point. */
    public double outward(Point point) {
        return round
                ? origin.distanceTo(point)
                : (point.x() - origin.x()) * Math.cos(axis.outward())
                        + (point.y() - origin.y()) * Math.sin(axis.outward());
    }

    /** Returns the greatest distance of some points. */
    public double outermost(List<Point> points) {
        return points.stream().mapToDouble(this::outward).max().orElse(0);
    }

    /** Returns the length of one rank, at a distance. */
    public double pitch(double distance) {
        return Math.abs(step) * (round ? distance : 1);
    }

    /** Returns the angle that a round axis leaves open between its last leaf and its first. */
    public double opening() {
        return 2 * Math.PI - leaves.length * Math.abs(step);
    }

    /** Returns the room that a broad leaf asked for, if the steps to its neighbours show that it got it; else 0. */
    public double reserved(int leaf) {
        double breadth = Footprints.breadth(scene.tree, leaf) * Math.min(1, scene.zoom);
        return uneven != null || leaves.length == 1 ? breadth : 0;
    }

    /** Returns the cell behind a range of ranks, inclusive, with all of a broad leaf at either end. */
    public Curve band(int firstRank, int lastRank, double inner, double outer) {
        if (uneven == null) {
            return cell(firstRank - 0.5, lastRank + 0.5, inner, outer);
        }
        return rectangle(uneven[firstRank] - halfRoom(firstRank), uneven[lastRank] + halfRoom(lastRank), inner, outer);
    }

    private double halfRoom(int rank) {
        return Math.copySign(Math.max(Math.abs(step), reserved(leaves[rank])), step) / 2;
    }

    /** Returns a place, with the direction that leads outward from it. */
    public LabelSpot spot(double rank, double distance) {
        return at(uneven == null ? across(rank, 0) : between(rank), distance);
    }

    /** Returns where a rank is, as measured from the leaf at a whole rank near it. */
    private double across(double rank, double from) {
        if (uneven == null) {
            return first + rank * step;
        }
        int leaf = Ints.constrainToRange((int) from, 0, leaves.length - 1);
        return uneven[leaf] + (rank - leaf) * step;
    }

    private double between(double rank) {
        double before = Math.floor(rank);
        return across(rank, before) * (before + 1 - rank) + across(rank, before + 1) * (rank - before);
    }

    private LabelSpot at(double across, double distance) {
        return round
                ? new LabelSpot(origin.toward(across, distance), across)
                : new LabelSpot(
                        origin.toward(axis.outward(), distance).toward(axis.outward() + Math.PI / 2, across),
                        axis.outward());
    }

    /** Returns a place, with the direction along the axis toward lower ranks. */
    public LabelSpot backward(double rank, double distance) {
        LabelSpot spot = spot(rank, distance);
        return new LabelSpot(spot.start(), spot.angle() - Math.signum(step) * Math.PI / 2);
    }

    /** Returns the rectangle, or the sector of a ring, between two ranks and two distances. */
    public Curve cell(double fromRank, double toRank, double inner, double outer) {
        if (uneven != null) {
            return rectangle(across(fromRank, Math.ceil(fromRank)), across(toRank, Math.floor(toRank)), inner, outer);
        }
        Point start = spot(fromRank, inner).start();
        Curve.Builder outline = Curve.from(start.x(), start.y());
        follow(outline, fromRank, toRank, outer);
        follow(outline, toRank, fromRank, inner);
        return outline.build();
    }

    private Curve rectangle(double from, double to, double inner, double outer) {
        Point corner = at(from, inner).start();
        return Contours.polygon(List.of(
                corner,
                at(from, outer).start(),
                at(to, outer).start(),
                at(to, inner).start(),
                corner));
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
