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

/** Checks that boxes keep clear of each other and of other nodes' edges. Touching is allowed. */
final class Overlaps {
    private static final int EDGES = 0;

    private Overlaps() {}

    /** Works in the drawing's own frame, where the labels are given. */
    static void checkLabels(View view) {
        double margin = 4 * view.tolerance;
        List<TiltedBox> shapes = new ArrayList<>();
        IntStream.Builder owners = IntStream.builder();
        BitSet isLabel = new BitSet();
        for (int node = 0; node < view.size(); node++) {
            if (Math.min(view.width(node), view.height(node)) > 2 * margin) {
                shapes.add(TiltedBox.of(view.drawing.boxAt(node)).grown(-margin));
                owners.add(node);
            }
            LabelSpot spot =
                    view.tree.labelWidth(node) > 0 ? view.drawing.labelAt(node).orElse(null) : null;
            if (spot != null) {
                isLabel.set(shapes.size());
                shapes.add(TiltedBox.along(
                                spot.start(), spot.angle(), view.tree.labelWidth(node), view.tree.labelHeight(node))
                        .grown(-margin));
                owners.add(node);
            }
        }
        if (isLabel.isEmpty()) {
            return;
        }
        int[] nodes = owners.build().toArray();
        new ShapeIndex(nodes.length, shapes::get, shape -> ShapeIndex.ALONE).visitPairs(0, (first, second, reach) -> {
            view.require(!isLabel.get(first), "the label of %s overlaps %s or its label", nodes[first], nodes[second]);
            view.require(!isLabel.get(second), "the label of %s overlaps %s", nodes[second], nodes[first]);
            return reach;
        });
    }

    static void check(View view) {
        double margin = 4 * view.tolerance;
        int[] solid = IntStream.range(0, view.size())
                .filter(node -> Math.min(view.width(node), view.height(node)) > 2 * margin)
                .toArray();
        if (solid.length == 0) {
            return;
        }
        Pieces pieces = new Pieces(view);
        IntFunction<TiltedBox> shapes = shape -> shape < solid.length
                ? TiltedBox.of(view.box(solid[shape])).grown(-margin)
                : pieces.arc(shape - solid.length).hull();
        new ShapeIndex(
                        solid.length + pieces.count(),
                        shapes,
                        shape -> shape < solid.length ? ShapeIndex.ALONE : EDGES,
                        shape -> shape < solid.length ? null : pieces.arc(shape - solid.length))
                .visitPairs(0, (first, second, reach) -> {
                    int node = solid[first];
                    if (second < solid.length) {
                        view.require(false, "the boxes of %s and %s overlap", node, solid[second]);
                    }
                    int child = pieces.node(second - solid.length);
                    view.require(
                            node == child
                                    || node == view.tree.parent(child)
                                    || !Predicates.meet(
                                            pieces.arc(second - solid.length), shapes.apply(first), view.tolerance),
                            "the edge to %s enters the box of %s",
                            child,
                            node);
                    return reach;
                });
    }
}
