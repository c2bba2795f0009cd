package dev.espalier.verify;

import com.google.common.math.IntMath;
import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.ShapeIndex;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import java.math.RoundingMode;

/** Checks on h-v drawings, which grow to the right and down. */
final class HvChecks {
    private HvChecks() {}

    static void hv(DownwardView view) {
        Box[] rectangles = new Box[view.size()];
        for (int node = view.size() - 1; node >= 0; node--) {
            int parent = node;
            int[] children = view.children(node);
            Bounds bounds = new Bounds();
            bounds.add(view.box(node));
            for (int child : children) {
                double right = view.x(child) - view.x(node);
                double down = view.y(child) - view.y(node);
                view.require(
                        Math.min(right, down) >= -view.tolerance && Math.max(right, down) > view.tolerance,
                        "%s is not right of or below its parent",
                        child);
                view.require(
                        children.length > 2 || view.same(Math.min(right, down), 0),
                        "%s is not in line with its parent",
                        child);
                bounds.add(rectangles[child]);
            }
            view.require(
                    children.length != 2
                            || view.same(view.x(children[0]), view.x(node))
                                    != view.same(view.x(children[1]), view.x(node)),
                    "both children of %s go the same way",
                    node);
            if (children.length > 1) {
                new ShapeIndex(children.length, i -> TiltedBox.of(rectangles[children[i]]), i -> ShapeIndex.ALONE)
                        .visitPairs(0, (first, second, reach) -> {
                            view.require(false, "the rectangles of two subtrees of %s meet", parent);
                            return reach;
                        });
            }
            rectangles[node] = bounds.box();
        }
    }

    static void logarithmicHeight(DownwardView view) {
        Options options = view.drawing.options();
        // A step to the right can lead to a sibling or to a child, so either gap may apply.
        double column = Math.max(options.get(Layout.GAP), options.get(Layout.LEVEL_GAP));
        for (int root = 0; root != Tree.NONE; root = view.tree.nextSibling(root)) {
            int nodes = view.tree.subtreeSize(root);
            double widest = column * (nodes - 1) + view.tolerance;
            double highest = options.get(Layout.LEVEL_GAP) * IntMath.log2(nodes, RoundingMode.FLOOR) + view.tolerance;
            Bounds bounds = new Bounds();
            for (int node = root; node < root + nodes; node++) {
                bounds.add(view.x(node), view.y(node));
                view.require(bounds.box().width() <= widest, "%s makes the drawing more than n - 1 wide", node);
                view.require(bounds.box().height() <= highest, "%s makes the drawing more than log2 n high", node);
            }
        }
    }
}
