package dev.espalier.layout.boxes;

import dev.espalier.geometry.ContourPacker;
import dev.espalier.model.Placement;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.TreeBoxes;

/**
 * The boxes as the packer sees them. Each is extended down by the level gap, so that whatever is beside an edge is also
 * beside the child it leads to, and is kept clear of both.
 */
final class ExactBoxes extends TreeBoxes {
    private final double[] bottoms;

    private ExactBoxes(Tree<?> tree, double levelGap) {
        super(tree);
        bottoms = new double[tree.size()];
        for (int node = 0; node < bottoms.length; node++) {
            bottoms[node] = top(node) + tree.height(node) + levelGap;
        }
    }

    static void place(Tree<?> tree, double gap, double levelGap, Placement placement) {
        ExactBoxes boxes = new ExactBoxes(tree, levelGap);
        double[] xs = ContourPacker.pack(boxes, gap);
        for (int node = 0; node < xs.length; node++) {
            placement.put(node, xs[node], boxes.top(node) + tree.height(node) / 2);
        }
    }

    private double top(int node) {
        return node == 0 ? 0 : bottoms[tree.parent(node)];
    }

    @Override
    public double bottom(int node) {
        return bottoms[node];
    }
}
