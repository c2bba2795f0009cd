package dev.espalier.geometry.spokes;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Predicates;
import dev.espalier.geometry.spokes.Solid.Capsule;
import dev.espalier.geometry.spokes.Solid.Subtree;
import java.util.Arrays;

/**
 * Tests true shapes against each other, opening subtrees only where their disks overlap. A test that would take more
 * than its allowance reports a collision: the subtree then moves out to where the answer is cheap.
 */
final class Collisions {
    /** Clearances are often met exactly. */
    private static final double SLACK = 1 - 1e-10;

    private final Frames frames;
    private final Bands bands;
    private final long mostWork;
    private Solid[] pending = new Solid[256];
    private int size;
    private long work;

    Collisions(Frames frames, Bands bands, long mostWork) {
        this.mostWork = mostWork;
        this.frames = frames;
        this.bands = bands;
    }

    /** Returns how many pairs have been looked at so far. */
    long work() {
        return work;
    }

    /** Returns whether so much work was done that all searching should stop. */
    boolean isSpent() {
        return work > mostWork;
    }

    boolean collide(Solid first, Solid second, int allowance) {
        long limit = work + allowance;
        size = 0;
        pushIfNear(first, second);
        while (size > 0) {
            Solid other = pending[--size];
            Solid one = pending[--size];
            if (other instanceof Subtree && (!(one instanceof Subtree) || other.bound > one.bound)) {
                Solid swap = one;
                one = other;
                other = swap;
            }
            if (one instanceof Subtree subtree) {
                if (work + 2L * bands.of(subtree.node).degree() > limit) {
                    return true;
                }
                for (Solid part : subtree.parts(frames, bands)) {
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
        double reach = (one.bound + other.bound) * SLACK;
        if (dx * dx + dy * dy >= reach * reach || passes(one, other) || passes(other, one)) {
            return;
        }
        if (size + 2 > pending.length) {
            pending = Arrays.copyOf(pending, 2 * size);
        }
        pending[size++] = one;
        pending[size++] = other;
    }

    private static boolean passes(Solid one, Solid other) {
        return one instanceof Wire wire
                && !(other instanceof Wire)
                && !wire.isWithin(other.centerX, other.centerY, other.bound * SLACK);
    }

    private static boolean meet(Solid one, Solid other) {
        if (one instanceof Wire wire) {
            return other instanceof Wire second ? wire.crosses(second) : meet(wire, (Capsule) other);
        }
        return other instanceof Wire wire ? meet(wire, (Capsule) one) : meet((Capsule) one, (Capsule) other);
    }

    private static boolean meet(Capsule one, Capsule other) {
        return one.length + other.length == 0
                || Predicates.meet(
                        new Arc(one.start, one.end, 0),
                        new Arc(other.start, other.end, 0),
                        (one.radius + other.radius) * SLACK);
    }

    /** Steps along the capsule, each time by as much as the wire is known to be away. */
    private static boolean meet(Wire wire, Capsule capsule) {
        if (wire.touches(capsule.node) || capsule.length == 0) {
            return !wire.touches(capsule.node);
        }
        for (double share = 0; share <= 1; ) {
            double x = capsule.start.x() + share * (capsule.end.x() - capsule.start.x());
            double y = capsule.start.y() + share * (capsule.end.y() - capsule.start.y());
            double clear = wire.distanceTo(x, y) - capsule.radius * SLACK;
            if (clear < 0) {
                return true;
            }
            share += Math.max(clear, capsule.radius / 4) / capsule.length;
        }
        // The last step may have gone past the tip.
        return wire.isWithin(capsule.end.x(), capsule.end.y(), capsule.radius * SLACK);
    }
}
