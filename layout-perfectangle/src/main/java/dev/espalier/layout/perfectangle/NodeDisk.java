package dev.espalier.layout.perfectangle;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Lemma 2.2: one node of a heavy path, with its light children, in a disk about it. Large children lie in an outer
 * annulus, and small ones in the wedges of an inner disk. The parent has spoke 0 and the heavy child the one opposite.
 */
final class NodeDisk {
    /**
     * The radius that is sure to do, over the sum of the children's. The paper takes 4, which leaves nothing to pay for the
     * mend in {@link Annuli}. With 3, the large children span at most 60°, and number fewer than 4/3 + 1/(3 sin(π/d)).
     * So even with a spoke lost to each, they end before the heavy edge.
     */
    private static final double ENOUGH = 3;

    /** These find the least radius to within a thousandth of the one that is sure to do. */
    private static final int BISECTIONS = 10;

    /** Keeps rounding from costing a whole spoke. */
    private static final double ROUNDING = 1e-9;

    final double radius;

    /** By child. */
    final int[] spokes;

    private final Hub hub;
    private final List<Load> children;
    private final double step;
    private final double innerRadius;

    /** By child: the half angle that it needs in the annulus, and then has; 0 in the inner disk. */
    private final double[] halfAngles;

    /** The spokes of the children in the annulus, and of the heavy edges. */
    private final BitSet taken = new BitSet();

    private boolean innerDiskUsed;

    private NodeDisk(Hub hub, List<Load> children, double radius) {
        this.hub = hub;
        this.children = children;
        this.radius = radius;
        step = 2 * Math.PI / hub.degree();
        innerRadius = radius - widest(children);
        spokes = new int[children.size()];
        halfAngles = new double[children.size()];
    }

    /**
     * Places the light children, which must come largest first.
     *
     * @param moreOutside the first refinement: small children go to the annulus too, for as long as they fit
     * @param tight half of the second: the disk shrinks until some child has no room to spare
     */
    static NodeDisk of(Hub hub, List<Load> children, boolean moreOutside, boolean tight) {
        double enough =
                hub.reach() + ENOUGH * children.stream().mapToDouble(Load::span).sum() / 2;
        NodeDisk best = tryRadius(hub, children, enough, moreOutside).orElseThrow();
        double tooSmall = hub.reach() + widest(children);
        for (int i = 0; tight && i <= BISECTIONS && best.radius > tooSmall; i++) {
            double radius = i == 0 ? tooSmall : (tooSmall + best.radius) / 2;
            Optional<NodeDisk> smaller = tryRadius(hub, children, radius, moreOutside);
            best = smaller.orElse(best);
            tooSmall = smaller.isPresent() ? tooSmall : radius;
        }
        best.shareSpareAngles();
        return best;
    }

    private static Optional<NodeDisk> tryRadius(Hub hub, List<Load> children, double radius, boolean moreOutside) {
        NodeDisk disk = new NodeDisk(hub, children, radius);
        return disk.place(moreOutside) ? Optional.of(disk) : Optional.empty();
    }

    private static double widest(List<Load> children) {
        return children.stream().mapToDouble(Load::span).max().orElse(0);
    }

    /** Returns the room of a child. */
    Wedge wedge(int child) {
        return halfAngles[child] == 0
                ? innerWedge()
                : new Wedge(halfAngles[child], innerDiskUsed ? innerRadius : hub.reach(), radius);
    }

    private Wedge innerWedge() {
        return new Wedge(Math.min(step, Math.PI) / 2, hub.reach(), innerRadius);
    }

    private boolean isSmall(int child) {
        Load load = children.get(child);
        return innerWedge().nearest(load.radius()) + load.ahead() <= innerRadius;
    }

    /** Returns whether all the large children found room. */
    private boolean place(boolean moreOutside) {
        taken.set(hub.heavySpoke());
        taken.set(0, !hub.isRoot());
        // At the root the annulus is one stretch, from the heavy edge round to itself.
        List<Stretch> stretches = hub.isRoot()
                ? List.of(new Stretch(hub.heavySpoke(), hub.heavySpoke() + hub.degree()))
                : List.of(new Stretch(0, hub.heavySpoke()), new Stretch(hub.heavySpoke(), hub.degree()));
        int[] small = IntStream.range(0, spokes.length).filter(this::isSmall).toArray();
        for (int child = 0; child < spokes.length; child++) {
            if (!isSmall(child) && !putOutside(child, stretches)) {
                return false;
            }
        }
        int outside = 0;
        while (moreOutside && outside < small.length && putOutside(small[outside], stretches)) {
            outside++;
        }
        for (int i = outside, spoke = -1; i < small.length; i++) {
            spoke = taken.nextClearBit(spoke + 1);
            spokes[small[i]] = spoke;
            innerDiskUsed = true;
        }
        return true;
    }

    /** Turns a child round the annulus until it is clear of the one before, and on until it snaps to a spoke. */
    private boolean putOutside(int child, List<Stretch> stretches) {
        Load load = children.get(child);
        double halfAngle = Math.asin(load.radius() / (radius - load.ahead()));
        for (Stretch stretch : stretches) {
            int spoke = (int) Math.ceil(stretch.used + halfAngle / step - ROUNDING);
            if (spoke + halfAngle / step <= stretch.end + ROUNDING) {
                stretch.used = spoke + halfAngle / step;
                spokes[child] = spoke % hub.degree();
                halfAngles[child] = halfAngle;
                taken.set(spokes[child]);
                return true;
            }
        }
        return false;
    }

    /** Widens each wedge of the annulus by half of what is free on its tighter side, or by all of it toward a heavy edge. */
    private void shareSpareAngles() {
        double[] needed = new double[hub.degree()];
        int[] outside = IntStream.range(0, spokes.length)
                .filter(child -> halfAngles[child] > 0)
                .toArray();
        Arrays.stream(outside).forEach(child -> needed[spokes[child]] = halfAngles[child]);
        for (int child : outside) {
            int spoke = spokes[child];
            int next = taken.nextSetBit(spoke + 1);
            int previous = taken.previousSetBit(spoke - 1);
            double spare = Math.min(
                    spare(needed, spoke, next < 0 ? taken.nextSetBit(0) + hub.degree() : next),
                    spare(needed, spoke, previous < 0 ? taken.length() - 1 - hub.degree() : previous));
            halfAngles[child] = Math.min(Math.PI / 2, halfAngles[child] + Math.max(0, spare));
        }
    }

    private double spare(double[] needed, int spoke, int neighbor) {
        double theirs = needed[Math.floorMod(neighbor, hub.degree())];
        double free = Math.abs(neighbor - spoke) * step - needed[spoke] - theirs;
        return theirs == 0 ? free : free / 2;
    }

    /**
     * The node in the middle.
     *
     * @param reach the radius about it that its children keep out of
     */
    record Hub(int degree, boolean isRoot, double reach) {
        int heavySpoke() {
            return degree / 2;
        }
    }

    /**
     * A light child: a disk about it, which for a leaf is drawn out along its label.
     *
     * @param length how far the disk is drawn out
     */
    record Load(int node, double radius, double length) {
        static final Comparator<Load> LARGEST_FIRST =
                Comparator.comparingDouble(Load::radius).reversed();

        double ahead() {
            return radius + length;
        }

        double span() {
            return 2 * radius + length;
        }
    }

    /** A part of the annulus between heavy edges, counted in spokes, and how far it is filled. */
    private static final class Stretch {
        final int end;
        double used;

        Stretch(int start, int end) {
            this.end = end;
            used = start;
        }
    }
}
