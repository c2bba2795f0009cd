package dev.espalier.model;

/** The kind of data that a tree holds, where that affects how it is read and drawn. More may be added. */
public enum Genre {
    /** Inner labels may be support values, the root may be arbitrary, and a folded subtree is drawn as a triangle. */
    PHYLOGENY,
    /** The leaves are the words of a sentence, and a folded phrase is drawn as a triangle over its words. */
    PARSE_TREE,
    /** A tree that is read line by line, such as folders or dependencies. */
    LISTING,
    /** People or posts, each under the one that it reports to. Boxes show the name and, under it, any job title. */
    STAFF,
    /** A piece of work, divided into its parts. */
    BREAKDOWN;

    /** Returns whether a tree is said to be a staff list or a work breakdown, whose readers expect a chart of boxes. */
    public static boolean isChart(Tree<?> tree) {
        Genre genre = tree.property(Attribute.GENRE);
        return genre == STAFF || genre == BREAKDOWN;
    }
}
