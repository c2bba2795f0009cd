package dev.espalier.geometry.spokes;

import static java.util.Objects.requireNonNull;

import dev.espalier.geometry.Circle;
import org.jspecify.annotations.Nullable;

/**
 * Bounding disks for sections of heavy paths. When a path spirals, the disks of all its subtrees are nearly the same,
 * so a collision test that used only those would have to walk the whole path.
 *
 * <p>A node's section runs from it down its heavy path to just before a stop node, and includes the subtrees that
 * branch off on the way. It is either the node alone, or the node plus the next two sections if they are equally long,
 * as in Myers's skew-binary lists.
 */
final class PathSections {
    private final Frames frames;
    private final SpokeTree tree;
    private final @Nullable Section[] sections;

    PathSections(Frames frames) {
        this.frames = frames;
        tree = frames.tree();
        sections = new Section[tree.size()];
    }

    /** Returns the section that starts at a finished inner node. */
    Section of(int node) {
        return requireNonNull(sections[node]);
    }

    /** Computes a node's section. Its children must be placed and have their sections. */
    void update(int node) {
        int heavy = tree.heavyChild(node);
        Circle disk = new Circle(0, 0, tree.reach(node));
        for (int child = node + 1; child < tree.subtreeEnd(node); child = tree.subtreeEnd(child)) {
            Frame frame = frames.get(child);
            EdgeArc edge = new EdgeArc(node, 0, 0, child, frame);
            disk = around(disk, Frame.ORIGIN, new Circle(edge.centerX, edge.centerY, edge.boundingRadius));
            disk = child == heavy ? disk : around(disk, frame, frames.disk(child));
        }
        Frame heavyFrame = frames.get(heavy);
        Section first = sections[heavy];
        Section second = first == null ? null : sections[first.stop];
        if (first == null || second == null || first.length != second.length) {
            sections[node] = new Section(tree.degree(node), heavy, 1, heavy, heavyFrame, disk);
            return;
        }
        Frame secondFrame = heavyFrame.then(first.stopFrame);
        disk = around(around(disk, heavyFrame, first.disk), secondFrame, second.disk);
        sections[node] = new Section(
                tree.degree(node), heavy, 1 + 2 * first.length, second.stop, secondFrame.then(second.stopFrame), disk);
    }

    /** Returns the smallest disk around two disks. The second is given in the coordinates of {@code frame}. */
    private static Circle around(Circle one, Frame frame, Circle other) {
        double dx = frame.x(other.x(), other.y()) - one.x();
        double dy = frame.y(other.x(), other.y()) - one.y();
        double distance = Math.sqrt(dx * dx + dy * dy);
        if (distance <= Math.abs(one.radius() - other.radius())) {
            return one.radius() >= other.radius() ? one : new Circle(one.x() + dx, one.y() + dy, other.radius());
        }
        double radius = (distance + one.radius() + other.radius()) / 2;
        double fraction = (radius - one.radius()) / distance;
        return new Circle(one.x() + fraction * dx, one.y() + fraction * dy, radius);
    }

    /**
     * The section that starts at a node. The frame and the disk are in that node's coordinates.
     *
     * @param degree the node's degree
     * @param heavy its heavy child
     * @param length how many nodes of the path the section has
     * @param stop the first node of the path after the section
     * @param stopFrame that node's frame
     * @param disk the section's bounding disk
     */
    record Section(int degree, int heavy, int length, int stop, Frame stopFrame, Circle disk) {}
}
