package dev.espalier.model.internal;

import dev.espalier.geometry.ContourPacker;
import dev.espalier.model.Tree;

/** Adapts a tree for the contour packer: each node is as wide as its box, and each depth is one layer. */
public class TreeBoxes implements ContourPacker.Boxes {
    /** The tree. */
    protected final Tree<?> tree;

    /** Wraps a tree without copying it. */
    public TreeBoxes(Tree<?> tree) {
        this.tree = tree;
    }

    @Override
    public final int size() {
        return tree.size();
    }

    @Override
    public final int subtreeEnd(int node) {
        return tree.subtreeEnd(node);
    }

    @Override
    public final int parent(int node) {
        return tree.parent(node);
    }

    @Override
    public double width(int node) {
        return tree.width(node);
    }

    @Override
    public double bottom(int node) {
        return tree.depth(node) + 1;
    }
}
