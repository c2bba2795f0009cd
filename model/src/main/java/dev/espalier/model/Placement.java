package dev.espalier.model;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.TiltedBox;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Receives a {@link Layout}'s result for one tree. Nodes start at the origin and edges are segments between centres,
 * until the layout says otherwise. It cannot be changed once {@link Layout#place} has returned.
 *
 * <p>Edges and labels are given as functions, and worked out when someone asks. That keeps large drawings small; the
 * functions must be pure and safe to call from any thread.
 */
public final class Placement {
    final double[] xs;
    final double[] ys;
    final List<Guide> guides = new ArrayList<>();
    final List<LeafAxis> leafAxes = new ArrayList<>();
    final List<Claim> claims = new ArrayList<>();
    final Set<String> warnings = new LinkedHashSet<>();
    final Set<String> remarks = new LinkedHashSet<>();
    final Set<Guarantee> promised = EnumSet.noneOf(Guarantee.class);
    final Set<Guarantee> waived = EnumSet.noneOf(Guarantee.class);
    IntFunction<Curve> edges;
    IntFunction<@Nullable LabelSpot> labels = node -> null;
    Ruler ruler = (node, length) -> null;
    private boolean sealed;

    Placement(Tree<?> tree) {
        double[] x = new double[tree.size()];
        double[] y = new double[tree.size()];
        xs = x;
        ys = y;
        edges = node -> Curve.segment(x[tree.parent(node)], y[tree.parent(node)], x[node], y[node]);
    }

    /** Puts the centre of a node's box at a point. */
    public void put(int node, double x, double y) {
        checkOpen();
        xs[node] = x;
        ys[node] = y;
    }

    /** Returns the x of a node's centre. */
    public double x(int node) {
        return xs[node];
    }

    /** Returns the y of a node's centre. */
    public double y(int node) {
        return ys[node];
    }

    /** Gives the edge above each node but the root. It runs from within the parent's box to within the node's. */
    public void routeEdges(IntFunction<Curve> edgeAbove) {
        checkOpen();
        edges = edgeAbove;
    }

    /** Gives the spot for each label outside its node, or null where the renderer is to find one. */
    public void placeLabels(IntFunction<@Nullable LabelSpot> spotOf) {
        checkOpen();
        labels = spotOf;
    }

    /** Says how depth shows length, so that folds and ranges of ages can be drawn to scale. */
    public void measureDepths(Ruler along) {
        checkOpen();
        ruler = along;
    }

    /**
     * Says where some leaves stand, in a layout whose {@linkplain Traits#leaves traits} put them on a line or a circle. Axes
     * are added in preorder, and together hold every leaf. A layout adds none if this tree's data rules them out.
     */
    public void addLeafAxis(LeafAxis axis) {
        checkOpen();
        int free = leafAxes.isEmpty() ? 0 : leafAxes.get(leafAxes.size() - 1).to();
        checkArgument(
                axis.from() >= free && axis.to() <= xs.length,
                "%s must lie within the nodes %s to %s",
                axis,
                free,
                xs.length);
        leafAxes.add(axis);
    }

    /** Adds a mark that is no part of the tree. */
    public void addGuide(Guide guide) {
        checkOpen();
        guides.add(guide);
    }

    /** Adds a guarantee that holds for this tree, beyond those that hold for all. */
    public void promise(Guarantee guarantee) {
        checkOpen();
        promised.add(guarantee);
    }

    /** States the figure behind a guarantee that has one. */
    public void claim(Guarantee guarantee, double value, String reason) {
        checkOpen();
        claims.add(new Claim(guarantee, 0, value, reason));
    }

    /** Tells the user something they should know about this drawing. */
    public void warn(String message) {
        checkOpen();
        warnings.add(message);
    }

    /** Says how the drawing was made, for those who ask: that a fallback drew part of it, for example. */
    public void remark(String message) {
        checkOpen();
        remarks.add(message);
    }

    /** Withdraws guarantees that this tree's own data rules out, with a warning that says why. */
    public void waive(Set<Guarantee> guarantees, String warning) {
        warn(warning);
        waived.addAll(guarantees);
    }

    void seal() {
        sealed = true;
    }

    private void checkOpen() {
        checkState(!sealed, "the drawing is finished and cannot be changed");
    }

    /** Returns the box around the nodes, edges, outside labels and guides. */
    Box bounds(Tree<?> tree) {
        Bounds bounds = new Bounds();
        for (int node = 0; node < tree.size(); node++) {
            bounds.add(Box.around(xs[node], ys[node], tree.width(node), tree.height(node)));
            if (tree.parent(node) != Tree.NONE) {
                edges.apply(node).addTo(bounds);
            }
            LabelSpot spot = tree.labelWidth(node) > 0 ? labels.apply(node) : null;
            if (spot != null) {
                bounds.add(TiltedBox.along(spot.start(), spot.angle(), tree.labelWidth(node), tree.labelHeight(node))
                        .bounds());
            }
        }
        guides.forEach(guide -> guide.curve().addTo(bounds));
        return bounds.box();
    }

    /** Measures lengths in the direction in which the tree grows at a node. */
    public interface Ruler {
        /** Returns where a node would be if the edge above it were longer by a length, which may be negative; or null. */
        @Nullable
        Point beyond(int node, double length);
    }
}
