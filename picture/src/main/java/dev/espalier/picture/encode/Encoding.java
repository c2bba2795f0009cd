package dev.espalier.picture.encode;

import dev.espalier.model.data.Field;

/** A field, and the way in which it is to be shown. */
public record Encoding(Field field, Kind kind) {
    boolean isColor() {
        return kind == Kind.STRIP || kind == Kind.HEAT;
    }

    /** The kinds of track, by the names that {@code Track} gives them. Nodes are coloured as a strip or as heat is. */
    public enum Kind {
        AUTO,
        STRIP,
        HEAT,
        BAR,
        TEXT
    }
}
