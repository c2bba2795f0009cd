package dev.espalier.layout.lombardi;

import com.google.common.primitives.Ints;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.spokes.Frames;
import dev.espalier.geometry.spokes.SpokeTree;
import java.util.Arrays;

/**
 * The paper's construction. The nodes of a heavy path lie on circles round its leaf, each circle bisecting the angle
 * between its node's two path edges. Those edges part the node's ring into a small and a large zone.
 *
 * <p>The circle halves both zones, which gives four quarters. Take the arc that leaves the node along a quarter's path
 * edge and just touches the ring's border. The true path edge crosses that border, so it stays outside the lens between
 * this arc and the circle; and where the arc touches, the lens is as wide as the half ring. There the quarter's {@link
 * Container} stands. Nothing depends on the edge from the parent, so paths are drawn bottom-up with their true radii.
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
            if (!tree.isLeaf(node)) {
                addRing(node);
            }
        }
    }

    /** Puts a node, with its light children, in a new ring round the disk of its heavy child. */
    private void addRing(int node) {
        int[] children = tree.children(node);
        int degree = tree.degree(node);
        int heavy = tree.heavyChild(node);
        int heavyIndex = Ints.indexOf(children, heavy);
        Ring ring = new Ring(degree, heavyIndex + (node == 0 ? 0 : 1), node == 0);
        // Starting after the parent's spoke, the children pass through the quarters in turn.
        int start = node == 0 ? Math.floorMod((int) Math.ceil(ring.parentSpoke), degree) : 0;
        double firstSpoke = node == 0 ? Math.ceil(ring.parentSpoke) : 1;
        Ints.rotate(children, -start);
        double[] sums = new double[QUARTERS];
        for (int i = 0; i < children.length; i++) {
            sums[ring.quarterOf(firstSpoke + i)] +=
                    children[i] == heavy ? 0 : frames.disk(children[i]).radius();
        }
        double reach = tree.reach(node);
        double inward = Math.max(sums[1], sums[2]);
        double outward = Math.max(sums[0], sums[3]);
        double radius = frames.disk(heavy).radius() + (inward == 0 ? reach : 2 * (inward + reach));
        Point center = Point.polar(radius, ring.angle((ring.parentSpoke + ring.heavySpoke) / 2) + Math.PI / 2);
        Container[] containers = new Container[QUARTERS];
        Arrays.setAll(containers, quarter -> container(ring, quarter, center, radius, sums[quarter], reach));
        for (int i = 0; i < children.length; i++) {
            Point spoke = Point.polar(1, ring.angle(firstSpoke + i));
            if (children[i] == heavy) {
                frames.attach(heavy, spoke.x(), spoke.y(), center.x(), center.y());
            } else {
                containers[ring.quarterOf(firstSpoke + i)].place(
                        children[i], spoke, Point.polar(1, ring.angle(firstSpoke + i + 0.5)));
            }
        }
        frames.setDisk(node, center.x(), center.y(), radius + (outward == 0 ? reach : 2 * (outward + reach)));
    }

    private Container container(Ring ring, int quarter, Point center, double radius, double sum, double reach) {
        boolean inner = quarter == 1 || quarter == 2;
        double halfWidth = (inner ? -1 : 1) * (sum + reach);
        // In the first two quarters the touching arc goes on round the centre; in the others it curls back.
        double sense = quarter < 2 ? 1 : -1;
        Point pathEdge = Point.polar(1, ring.angle(inner ? ring.heavySpoke : ring.parentSpoke));
        Point normal = Container.normalWherePassing(pathEdge, center.x(), center.y(), sense * (radius + 2 * halfWidth));
        double distance = sense * (radius + halfWidth);
        return new Container(frames, center.x() - distance * normal.x(), center.y() - distance * normal.y(), sum);
    }

    /** The spokes of a node's two path edges. The root has one, and pretends that the other is opposite. */
    private static final class Ring {
        final int degree;
        final double heavySpoke;
        final double parentSpoke;

        Ring(int degree, int heavySpoke, boolean root) {
            this.degree = degree;
            this.heavySpoke = heavySpoke;
            parentSpoke = root ? heavySpoke - degree / 2.0 : 0;
        }

        double angle(double spoke) {
            return Frames.spokeAngle(spoke, degree);
        }

        /** Outer and inner on one side of the heavy edge, then inner and outer on the other. */
        int quarterOf(double spoke) {
            double middle = (parentSpoke + heavySpoke) / 2;
            return spoke <= middle ? 0 : spoke < heavySpoke ? 1 : spoke <= middle + degree / 2.0 ? 2 : 3;
        }
    }
}
