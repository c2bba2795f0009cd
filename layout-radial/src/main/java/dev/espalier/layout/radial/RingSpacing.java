package dev.espalier.layout.radial;

import dev.espalier.geometry.Progress;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Footprints;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Computes how much room the nodes need along their circles, and how far apart the circles must be. */
final class RingSpacing {
    /** The ratios between consecutive radii to try. A larger ratio clips the wedges less, but the radii grow faster. */
    private static final double[] GROWTH_RATIOS = {1, 1.02, 1.05, 1.1, 1.2, 1.4, 1.7, 2};

    /** The outer radius falls and then rises with the ratio, so the search stops this far above the best. */
    private static final double STOP_ABOVE_BEST = 1.1;

    final boolean allPoints;

    private final Tree<?> tree;
    private final double gap;
    private final double levelGap;

    /** For each depth, how far boxes and the root's label extend from their circle. */
    private final double[] reach;

    /** For each depth, how far labels extend inward. */
    private final double[] inward;

    RingSpacing(Tree<?> tree, double gap, double levelGap) {
        this.tree = tree;
        this.gap = gap;
        this.levelGap = levelGap;
        allPoints = Footprints.allPoints(tree);
        reach = new double[tree.maxDepth() + 1];
        inward = new double[tree.maxDepth() + 1];
        for (int node = 1; !allPoints && node < tree.size(); node++) {
            int depth = tree.depth(node);
            reach[depth] = Math.max(reach[depth], Footprints.radius(tree, node));
            inward[depth] = Math.max(inward[depth], inward(node));
        }
        reach[0] = Math.hypot(Footprints.labelStart(tree, 0) + tree.labelWidth(0), tree.labelHeight(0) / 2);
    }

    /** Returns half the width that a node's wedge must have, measured at the inner end of its label. */
    double minHalfWidth(int node) {
        return Math.max(Footprints.radius(tree, node), tree.labelHeight(node) / 2) + gap / 2;
    }

    /** Returns how far inside its circle a node's label ends. */
    double inward(int node) {
        return tree.labelWidth(node) == 0 || tree.isLeaf(node)
                ? 0
                : Footprints.labelStart(tree, node) + tree.labelWidth(node);
    }

    double reach(int depth) {
        return reach[depth];
    }

    /** Returns how far inside a circle its boxes and labels extend. */
    double reachInward(int depth) {
        return Math.max(reach[depth], inward[depth]);
    }

    /** Estimates the outer radius: enough for the leaves side by side, and for the steps between all circles. */
    double estimatedRadius() {
        double halfPerimeter = IntStream.range(1, tree.size())
                .filter(tree::isLeaf)
                .mapToDouble(this::minHalfWidth)
                .sum();
        return Math.max(
                halfPerimeter / Math.PI,
                IntStream.range(1, reach.length).mapToDouble(this::minStep).sum());
    }

    /** Returns the minimum distance between the circle of a depth and the previous circle. */
    double minStep(int depth) {
        return reach[depth - 1] + Math.max(levelGap + reach[depth], inward[depth] + levelGap / 4);
    }

    /**
     * Tries each ratio, and returns the radii that fit the tree in the smallest circle. Fills {@code demands} with the
     * half angle that each subtree then needs.
     */
    double[] planRadii(double[] demands) {
        double[] best = new double[0];
        double bestOuter = Double.POSITIVE_INFINITY;
        double bestScale = 1;
        for (double growth : GROWTH_RATIOS) {
            double[] radii = new double[reach.length];
            for (int depth = 1; depth < radii.length; depth++) {
                radii[depth] = Math.max(radii[depth - 1] + minStep(depth), radii[depth - 1] * growth);
            }
            if (radii[radii.length - 1] >= bestOuter) {
                break;
            }
            if (Arrays.equals(radii, best)) {
                continue;
            }
            double scale = computeDemands(radii, 1, demands);
            if (scale * radii[radii.length - 1] < bestOuter) {
                best = radii;
                bestScale = scale;
                bestOuter = scale * radii[radii.length - 1];
            } else if (scale * radii[radii.length - 1] > STOP_ABOVE_BEST * bestOuter) {
                break;
            }
        }
        // Labels do not grow with the circles, so the first scale is too large, and its correction too small.
        double scale = Math.max(1, bestScale * Math.min(1, computeDemands(best, bestScale, demands)));
        scale *= Math.max(1, computeDemands(best, scale, demands));
        for (int depth = 0; depth < best.length; depth++) {
            best[depth] *= scale;
        }
        return best;
    }

    /** Fills in the half angles needed at the scaled radii. Returns the factor by which the fullest wedge overflows. */
    private double computeDemands(double[] radii, double scale, double[] demands) {
        Progress.check();
        double[] clips = new double[radii.length];
        for (int depth = 0; depth + 1 < radii.length; depth++) {
            clips[depth] = Wedges.clip(radii[depth], radii[depth + 1]);
        }
        Arrays.fill(demands, 0);
        double overflow = scale == 1 ? 1 : 0;
        for (int node = tree.size() - 1; node >= 0; node--) {
            int depth = tree.depth(node);
            if (!tree.isLeaf(node)) {
                overflow = Math.max(overflow, demands[node] / clips[depth]);
            }
            if (node > 0) {
                demands[node] = Math.max(demands[node], minHalfWidth(node) / (scale * radii[depth] - inward(node)));
                demands[tree.parent(node)] += demands[node];
            }
        }
        return overflow;
    }
}
