package dev.espalier.picture.look;

/** How the support of a phylogeny's splits is shown. */
public enum SupportMarks {
    /** As {@link #TEXT} if every value has room and there are no intervals, and else as {@link #DOTS}. */
    AUTO,
    /** As numbers that cut no branch. The drawing is spread out for them; any that still have no room are dots. */
    TEXT,
    /** As dots in three classes, with a legend. */
    DOTS,
    /** Not at all. */
    NONE
}
