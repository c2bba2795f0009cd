package dev.espalier.model;

import static com.google.common.base.Preconditions.checkArgument;

import dev.espalier.geometry.Transform;

/**
 * A line or circle along which leaves stand in preorder. Tracks, shades and folds are drawn along it. The steps
 * are equal, except on a line in a layout that lists {@link Layout#COUSIN_GAP}.
 * Where the tree grows {@linkplain Traits.Growth#IN_ROWS in rows}, every node counts as a leaf.
 *
 * @param root the node from which distances are measured; the centre of a circle
 * @param from the first of the nodes whose leaves stand on it
 * @param to the index just past the last of those nodes
 * @param outward the direction in which the first leaf's label leads away, in radians from +x toward +y
 * @param turn the signed angle from one leaf to the next; 0 on a line
 */
public record LeafAxis(int root, int from, int to, double outward, double turn) {
    /** Refuses an empty range, and angles that are not finite. */
    public LeafAxis {
        checkArgument(
                0 <= root && root <= from && from < to, "need 0 <= root <= from < to: %s, %s, %s", root, from, to);
        checkArgument(Double.isFinite(outward) && Double.isFinite(turn), "the angles must be finite");
    }

    /** Returns the axis of a tree whose leaves all stand side by side, with their labels leading down. */
    public static LeafAxis line(Tree<?> tree) {
        return new LeafAxis(0, tree.isLeaf(0) ? 0 : 1, tree.size(), Math.PI / 2, 0);
    }

    /** Returns the axis of a tree whose leaves stand round its root, the first at one angle and each next a turn further. */
    public static LeafAxis circle(Tree<?> tree, double firstAngle, double turn) {
        return new LeafAxis(0, tree.isLeaf(0) ? 0 : 1, tree.size(), firstAngle, turn);
    }

    /** Returns whether it is a circle, and not a line. */
    public boolean isCircle() {
        return turn != 0;
    }

    LeafAxis transformed(Transform transform) {
        return new LeafAxis(root, from, to, transform.direction(outward), transform.mirrors() ? -turn : turn);
    }
}
