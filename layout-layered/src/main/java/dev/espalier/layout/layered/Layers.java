package dev.espalier.layout.layered;

import dev.espalier.geometry.Curve;
import dev.espalier.model.EdgeStyle;
import dev.espalier.model.InLayer;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.EffectiveGaps;

/** The y coordinates of layers. Each is as tall as its tallest box, and edges move sideways only between them. */
final class Layers {
    private final Tree<?> tree;
    private final double[] tops;
    private final double[] heights;
    private final double[] gapsAbove;
    /** The fraction of a layer's spare height that goes above a box. */
    private final double alignment;
    /** The y of the centres of aligned leaves; NaN if they are not aligned. */
    private final double alignedLeafY;

    Layers(Tree<?> tree, EffectiveGaps gaps, InLayer inLayer, boolean aligned) {
        this.tree = tree;
        alignment = inLayer == InLayer.NEAR ? 0 : inLayer == InLayer.MIDDLE ? 0.5 : 1;
        tops = new double[tree.maxDepth() + 1];
        heights = new double[tops.length];
        gapsAbove = new double[tops.length];
        double tallestLeaf = 0;
        for (int node = 0; node < tree.size(); node++) {
            int depth = tree.depth(node);
            double height = tree.height(node);
            if (height > heights[depth]) {
                heights[depth] = height;
            }
            if (gaps.above(node) > gapsAbove[depth]) {
                gapsAbove[depth] = gaps.above(node);
            }
            tallestLeaf = aligned && tree.isLeaf(node) ? Math.max(tallestLeaf, height) : tallestLeaf;
        }
        for (int depth = 1; depth < tops.length; depth++) {
            tops[depth] = heights[depth - 1] + (tops[depth - 1] + gapsAbove[depth]);
        }
        alignedLeafY = aligned ? tops[tree.maxDepth()] + tallestLeaf / 2 : Double.NaN;
    }

    double top(int node) {
        if (!Double.isNaN(alignedLeafY) && tree.isLeaf(node)) {
            return alignedLeafY - tree.height(node) / 2;
        }
        return tops[tree.depth(node)] + alignment * (heights[tree.depth(node)] - tree.height(node));
    }

    Curve edge(int node, double parentX, double x, EdgeStyle style) {
        int parent = tree.parent(node);
        double layer = tops[tree.depth(node)];
        return style.route(
                parentX,
                top(parent) + tree.height(parent),
                layer - gapsAbove[tree.depth(node)],
                layer,
                x,
                Math.max(layer, top(node)));
    }
}
