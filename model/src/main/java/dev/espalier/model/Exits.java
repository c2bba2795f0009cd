package dev.espalier.model;

import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** Moves the starts of a layout's edges to where {@link Attribute#EXIT} wants them. */
final class Exits {
    private static final double ROUNDING = 1e-7;

    private Exits() {}

    /** Moves the edges, or warns that this layout's cannot be moved. */
    static void applyTo(Tree<?> tree, Layout layout, Options options, Placement laidOut) {
        EdgeStyle style = options.get(Layout.EDGES);
        if (!layout.options().contains(Layout.EDGES)
                || style == EdgeStyle.ELBOW
                || options.get(Layout.DIRECTION).isHorizontal()) {
            laidOut.warnings.add(
                    "edges leave from their cells only if they are straight or curved and the tree grows down or"
                            + " up, as with `layout=layered`");
            return;
        }
        BitSet moved = new BitSet();
        for (int node = 0; node < tree.size(); node++) {
            moved.set(node, !tree.isLeaf(node) && canMove(tree, node, laidOut));
        }
        IntFunction<Curve> edges = laidOut.edges;
        laidOut.edges = node -> moved.get(tree.parent(node)) && !isLevel(tree, node, laidOut)
                ? moved(tree, node, edges.apply(node), style, laidOut)
                : edges.apply(node);
        laidOut.waived.addAll(List.of(Guarantee.PORTED, Guarantee.CONGRUENT, Guarantee.SYMMETRIC));
    }

    private static boolean isLevel(Tree<?> tree, int node, Placement placement) {
        return placement.y(node) == placement.y(tree.parent(node));
    }

    /** Edges cannot cross if they all enter their children from above, and both their ends are in order. */
    private static boolean canMove(Tree<?> tree, int parent, Placement placement) {
        double lastExit = 0;
        double lastX = Double.NEGATIVE_INFINITY;
        for (int child = parent + 1; child != Tree.NONE; child = tree.nextSibling(child)) {
            if (isLevel(tree, child, placement)) {
                continue;
            }
            Double exit = tree.get(Attribute.EXIT, child);
            Point end = placement.edges.apply(child).end();
            boolean fromAbove = Math.abs(end.y() - placement.y(child) + tree.height(child) / 2) < ROUNDING;
            double share = exit == null ? 0.5 : exit;
            if (!fromAbove || !(share >= lastExit && share <= 1) || end.x() <= lastX) {
                return false;
            }
            lastExit = share;
            lastX = end.x();
        }
        return true;
    }

    private static Curve moved(Tree<?> tree, int node, Curve edge, EdgeStyle style, Placement placement) {
        int parent = tree.parent(node);
        double x = placement.x(parent)
                + tree.width(parent) * (Objects.requireNonNullElse(tree.get(Attribute.EXIT, node), 0.5) - 0.5);
        Point start = edge.start();
        Point end = edge.end();
        boolean plumb = Math.abs(end.x() - start.x()) < ROUNDING;
        if (plumb && Math.abs(x - placement.x(node)) < tree.width(node) / 2 * (1 - ROUNDING)) {
            return Curve.segment(x, start.y(), x, end.y());
        }
        // The edge moves sideways between the same heights as before.
        int last = edge.pieceCount();
        double bandTop = !plumb && edge.sweep(0) == 0 && edge.x(1) == start.x() ? edge.y(1) : start.y();
        double bandBottom =
                !plumb && edge.sweep(last - 1) == 0 && edge.x(last - 1) == end.x() ? edge.y(last - 1) : end.y();
        return style.route(x, start.y(), bandTop, bandBottom, end.x(), end.y());
    }
}
