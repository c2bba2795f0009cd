package dev.espalier.verify;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.Transform;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A drawing with its direction undone, so that it grows down, as the guarantees assume. It also holds the tolerances
 * and the assertions that all checks use. Each assertion, and each edge, ends the check if the thread is interrupted.
 */
final class DownwardView {
    /** The tolerance never exceeds this fraction of a gap, however far the drawing is from the origin. */
    private static final double MAX_TOLERANCE_PER_GAP = 1e-3;

    /** Keeps the tolerance and its square positive when the whole drawing is at the origin. */
    private static final double MIN_SCALE = 1e-100;

    final Drawing<?> drawing;
    final Tree<?> tree;

    /** The rounding error allowed in a length. */
    final double tolerance;

    private final boolean transposed;
    private final boolean growsDown;
    private final Transform toDownward;
    private final int[] roots;
    private final Map<List<?>, Double> claims = new HashMap<>();

    DownwardView(Drawing<?> drawing) {
        this.drawing = drawing;
        this.tree = drawing.tree();
        Direction direction = drawing.options().get(Layout.DIRECTION);
        transposed = direction.isHorizontal();
        growsDown = drawing.layout().guarantees(drawing.options()).contains(Guarantee.DOWNWARD)
                || promises(Guarantee.DOWNWARD)
                || (drawing.traits().cells() == Traits.Cells.ADJOINING
                        && drawing.traits().growth() == Traits.Growth.ONE_WAY);
        toDownward = switch (direction) {
            case DOWN -> Transform.IDENTITY;
            case UP -> Transform.FLIP_Y;
            case RIGHT, BOTH -> Transform.SWAP_AXES;
            case LEFT -> Transform.FLIP_X.then(Transform.SWAP_AXES);
        };
        drawing.claims().forEach(claim -> claims.putIfAbsent(List.of(claim.guarantee(), claim.root()), claim.value()));
        roots = new int[tree.size()];
        double largest = MIN_SCALE;
        for (int node = 0; node < tree.size(); node++) {
            Progress.check();
            roots[node] = isRoot(node) ? node : roots[tree.parent(node)];
            largest = Math.max(largest, Math.abs(x(node)) + Math.abs(y(node)) + width(node) + height(node));
        }
        double gap =
                Math.min(drawing.options().get(Layout.GAP), drawing.options().get(Layout.LEVEL_GAP));
        tolerance = Math.min(256 * Math.ulp(largest), MAX_TOLERANCE_PER_GAP * gap);
    }

    /** Returns the length up to which a piece of an edge, or a difference in depth, may be due to rounding. */
    double negligibleLength() {
        return 4 * tolerance;
    }

    int size() {
        return tree.size();
    }

    boolean isRoot(int node) {
        return tree.parent(node) == Tree.NONE;
    }

    int rootOf(int node) {
        return roots[node];
    }

    double x(int node) {
        return toDownward.x(drawing.xAt(node), drawing.yAt(node));
    }

    double y(int node) {
        return toDownward.y(drawing.xAt(node), drawing.yAt(node));
    }

    Point center(int node) {
        return new Point(x(node), y(node));
    }

    double width(int node) {
        return transposed ? tree.height(node) : tree.width(node);
    }

    double height(int node) {
        return transposed ? tree.width(node) : tree.height(node);
    }

    Box box(int node) {
        return Box.around(x(node), y(node), width(node), height(node));
    }

    Curve edge(int node) {
        Progress.check();
        return drawing.edgeAt(node).transformed(toDownward);
    }

    /** Returns an edge. Fails the check unless its coordinates are finite and each arc is less than a full circle. */
    Curve finiteEdge(int node) {
        return finite(edge(node), "the edge to %s is not finite", node);
    }

    private Curve finite(Curve curve, String message, int node) {
        for (int piece = 0; piece < curve.pieceCount(); piece++) {
            require(
                    Math.abs(curve.sweep(piece)) < Directions.FULL_TURN
                            && Double.isFinite(curve.piece(piece).length()),
                    message,
                    node);
        }
        return curve;
    }

