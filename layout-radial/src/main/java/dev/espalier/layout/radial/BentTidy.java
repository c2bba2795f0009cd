package dev.espalier.layout.radial;

import dev.espalier.geometry.ContourPacker;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Footprints;
import dev.espalier.model.internal.TreeBoxes;
import java.util.Arrays;
import java.util.List;

/**
 * The tidy tree in polar coordinates. A node's box is a sector, as wide as its mark and label need at their radius, and a
 * leaf's reaches out to the end of its label. The circles move apart until the packed sectors go round at most once.
 *
 * <p>A parent stands between its outer children, so each family has a sector of the band between two circles to itself.
 */
final class BentTidy implements Circles {
    /** Halvings of the range in which the least room between circles lies. */
    private static final int REFINEMENTS = 5;
    /** A fork's label lies beside its edge, and needs this share of its height again on both sides. */
    private static final double ASIDE = 0.5;
    /** In radians. Along a smaller turn no curve can be told from a segment. */
    private static final double STRAIGHT = 1e-11;

    private final Tree<?> tree;
    private final Needs needs;
    private final double[] radii;
    /** By depth: the radius at which the band of edges to the next circle begins. */
    private final double[] bandStarts;
    /** By depth: the radius at which the band of edges from the circle before ends. */
    private final double[] bandEnds;

    private final double[] widths;
    private double[] angles = {};
    private double first;
    /** The angle that the packed tree takes. */
    private double span;

    BentTidy(Tree<?> tree, Needs needs, List<Double> given) {
        this.tree = tree;
        this.needs = needs;
        radii = Circles.radii(given, tree.maxDepth());
        bandStarts = new double[radii.length];
        bandEnds = new double[radii.length];
        widths = new double[tree.size()];
        if (given.isEmpty()) {
            spreadUntilItFits();
        } else {
            pack();
        }
    }

    private void spreadUntilItFits() {
        double[] shares = sharesOfExtraRoom();
        if (fits(shares, 0)) {
            return;
        }
        double tooLittle = 0;
        double enough = radii[radii.length - 1] * (span / (2 * Math.PI) - 0.95);
        while (!fits(shares, enough) && Double.isFinite(enough)) {
            tooLittle = enough;
            enough *= 2;
        }
        for (int i = 0; i < REFINEMENTS; i++) {
            double middle = (tooLittle + enough) / 2;
            if (fits(shares, middle)) {
                enough = middle;
            } else {
                tooLittle = middle;
            }
        }
        if (span > 2 * Math.PI) {
            fits(shares, enough);
        }
    }

    /** Room before a circle moves every leaf on or beyond it outward, so it goes mostly before the inner ones. */
    private double[] sharesOfExtraRoom() {
        double[] shares = new double[radii.length + 1];
        for (int node = 1; node < tree.size(); node++) {
            shares[tree.depth(node)] += tree.isLeaf(node) ? 1 : 0;
        }
        for (int depth = radii.length - 1; depth > 0; depth--) {
            shares[depth] += shares[depth + 1];
        }
        Arrays.setAll(shares, depth -> depth == 0 ? 0 : shares[depth] * shares[depth] / Math.sqrt(depth));
        double sum = Arrays.stream(shares).sum();
        return Arrays.stream(shares).map(share -> share / sum).toArray();
    }

    private boolean fits(double[] shares, double extra) {
        for (int depth = 1; depth < radii.length; depth++) {
            radii[depth] = radii[depth - 1] + needs.step(depth) + extra * shares[depth];
        }
        pack();
        return span <= 2 * Math.PI;
    }

    private void pack() {
        for (int depth = 1; depth < radii.length; depth++) {
            // Given circles may be closer than their nodes need, and still leave a band.
            double share = Math.min(1, (radii[depth] - radii[depth - 1]) / needs.step(depth));
            bandStarts[depth - 1] = radii[depth - 1] + share * needs.reach(depth - 1);
            bandEnds[depth] = radii[depth] - share * needs.reachInward(depth);
            bandStarts[depth] = radii[depth] + needs.reach(depth);
        }
        for (int node = 1; node < tree.size(); node++) {
            double across = across(node);
            widths[node] = 2 * Math.asin(across / Math.max(across, radii[tree.depth(node)] - needs.inward(node)));
        }
        angles = ContourPacker.pack(new Sectors(), 0);
        first = 0;
        double last = 0;
        for (int node = 1; node < tree.size(); node++) {
            first = Math.min(first, angles[node] - widths[node] / 2);
            last = Math.max(last, angles[node] + widths[node] / 2);
        }
        span = last - first;
    }

    private double across(int node) {
        return needs.across(node)
                + (tree.isLeaf(node) || tree.labelWidth(node) == 0 ? 0 : ASIDE * tree.labelHeight(node));
    }

    @Override
    public double radius(int depth) {
        return radii[depth];
    }

    /** The tree is spread, or with given circles squeezed, to go round exactly once from the top. */
    @Override
    public double angle(int node) {
        return span == 0 ? 0 : (angles[node] - first) * 2 * Math.PI / span - Math.PI / 2;
    }

    @Override
    public double halfWidth(int node) {
        return widths[node] / 2;
    }

    /**
     * An edge leaves along its parent's spoke and arrives along its child's, in two arcs that meet on the circle in the middle
     * of the band, and follows that circle between them if it has far to go. At every radius a further child's edge has
     * turned at least as far as a nearer one's, so siblings' edges part and never meet again.
     */
    Curve edge(int node) {
        int depth = tree.depth(node);
        double from = angle(tree.parent(node));
        double to = angle(node);
        Point start = Point.polar(radii[depth - 1], from);
        Point end = Point.polar(radii[depth], to);
        if (depth == 1 || Math.abs(to - from) < STRAIGHT) {
            return Curve.segment(start.x(), start.y(), end.x(), end.y());
        }
        double inner = bandStarts[depth - 1];
        double outer = bandEnds[depth];
        double middle = Math.sqrt(inner * outer);
        double widestBend = Math.atan((outer - inner) / (2 * middle));
        double bend = Math.copySign(Math.min(widestBend, Math.abs(to - from) / 2), to - from);
        // An arc turns by twice the angle between its chord and its tangent.
        double lean = Math.atan2(middle * Math.sin(bend), middle * Math.cos(bend) - inner);
        Curve.Builder edge = Curve.from(start.x(), start.y());
        arcTo(edge, inner, from, 0);
        arcTo(edge, middle, from + bend, 2 * lean);
        if (Math.abs(to - from) > 2 * widestBend + STRAIGHT) {
            arcTo(edge, middle, to - bend, to - from - 2 * bend);
        }
        arcTo(edge, outer, to, 2 * (bend - lean));
        return edge.lineTo(end.x(), end.y()).build();
    }

    private static void arcTo(Curve.Builder edge, double radius, double angle, double sweep) {
        Point point = Point.polar(radius, angle);
        edge.arcTo(point.x(), point.y(), sweep);
    }

    /** Angles stand for x, and radii for y. */
    private final class Sectors extends TreeBoxes {
        Sectors() {
            super(BentTidy.this.tree);
        }

        @Override
        public double width(int node) {
            return widths[node];
        }

        @Override
        public double bottom(int node) {
            int depth = tree.depth(node);
            double end = radii[depth] + Footprints.labelStart(tree, node) + tree.labelWidth(node);
            boolean labelled = tree.isLeaf(node) && tree.labelWidth(node) > 0;
            return 1 + Math.max(bandStarts[depth], labelled ? end + tree.labelHeight(node) / 2 : 0);
        }
    }
}
