package dev.espalier.model;

/**
 * A property that a layout promises for its drawings, and that the verify module checks. Each is worded for one tree
 * growing down; in a forest it holds for every tree. More guarantees may be added.
 */
public enum Guarantee {
    /** Every edge starts within its parent's box and ends within its child's. Asked of every layout. */
    ATTACHED("every edge runs from its parent to its child"),
    /**
     * Edges meet only at a node they share, and none meets itself. Those of siblings may run together from their start,
     * but once parted never meet again. A branch of length 0 may put its node on its parent's bar.
     */
    PLANAR("no two edges cross"),
    /** No two boxes overlap, and no edge enters a box other than those of its ends. A point counts as a box. */
    NO_OVERLAP("no box overlaps another, and no edge enters a box"),
    /** Labels that the layout placed overlap neither each other nor a box. */
    LABELS_APART("no placed label overlaps another, or a box"),
    /** Siblings follow one another in the tree's order, everywhere the same way round. */
    ORDERED("children keep their order"),
    /** Every edge is one segment. */
    STRAIGHT_EDGES("every edge is one segment"),
    /** Every child's centre lies below its parent's, or level with it if their edge has length 0. */
    DOWNWARD("every child lies beyond its parent"),
    /** The boxes of one depth have their tops, or what {@link Layout#IN_LAYER} says, on one line, below the line before, in order and at least their gap apart. */
    LAYERED("nodes of one depth share a layer, in order, at least the gap apart"),
    /** A parent of two or more is halfway between the outer borders of its outer children. */
    CENTERED("a parent is centred over its children"),
    /** Subtrees of the same shape, sides and sizes are drawn alike, up to a move. */
    CONGRUENT("equal subtrees are drawn alike"),
    /** Reversing every list of children gives the mirror image. */
    SYMMETRIC("the reversed tree is drawn as the mirror image"),
    /** Every node is a whole number of units from its root, in x and in y. */
    GRID("nodes lie on the integer grid"),
    /** Edges run from bottom centre to top centre, and siblings align their tops at least the level gap below. */
    PORTED("edges join bottom centre to top centre, and siblings align at least the level gap below"),
    /** Every child's top is exactly the level gap below its parent's bottom. */
    HANGING("children hang exactly the level gap below their parent"),
    /** Children are right of or below their parent, straight so if it has at most two, in rectangles of their own. */
    HV("children go right or down, and their subtrees have disjoint rectangles"),
    /** Counted in gaps, the drawing of n points is at most n - 1 wide and log₂ n high. */
    LOGARITHMIC_HEIGHT("at most n - 1 wide and log2 n high"),
    /**
     * The nodes of one depth lie on one circle about the root, and deeper ones on larger circles. A {@link Claim} may name
     * another node to stand for the root, by how far after it that node comes in preorder.
     */
    RINGS("nodes of one depth share a circle about the root"),
    /** Leaves follow one another at equal steps: of x in a downward drawing, and else of angle about the root. */
    EVEN_LEAVES("leaves are evenly spaced, in order"),
    /** All leaves are equally deep: in y in a downward drawing, and else in distance from the root. */
    ALIGNED_LEAVES("leaves are aligned"),
    /** A node's depth, measured as for {@link #ALIGNED_LEAVES}, is in proportion to the lengths above it. */
    FAITHFUL_DEPTHS("depth is in proportion to summed branch length"),
    /** Each edge's length is in proportion to its length in the tree. */
    FAITHFUL_LENGTHS("edges are in proportion to their branch lengths"),
    /** The way from each node of degree 1 to the next turns one way only, by at most a half turn. */
    CONVEX_FACES("every face is convex"),
    /** As {@link #CONVEX_FACES}, but for the face that goes round the outside of the root. */
    CONVEX_INNER_FACES("every face but the one above the root is convex"),
    /**
     * The smallest angle at a node, or π if that is less, is the largest that a drawing can have with the same promises of
     * convex faces, order and arc. A {@link Claim} gives it in radians.
     */
    OPTIMAL_ANGLES("the smallest angle is the best possible"),
    /** All edges point within an arc centred on the {@link Layout#HEADING}, whose width a {@link Claim} gives in radians. */
    WITHIN_ARC("all edges point within the arc"),
    /** Every edge is one circular arc, or one segment. */
    SINGLE_ARCS("every edge is one circular arc"),
    /** The d edges at a node leave it 2π/d apart. */
    PERFECT_ANGLES("the edges at every node are evenly spaced"),
    /** The radius of the circle round the nodes, over the least distance of two, is at most what a {@link Claim} gives. */
    BOUNDED_SPREAD("the spread is within its bound"),
    /** The edges at a node leave it in order, with the angles between them that {@link Layout#ANGLES} asks for. */
    PRESCRIBED_ANGLES("the angles at every node are those asked for"),
    /** Each node is at least the gap below the one before it in preorder, and starts further right than its parent. */
    OWN_ROWS("every node has a row of its own, indented beyond its parent");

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
