package dev.espalier.layout.perfectangle;

import dev.espalier.geometry.Progress;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Lemma 2.2: places the light children of one node of a heavy path in a disk around it. Large children lie in an outer
 * annulus, and small ones in the wedges of an inner disk. The parent has spoke 0 and the heavy child the opposite one.
 */
final class NodeDisk {
    /**
     * A radius of this many times the sum of the children's radii always suffices. The paper uses 4, which leaves no
     * margin for the correction in {@link Annuli}. With 3, a large child spans at most 60°, and there are fewer than
     * 4/3 + 1/(3 sin(π/d)) of them. So even if each wastes a spoke, they end before the heavy edge.
     */
    private static final double SUFFICIENT_RADIUS_FACTOR = 3;

    /** Enough to find the smallest radius to within a thousandth of the sufficient one. */
    private static final int BISECTIONS = 10;

    /** Stops a rounding error from wasting a whole spoke. */
    private static final double ROUNDING = 1e-9;

    final double radius;

    /** The spoke of each child. */
    final int[] spokes;

    private final CenterNode center;
    private final List<LightChild> children;
    private final double step;
    private final double innerRadius;

    /** For each child in the annulus, the half angle that it needs, and later the one it gets. 0 in the inner disk. */
    private final double[] halfAngles;

    /** The spokes of the children in the annulus, and of the heavy edges. */
    private final BitSet taken = new BitSet();

    private boolean innerDiskUsed;

    private NodeDisk(CenterNode center, List<LightChild> children, double radius) {
        this.center = center;
        this.children = children;
        this.radius = radius;
        step = 2 * Math.PI / center.degree();
        innerRadius = radius - widest(children);
        spokes = new int[children.size()];
        halfAngles = new double[children.size()];
    }

    /**
     * Places the light children, which must be sorted largest first.
     *
     * @param moreOutside the first refinement: small children also go to the annulus while they fit
     * @param tight part of the second refinement: the disk shrinks until some child has no room to spare
     */
    static NodeDisk of(CenterNode center, List<LightChild> children, boolean moreOutside, boolean tight) {
        double sufficient = center.reach()
                + SUFFICIENT_RADIUS_FACTOR
                        * children.stream().mapToDouble(LightChild::span).sum()
                        / 2;
        NodeDisk best = tryRadius(center, children, sufficient, moreOutside).orElseThrow();
        double tooSmall = center.reach() + widest(children);
        for (int i = 0; tight && i <= BISECTIONS && best.radius > tooSmall; i++) {
            double radius = i == 0 ? tooSmall : (tooSmall + best.radius) / 2;
            Optional<NodeDisk> smaller = tryRadius(center, children, radius, moreOutside);
            best = smaller.orElse(best);
            tooSmall = smaller.isPresent() ? tooSmall : radius;
        }
        best.shareSpareAngles();
        return best;
    }

    private static Optional<NodeDisk> tryRadius(
            CenterNode center, List<LightChild> children, double radius, boolean moreOutside) {
        NodeDisk disk = new NodeDisk(center, children, radius);
        return disk.place(moreOutside) ? Optional.of(disk) : Optional.empty();
    }

    private static double widest(List<LightChild> children) {
        return children.stream().mapToDouble(LightChild::span).max().orElse(0);
    }

    /** Returns the wedge that a child may use. */
    Wedge wedge(int child) {
        return halfAngles[child] == 0
                ? innerWedge()
                : new Wedge(halfAngles[child], innerDiskUsed ? innerRadius : center.reach(), radius);
    }

    private Wedge innerWedge() {
        return new Wedge(Math.min(step, Math.PI) / 2, center.reach(), innerRadius);
    }

    private boolean isSmall(int child) {
        Progress.check();
        LightChild shape = children.get(child);
        return innerWedge().nearest(shape.radius()) + shape.forwardExtent() <= innerRadius;
    }

