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
 * The tidy tree in polar coordinates. A node's box is a sector, as wide as its mark and label need at their radius. A
 * leaf's sector extends to the end of its label. The circles are moved apart until the packed sectors fit in 360°.
 *
 * <p>A parent lies between its outer children, so the edges to its children have their own sector of the band between
 * two circles.
 */
final class PolarTidy implements PolarPositions {
    /** Bisection steps in the search for the least extra room between circles. */
    private static final int BISECTIONS = 5;
    /** An inner node's label lies beside its edge, and needs this fraction of its height as extra room on each side. */
    private static final double INNER_LABEL_MARGIN = 0.5;
    /** In radians. An edge that turns by less is drawn as a segment. */
    private static final double MIN_TURN = 1e-11;

    private final Tree<?> tree;
    private final RingSpacing spacing;
    private final double[] radii;
    /** For each depth, the radius at which the band of edges to the next circle begins. */
    private final double[] bandStarts;
    /** For each depth, the radius at which the band of edges from the previous circle ends. */
    private final double[] bandEnds;

    private final double[] widths;
    private double[] angles = {};
    private double startAngle;
    /** The angle that the packed tree spans. */
    private double span;

    PolarTidy(Tree<?> tree, RingSpacing spacing, List<Double> given) {
        this.tree = tree;
        this.spacing = spacing;
        radii = PolarPositions.radii(given, tree.maxDepth());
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
        for (int i = 0; i < BISECTIONS; i++) {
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

    /** Returns each depth's share of extra room. Inner circles get most, as that also moves all outer leaves. */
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
            radii[depth] = radii[depth - 1] + spacing.minStep(depth) + extra * shares[depth];
        }
        pack();
        return span <= 2 * Math.PI;
    }

    private void pack() {
        for (int depth = 1; depth < radii.length; depth++) {
            // Radii from the caller may be closer than the nodes need. Shrink the margins so that a band remains.
            double share = Math.min(1, (radii[depth] - radii[depth - 1]) / spacing.minStep(depth));
            bandStarts[depth - 1] = radii[depth - 1] + share * spacing.reach(depth - 1);
            bandEnds[depth] = radii[depth] - share * spacing.reachInward(depth);
            bandStarts[depth] = radii[depth] + spacing.reach(depth);
        }
        for (int node = 1; node < tree.size(); node++) {
            double across = minHalfWidth(node);
            widths[node] = 2 * Math.asin(across / Math.max(across, radii[tree.depth(node)] - spacing.inward(node)));
        }
        angles = ContourPacker.pack(new SectorBoxes(), 0);
        startAngle = 0;
        double last = 0;
        for (int node = 1; node < tree.size(); node++) {
            startAngle = Math.min(startAngle, angles[node] - widths[node] / 2);
            last = Math.max(last, angles[node] + widths[node] / 2);
        }
        span = last - startAngle;
    }

    private double minHalfWidth(int node) {
        return spacing.minHalfWidth(node)
                + (tree.isLeaf(node) || tree.labelWidth(node) == 0 ? 0 : INNER_LABEL_MARGIN * tree.labelHeight(node));
    }

    @Override
    public double radius(int depth) {
        return radii[depth];
    }

    /** Stretches the tree (or squeezes it, if the radii were given) to fill exactly 360°, starting at the top. */
    @Override
    public double angle(int node) {
        return span == 0 ? 0 : (angles[node] - startAngle) * 2 * Math.PI / span - Math.PI / 2;
    }

    @Override
    public double halfWidth(int node) {
        return widths[node] / 2;
    }

    /**
     * Returns the edge to a node. It leaves the parent and reaches the child radially, in two arcs that meet on the
     * circle in the middle of the band. If it has far to go, it follows that circle between the two arcs. At every
     * radius, the edge to a further child has turned at least as far as that to a nearer one, so sibling edges never
     * meet again.
     */
    Curve edge(int node) {
        int depth = tree.depth(node);
        double from = angle(tree.parent(node));
        double to = angle(node);
        Point start = Point.polar(radii[depth - 1], from);
        Point end = Point.polar(radii[depth], to);
        if (depth == 1 || Math.abs(to - from) < MIN_TURN) {
            return Curve.segment(start.x(), start.y(), end.x(), end.y());
        }
        double inner = bandStarts[depth - 1];
        double outer = bandEnds[depth];
        double middle = Math.sqrt(inner * outer);
        double maxBend = Math.atan((outer - inner) / (2 * middle));
        double bend = Math.copySign(Math.min(maxBend, Math.abs(to - from) / 2), to - from);
        // An arc turns by twice the angle between its chord and its tangent.
        double chordAngle = Math.atan2(middle * Math.sin(bend), middle * Math.cos(bend) - inner);
        Curve.Builder edge = Curve.from(start.x(), start.y());
        arcTo(edge, inner, from, 0);
        arcTo(edge, middle, from + bend, 2 * chordAngle);
        if (Math.abs(to - from) > 2 * maxBend + MIN_TURN) {
            arcTo(edge, middle, to - bend, to - from - 2 * bend);
        }
        arcTo(edge, outer, to, 2 * (bend - chordAngle));
        return edge.lineTo(end.x(), end.y()).build();
    }

    private static void arcTo(Curve.Builder edge, double radius, double angle, double sweep) {
        Point point = Point.polar(radius, angle);
        edge.arcTo(point.x(), point.y(), sweep);
    }

    /** The boxes for the contour packer, with angles as x and radii as y. */
    private final class SectorBoxes extends TreeBoxes {
        SectorBoxes() {
            super(PolarTidy.this.tree);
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
