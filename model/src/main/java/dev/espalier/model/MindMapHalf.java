package dev.espalier.model;

/**
 * Tells a layout that its tree is half of a mind map, so that it can take its scale from the whole. If a
 * layout shows lengths and does not, both halves are cut from its drawing of the whole, and stand off the root's middle.
 *
 * @param whole the tree of both halves
 * @param split the first node of the second half, which is a child of the root
 * @param isFirst whether this is the half before that node
 */
public record MindMapHalf(Tree<?> whole, int split, boolean isFirst) {
    /** The {@linkplain Tree#property property} of the half's tree. */
    public static final Attribute<MindMapHalf> KEY = Attribute.named("half of a mind map");

    /** Returns how many nodes the half has, with the root. */
    public int size() {
        return isFirst ? split : whole.size() - split + 1;
    }

    /** Returns the index in the whole of one of the half's nodes. */
    public int inWhole(int node) {
        return isFirst || node == 0 ? node : split + node - 1;
    }
}
