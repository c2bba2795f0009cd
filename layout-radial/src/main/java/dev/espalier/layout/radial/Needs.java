package dev.espalier.layout.radial;

import dev.espalier.model.Tree;
import dev.espalier.model.internal.Footprints;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The room that nodes and circles ask for. */
final class Needs {
    /** Ratios between one circle and the next to try. A larger one clips wedges less, and grows faster. */
    private static final double[] GROWTHS = {1, 1.02, 1.05, 1.1, 1.2, 1.4, 1.7, 2};

    /** The radius falls and then rises with the growth, so once it is this much over the best no later one will win. */
    private static final double PAST_THE_BEST = 1.1;

    final boolean allPoints;

    private final Tree<?> tree;
    private final double gap;
    private final double levelGap;

    /** By depth: how far boxes, and the root's label, reach off their circle. */
    private final double[] reach;

    /** By depth: how far labels reach inward. */
    private final double[] inward;

    Needs(Tree<?> tree, double gap, double levelGap) {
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

    /** Returns how far a node's wedge must be from its middle line, at the inner end of its label. */
    double across(int node) {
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

    /** Returns how far inside a circle its boxes and labels reach. */
    double reachInward(int depth) {
        return Math.max(reach[depth], inward[depth]);
    }

    /** Returns the radius of a circle with room for the leaves side by side, and for every step out to it. */
    double roughRadius() {
        double round = IntStream.range(1, tree.size())
                .filter(tree::isLeaf)
                .mapToDouble(this::across)
                .sum();
        return Math.max(
                round / Math.PI,
                IntStream.range(1, reach.length).mapToDouble(this::step).sum());
    }

    /** Returns the least distance from the circle before to that of a depth. */
    double step(int depth) {
        return reach[depth - 1] + Math.max(levelGap + reach[depth], inward[depth] + levelGap / 4);
    }

    /**
     * Returns the radii, among a few families, that hold the tree in the smallest circle, and fills {@code demands} with
     * the half angle that each subtree then needs.
     */
    double[] plan(double[] demands) {
        double[] best = new double[0];
        double bestOuter = Double.POSITIVE_INFINITY;
        double bestScale = 1;
        for (double growth : GROWTHS) {
            double[] radii = new double[reach.length];
            for (int depth = 1; depth < radii.length; depth++) {
                radii[depth] = Math.max(radii[depth - 1] + step(depth), radii[depth - 1] * growth);
            }
            if (radii[radii.length - 1] >= bestOuter) {
                break;
            }
            if (Arrays.equals(radii, best)) {
                continue;
            }
            double scale = demand(radii, 1, demands);
            if (scale * radii[radii.length - 1] < bestOuter) {
                best = radii;
                bestScale = scale;
                bestOuter = scale * radii[radii.length - 1];
            } else if (scale * radii[radii.length - 1] > PAST_THE_BEST * bestOuter) {
                break;
            }
        }
        // Labels do not grow with the circles, so the first scale is too large and the one that follows from it too
        // small.
        double scale = Math.max(1, bestScale * Math.min(1, demand(best, bestScale, demands)));
        scale *= Math.max(1, demand(best, scale, demands));
        for (int depth = 0; depth < best.length; depth++) {
            best[depth] *= scale;
        }
        return best;
    }

    /** Fills in the demands at scaled radii, and returns by what factor the fullest wedge is overfull. */
    private double demand(double[] radii, double scale, double[] demands) {
        double[] clips = new double[radii.length];
        for (int depth = 0; depth + 1 < radii.length; depth++) {
            clips[depth] = Wedges.clip(radii[depth], radii[depth + 1]);
        }
        Arrays.fill(demands, 0);
        double overfull = scale == 1 ? 1 : 0;
        for (int node = tree.size() - 1; node >= 0; node--) {
            int depth = tree.depth(node);
            if (!tree.isLeaf(node)) {
                overfull = Math.max(overfull, demands[node] / clips[depth]);
            }
            if (node > 0) {
                demands[node] = Math.max(demands[node], across(node) / (scale * radii[depth] - inward(node)));
                demands[tree.parent(node)] += demands[node];
            }
        }
        return overfull;
    }
}
