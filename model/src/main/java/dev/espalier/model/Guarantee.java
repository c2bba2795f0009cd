package dev.espalier.model;

/**
 * A property that a layout promises for its drawings, and that the verify module checks. Each is stated for one tree
 * growing down; in a forest it holds for every tree. More guarantees may be added.
 */
public enum Guarantee {
    /** Every edge starts within its parent's box and ends within its child's. Required of every layout that has edges. */
    ATTACHED("every edge runs from its parent to its child"),
    /**
     * Edges meet only at a node they share, and none meets itself. Sibling edges may overlap at their start, but never
     * meet again once they diverge. A branch of length 0 may put its node on the line that joins its parent's children.
     */
    PLANAR("no two edges cross"),
    /** No two boxes overlap, and no edge enters a box other than those of its ends. A point counts as a box. */
    NO_OVERLAP("no box overlaps another, and no edge enters a box"),
    /** Labels that the layout placed overlap neither each other nor a box. */
    LABELS_APART("no placed label overlaps another, or a box"),
    /** Siblings are in the tree's order, running in the same direction at every node. Placed {@link Assistants} do not count. */
    ORDERED("children keep their order"),
    /** Every edge is one segment. */
    STRAIGHT_EDGES("every edge is one segment"),
    /** Every child's centre lies below its parent's, or level with it if their edge has length 0. */
    DOWNWARD("every child lies beyond its parent"),
    /**
     * The boxes of one depth are aligned on one line, by their tops or as {@link Layout#IN_LAYER} says. Each line is
     * below the previous one, and its boxes are in order and at least their gap apart.
     */
    LAYERED("nodes of one depth share a layer, in order, at least the gap apart"),
    /** A parent of two or more children is halfway between the outer borders of its outermost children. */
    CENTERED("a parent is centred over its children"),
    /** Subtrees with the same shape, sides and sizes are drawn identically, up to a translation. */
    CONGRUENT("equal subtrees are drawn alike"),
    /** Reversing every list of children gives the mirror image. */
    SYMMETRIC("the reversed tree is drawn as the mirror image"),
    /** Every node is a whole number of units from its root, in x and in y. */
    GRID("nodes lie on the integer grid"),
    /** Edges run from bottom centre to top centre. Siblings' tops align, at least a level gap below the parent. */
    PORTED("edges join bottom centre to top centre, and siblings align at least the level gap below"),
    /** Every child's top is exactly the level gap below its parent's bottom. */
    HANGING("children hang exactly the level gap below their parent"),
    /**
     * Each child is to the right of or below its parent, and exactly in line with it if the parent has at most two.
     * Sibling subtrees have disjoint bounding rectangles.
     */
    HV("children go right or down, and their subtrees have disjoint rectangles"),
    /** Measured in gaps, a drawing of n points is at most n - 1 wide and log₂ n high. */
    LOGARITHMIC_HEIGHT("at most n - 1 wide and log2 n high"),
    /**
     * The nodes of one depth lie on one circle around the root, and deeper ones on larger circles. A {@link Claim} may
     * name another node as the centre, by its offset from the root in preorder.
     */
    RINGS("nodes of one depth share a circle about the root"),
    /** Leaves are in order and evenly spaced: in x in a downward drawing, and otherwise in angle around the root. */
    EVEN_LEAVES("leaves are evenly spaced, in order"),
    /** All leaves have the same depth: y in a downward drawing, and otherwise distance from the root. */
    ALIGNED_LEAVES("leaves are aligned"),
    /** A node's depth, as in {@link #ALIGNED_LEAVES}, is proportional to the summed branch lengths above it. */
    FAITHFUL_DEPTHS("depth is in proportion to summed branch length"),
    /** Each edge's drawn length is proportional to its branch length. */
    FAITHFUL_LENGTHS("edges are in proportion to their branch lengths"),
    /** The path from each node of degree 1 to the next turns in one direction only, by at most 180° in total. */
    CONVEX_FACES("every face is convex"),
    /** Like {@link #CONVEX_FACES}, except for the face that goes around the outside of the root. */
    CONVEX_INNER_FACES("every face but the one above the root is convex"),
    /**
     * The smallest angle at any node, capped at π, is the largest possible for a drawing with the same guarantees of
     * convex faces, order and arc. A {@link Claim} gives it in radians.
     */
    OPTIMAL_ANGLES("the smallest angle is the best possible"),
    /** All edges point within an arc centred on {@link Layout#HEADING}. A {@link Claim} has its width in radians. */
    WITHIN_ARC("all edges point within the arc"),
    /** Every edge is one circular arc, or one segment. */
    SINGLE_ARCS("every edge is one circular arc"),
    /** The d edges at a node leave it 2π/d apart. */
    PERFECT_ANGLES("the edges at every node are evenly spaced"),
    /**
     * The spread is at most the value of a {@link Claim}. The spread is the radius of the smallest circle around the
     * nodes, divided by the smallest distance between two of them.
     */
    BOUNDED_SPREAD("the spread is within its bound"),
    /** The edges at a node leave it in order, with the angles between them that {@link Layout#ANGLES} asks for. */
    PRESCRIBED_ANGLES("the angles at every node are those asked for"),
    /** Each node is at least the gap below the one before it in preorder, and starts further right than its parent. */
    OWN_ROWS("every node has a row of its own, indented beyond its parent"),

    /** Every outline is closed, and a cell's box is the smallest round it. Required of every layout that has cells. */
    CLOSED_CELLS("every cell is closed, and fills its box"),

    /** The leaves' cells have areas in one proportion to their {@link Weights}, to a millionth, in all trees of a forest. */
    TRUE_AREAS("the leaves' areas are in proportion to their weights"),

    /**
     * Every cell's span is in one proportion to its node's {@link Weights}, to a millionth, in all trees of a forest. The span
     * is the width, or in a layout that grows {@linkplain Traits.Growth#ALL_ROUND all round} the angle at the centre.
     */
    TRUE_SPANS("every width or angle is in proportion to its weight"),

    /**
     * Siblings' cells do not overlap, nor do those of roots. A cell lies within its parent's if cells are {@linkplain
     * Traits.Cells#ENCLOSING enclosing}, and otherwise within its parent's {@linkplain #TRUE_SPANS span} and beyond it.
     */
    NESTED("every cell keeps within its parent's, and siblings do not overlap"),

    /** Every edge is made of horizontal and vertical segments. */
    ORTHOGONAL_EDGES("every edge runs at right angles"),

    /**
     * Siblings stand in columns, wholly below their parent. Each is below the one before it, or starts a new column, level with
     * the first and to the right of all before it. {@link Assistants} do not count.
     */
    COLUMN_ORDER("children read down each column, then from left to right"),

    /**
     * Each of the {@link Assistants} is below its parent, above all its siblings that are not assistants, and wholly to one side
     * of its parent's centre. Those of one parent change sides in turn. A layout does not list it: a drawing has it if its tree has
     * assistants, and its layout {@linkplain Traits#withAssistants places them}.
     */
    ASSISTANTS_BESIDE("assistants stand beside their parent's stem, above its other children"),

    /** Stands for each {@link OwnGuarantee} in a verdict. A layout does not list it. */
    OWN("the layout's own guarantees hold");

    private final String summary;

    Guarantee(String summary) {
        this.summary = summary;
    }

    /** Returns the name used on the command line, such as {@code no-overlap}. */
    public String id() {
        return Option.spell(this);
    }

    /** Returns the guarantee in a few words. */
    public String summary() {
        return summary;
    }
}
