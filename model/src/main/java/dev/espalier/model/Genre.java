package dev.espalier.model;

/** What a tree is of, where that changes how it is read and drawn. More may be added. */
public enum Genre {
    /** Its inner labels may be support values, its root may be arbitrary, and a fold is a triangle. */
    PHYLOGENY,
    /** Its leaves are the words of a sentence, and a fold is a roof over them. */
    PARSE_TREE,
    /** It is read line by line, as folders and dependencies are. */
    LISTING
}
