package dev.espalier.geometry.spokes;

import static java.util.Objects.requireNonNull;

import dev.espalier.geometry.Circle;
import org.jspecify.annotations.Nullable;

/**
 * Disks round stretches of heavy paths. Along a spiral every subtree's disk is nearly the same, so a collision test that
 * had only those would have to walk the whole path.
 *
 * <p>A node's band runs from it down its heavy path to just before its stop, with all that hangs from there.
 * It is the node alone, or the node and the two equal bands that follow, as in Myers's skew-binary lists.
 */
final class Bands {
    private final Frames frames;
    private final SpokeTree tree;
    private final @Nullable Band[] bands;

    Bands(Frames frames) {
        this.frames = frames;
        tree = frames.tree();
        bands = new Band[tree.size()];
    }

    /** Returns the band of a finished node with children. */
    Band of(int node) {
        return requireNonNull(bands[node]);
    }

    /** Works out a node's band, once its children are placed and have theirs. */
    void update(int node) {
        int heavy = tree.heavyChild(node);
        Circle disk = new Circle(0, 0, tree.reach(node));
        for (int child = node + 1; child < tree.subtreeEnd(node); child = tree.subtreeEnd(child)) {
            Frame frame = frames.get(child);
            Wire edge = new Wire(node, 0, 0, child, frame);
            disk = around(disk, Frame.ORIGIN, new Circle(edge.centerX, edge.centerY, edge.bound));
            disk = child == heavy ? disk : around(disk, frame, frames.disk(child));
        }
        Frame heavyFrame = frames.get(heavy);
        Band first = bands[heavy];
        Band second = first == null ? null : bands[first.stop];
        if (first == null || second == null || first.length != second.length) {
            bands[node] = new Band(tree.degree(node), heavy, 1, heavy, heavyFrame, disk);
            return;
        }
        Frame secondFrame = heavyFrame.then(first.stopFrame);
        disk = around(around(disk, heavyFrame, first.disk), secondFrame, second.disk);
        bands[node] = new Band(
                tree.degree(node), heavy, 1 + 2 * first.length, second.stop, secondFrame.then(second.stopFrame), disk);
    }

    /** Returns the smallest disk round two, the second of which is given in a frame. */
    private static Circle around(Circle one, Frame frame, Circle other) {
        double dx = frame.x(other.x(), other.y()) - one.x();
        double dy = frame.y(other.x(), other.y()) - one.y();
        double distance = Math.sqrt(dx * dx + dy * dy);
        if (distance <= Math.abs(one.radius() - other.radius())) {
            return one.radius() >= other.radius() ? one : new Circle(one.x() + dx, one.y() + dy, other.radius());
        }
        double radius = (distance + one.radius() + other.radius()) / 2;
        double share = (radius - one.radius()) / distance;
        return new Circle(one.x() + share * dx, one.y() + share * dy, radius);
    }

    /**
     * The band that starts at a node. Frames and disks are given in that node's frame.
     *
     * @param degree the node's
     * @param heavy its heavy child
     * @param length how many nodes of the path it has
     * @param stop the first node of the path that is not in it
     * @param stopFrame that node's frame
     * @param disk round the band
     */
    record Band(int degree, int heavy, int length, int stop, Frame stopFrame, Circle disk) {}
}
