package dev.espalier.geometry.spokes;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Predicates;
import dev.espalier.geometry.spokes.Solid.Capsule;
import dev.espalier.geometry.spokes.Solid.Subtree;
import java.util.Arrays;

/**
 * Tests exact shapes for collisions, descending into subtrees only where their bounding disks overlap. A test that
 * exceeds its work limit reports a collision, so the subtree is moved further out, where the test is cheap.
 */
final class Collisions {
    /** Shapes often touch exactly, which must not count as a collision. */
    private static final double TOLERANCE = 1 - 1e-10;

    private final Frames frames;
    private final PathSections sections;
    private final long maxWork;
    private Solid[] pending = new Solid[256];
    private int size;
    private long work;

    Collisions(Frames frames, PathSections sections, long maxWork) {
        this.maxWork = maxWork;
        this.frames = frames;
        this.sections = sections;
    }

    /** Returns how many pairs have been tested so far. */
    long work() {
        return work;
    }

    /** Returns whether the total work is over the limit, so that all searching should stop. */
    boolean isOverBudget() {
        return work > maxWork;
    }

    boolean collide(Solid first, Solid second, int maxPairs) {
        long limit = work + maxPairs;
        size = 0;
        pushIfNear(first, second);
        while (size > 0) {
            Solid other = pending[--size];
            Solid one = pending[--size];
            if (other instanceof Subtree && (!(one instanceof Subtree) || other.boundingRadius > one.boundingRadius)) {
                Solid swap = one;
                one = other;
                other = swap;
            }
            if (one instanceof Subtree subtree) {
                if (work + 2L * sections.of(subtree.node).degree() > limit) {
                    return true;
                }
                for (Solid part : subtree.parts(frames, sections)) {
                    pushIfNear(part, other);
                }
            } else if (meet(one, other)) {
                return true;
            }
        }
        return false;
    }

    private void pushIfNear(Solid one, Solid other) {
        work++;
        double dx = one.centerX - other.centerX;
        double dy = one.centerY - other.centerY;
        double reach = (one.boundingRadius + other.boundingRadius) * TOLERANCE;
        if (dx * dx + dy * dy >= reach * reach || edgeMissesDisk(one, other) || edgeMissesDisk(other, one)) {
            return;
        }
        if (size + 2 > pending.length) {
            pending = Arrays.copyOf(pending, 2 * size);
        }
        pending[size++] = one;
        pending[size++] = other;
    }

    private static boolean edgeMissesDisk(Solid one, Solid other) {
        return one instanceof EdgeArc edge
                && !(other instanceof EdgeArc)
                && !edge.isWithin(other.centerX, other.centerY, other.boundingRadius * TOLERANCE);
    }

    private static boolean meet(Solid one, Solid other) {
        if (one instanceof EdgeArc edge) {
            return other instanceof EdgeArc second ? edge.crosses(second) : meet(edge, (Capsule) other);
        }
        return other instanceof EdgeArc edge ? meet(edge, (Capsule) one) : meet((Capsule) one, (Capsule) other);
    }

    private static boolean meet(Capsule one, Capsule other) {
        return one.length + other.length == 0
                || Predicates.meet(
                        new Arc(one.start, one.end, 0),
                        new Arc(other.start, other.end, 0),
                        (one.radius + other.radius) * TOLERANCE);
    }

    /** Steps along the capsule by its clearance from the edge, since nothing closer than that can collide. */
    private static boolean meet(EdgeArc edge, Capsule capsule) {
        if (edge.endsAt(capsule.node) || capsule.length == 0) {
            return !edge.endsAt(capsule.node);
        }
        for (double fraction = 0; fraction <= 1; ) {
            double x = capsule.start.x() + fraction * (capsule.end.x() - capsule.start.x());
            double y = capsule.start.y() + fraction * (capsule.end.y() - capsule.start.y());
            double clearance = edge.distanceTo(x, y) - capsule.radius * TOLERANCE;
            if (clearance < 0) {
                return true;
            }
            fraction += Math.max(clearance, capsule.radius / 4) / capsule.length;
        }
        // The last step may have skipped the capsule's end.
        return edge.isWithin(capsule.end.x(), capsule.end.y(), capsule.radius * TOLERANCE);
    }
}