    /** Assigns the spokes. Returns false if a large child does not fit. */
    private boolean place(boolean moreOutside) {
        taken.set(center.heavySpoke());
        taken.set(0, !center.isRoot());
        // At the root the annulus is a single range, from the heavy edge all the way around.
        List<SpokeRange> ranges = center.isRoot()
                ? List.of(new SpokeRange(center.heavySpoke(), center.heavySpoke() + center.degree()))
                : List.of(new SpokeRange(0, center.heavySpoke()), new SpokeRange(center.heavySpoke(), center.degree()));
        int[] small = IntStream.range(0, spokes.length).filter(this::isSmall).toArray();
        for (int child = 0; child < spokes.length; child++) {
            if (!isSmall(child) && !putOutside(child, ranges)) {
                return false;
            }
        }
        int outside = 0;
        while (moreOutside && outside < small.length && putOutside(small[outside], ranges)) {
            outside++;
        }
        for (int i = outside, spoke = -1; i < small.length; i++) {
            spoke = taken.nextClearBit(spoke + 1);
            spokes[small[i]] = spoke;
            innerDiskUsed = true;
        }
        return true;
    }

    /** Puts a child in the annulus, on the first spoke clear of the previous child. Returns false if none is. */
    private boolean putOutside(int child, List<SpokeRange> ranges) {
        Progress.check();
        LightChild shape = children.get(child);
        double halfAngle = Math.asin(shape.radius() / (radius - shape.forwardExtent()));
        for (SpokeRange range : ranges) {
            int spoke = (int) Math.ceil(range.used + halfAngle / step - ROUNDING);
            if (spoke + halfAngle / step <= range.end + ROUNDING) {
                range.used = spoke + halfAngle / step;
                spokes[child] = spoke % center.degree();
                halfAngles[child] = halfAngle;
                taken.set(spokes[child]);
                return true;
            }
        }
        return false;
    }

    /** Widens each annulus wedge by half the free angle on its tighter side, or by all of it next to a heavy edge. */
    private void shareSpareAngles() {
        double[] needed = new double[center.degree()];
        int[] outside = IntStream.range(0, spokes.length)
                .filter(child -> halfAngles[child] > 0)
                .toArray();
        Arrays.stream(outside).forEach(child -> needed[spokes[child]] = halfAngles[child]);
        for (int child : outside) {
            int spoke = spokes[child];
            int next = taken.nextSetBit(spoke + 1);
            int previous = taken.previousSetBit(spoke - 1);
            double spare = Math.min(
                    spare(needed, spoke, next < 0 ? taken.nextSetBit(0) + center.degree() : next),
                    spare(needed, spoke, previous < 0 ? taken.length() - 1 - center.degree() : previous));
            halfAngles[child] = Math.min(Math.PI / 2, halfAngles[child] + Math.max(0, spare));
        }
    }

    private double spare(double[] needed, int spoke, int neighbor) {
        Progress.check();
        double neighborNeeds = needed[Math.floorMod(neighbor, center.degree())];
        double free = Math.abs(neighbor - spoke) * step - needed[spoke] - neighborNeeds;
        return neighborNeeds == 0 ? free : free / 2;
    }

    /**
     * The node at the centre of the disk.
     *
     * @param reach the radius around it that its children must stay out of
     */
    record CenterNode(int degree, boolean isRoot, double reach) {
        int heavySpoke() {
            return degree / 2;
        }
    }

    /**
     * A light child's shape: a disk, which for a leaf is extended along its label.
     *
     * @param length how far the disk is extended
     */
    record LightChild(int node, double radius, double length) {
        static final Comparator<LightChild> LARGEST_FIRST =
                Comparator.comparingDouble(LightChild::radius).reversed();

        double forwardExtent() {
            return radius + length;
        }

        double span() {
            return 2 * radius + length;
        }
    }

    /** A part of the annulus between heavy edges, measured in spokes, and how far it is filled. */
    private static final class SpokeRange {
        final int end;
        double used;

        SpokeRange(int start, int end) {
            this.end = end;
            used = start;
        }
    }
}
