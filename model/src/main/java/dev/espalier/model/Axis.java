package dev.espalier.model;

/** How a phylogeny shows the scale of its depths. */
public enum Axis {
    /** A scale bar. */
    BAR,
    /** An axis of the distance from the root. */
    DISTANCE,
    /** An axis of age, counted back from the leaf that is furthest from the root. */
    AGE,
    /** Neither a scale bar nor an axis. */
    NONE,
    /** An axis of calendar dates. Lengths are years, and {@link Layout#LATEST} dates the leaf furthest from the root. */
    DATE
}
