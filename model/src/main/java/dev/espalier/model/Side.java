package dev.espalier.model;

/** Whether an only child in a binary tree is the left or the right child. */
public enum Side {
    /** It is a left child. */
    LEFT,
    /** It is a right child. */
    RIGHT
}
