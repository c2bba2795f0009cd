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
 * Receives a {@link Layout}'s result for one tree. By default, nodes are at the origin and edges are segments between
 * centres. It cannot be changed once {@link Layout#place} has returned.
 *
 * <p>Edges and labels are given as functions and computed on demand, which saves memory in large drawings. The
 * functions must be pure and thread-safe.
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

    /** Sets the edge above each node except the root. It must run from within the parent's box to within the node's. */
    public void routeEdges(IntFunction<Curve> edgeAbove) {
        checkOpen();
        edges = edgeAbove;
    }

    /** Sets the position of each label outside its node. The function returns null to let the renderer choose. */
    public void placeLabels(IntFunction<@Nullable LabelSpot> spotOf) {
        checkOpen();
        labels = spotOf;
    }

    /** Sets how branch length maps to depth, so that folded subtrees and age ranges can be drawn to scale. */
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

    /** Adds a mark that is not part of the tree. */
    public void addGuide(Guide guide) {
        checkOpen();
        guides.add(guide);
    }

    /** Adds a guarantee that holds for this tree, in addition to those that the layout gives for all trees. */
    public void promise(Guarantee guarantee) {
        checkOpen();
        promised.add(guarantee);
    }

    /** States the number that goes with a guarantee, such as a bound; see {@link Claim}. */
    public void claim(Guarantee guarantee, double value, String reason) {
        checkOpen();
        claims.add(new Claim(guarantee, 0, value, reason));
    }

    /** Adds a warning for the user about this drawing. */
    public void warn(String message) {
        checkOpen();
        warnings.add(message);
    }

    /** Adds a detail that is shown only on request, for example that a fallback drew part of the drawing. */
    public void remark(String message) {
        checkOpen();
        remarks.add(message);
    }

    /** Withdraws guarantees that this tree's data makes impossible, with a warning that says why. */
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

    /** Converts branch lengths to positions, along the direction in which the tree grows at a node. */
    public interface Ruler {
        /** Returns where a node would be if its branch were {@code length} longer (or shorter), or null. */
        @Nullable
        Point beyond(int node, double length);
    }
}
