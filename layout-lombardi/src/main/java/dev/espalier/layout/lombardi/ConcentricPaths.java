package dev.espalier.layout.lombardi;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.spokes.Frames;
import dev.espalier.geometry.spokes.SpokeTree;
import java.util.Arrays;

/**
 * The paper's construction, Theorem 4.4. By Lemma 4.1 the nodes of a heavy path lie on circles around its leaf, and
 * each circle bisects the angle between its node's two path edges. Those edges divide the node's ring into a small and
 * a large zone.
 *
 * <p>Lemma 4.3 fills the zones. Here the circle halves both zones, which gives four quarters. For a quarter, take the
 * arc that leaves the node along its path edge and just touches the ring's border. The actual path edge crosses that
 * border, so it stays outside the lens between this arc and the circle. Where the arc touches, the lens is as wide as
 * half the ring, and the quarter's {@link Container} goes there. Nothing depends on the edge from the parent, so paths
 * are drawn bottom-up with their actual radii.
 */
final class ConcentricPaths {
    private static final int QUARTERS = 4;

    private final Frames frames;
    private final SpokeTree tree;

    ConcentricPaths(Frames frames) {
        this.frames = frames;
        this.tree = frames.tree();
    }

    void draw() {
        for (int node = tree.size() - 1; node >= 0; node--) {
            Progress.step("packing subtrees", tree.size() - 1 - node, tree.size());
            if (!tree.isLeaf(node)) {
                addRing(node);
            }
        }
    }

    /** Puts a node and its light children in a new ring around the disk of its heavy child. */
    private void addRing(int node) {
        int[] children = tree.children(node);
        int degree = tree.degree(node);
        int heavy = tree.heavyChild(node);
        int first = node == 0 ? 0 : 1;
        double heavyAngle = tree.spokeAngle(node, first + Ints.indexOf(children, heavy), degree);
        Ring ring = new Ring(node == 0 ? heavyAngle - Math.PI : Math.PI, heavyAngle);
        double[] turns = new double[children.length];
        Arrays.setAll(turns, i -> ring.turnTo(tree.spokeAngle(node, first + i, degree)));

        // Lemma 4.1: the ring is as wide as its light children need, and its middle circle bisects the node's angle.
        double[] sums = new double[QUARTERS];
        for (int i = 0; i < children.length; i++) {
            sums[ring.quarterOf(turns[i])] +=
                    children[i] == heavy ? 0 : frames.disk(children[i]).radius();
        }
        double reach = tree.reach(node);
        double inward = Math.max(sums[1], sums[2]);
        double outward = Math.max(sums[0], sums[3]);
        double radius = frames.disk(heavy).radius() + (inward == 0 ? reach : 2 * (inward + reach));
        Point center = Point.polar(radius, (ring.parentAngle + heavyAngle) / 2 + Math.PI / 2);
        frames.attach(heavy, Math.cos(heavyAngle), Math.sin(heavyAngle), center.x(), center.y());

        // Lemma 4.3: starting after the parent's spoke, the children fill the quarters in order.
        Container[] containers = new Container[QUARTERS];
        Arrays.setAll(containers, quarter -> container(ring, quarter, center, radius, sums[quarter], reach));
        int start = Doubles.indexOf(turns, Doubles.min(turns));
        for (int step = 0; step < children.length; step++) {
            int i = (start + step) % children.length;
            if (children[i] != heavy) {
                containers[ring.quarterOf(turns[i])].place(
                        children[i],
                        tree.spokeAngle(node, first + i, degree),
                        tree.spokeAngle(node, first + i + 1, degree));
            }
        }
        frames.setDisk(node, center.x(), center.y(), radius + (outward == 0 ? reach : 2 * (outward + reach)));
    }

    private Container container(Ring ring, int quarter, Point center, double radius, double sum, double reach) {
        boolean inner = quarter == 1 || quarter == 2;
        double halfWidth = (inner ? -1 : 1) * (sum + reach);
        // In the first two quarters the touching arc continues around the centre; in the others it curves back.
        double sense = quarter < 2 ? 1 : -1;
        Point pathEdge = Point.polar(1, inner ? ring.heavyAngle : ring.parentAngle);
        Point normal = Container.normalWherePassing(pathEdge, center.x(), center.y(), sense * (radius + 2 * halfWidth));
        double distance = sense * (radius + halfWidth);
        return new Container(frames, center.x() - distance * normal.x(), center.y() - distance * normal.y(), sum);
    }

    /** The directions of a node's two path edges. The root has only one, and uses its opposite as the other. */
    private record Ring(double parentAngle, double heavyAngle) {
        /** Stops rounding from deciding the quarter of a spoke that lies on a border. */
        private static final double ON_BORDER = 1e-12;

        /** Returns the angle from the parent's edge to a direction, from 0 to 2π. */
        double turnTo(double angle) {
            double turn = angle - parentAngle;
            return turn - 2 * Math.PI * Math.floor((turn + ON_BORDER) / (2 * Math.PI));
        }

        /** Returns 0 (outer) or 1 (inner) before the heavy edge, and 2 (inner) or 3 (outer) after it. */
        int quarterOf(double turn) {
            double heavy = heavyAngle - parentAngle;
            if (turn < heavy) {
                return turn <= heavy / 2 + ON_BORDER ? 0 : 1;
            }
            return turn <= heavy / 2 + Math.PI + ON_BORDER ? 2 : 3;
        }
    }
}
