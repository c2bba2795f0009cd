package dev.espalier.geometry.spokes;

import dev.espalier.geometry.Circle;
import dev.espalier.geometry.Point;
import org.jspecify.annotations.Nullable;

/** Something that takes room, in the frame of the node being packed, with a disk round it for quick tests. */
abstract sealed class Solid permits Solid.Subtree, Solid.Capsule, Wire {
    final double centerX;
    final double centerY;
    final double bound;

    Solid(double centerX, double centerY, double bound) {
        this.centerX = centerX;
        this.centerY = centerY;
        this.bound = bound;
    }

    static Solid of(Frames frames, int node, Frame frame) {
        return frames.tree().isLeaf(node)
                ? Capsule.of(frames.tree(), node, frame, 1)
                : new Subtree(node, frame, frames.disk(node), false);
    }

    /** A finished subtree or one of its {@linkplain Bands bands}, which opens into smaller solids. */
    static final class Subtree extends Solid {
        /** Below this length, bands are no tighter than the subtrees' own disks. */
        private static final int SHORTEST_BAND_USED = 7;

        final int node;
        private final Frame frame;
        private final boolean bandOnly;
        private Solid @Nullable [] parts;

        private Subtree(int node, Frame frame, Circle disk, boolean bandOnly) {
            super(frame.x(disk.x(), disk.y()), frame.y(disk.x(), disk.y()), disk.radius());
            this.node = node;
            this.frame = frame;
            this.bandOnly = bandOnly;
        }

        /** Returns the parts, with the cheap ones last so that a stack yields them first. */
        Solid[] parts(Frames frames, Bands bands) {
            if (parts == null) {
                Bands.Band band = bands.of(node);
                parts = bandOnly || band.length() < SHORTEST_BAND_USED
                        ? openAtRoot(frames, bands, band)
                        : new Solid[] {
                            Solid.of(frames, band.stop(), frame.then(band.stopFrame())), band(bands, node, frame)
                        };
            }
            return parts;
        }

        private Solid[] openAtRoot(Frames frames, Bands bands, Bands.Band band) {
            SpokeTree tree = frames.tree();
            int children = band.degree() - 1;
            int subtrees = !bandOnly ? children : band.length() > 1 ? children + 1 : children - 1;
            Solid[] opened = new Solid[subtrees + children + 1];
            int next = 0;
            for (int i = 0, child = node + 1; i < children; i++, child = tree.subtreeEnd(child)) {
                Frame inner = frame.then(frames.get(child));
                opened[subtrees + i] = new Wire(node, frame.x(), frame.y(), child, inner);
                if (!bandOnly || child != band.heavy()) {
                    opened[next++] = Solid.of(frames, child, inner);
                } else if (band.length() > 1) {
                    opened[next++] = band(
                            bands,
                            bands.of(child).stop(),
                            inner.then(bands.of(child).stopFrame()));
                    opened[next++] = band(bands, child, inner);
                }
            }
            opened[subtrees + children] = Capsule.of(tree, node, frame, band.degree());
            return opened;
        }

        private static Solid band(Bands bands, int node, Frame frame) {
            return new Subtree(node, frame, bands.of(node).disk(), true);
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
