package dev.espalier.layout.boxes;

import dev.espalier.geometry.ContourPacker;
import dev.espalier.model.EdgeStyle;
import dev.espalier.model.Gaps;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.EffectiveGaps;
import dev.espalier.model.internal.TreeBoxes;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The exact method: presents the boxes to {@link ContourPacker}. Each box is extended up to its parent, so that
 * anything beside an edge is also beside the edge's child, and is kept clear of both.
 */
final class ExactBoxes extends TreeBoxes {
    private final EffectiveGaps gaps;
    private final Placement placement;
    /** Added to every bottom, because the packer needs them positive even if the root has no height. */
    private final double levelGap;

    private ExactBoxes(Tree<?> tree, Options options, Placement placement) {
        super(tree);
        this.placement = placement;
        gaps = new EffectiveGaps(tree, options);
        levelGap = options.get(Layout.LEVEL_GAP);
    }

    static void place(Tree<?> tree, Options options, Placement placement) {
        ExactBoxes boxes = new ExactBoxes(tree, options, placement);
        // Until the boxes are packed, the placement's y holds their bottoms.
        for (int node = 0; node < tree.size(); node++) {
            double top = node == 0 ? 0 : placement.y(tree.parent(node)) + boxes.gaps.above(node);
            placement.put(node, 0, top + tree.height(node));
        }
        double[] xs = ContourPacker.pack(boxes, options.get(Layout.GAP));
        for (int node = 0; node < xs.length; node++) {
            placement.put(node, xs[node], placement.y(node) - tree.height(node) / 2);
        }
        IntToDoubleFunction bandHeight = tree.has(Gaps.ABOVE) ? boxes.shortestGaps() : parent -> boxes.levelGap;
        EdgeStyle style = options.get(Layout.EDGES);
        placement.routeEdges(node -> {
            int parent = tree.parent(node);
            double bottom = placement.y(parent) + tree.height(parent) / 2;
            double top = placement.y(node) - tree.height(node) / 2;
            double bandBottom = Math.min(top, bottom + bandHeight.applyAsDouble(parent));
            return style.route(placement.x(parent), bottom, bottom, bandBottom, placement.x(node), top);
        });
    }

    /** Returns each parent's smallest gap to a child. Its edges must finish moving sideways within that gap. */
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
        return placement.y(node) + levelGap;
    }

    @Override
    public double gap(int left, int right, double usual) {
        return gaps.between(left, right);
    }
}
