package dev.espalier.model;

/** Where an only child of a binary tree stands. */
public enum Side {
    /** It is a left child. */
    LEFT,
    /** It is a right child. */
    RIGHT
}
