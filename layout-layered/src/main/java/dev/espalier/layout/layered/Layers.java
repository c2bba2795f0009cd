package dev.espalier.layout.layered;

import dev.espalier.geometry.Curve;
import dev.espalier.model.EdgeStyle;
import dev.espalier.model.InLayer;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.OwnGaps;

/** The heights in a layered drawing. Each layer is as deep as its tallest box, and edges move sideways only between layers. */
final class Layers {
    private final Tree<?> tree;
    private final double[] tops;
    private final double[] heights;
    private final double[] gapsAbove;
    /** The share of a layer's spare depth that lies above a box. */
    private final double share;
    /** The line on which aligned leaves have their centres; NaN if they are not aligned. */
    private final double baseline;

    Layers(Tree<?> tree, OwnGaps gaps, InLayer inLayer, boolean aligned) {
        this.tree = tree;
        share = inLayer == InLayer.NEAR ? 0 : inLayer == InLayer.MIDDLE ? 0.5 : 1;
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
        baseline = aligned ? tops[tree.maxDepth()] + tallestLeaf / 2 : Double.NaN;
    }

    double top(int node) {
        if (!Double.isNaN(baseline) && tree.isLeaf(node)) {
            return baseline - tree.height(node) / 2;
        }
        return tops[tree.depth(node)] + share * (heights[tree.depth(node)] - tree.height(node));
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
