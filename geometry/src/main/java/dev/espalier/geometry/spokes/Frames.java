package dev.espalier.geometry.spokes;

import dev.espalier.geometry.Circle;
import dev.espalier.geometry.Progress;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;

/**
 * A drawing under construction: each node's frame within its parent's, and a bounding disk for each finished subtree,
 * in the frame of its root. The edge to a node is the arc that arrives along the x axis of the node's frame.
 */
public final class Frames {
    private static final int FRAME_STRIDE = 4;
    private static final int DISK_STRIDE = 3;

    private final SpokeTree tree;
    private final double[] frames;
    private final double[] disks;
    private final BitSet mirrored = new BitSet();
    private final Map<Fallback, BitSet> fallbacks = new EnumMap<>(Fallback.class);

    /** Starts with only the leaves finished. */
    public Frames(SpokeTree tree) {
        this.tree = tree;
        frames = new double[Math.multiplyExact(FRAME_STRIDE, tree.size())];
        disks = new double[DISK_STRIDE * tree.size()];
        for (int node = 0; node < tree.size(); node++) {
            if (tree.isLeaf(node)) {
                setDisk(node, tree.length(node) / 2, 0, tree.length(node) / 2 + tree.radius(node));
            }
        }
        set(0, Frame.ORIGIN);
    }

    /** Returns the tree. */
    public SpokeTree tree() {
        return tree;
    }

    /** Records that a fallback drew the edges to the nodes from {@code from} up to, but excluding, {@code to}. */
    public void mark(Fallback fallback, int from, int to) {
        fallbacks.values().forEach(marked -> marked.clear(from, to));
        fallbacks.computeIfAbsent(fallback, key -> new BitSet()).set(from, to);
    }

    /** Returns how many edges of the current drawing come from a fallback. */
    public int edgesDrawnBy(Fallback fallback) {
        return fallbacks.getOrDefault(fallback, new BitSet()).cardinality();
    }

    /** Returns a node's frame within its parent's; after {@link #compose}, within the root's. */
    public Frame get(int node) {
        int at = FRAME_STRIDE * node;
        return new Frame(frames[at], frames[at + 1], frames[at + 2], frames[at + 3], mirrored.get(node));
    }

    /** Places a node's frame within its parent's. */
    public void set(int node, Frame frame) {
        Progress.check();
        int at = FRAME_STRIDE * node;
        frames[at] = frame.x();
        frames[at + 1] = frame.y();
        frames[at + 2] = frame.cos();
        frames[at + 3] = frame.sin();
        if (frame.mirrored() != mirrored.get(node)) {
            mirrored.flip(node);
        }
    }

    /** Returns the bounding disk of a finished subtree. */
    public Circle disk(int node) {
        return new Circle(disks[DISK_STRIDE * node], disks[DISK_STRIDE * node + 1], disks[DISK_STRIDE * node + 2]);
    }

    /** Records the bounding disk of a finished subtree. */
    public void setDisk(int node, double x, double y, double radius) {
        disks[DISK_STRIDE * node] = x;
        disks[DISK_STRIDE * node + 1] = y;
        disks[DISK_STRIDE * node + 2] = radius;
    }

    /**
     * Places a finished subtree with its disk's centre at the given point of the parent's frame. Rotates it about that
     * centre so that an arc that leaves the parent along the given unit vector arrives along its x axis. This is the
     * step "Drawing light edges" in section 4.2 of Duncan et al.
     */
    public void attach(int child, double alongX, double alongY, double centerX, double centerY) {
        // The centre's power with respect to the arc's circle is the same in both frames, which fixes the curvature.
        Circle disk = disk(child);
        double curvature = 2
                * (alongX * centerY - alongY * centerX - disk.y())
                / (centerX * centerX + centerY * centerY - disk.x() * disk.x() - disk.y() * disk.y());
        // The rotation is the difference between the frames in the direction from the disk's centre to the circle's.
        double outerX = -alongY - curvature * centerX;
        double outerY = alongX - curvature * centerY;
        double innerX = -curvature * disk.x();
        double innerY = 1 - curvature * disk.y();
        double cos = outerX * innerX + outerY * innerY;
        double sin = outerY * innerX - outerX * innerY;
        double scale = 1 / Math.sqrt(cos * cos + sin * sin);
        cos *= scale;
        sin *= scale;
        set(
                child,
                new Frame(
                        centerX - cos * disk.x() + sin * disk.y(),
                        centerY - sin * disk.x() - cos * disk.y(),
                        cos,
                        sin,
                        false));
    }

    /** Finishes the drawing by converting every frame to the root's coordinates. */
    public void compose() {
        for (int node = 0; node < tree.size(); node++) {
            Progress.check();
            int end = tree.subtreeEnd(node);
            if (end > node + 1) {
                Frame frame = get(node);
                for (int child = node + 1; child < end; child = tree.subtreeEnd(child)) {
                    set(child, frame.then(get(child)));
                }
            }
        }
    }
}
