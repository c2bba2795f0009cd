package dev.espalier.layout.boxes;

import dev.espalier.geometry.ContourPacker;
import dev.espalier.model.EdgeStyle;
import dev.espalier.model.Gaps;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.OwnGaps;
import dev.espalier.model.internal.TreeBoxes;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The boxes as the packer sees them. Each reaches up to its parent, so that whatever is beside an edge is also beside the
 * child it leads to, and is kept clear of both.
 */
final class ExactBoxes extends TreeBoxes {
    private final OwnGaps gaps;
    private final Placement placement;
    /** Keeps the bottom of a root without height above 0, as the packer needs. */
    private final double lift;

    private ExactBoxes(Tree<?> tree, Options options, Placement placement) {
        super(tree);
        this.placement = placement;
        gaps = new OwnGaps(tree, options);
        lift = options.get(Layout.LEVEL_GAP);
    }

    static void place(Tree<?> tree, Options options, Placement placement) {
        ExactBoxes boxes = new ExactBoxes(tree, options, placement);
        // Until the boxes are packed, the placement holds their bottoms.
        for (int node = 0; node < tree.size(); node++) {
            double top = node == 0 ? 0 : placement.y(tree.parent(node)) + boxes.gaps.above(node);
            placement.put(node, 0, top + tree.height(node));
        }
        double[] xs = ContourPacker.pack(boxes, options.get(Layout.GAP));
        for (int node = 0; node < xs.length; node++) {
            placement.put(node, xs[node], placement.y(node) - tree.height(node) / 2);
        }
        IntToDoubleFunction band = tree.has(Gaps.ABOVE) ? boxes.shortestGaps() : parent -> boxes.lift;
        EdgeStyle style = options.get(Layout.EDGES);
        placement.routeEdges(node -> {
            int parent = tree.parent(node);
            double bottom = placement.y(parent) + tree.height(parent) / 2;
            double top = placement.y(node) - tree.height(node) / 2;
            double bandBottom = Math.min(top, bottom + band.applyAsDouble(parent));
            return style.route(placement.x(parent), bottom, bottom, bandBottom, placement.x(node), top);
        });
    }

    /** A parent's edges do their sideways travel above the nearest of its children. */
    private IntToDoubleFunction shortestGaps() {
        double[] shortest = new double[tree.size()];
        Arrays.fill(shortest, Double.MAX_VALUE);
        for (int node = 1; node < tree.size(); node++) {
            shortest[tree.parent(node)] = Math.min(shortest[tree.parent(node)], gaps.above(node));
        }
        return parent -> shortest[parent];
    }

    @Override
    public double bottom(int node) {
        return placement.y(node) + lift;
    }

    @Override
    public double gap(int left, int right, double usual) {
        return gaps.between(left, right);
    }
}
