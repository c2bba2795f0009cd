package dev.espalier.render.svg.style;

/**
 * What the accent colours show.
 *
 * @deprecated Use {@link dev.espalier.picture.look.Coloring}, which has the same constants.
 */
@Deprecated(since = "0.3.0")
public enum Coloring {
    /** Colours by branch if there are 3 to 24 branches and the tree has no colours of its own; otherwise nothing. */
    AUTO,
    /** Uses no accent colours. */
    NONE,
    /** Colours by branch: each tree of a forest, or else each subtree below the first node with several children. */
    BRANCH,
    /** Colours by depth. */
    DEPTH
}
