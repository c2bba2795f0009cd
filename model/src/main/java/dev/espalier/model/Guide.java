package dev.espalier.model;

import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Transform;

/**
 * A mark that helps to read a drawing but is not part of the tree.
 *
 * @param kind how to draw it
 * @param curve its shape
 * @param text its caption; empty for none
 */
public record Guide(Kind kind, Curve curve, String text) {
    Guide transformed(Transform transform) {
        return new Guide(kind, curve.transformed(transform), text);
    }

    /** The kinds of guide. More may be added. */
    public enum Kind {
        /** A faint line behind the tree. */
        LINE,
        /** A closed outline, tinted behind the tree. */
        REGION,
        /** A segment whose caption says what its length stands for. */
        SCALE_BAR,
        /** The line of an axis. */
        AXIS,
        /** A tick on an axis: a short segment with its caption beyond its end. */
        TICK,
        /**
         * A stretch of the edges from one parent that only leads to where they go on, as from one column to the next. Its points
         * are inner points of those edges, in their order. It is painted faintly. If it has a caption it is left out, and the
         * parent's label is repeated at its end; the layout keeps the room for that free.
         */
        DETOUR
    }
}
