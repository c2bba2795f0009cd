package dev.espalier.verify;

import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.ShapeIndex;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import java.util.stream.IntStream;

/** Checks on drawings that grow right and down. */
final class HvChecks {
    private HvChecks() {}

    static void hv(View view) {
        boolean binary = IntStream.range(0, view.size()).allMatch(node -> view.tree.childCount(node) <= 2);
        Box[] rectangles = new Box[view.size()];
        for (int node = view.size() - 1; node >= 0; node--) {
            int parent = node;
            int[] children = view.children(node);
            Bounds bounds = new Bounds();
            bounds.add(view.box(node));
            for (int child : children) {
                double right = view.x(child) - view.x(node);
                double down = view.y(child) - view.y(node);
                view.require(Math.min(right, down) >= -view.tolerance, "%s is left of or above its parent", child);
                view.require(
                        !binary || view.same(Math.min(right, down), 0), "%s is not in line with its parent", child);
                bounds.add(rectangles[child]);
            }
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

    static void logarithmicHeight(View view) {
        Options options = view.drawing.options();
        double unit = Math.max(options.get(Layout.GAP), options.get(Layout.LEVEL_GAP));
        for (int node = 0; node < view.size(); node++) {
            int root = view.rootOf(node);
            int nodes = view.tree.subtreeSize(root);
            int levels = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(nodes);
            view.require(
                    view.x(node) - view.x(root) <= unit * (nodes - 1) + view.tolerance,
                    "%s is more than n - 1 to the right",
                    node);
            view.require(
                    view.y(node) - view.y(root) <= unit * levels + view.tolerance, "%s is more than log2 n down", node);
        }
    }
}
