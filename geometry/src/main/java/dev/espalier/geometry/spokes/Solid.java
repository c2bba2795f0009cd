package dev.espalier.geometry.spokes;

import dev.espalier.geometry.Circle;
import dev.espalier.geometry.Point;
import org.jspecify.annotations.Nullable;

/** A shape to test for collisions, in the frame of the node being packed, with a bounding disk. */
abstract sealed class Solid permits Solid.Subtree, Solid.Capsule, EdgeArc {
    final double centerX;
    final double centerY;
    final double boundingRadius;

    Solid(double centerX, double centerY, double boundingRadius) {
        this.centerX = centerX;
        this.centerY = centerY;
        this.boundingRadius = boundingRadius;
    }

    static Solid of(Frames frames, int node, Frame frame) {
        return frames.tree().isLeaf(node)
                ? Capsule.of(frames.tree(), node, frame, 1)
                : new Subtree(node, frame, frames.disk(node), false);
    }

    /** A finished subtree or {@linkplain PathSections path section}, which can be split into smaller solids. */
    static final class Subtree extends Solid {
        /** The disk of a shorter section is no tighter than the disks of its subtrees. */
        private static final int MIN_SECTION_LENGTH = 7;

        final int node;
        private final Frame frame;
        private final boolean sectionOnly;
        private Solid @Nullable [] parts;

        private Subtree(int node, Frame frame, Circle disk, boolean sectionOnly) {
            super(frame.x(disk.x(), disk.y()), frame.y(disk.x(), disk.y()), disk.radius());
            this.node = node;
            this.frame = frame;
            this.sectionOnly = sectionOnly;
        }

        /** Returns the parts. Those that are cheap to test come last, so that a stack pops them first. */
        Solid[] parts(Frames frames, PathSections sections) {
            if (parts == null) {
                PathSections.Section section = sections.of(node);
                parts = sectionOnly || section.length() < MIN_SECTION_LENGTH
                        ? splitAtRoot(frames, sections, section)
                        : new Solid[] {
                            Solid.of(frames, section.stop(), frame.then(section.stopFrame())),
                            section(sections, node, frame)
                        };
            }
            return parts;
        }

        private Solid[] splitAtRoot(Frames frames, PathSections sections, PathSections.Section section) {
            SpokeTree tree = frames.tree();
            int children = section.degree() - 1;
            int subtrees = !sectionOnly ? children : section.length() > 1 ? children + 1 : children - 1;
            Solid[] split = new Solid[subtrees + children + 1];
            int next = 0;
            for (int i = 0, child = node + 1; i < children; i++, child = tree.subtreeEnd(child)) {
                Frame inner = frame.then(frames.get(child));
                split[subtrees + i] = new EdgeArc(node, frame.x(), frame.y(), child, inner);
                if (!sectionOnly || child != section.heavy()) {
                    split[next++] = Solid.of(frames, child, inner);
                } else if (section.length() > 1) {
                    split[next++] = section(
                            sections,
                            sections.of(child).stop(),
                            inner.then(sections.of(child).stopFrame()));
                    split[next++] = section(sections, child, inner);
                }
            }
            split[subtrees + children] = Capsule.of(tree, node, frame, section.degree());
            return split;
        }

        private static Solid section(PathSections sections, int node, Frame frame) {
            return new Subtree(node, frame, sections.of(node).disk(), true);
        }
    }

    /** A node with its label: all points within {@code radius} of a segment that starts at the node. */
    static final class Capsule extends Solid {
        final int node;
        final Point start;
        final Point end;
        final double length;
        final double radius;

        private Capsule(int node, Point start, Point end, double length, double radius) {
            super((start.x() + end.x()) / 2, (start.y() + end.y()) / 2, radius + length / 2);
            this.node = node;
            this.start = start;
            this.end = end;
            this.length = length;
            this.radius = radius;
        }

        static Capsule of(SpokeTree tree, int node, Frame frame, int degree) {
            Point start = new Point(frame.x(), frame.y());
            double length = tree.length(node);
            if (length == 0) {
                return new Capsule(node, start, start, 0, tree.radius(node));
            }
            Point end = degree == 1 ? new Point(length, 0) : Point.polar(length, tree.labelAngle(node, degree));
            return new Capsule(
                    node,
                    start,
                    new Point(frame.x(end.x(), end.y()), frame.y(end.x(), end.y())),
                    length,
                    tree.radius(node));
        }
    }
}
