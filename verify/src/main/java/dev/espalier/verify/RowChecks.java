package dev.espalier.verify;

import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.Layout;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.EffectiveGaps;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** Checks on the positions of nodes in a downward drawing. */
final class RowChecks {
    private RowChecks() {}

    static void downward(DownwardView view) {
        Tree<?> tree = view.tree;
        ZeroLengths lengths = new ZeroLengths(tree);
        for (int node = 0; node < view.size(); node++) {
            if (!view.isRoot(node)) {
                double drop = view.y(node) - view.y(tree.parent(node));
                boolean mayBeLevel = lengths.isZero(node) && view.same(drop, 0);
                view.require(drop > view.tolerance || mayBeLevel, "%s does not lie beyond its parent", node);
            }
        }
    }

    static void layered(DownwardView view) {
        EffectiveGaps gaps = gaps(view);
        ToDoubleFunction<Box> line = switch (view.effectiveOption(Layout.IN_LAYER)) {
            case NEAR -> Box::top;
            case MIDDLE -> box -> box.center().y();
            case FAR -> Box::bottom;
        };
        int[] lastOnLayer = new int[view.tree.maxDepth() + 1];
        Arrays.fill(lastOnLayer, Tree.NONE);
        for (int node = 0; node < view.size(); node++) {
            int neighbor = lastOnLayer[view.tree.depth(node)];
            if (neighbor >= view.rootOf(node)) {
                Box before = view.box(neighbor);
                Box box = view.box(node);
                view.require(
                        view.same(line.applyAsDouble(before), line.applyAsDouble(box)),
                        "%s is not on the layer of %s",
                        node,
                        neighbor);
                view.require(
                        box.left() - before.right() >= gaps.between(neighbor, node) - view.tolerance,
                        "%s is less than the gap after %s",
                        node,
                        neighbor);
            }
            view.require(
                    view.isRoot(node)
                            || view.box(node).top()
                                    > view.box(view.tree.parent(node)).top() + view.tolerance,
                    "the layer of %s is not below its parent's",
                    node);
            lastOnLayer[view.tree.depth(node)] = node;
        }
    }

    static void centered(DownwardView view) {
        for (int node = 0; node < view.size(); node++) {
            int[] children = view.children(node);
            if (children.length > 1) {
                Bounds borders = new Bounds();
                Arrays.stream(children).forEach(child -> borders.add(view.box(child)));
                double middle = borders.box().center().x();
                view.require(view.same(middle, view.x(node)), "%s is not centred over its children", node);
            }
        }
    }

    static void onGrid(DownwardView view) {
        for (int node = 0; node < view.size(); node++) {
            double x = view.x(node) - view.x(view.rootOf(node));
            double y = view.y(node) - view.y(view.rootOf(node));
            view.require(view.same(x, Math.rint(x)) && view.same(y, Math.rint(y)), "%s is off the grid", node);
        }
    }

    static void ported(DownwardView view) {
        double levelGap = view.drawing.options().get(Layout.LEVEL_GAP);
        for (int node = 0; node < view.size(); node++) {
            if (!view.isRoot(node)) {
                int parent = view.tree.parent(node);
                Curve edge = view.edge(node);
                Point from = new Point(view.x(parent), view.box(parent).bottom());
                Point to = new Point(view.x(node), view.box(node).top());
                view.require(
                        view.same(edge.start().distanceTo(from), 0)
                                && view.same(edge.end().distanceTo(to), 0),
                        "the edge to %s misses the middle of a side",
                        node);
                view.require(
                        to.y() - from.y() >= levelGap - view.tolerance,
                        "%s is less than the level gap below its parent",
                        node);
                view.require(
                        view.same(to.y(), view.box(parent + 1).top()), "%s is not aligned with %s", node, parent + 1);
            }
        }
    }

    static void hanging(DownwardView view) {
        EffectiveGaps gaps = gaps(view);
        for (int node = 0; node < view.size(); node++) {
            view.require(
                    view.isRoot(node)
                            || view.same(
                                    view.box(node).top()
                                            - view.box(view.tree.parent(node)).bottom(),
                                    gaps.above(node)),
                    "%s does not hang the level gap below its parent",
                    node);
        }
    }

    static void ownRows(DownwardView view) {
        double gap = view.drawing.options().get(Layout.GAP);
        for (int node = 0; node < view.size(); node++) {
            if (!view.isRoot(node)) {
                Box box = view.box(node);
                view.require(
                        box.top() - view.box(node - 1).bottom() >= gap - view.tolerance,
                        "%s is less than the gap below %s",
                        node,
                        node - 1);
                view.require(
                        box.left() > view.box(view.tree.parent(node)).left() + view.tolerance,
                        "%s is not indented beyond its parent",
                        node);
            }
        }
    }

    private static EffectiveGaps gaps(DownwardView view) {
        return new EffectiveGaps(
                view.tree,
                view.drawing.options(),
                view.drawing.layout().options().contains(Layout.COUSIN_GAP));
    }
}
