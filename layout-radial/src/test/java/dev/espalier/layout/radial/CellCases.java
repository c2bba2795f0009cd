package dev.espalier.layout.radial;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.model.Drawing;
import dev.espalier.model.LabelRoom;
import dev.espalier.model.Tree;
import dev.espalier.model.Weights;
import dev.espalier.verify.TreeKind;
import java.util.Random;

/** Trees and assertions for the layouts that give round cells. */
final class CellCases {
    private CellCases() {}

    /** Amounts over some powers of ten. Some inner nodes have their own, and some leaves have none. */
    static Tree<String> weighted(TreeKind kind, int nodes, double decades, long seed) {
        Random random = new Random(seed);
        Tree<String> tree = named(kind.generate(nodes, seed));
        return Weights.by(
                tree,
                node -> tree.indexOf(node) == tree.size() - 1
                                || tree.isLeaf(tree.indexOf(node)) == (random.nextInt(8) > 0)
                        ? 1e-9 * Math.pow(10, decades * random.nextDouble())
                        : 0);
    }

    static Tree<String> named(Tree<String> tree) {
        return tree.withLabelSizes(node -> new Size(40, 14));
    }

    /** Asserts that points all round the border of each of a node's rooms are in its cell. */
    static void assertRoomsAreInside(Drawing<?> drawing, int node) {
        Curve outline = drawing.outlineAt(node).orElseThrow();
        for (LabelRoom room : drawing.labelRoomsAt(node)) {
            TiltedBox box = room.box().grown(-1e-6);
            for (int i = 0; i < 9 && box.halfWidth() > 0 && box.halfLength() > 0; i++) {
                double along = (i % 3 - 1) * box.halfLength();
                double across = (Math.floorDiv(i, 3) - 1) * box.halfWidth();
                Point point = new Point(
                        box.x() + along * box.cos() - across * box.sin(),
                        box.y() + along * box.sin() + across * box.cos());
                assertThat(outline.encloses(point))
                        .as("%s is in the cell of %s", point, node)
                        .isTrue();
            }
        }
    }
}
