package dev.espalier.geometry.spokes;

import dev.espalier.geometry.Circle;
import java.util.function.BiConsumer;

/**
 * Places children by their bounding disks alone, with straight edges. Each gets its own ring around the parent, far
 * enough out to clear the spokes of all later children. There is no search, so it is fast on any tree.
 */
public final class Rings {
    private Rings() {}

    /**
     * Places all children but the last, one per ring, and returns the radius around the node that contains them.
     *
     * @param placed receives each child and its frame
     */
    public static double placeAllButLast(Frames frames, Spokes spokes, BiConsumer<Integer, Frame> placed) {
        double radius = frames.tree().reach(spokes.node);
        for (int i = 0; i + 1 < spokes.children.length; i++) {
            Circle disk = frames.disk(spokes.children[i]);
            double distance = distance(disk, radius, spokes.clearAngle(i));
            placed.accept(spokes.children[i], Frame.along(spokes.angle(i), lengthFor(disk, distance), 0, false));
            spokes.release(i);
            radius = distance + disk.radius();
        }
        return radius;
    }

    /** Returns the frame of the last child, at the end of a straight edge. */
    public static Frame placeLast(Spokes spokes, double length, boolean mirrored) {
        return Frame.along(spokes.angle(spokes.children.length - 1), length, 0, mirrored);
    }

    /** Returns how long a straight edge must be to put a subtree's disk at a distance from the parent. */
    public static double lengthFor(Circle disk, double distance) {
        return Math.sqrt((distance - disk.y()) * (distance + disk.y())) - disk.x();
    }

    /** Places all children, with subtrees of one size sharing a ring. */
    static void placeInGroups(Frames frames, Spokes spokes) {
        SpokeTree tree = frames.tree();
        double radius = tree.reach(spokes.node);
        for (int from = 0, to; from < spokes.children.length; from = to) {
            to = spokes.groupEnd(from);
            boolean leaves = tree.isLeaf(spokes.children[from]);
            double distance = leaves ? spokes.leafRing(to) : 0;
            for (int i = from; i < to; i++) {
                int child = spokes.children[i];
                distance = Math.max(
                        distance,
                        leaves
                                ? radius + tree.radius(child)
                                : distance(frames.disk(child), radius, spokes.clearAngle(i) / (to - from > 1 ? 2 : 1)));
            }
            for (int i = from; i < to; i++) {
                Circle disk = frames.disk(spokes.children[i]);
                frames.set(
                        spokes.children[i],
                        Frame.along(spokes.angle(i), leaves ? distance : lengthFor(disk, distance), 0, false));
                frames.mark(Fallback.DISKS_ALONE, spokes.children[i], spokes.children[i] + 1);
                spokes.release(i);
                radius = Math.max(radius, distance + disk.radius() + (leaves ? disk.x() : 0));
            }
        }
    }

    /** Returns how far out a disk clears the radius {@code taken} and is within {@code clearAngle} of its spoke. */
    private static double distance(Circle disk, double taken, double clearAngle) {
        return Math.max(
                taken + disk.radius(),
                (Math.abs(disk.y()) + disk.radius()) / Math.sin(Math.min(clearAngle, Math.PI / 2)));
    }
}
