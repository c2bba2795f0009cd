package dev.espalier.model;

/** What to do with a node that is reached twice, as a dependency of two modules is. */
public enum Shared {
    /** Throw an {@link InputException} that names it. */
    REFUSE,
    /** Draw it again each time, with all below it. A cycle is still refused. */
    REPEAT,
    /** Draw what is below it only the first time. Later it is a leaf with {@link Attribute#REPEATED}, which ends a cycle too. */
    MARK
}
