package dev.espalier.model;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.TiltedBox;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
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
    final Set<OwnGuarantee> waivedOwn = new HashSet<>();
    IntFunction<Curve> edges;
    IntFunction<@Nullable LabelSpot> labels = node -> null;
    Ruler ruler = (node, length) -> null;
    /** Null unless the layout gives cells. */
    @Nullable
    CellShapes cells;

    boolean addedRoot;

    private final Tree<?> placed;
    private boolean sealed;

    Placement(Tree<?> tree) {
        placed = tree;
        double[] x = new double[tree.size()];
        double[] y = new double[tree.size()];
        xs = x;
        ys = y;
        edges = node -> Curve.segment(x[tree.parent(node)], y[tree.parent(node)], x[node], y[node]);
    }

    /** Puts the centre of a node's box at a point. */
    public void put(int node, double x, double y) {
        checkOpen();
        // This lets a layout be stopped that does not know of Progress. A check for every node would slow the fast
        // ones.
        if (node % 16 == 0) {
            Progress.check();
        }
        xs[node] = x;
        ys[node] = y;
    }

    /**
     * Gives a node a cell, which becomes its box. A layout that does so states {@link Traits#withCells}, and gives one to every
     * node. A cell may have no area.
     */
    public void putCell(int node, Box cell) {
        putCell(node, cell.left() + cell.width() / 2, cell.top() + cell.height() / 2, cell.width(), cell.height());
    }

    void putCell(int node, double x, double y, double width, double height) {
        if (!(width >= 0 && height >= 0 && width + height < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("the cell of " + placed.describe(node) + " is " + width + " by " + height
                    + "; its sides must be finite and not negative");
        }
        put(node, x, y);
        CellShapes shapes = openCells();
        shapes.widths[node] = width;
        shapes.heights[node] = height;
    }

    /**
     * Sets the outline of each cell that is not its box: a closed curve that does not cross itself. The function returns null
     * for a box. The cell's box must be the smallest round its outline; it is worked out if {@link #putCell} gives none.
     */
    public void outlineCells(IntFunction<@Nullable Curve> outlineOf) {
        openCells().outlines = outlineOf;
    }

    /**
     * Sets where each cell's label may stand, the best room first; with none it is not shown. By default, and where the function
     * returns null, a label is in the middle of its cell, and a cell that encloses others has none. {@link Tree#labelWidth} and {@link Tree#labelHeight} have
     * the size of a node's name on one line, if text was measured.
     */
    public void placeLabelsInCells(IntFunction<@Nullable List<LabelRoom>> roomsOf) {
        openCells().rooms = roomsOf;
    }

    private CellShapes openCells() {
        checkOpen();
        if (cells == null) {
            cells = new CellShapes(xs.length);
        }
        return cells;
    }

    /**
     * Returns whether node 0 was {@linkplain Traits#withWeights added above a forest}. It is left out of the drawing, so it needs
     * no room of its own.
     */
    public boolean hasAddedRoot() {
        return addedRoot;
    }

    /** Returns the x of a node's centre. */
    public double x(int node) {
        return xs[node];
    }

    /** Returns the y of a node's centre. */
    public double y(int node) {
        return ys[node];
    }

    /** Sets the edge above each node except the root. It must run from within the parent's box to within the node's. A layout that draws none states {@link Traits#withoutEdges} instead. */
    public void routeEdges(IntFunction<Curve> edgeAbove) {
        checkOpen();
        edges = node -> {
            Curve edge = edgeAbove.apply(node);
            if (edge == null) {
                throw new IllegalStateException("routeEdges gave null for the edge above " + placed.describe(node)
                        + "; give a curve, or state Traits.withoutEdges to draw no edges at all");
            }
            return edge;
        };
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

    /**
     * Withdraws guarantees that this tree's data makes impossible, with a warning that says why.
     *
     * @throws IllegalArgumentException for one that is required of every layout, such as {@link Guarantee#ATTACHED}
     */
    public void waive(Set<Guarantee> guarantees, String warning) {
        for (Guarantee required : List.of(Guarantee.ATTACHED, Guarantee.CLOSED_CELLS)) {
            checkArgument(
                    !guarantees.contains(required),
                    "%s cannot be waived, as every picture relies on it; make it hold, or throw an InputException for this tree",
                    required.id());
        }
        checkArgument(!guarantees.contains(Guarantee.OWN), "own cannot be waived; waive each OwnGuarantee by itself");
        warn(warning);
        waived.addAll(guarantees);
    }

    /** Withdraws one of the layout's {@linkplain Layout#ownGuarantees own guarantees}, with a warning that says why. */
    public void waiveOwn(OwnGuarantee guarantee, String warning) {
        warn(warning);
        waivedOwn.add(guarantee);
    }

    /** Gives each cell that has only an outline its box. Returns the first node that has no cell, or {@link Tree#NONE}. */
    int completeCells() {
        CellShapes shapes = openCells();
        for (int node = 0; node < xs.length; node++) {
            if (Double.isNaN(shapes.widths[node])) {
                Curve outline = shapes.outlines.apply(node);
                if (outline == null) {
                    return node;
                }
                putCell(node, outline.bounds());
            }
        }
        return Tree.NONE;
    }

    /** Returns the places, edges, labels and cells of some nodes, which make up another tree. */
    Placement select(Tree<?> part, IntUnaryOperator index) {
        Placement own = new Placement(part);
        CellShapes all = cells;
        for (int node = 0; node < part.size(); node++) {
            int old = index.applyAsInt(node);
            if (all == null) {
                own.put(node, xs[old], ys[old]);
            } else {
                own.putCell(node, xs[old], ys[old], all.widths[old], all.heights[old]);
            }
        }
        own.routeEdges(node -> edges.apply(index.applyAsInt(node)));
        own.placeLabels(node -> labels.apply(index.applyAsInt(node)));
        own.measureDepths((node, length) -> ruler.beyond(index.applyAsInt(node), length));
        if (all != null) {
            own.outlineCells(node -> all.outlines.apply(index.applyAsInt(node)));
            own.placeLabelsInCells(node -> all.rooms.apply(index.applyAsInt(node)));
        }
        return own;
    }

    void seal() {
        sealed = true;
    }

    private void checkOpen() {
        checkState(!sealed, "the drawing is finished and cannot be changed");
    }

    /** Returns the box around the nodes, edges, outside labels and guides. */
    Box bounds(Tree<?> given, boolean withEdges) {
        Tree<?> tree = cells == null ? given : given.withBoxes(cells.widths, cells.heights);
        Bounds bounds = new Bounds();
        for (int node = 0; node < tree.size(); node++) {
            Progress.check();
            bounds.add(Box.around(xs[node], ys[node], tree.width(node), tree.height(node)));
            if (withEdges && tree.parent(node) != Tree.NONE) {
                edges.apply(node).addTo(bounds);
            }
            LabelSpot spot = cells == null && tree.labelWidth(node) > 0 ? labels.apply(node) : null;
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
