package dev.espalier.model.internal;

import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.spokes.Fallback;
import dev.espalier.geometry.spokes.Frame;
import dev.espalier.geometry.spokes.Frames;
import dev.espalier.geometry.spokes.SpokeTree;
import dev.espalier.model.Angles;
import dev.espalier.model.Guarantee;
import dev.espalier.model.LabelSpot;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Tree;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * Adapts a tree for the packers in {@code geometry.spokes}, and copies their result to a placement. Shared by the
 * {@code perfect-angle} and {@code lombardi} layouts.
 */
public final class SpokeNodes implements SpokeTree {
    /**
     * A subtree whose radius exceeds its diameter sum by this factor is abandoned. That tolerates a loose lower part of
     * a much larger path, and stays well within the precision of doubles.
     */
    private static final double MAX_RADIUS_PER_DIAMETER_SUM = 1e5;

    private final Tree<?> tree;
    private final double gap;
    private final double levelGap;
    private final boolean points;

    /** For each index, the sum of the diameters of all earlier nodes; empty for points. */
    private final double[] diametersBefore;

    /** The directions of each inner node's spokes; empty if all are evenly spaced. */
    private final double[][] spokes;

    /** Takes the gaps from the options, and spaces the spokes evenly. */
    public SpokeNodes(Tree<?> tree, Options options) {
        this(tree, options, Angles.EVEN);
    }

    /** Takes the gaps from the options, and spaces the spokes by the given angles. */
    public SpokeNodes(Tree<?> tree, Options options, Angles angles) {
        this.tree = tree;
        spokes = angles.equals(Angles.EVEN) ? new double[0][] : spokesOf(tree, angles);
        gap = options.get(Layout.GAP);
        levelGap = options.get(Layout.LEVEL_GAP);
        points = Footprints.allPoints(tree);
        diametersBefore = new double[points ? 0 : tree.size() + 1];
        for (int node = 1; node < diametersBefore.length; node++) {
            diametersBefore[node] = diametersBefore[node - 1] + 2 * reach(node - 1);
        }
    }

    private static double[][] spokesOf(Tree<?> tree, Angles angles) {
        IntFunction<double[]> cornersAt = angles.in(tree);
        double[][] spokes = new double[tree.size()][];
        for (int node = 0; node < spokes.length; node++) {
            if (!tree.isLeaf(node)) {
                double[] corners = cornersAt.apply(node);
                spokes[node] = new double[corners.length + 1];
                spokes[node][0] = Math.PI;
                for (int i = 0; i < corners.length; i++) {
                    spokes[node][i + 1] = spokes[node][i] + corners[i];
                }
            }
        }
        return spokes;
    }

    /** Returns what both layouts guarantee with every method and any angles. */
    public static Set<Guarantee> commonGuarantees() {
        return EnumSet.of(Guarantee.PLANAR, Guarantee.NO_OVERLAP, Guarantee.LABELS_APART);
    }

    @Override
    public double spokeAngle(int node, int spoke, int degree) {
        return spokes.length == 0 || degree == 1
                ? SpokeTree.super.spokeAngle(node, spoke, degree)
                : spokes[node][spoke];
    }

    @Override
    public int size() {
        return tree.size();
    }

    @Override
    public int subtreeEnd(int node) {
        return tree.subtreeEnd(node);
    }

    @Override
    public double radius(int node) {
        return gap / 2 + (points ? 0 : Math.max(Footprints.radius(tree, node), tree.labelHeight(node) / 2));
    }

    @Override
    public double length(int node) {
        return points || tree.labelWidth(node) == 0 ? 0 : labelStart(node) + tree.labelWidth(node);
    }

    @Override
    public double keepOut(int node) {
        return Math.max(radius(node), (points ? 0 : Footprints.radius(tree, node)) + levelGap - gap / 2);
    }

