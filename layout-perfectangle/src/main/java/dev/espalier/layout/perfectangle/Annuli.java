package dev.espalier.layout.perfectangle;

import dev.espalier.geometry.Point;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.spokes.Frame;
import dev.espalier.geometry.spokes.Frames;
import dev.espalier.geometry.spokes.SpokeTree;
import dev.espalier.layout.perfectangle.NodeDisk.CenterNode;
import dev.espalier.layout.perfectangle.NodeDisk.LightChild;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Theorem 2.4 of Duncan, Eppstein, Goodrich, Kobourov and Nöllenburg, with the refinements of their Appendix A. Every
 * heavy path, with the subtrees attached to it, is drawn in a disk around its top node.
 *
 * <p>The proof of Lemma 2.3 has a gap: an edge 60° off the axis can enter an earlier annulus if the path has drifted to
 * the other side. So here the border of each annulus, its level, is a circle only within 30° of the axis, and continues
 * along its tangents. No direction within 60° of the axis crosses such a level inward. That costs a factor of at most
 * 2/√3. With the factor 3 of {@link NodeDisk}, the radius grows by less than 7 per light edge, where the theorem allows
 * 8.
 */
final class Annuli {
    private static final double MAX_ANGLE_OFF_AXIS = Math.PI / 3 + 1e-9;

    /** The direction in which the circles turn into tangents: perpendicular to the steepest edge on the other side. */
    private static final Point TANGENT_POINT = Point.polar(1, Math.PI / 6);

    private final SpokeTree tree;
    private final boolean moreOutside;
    private final boolean fillWedges;
    private final boolean fillDisks;

    /** For the top node of each heavy path, the radius of its disk. */
    private final double[] radii;

    /** For each node: its edge's direction and unscaled length, and its subtree's scale relative to its parent. */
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

    /** Draws the heavy paths bottom-up, so that each can use the actual radii of its light subtrees. */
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

    /** Lemma 2.3: puts a path's node disks in annuli around the first, mirrored as needed to stay near the axis. */
    private void drawPath(int[] path) {
        Point at = new Point(0, 0);
        double direction = 0;
        boolean flipped = false;
        double filledRadius = 0;
        double sum = 0;
        double extent = 0;
        for (int i = 0; i < path.length; i++) {
            int node = path[i];
            double nodeRadius = tree.isLeaf(node) ? tree.radius(node) : drawNode(node);
            if (i > 0) {
                lengths[node] = distanceToLevel(at, direction, filledRadius + nodeRadius);
                at = at.toward(direction, lengths[node]);
            }
            filledRadius += i == 0 ? nodeRadius : 2 * nodeRadius;
            sum += nodeRadius;
            Point tip = tree.isLeaf(node) ? at.toward(direction, tree.length(node)) : at;
            extent = Math.max(extent, Math.hypot(tip.x(), tip.y()) + nodeRadius);
            // The root has no edge above it, so its path can start along the axis.
            double turn = node == 0 || tree.isLeaf(node) ? 0 : angles[path[i + 1]] - 2 * Math.PI;
            boolean flip = i > 0 && staysNearerTheAxis(at, direction - turn, direction + turn);
            mirrored.set(node, flip != flipped);
            flipped = flip;
            direction += flip ? -turn : turn;
        }
        // The third refinement: use the path's actual extent, which is less than the lemma allows.
        radii[path[0]] = fillDisks ? extent : Math.max(extent, 2 * sum);
    }

    /** Lemma 2.2: places a node's light children, and returns the radius of the node's disk. */
    private double drawNode(int node) {
        Progress.check();
        int heavy = tree.heavyChild(node);
        CenterNode center = new CenterNode(tree.degree(node), node == 0, tree.reach(node));
        angles[heavy] = tree.spokeAngle(node, center.heavySpoke(), center.degree());
        List<LightChild> lightChildren = Arrays.stream(tree.children(node))
                .filter(child -> child != heavy)
                .mapToObj(child -> tree.isLeaf(child)
                        ? new LightChild(child, tree.radius(child), tree.length(child))
                        : new LightChild(child, radii[child], 0))
                .sorted((one, other) -> {
                    Progress.check();
                    return LightChild.LARGEST_FIRST.compare(one, other);
                })
                .toList();
        if (lightChildren.isEmpty()) {
            return center.reach();
        }
        NodeDisk disk = NodeDisk.of(center, lightChildren, moreOutside, fillWedges);
        for (int i = 0; i < lightChildren.size(); i++) {
            angles[lightChildren.get(i).node()] = tree.spokeAngle(node, disk.spokes[i], center.degree());
            putInWedge(lightChildren.get(i), disk.wedge(i));
        }
        return disk.radius;
    }

    /** Puts a child against its wedge's outer arc. The second refinement first scales it up to fill the wedge. */
    private void putInWedge(LightChild child, Wedge wedge) {
        Progress.check();
        double atOuterArc = wedge.outer() - child.forwardExtent();
        lengths[child.node()] = atOuterArc;
        if (fillWedges) {
            double room = Math.max(wedge.largestDisk(), child.radius());
            lengths[child.node()] = Math.min(atOuterArc, wedge.outer() - room);
            scales[child.node()] = room / child.radius();
        }
    }

    /**
     * Returns whether {@code one} is the better direction. At least one of the two is within 60° of the axis; if both
     * are, the one that leads back to the axis is better.
     */
    private static boolean staysNearerTheAxis(Point at, double one, double other) {
        if (Math.abs(one) > MAX_ANGLE_OFF_AXIS || Math.abs(other) > MAX_ANGLE_OFF_AXIS) {
            return Math.abs(one) < Math.abs(other);
        }
        double back = -Math.atan2(at.y(), at.x());
        return Math.abs(one - back) < Math.abs(other - back);
    }

    /** Returns the distance along a ray to a level: its circle near the axis, or else its tangent on that side. */
    private static double distanceToLevel(Point from, double direction, double level) {
        Point along = Point.polar(1, direction);
        double aside = from.x() * along.y() - from.y() * along.x();
        double ahead = from.x() * along.x() + from.y() * along.y();
        double nearest = Double.POSITIVE_INFINITY;
        if (Math.abs(aside) < level) {
            double toCircle = Math.sqrt((level - aside) * (level + aside)) - ahead;
            if (toCircle > 0 && from.x() + toCircle * along.x() >= level * TANGENT_POINT.x()) {
                nearest = toCircle;
            }
        }
        for (int side = -1; side <= 1; side += 2) {
            double rate = along.x() * TANGENT_POINT.x() + side * along.y() * TANGENT_POINT.y();
            if (rate > 0) {
                nearest = Math.min(
                        nearest, (level - from.x() * TANGENT_POINT.x() - side * from.y() * TANGENT_POINT.y()) / rate);
            }
        }
        return nearest;
    }

    /** Applies the second refinement's scales top-down. Nodes keep their sizes, and only move apart. */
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