    /** Returns the outline of a cell, or null if that is its box. Fails the check unless it is finite. */
    @Nullable
    Curve outline(int node) {
        Progress.check();
        return drawing.outlineAt(node)
                .map(outline -> finite(
                        outline.transformed(toDownward),
                        "the outline of %s is not finite, or has an arc of a full turn or more",
                        node))
                .orElse(null);
    }

    Cell cell(int node) {
        return new Cell(box(node), outline(node), tolerance);
    }

    void assumeCells() {
        assume(drawing.traits().hasCells(), "the layout gives no cells", 0);
    }

    /** Returns a node's distance from its root: along y if the tree grows down, and otherwise Euclidean. */
    double depth(int node) {
        return depth(node, center(node));
    }

    /** Returns the depth of a point, measured from the root of the given node. */
    double depth(int node, Point point) {
        return growsDown ? point.y() - y(rootOf(node)) : center(rootOf(node)).distanceTo(point);
    }

    int degree(int node) {
        return tree.childCount(node) + (isRoot(node) ? 0 : 1);
    }

    int[] children(int node) {
        int[] children = new int[tree.childCount(node)];
        for (int i = 0; i < children.length; i++) {
            children[i] = i == 0 ? node + 1 : tree.nextSibling(children[i - 1]);
        }
        return children;
    }

    /** Returns the pieces of edges that touch a node, directed away from it: to its parent, then to each child. */
    Arc[] leaving(int node) {
        int first = isRoot(node) ? 0 : 1;
        int[] children = children(node);
        Arc[] leaving = new Arc[first + children.length];
        if (first == 1) {
            Curve edge = edge(node);
            leaving[0] = edge.piece(edge.pieceCount() - 1).part(1, 0);
        }
        for (int i = 0; i < children.length; i++) {
            leaving[first + i] = edge(children[i]).piece(0);
        }
        return leaving;
    }

    /** Returns the directions of the pieces {@link #leaving} a node. */
    double[] edgeDirections(int node) {
        return Directions.directions(leaving(node));
    }

    /** Returns the rounding error allowed in the direction of a segment of this length. */
    double angleTolerance(double length) {
        return Math.min(1e-3, 1e-9 + tolerance / 16 / length);
    }

    boolean same(double one, double other) {
        return Math.abs(one - other) <= tolerance;
    }

    /** Returns an option's value, or its default if the layout does not read it. */
    <T> T effectiveOption(Option<T> option) {
        return drawing.layout().options().contains(option) ? drawing.options().get(option) : option.defaultValue();
    }

    boolean promises(Guarantee guarantee) {
        return drawing.guarantees().contains(guarantee);
    }

    /** Returns whether depth is measured along y, even if the layout waived {@code DOWNWARD} for this tree. */
    boolean growsDown() {
        return growsDown;
    }

    /** Returns the value that the layout claims for one tree, if any. */
    OptionalDouble claimedValue(Guarantee guarantee, int root) {
        Double value = claims.get(List.of(guarantee, root));
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Returns the bound claimed for one tree. Without one below {@code limit}, the check does not apply. */
    double claimedBound(Guarantee guarantee, int root, double limit) {
        double bound = claimedValue(guarantee, root).orElse(limit);
        assume(bound < limit, "the layout states no bound for the tree of %s", root);
        return bound;
    }

    /** Ends the check as not applicable unless {@code given}. The reason has a {@code %s} for the node's name. */
    void assume(boolean given, String reason, int node) {
        require(given, Verdict.NOT_APPLICABLE + reason, node);
    }

    /** Fails the check unless {@code holds}. The message has a {@code %s} for the node's name. */
    void require(boolean holds, String message, int node) {
        Progress.check();
        if (!holds) {
            throw new Violation(String.format(Locale.ROOT, message, tree.describe(node)));
        }
    }

    void require(boolean holds, String message, int node, int other) {
        Progress.check();
        if (!holds) {
            throw new Violation(String.format(Locale.ROOT, message, tree.describe(node), tree.describe(other)));
        }
    }
}
