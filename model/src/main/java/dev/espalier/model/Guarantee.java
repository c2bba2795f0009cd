package dev.espalier.model;

/**
 * A property that a layout promises for its drawings, and that the verify module checks. Each is worded for one tree
 * growing down; in a forest it holds for every tree. More guarantees may be added.
 */
public enum Guarantee {
    /** Every edge starts within its parent's box and ends within its child's. Asked of every layout. */
    ATTACHED("every edge runs from its parent to its child"),
    /** Edges meet only at a node they share; bent edges of siblings may share a stretch. */
    PLANAR("no two edges cross"),
    /** No two boxes overlap, and no edge enters a box other than those of its ends. */
    NO_OVERLAP("no box overlaps another, and no edge enters a box"),
    /** Labels that the layout placed overlap neither each other nor a box. */
    LABELS_APART("no placed label overlaps another, or a box"),
    /** Siblings follow one another in the tree's order, everywhere the same way round. */
    ORDERED("children keep their order"),
    /** Every edge is one segment. */
    STRAIGHT_EDGES("every edge is one segment"),
    /** Every child's centre lies below its parent's, or level with it if their edge has length 0. */
    DOWNWARD("every child lies beyond its parent"),
    /** The boxes of one depth have their tops on one line, in order and at least the gap apart. */
    LAYERED("nodes of one depth share a layer, in order, at least the gap apart"),
    /** A parent of two or more is halfway between the outer borders of its outer children. */
    CENTERED("a parent is centred over its children"),
    /** Subtrees of the same shape, sides and sizes are drawn alike, up to a move. */
    CONGRUENT("equal subtrees are drawn alike"),
    /** Reversing every list of children gives the mirror image. */
    SYMMETRIC("the reversed tree is drawn as the mirror image"),
    /** Every node is a whole number of units from its root, in x and in y. */
    GRID("nodes lie on the integer grid");

    private final String summary;

    Guarantee(String summary) {
        this.summary = summary;
    }

    /** Returns the name used on the command line, such as {@code no-overlap}. */
    public String id() {
        return Option.spell(this);
    }

    /** Returns the promise in a few words. */
    public String summary() {
        return summary;
    }
}
