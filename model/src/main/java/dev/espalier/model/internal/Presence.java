package dev.espalier.model.internal;

import dev.espalier.model.Attribute;

/** Marks the tree of a frame of an animation, whose nodes may overlap on their way. */
public final class Presence {
    /** How much of a node is there, from 0 for one that has gone to 1. */
    public static final Attribute<Double> SHARE = Attribute.named("presence");

    private Presence() {}
}
