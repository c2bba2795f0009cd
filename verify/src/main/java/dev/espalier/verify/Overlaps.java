package dev.espalier.verify;

import dev.espalier.geometry.Predicates;
import dev.espalier.geometry.ShapeIndex;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.model.LabelSpot;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Checks that no box overlaps another or an unrelated edge. Boxes may touch, but points may not coincide.
 * Cells are compared with one another by their outlines, and those of no area overlap nothing. */
final class Overlaps {
    private static final int EDGE_GROUP = 0;
    private static final int BOX_GROUP = 0;

    private Overlaps() {}

    /** Uses the drawing's own coordinates and not the downward ones, because labels are given in those. */
    static void checkLabels(DownwardView view) {
        List<TiltedBox> shapes = new ArrayList<>();
        IntStream.Builder owners = IntStream.builder();
        BitSet isLabel = new BitSet();
        for (int node = 0; node < view.size(); node++) {
            shapes.add(shrunk(view, TiltedBox.of(view.drawing.boxAt(node))));
            owners.add(node);
            LabelSpot spot =
                    view.tree.labelWidth(node) > 0 ? view.drawing.labelAt(node).orElse(null) : null;
            if (spot != null) {
                TiltedBox label = TiltedBox.along(
                        spot.start(), spot.angle(), view.tree.labelWidth(node), view.tree.labelHeight(node));
                view.require(Double.isFinite(label.x() + label.y()), "the label of %s is at no finite place", node);
                isLabel.set(shapes.size());
                shapes.add(shrunk(view, label));
                owners.add(node);
            }
        }
        view.assume(!isLabel.isEmpty(), "the layout placed no label", 0);
        int[] nodes = owners.build().toArray();
        new ShapeIndex(nodes.length, shapes::get, shape -> isLabel.get(shape) ? ShapeIndex.ALONE : BOX_GROUP)
                .visitPairs(0, (first, second, reach) -> {
                    view.require(
                            !isLabel.get(first),
                            "the label of %s overlaps %s or its label",
                            nodes[first],
                            nodes[second]);
                    view.require(false, "the label of %s overlaps %s", nodes[second], nodes[first]);
                    return reach;
                });
    }

    static void check(DownwardView view) {
        int boxes = view.size();
        boolean cells = view.drawing.traits().hasCells();
        EdgePieces pieces = new EdgePieces(view);
        IntFunction<TiltedBox> shapes = shape -> shape < boxes
                ? shrunk(view, TiltedBox.of(view.box(shape)))
                : pieces.arc(shape - boxes).hull();
        new ShapeIndex(
                        boxes + pieces.count(),
                        shapes,
                        shape ->
                                shape < boxes && (!cells || view.cell(shape).hasArea()) ? ShapeIndex.ALONE : EDGE_GROUP,
                        shape -> shape < boxes ? null : pieces.arc(shape - boxes))
                .visitPairs(view.tolerance, (node, second, reach) -> {
                    if (second < boxes) {
                        view.require(
                                cells && !view.cell(node).overlaps(view.cell(second)),
                                "the boxes of %s and %s overlap",
                                node,
                                second);
                        return reach;
                    }
                    int child = pieces.node(second - boxes);
                    view.require(
                            node == child
                                    || node == view.tree.parent(child)
                                    || !Predicates.meet(pieces.arc(second - boxes), shapes.apply(node), view.tolerance),
                            "the edge to %s enters the box of %s",
                            child,
                            node);
                    return reach;
                });
    }

    /** Shrinks a box by the tolerance, so that touching is allowed. A side of length 0 stays as it is. */
    private static TiltedBox shrunk(DownwardView view, TiltedBox box) {
        return new TiltedBox(
                box.x(),
                box.y(),
                Math.max(0, box.halfLength() - view.negligibleLength()),
                Math.max(0, box.halfWidth() - view.negligibleLength()),
                box.cos(),
                box.sin());
    }
}
