package dev.espalier.model;

import dev.espalier.geometry.Transform;

/** The direction in which a tree grows from its root. */
public enum Direction {
    /** Downward, first child on the left. */
    DOWN,
    /** Upward, first child on the left. */
    UP,
    /** To the right, first child on top. */
    RIGHT,
    /** To the left, first child on top. */
    LEFT,
    /** As a mind map: the root's first children to the right, the rest to the left. */
    BOTH;

    /** Returns whether depth runs along the x axis. */
    public boolean isHorizontal() {
        return this != DOWN && this != UP;
    }

    Transform fromDown() {
        return switch (this) {
            case DOWN -> Transform.IDENTITY;
            case UP -> Transform.FLIP_Y;
            case RIGHT, BOTH -> Transform.SWAP_AXES;
            case LEFT -> Transform.SWAP_AXES.then(Transform.FLIP_X);
        };
    }
}
