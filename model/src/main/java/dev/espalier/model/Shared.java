package dev.espalier.model;

/** What to do with a node that is reached twice, such as a dependency of two modules. */
public enum Shared {
    /** Throw an {@link InputException} that names it. */
    REFUSE,
    /** Draw it each time, with its whole subtree. A cycle is still an error. */
    REPEAT,
    /** Draw its subtree only once. Later it is a leaf marked {@link Attribute#REPEATED}, so cycles are allowed. */
    MARK
}