    /** A label between two edges starts where they are far enough apart for it, up to a distance of its own height. */
    private double labelStart(int node) {
        double height = tree.labelHeight(node);
        double halfGap = tree.isLeaf(node) ? Math.PI : Math.PI - labelAngle(node, degree(node));
        double between = halfGap >= Math.PI / 2 ? 0 : height / 2 / Math.tan(halfGap);
        return Math.max(Footprints.labelStart(tree, node), Math.min(between, height));
    }

    /** Returns the sum of the diameters of a subtree's nodes. For points with gaps of 1, that is its node count. */
    public double diameterSum(int node) {
        return points
                ? 2 * keepOut(0) * tree.subtreeSize(node)
                : diametersBefore[tree.subtreeEnd(node)] - diametersBefore[node];
    }

    /** Returns whether a packed subtree is far larger than a proven construction would make it. */
    public boolean isFarTooLarge(Frames frames, int node) {
        return frames.disk(node).radius() > MAX_RADIUS_PER_DIAMETER_SUM * diameterSum(node);
    }

    /**
     * For points, claims that the spread is at most {@code factor}·{@code base}^h·n, where h is the largest number of
     * light edges on a path from the root. A level gap wider than the gap raises the bound in proportion.
     */
    public void claimSpread(Placement placement, double factor, int base, String formula) {
        if (!points) {
            return;
        }
        int levels = 0;
        for (byte count : base == 1 ? new byte[0] : lightEdgesAbove()) {
            levels = Math.max(levels, count);
        }
        double bound = factor * Math.pow(base, levels) * size() * keepOut(0) / radius(0);
        String formattedBound = new BigDecimal(bound, new MathContext(6, RoundingMode.UP))
                .stripTrailingZeros()
                .toPlainString();
        placement.promise(Guarantee.BOUNDED_SPREAD);
        placement.claim(
                Guarantee.BOUNDED_SPREAD, bound, (keepOut(0) > radius(0) ? "" : formula + " = ") + formattedBound);
    }

    /** Adds remarks on how many edges each fallback drew. {@code provenMethod} names the layout's proven method. */
    public void remarkOnFallbacks(Frames frames, String provenMethod, Placement placement) {
        for (Fallback fallback : Fallback.values()) {
            int edges = frames.edgesDrawnBy(fallback);
            if (edges > 0) {
                placement.remark("a fallback drew " + edges + " of the " + (size() - 1) + " edges below "
                        + tree.describe(0)
                        + switch (fallback) {
                            case DISKS_ALONE -> ", by their subtrees' disks alone: the budget of work was spent";
                            case PROVEN_METHOD -> ", by method=" + provenMethod + ": greedy packing came out too large";
                        });
            }
        }
    }

    /** Converts the frames to the root's coordinates, and writes the centres, edges and labels to the placement. */
    public void place(Frames frames, boolean straight, Placement placement) {
        frames.compose();
        for (int node = 0; node < size(); node++) {
            Frame frame = frames.get(node);
            placement.put(node, frame.x(), frame.y());
        }
        if (!straight) {
            placement.routeEdges(node -> {
                Frame end = frames.get(node);
                double startX = placement.x(tree.parent(node));
                double startY = placement.y(tree.parent(node));
                double dx = end.x() - startX;
                double dy = end.y() - startY;
                double bend = Math.atan2(dx * end.sin() - dy * end.cos(), dx * end.cos() + dy * end.sin());
                return Curve.arc(startX, startY, end.x(), end.y(), Math.abs(bend) < 1e-12 ? 0 : 2 * bend);
            });
        }
        placement.placeLabels(node -> {
            Frame frame = frames.get(node);
            double localAngle = labelAngle(node, degree(node));
            double angle = Math.atan2(frame.sin(), frame.cos()) + (frame.mirrored() ? -localAngle : localAngle);
            return new LabelSpot(new Point(frame.x(), frame.y()).toward(angle, labelStart(node)), angle);
        });
    }
}
