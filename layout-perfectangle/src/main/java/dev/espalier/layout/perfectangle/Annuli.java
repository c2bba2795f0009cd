package dev.espalier.layout.perfectangle;

import dev.espalier.geometry.Point;
import dev.espalier.geometry.spokes.Frame;
import dev.espalier.geometry.spokes.Frames;
import dev.espalier.geometry.spokes.SpokeTree;
import dev.espalier.layout.perfectangle.NodeDisk.Hub;
import dev.espalier.layout.perfectangle.NodeDisk.Load;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Theorem 2.4 of Duncan, Eppstein, Goodrich, Kobourov and Nöllenburg, with the refinements of their Appendix A. Every
 * heavy path, with all that hangs from it, is drawn in a disk about its head.
 *
 * <p>Lemma 2.3 has a gap: an edge that runs 60° off the axis can dip into an earlier annulus, if the path has strayed to
 * the other side. So here each annulus is a circle only within 30° of the axis, and goes on along its tangents. No
 * direction within 60° of the axis leads inward across such a level. That costs a factor of at most
 * 2/√3, and with the 3 of {@link NodeDisk} the radius grows by under 7 for each light edge, where the theorem allows 8.
 */
final class Annuli {
    private static final double STEEPEST = Math.PI / 3 + 1e-9;

    /** Where the circles turn into tangents: at right angles to the steepest edge of the other side. */
    private static final Point CORNER = Point.polar(1, Math.PI / 6);

    private final SpokeTree tree;
    private final boolean moreOutside;
    private final boolean fillWedges;
    private final boolean fillDisks;

    /** By head: the radius of its disk. */
    private final double[] radii;

    /** By node: the edge above it, before any scaling, and how much larger its subtree is drawn than its parent. */
    private final double[] angles;

    private final double[] lengths;
    private final double[] scales;
    private final BitSet mirrored = new BitSet();

    private Annuli(SpokeTree tree, int refinements) {
        this.tree = tree;
        moreOutside = refinements >= 1;
        fillWedges = refinements >= 2;
        fillDisks = refinements >= 3;
        radii = new double[tree.size()];
        angles = new double[tree.size()];
        lengths = new double[tree.size()];
        scales = new double[tree.size()];
        Arrays.fill(scales, 1);
    }

    /** Draws the heavy paths from the bottom up, so that each has the true radii of its light subtrees to go by. */
    static Frames draw(SpokeTree tree, int refinements) {
        Annuli annuli = new Annuli(tree, refinements);
        BitSet heads = tree.heads();
        for (int head = tree.size() - 1; head >= 0; head = heads.previousSetBit(head - 1)) {
            if (!tree.isLeaf(head)) {
                annuli.drawPath(tree.heavyPath(head));
            }
        }
        return annuli.scaled();
    }

    /** Lemma 2.3: the disks of a path's nodes go in annuli about the first, each mirrored or not to stay near the axis. */
    private void drawPath(int[] path) {
        Point at = new Point(0, 0);
        double direction = 0;
        boolean flipped = false;
        double rim = 0;
        double sum = 0;
        double extent = 0;
        for (int i = 0; i < path.length; i++) {
            int node = path[i];
            double own = tree.isLeaf(node) ? tree.radius(node) : drawNode(node);
            if (i > 0) {
                lengths[node] = distanceToLevel(at, direction, rim + own);
                at = at.toward(direction, lengths[node]);
            }
            rim += i == 0 ? own : 2 * own;
            sum += own;
            Point tip = tree.isLeaf(node) ? at.toward(direction, tree.length(node)) : at;
            extent = Math.max(extent, Math.hypot(tip.x(), tip.y()) + own);
            // The root has no edge above it, so its path may as well start along the axis.
            double turn = node == 0 || tree.isLeaf(node) ? 0 : angles[path[i + 1]] - 2 * Math.PI;
            boolean flip = i > 0 && staysNearerTheAxis(at, direction - turn, direction + turn);
            mirrored.set(node, flip != flipped);
            flipped = flip;
            direction += flip ? -turn : turn;
        }
        // The third refinement: a path does not fill the disk that the lemma allows it.
        radii[path[0]] = fillDisks ? extent : Math.max(extent, 2 * sum);
    }

    /** Lemma 2.2. Returns the radius of the node's disk. */
    private double drawNode(int node) {
        int heavy = tree.heavyChild(node);
        Hub hub = new Hub(tree.degree(node), node == 0, tree.reach(node));
        angles[heavy] = tree.spokeAngle(node, hub.heavySpoke(), hub.degree());
        List<Load> loads = Arrays.stream(tree.children(node))
                .filter(child -> child != heavy)
                .mapToObj(child -> tree.isLeaf(child)
                        ? new Load(child, tree.radius(child), tree.length(child))
                        : new Load(child, radii[child], 0))
                .sorted(Load.LARGEST_FIRST)
                .toList();
        if (loads.isEmpty()) {
            return hub.reach();
        }
        NodeDisk disk = NodeDisk.of(hub, loads, moreOutside, fillWedges);
        for (int i = 0; i < loads.size(); i++) {
            angles[loads.get(i).node()] = tree.spokeAngle(node, disk.spokes[i], hub.degree());
            putInWedge(loads.get(i), disk.wedge(i));
        }
        return disk.radius;
    }

    /** A child touches its wedge's rim. With the second refinement it first grows into the largest disk there. */
    private void putInWedge(Load child, Wedge wedge) {
        double atRim = wedge.outer() - child.ahead();
        lengths[child.node()] = atRim;
        if (fillWedges) {
            double room = Math.max(wedge.largestDisk(), child.radius());
            lengths[child.node()] = Math.min(atRim, wedge.outer() - room);
            scales[child.node()] = room / child.radius();
        }
    }

    /** Of two directions, one at least is within 60° of the axis. If both are, the one that leads back to it is better. */
    private static boolean staysNearerTheAxis(Point at, double one, double other) {
        if (Math.abs(one) > STEEPEST || Math.abs(other) > STEEPEST) {
            return Math.abs(one) < Math.abs(other);
        }
        double back = -Math.atan2(at.y(), at.x());
        return Math.abs(one - back) < Math.abs(other - back);
    }

    /** Returns how far a ray goes until it reaches a level: the circle near the axis, or else the tangent on its side. */
    private static double distanceToLevel(Point from, double direction, double level) {
        Point along = Point.polar(1, direction);
        double aside = from.x() * along.y() - from.y() * along.x();
        double ahead = from.x() * along.x() + from.y() * along.y();
        double least = Double.POSITIVE_INFINITY;
        if (Math.abs(aside) < level) {
            double toCircle = Math.sqrt((level - aside) * (level + aside)) - ahead;
            if (toCircle > 0 && from.x() + toCircle * along.x() >= level * CORNER.x()) {
                least = toCircle;
            }
        }
        for (int side = -1; side <= 1; side += 2) {
            double rate = along.x() * CORNER.x() + side * along.y() * CORNER.y();
            if (rate > 0) {
                least = Math.min(least, (level - from.x() * CORNER.x() - side * from.y() * CORNER.y()) / rate);
            }
        }
        return least;
    }

    /** Applies the second refinement's scales from the top down. Nodes keep their sizes, and only move apart. */
    private Frames scaled() {
        Frames frames = new Frames(tree);
        for (int node = 0; node < tree.size(); node++) {
            for (int child = node + 1; child < tree.subtreeEnd(node); child = tree.subtreeEnd(child)) {
                frames.set(child, Frame.along(angles[child], lengths[child] * scales[node], 0, mirrored.get(child)));
                scales[child] *= scales[node];
            }
        }
        return frames;
    }
}
