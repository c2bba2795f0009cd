package dev.espalier.picture.look;

/** Whether a picture explains its scales. */
public enum Legend {
    /** Each scale has its key, beside or below the tree. */
    ON,
    /** None has. */
    OFF
}
