package dev.espalier.picture.mark;

/** The layers of a picture, from the back. More may be added. */
public enum Layer {
    /** The tints behind subtrees, and their names. */
    SHADES,
    /** Guide lines, tinted regions, scale bars, and axes with the captions of their ticks. */
    GUIDES,
    /** The ranges of ages. */
    INTERVALS,
    /** The edges that are no part of the tree. */
    CROSS_LINKS,
    /** The edges. */
    EDGES,
    /** The triangles that stand for folded clades. */
    FOLDS,
    /** The nodes' dots and outlines. */
    NODES,
    /** The photographs in nodes, and the silhouettes beside them. */
    IMAGES,
    /** The support of a phylogeny's splits, as numbers or dots. */
    SUPPORT,
    /** The text on edges and scale bars. */
    EDGE_LABELS,
    /** The nodes' text. */
    LABELS,
    /** The columns or rings of data beside the leaves. */
    TRACKS,
    /** What the colours, sizes and widths mean. */
    LEGEND,
    /** The visible title. */
    HEADING,
    /** The margins of one of several pages, with its number and the marks on edges that leave it. */
    PAGE
}
