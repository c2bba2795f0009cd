package dev.espalier.model;

/** How a phylogeny tells what its depth stands for. */
public enum Axis {
    /** A scale bar. */
    BAR,
    /** An axis of the distance from the root. */
    DISTANCE,
    /** An axis of age, counted back from the leaf that is furthest from the root. */
    AGE,
    /** Not at all. */
    NONE
}
