package dev.espalier.picture.look;

/** The ways to show a field beside the leaves. */
public enum Track {
    /** {@link #HEAT} for numbers, and else {@link #STRIP}. */
    AUTO,
    /** A colour for each category. Strips that have a value in common share their colours, and one legend. */
    STRIP,
    /** A ramp of colour. */
    HEAT,
    /** A bar from 0. */
    BAR,
    /** The value as it is written. */
    TEXT
}
