package dev.espalier.picture.look;

/** What the accent colours show. Colours from the tree itself always win. */
public enum Coloring {
    /** Branches, if there are from 3 to 24 of them and the tree has no colours of its own; else nothing. */
    AUTO,
    /** Nothing. */
    NONE,
    /** The branch: the tree of a forest, or else the child of the first fork. */
    BRANCH,
    /** The depth. */
    DEPTH
}
