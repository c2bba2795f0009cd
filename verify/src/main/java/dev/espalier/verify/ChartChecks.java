package dev.espalier.verify;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.model.Assistants;
import java.util.Arrays;

/** Checks on organisation charts: their edges, their columns and their assistants. */
final class ChartChecks {
    private ChartChecks() {}

    static void orthogonal(DownwardView view) {
        for (int node = 0; node < view.size(); node++) {
            if (!view.isRoot(node)) {
                Curve edge = view.finiteEdge(node);
                for (int piece = 0; piece < edge.pieceCount(); piece++) {
                    boolean alongAnAxis =
                            view.same(edge.x(piece), edge.x(piece + 1)) || view.same(edge.y(piece), edge.y(piece + 1));
                    view.require(alongAnAxis && edge.sweep(piece) == 0, "the edge to %s is slanted or curved", node);
                }
            }
        }
    }

    static void columnOrder(DownwardView view) {
        for (int node = 0; node < view.size(); node++) {
            int[] children = withoutAssistants(view, node);
            double earlierColumns = Double.NEGATIVE_INFINITY;
            double right = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < children.length; i++) {
                Box box = view.box(children[i]);
                view.require(isBelow(view, children[i], node), "%s is not below its parent", children[i]);
                if (i > 0 && !isBelow(view, children[i], children[i - 1])) {
                    view.require(
                            view.same(box.top(), view.box(children[0]).top()),
                            "%s is neither below %s nor at the top of a column",
                            children[i],
                            children[i - 1]);
                    earlierColumns = right;
                }
                view.require(box.left() > earlierColumns, "%s is not to the right of the column before", children[i]);
                right = Math.max(right, box.right());
            }
        }
    }

    static void assistantsBeside(DownwardView view) {
        view.assume(Assistants.anyIn(view.tree), "the tree has no assistants", 0);
        for (int node = 0; node < view.size(); node++) {
            int[] children = view.children(node);
            double othersTop = Arrays.stream(children)
                    .filter(child -> !Assistants.is(view.tree, child))
                    .mapToDouble(child -> view.box(child).top())
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
            int lastSide = 0;
            for (int child : children) {
                if (Assistants.is(view.tree, child)) {
                    Box box = view.box(child);
                    view.require(
                            isBelow(view, child, node) && box.bottom() < othersTop,
                            "the assistant %s is not between its parent and the other children",
                            child);
                    int side = box.right() < view.x(node) ? -1 : box.left() > view.x(node) ? 1 : 0;
                    view.require(side != 0, "the assistant %s is not beside its parent's stem", child);
                    view.require(side != lastSide, "the assistant %s is on the same side as the one before", child);
                    lastSide = side;
                }
            }
        }
    }

    /** Returns a node's children, less the assistants if the layout gives those a place of their own. */
    static int[] withoutAssistants(DownwardView view, int node) {
        int[] children = view.children(node);
        return view.tree.has(Assistants.MARKED) && view.drawing.traits().placesAssistants()
                ? Arrays.stream(children)
                        .filter(child -> !Assistants.is(view.tree, child))
                        .toArray()
                : children;
    }

    private static boolean isBelow(DownwardView view, int node, int other) {
        return view.box(node).top() > view.box(other).bottom() + view.tolerance;
    }
}
