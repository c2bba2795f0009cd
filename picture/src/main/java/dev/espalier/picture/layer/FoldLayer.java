package dev.espalier.picture.layer;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.internal.Contours;
import dev.espalier.model.Attribute;
import dev.espalier.model.LabelSpot;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Ages;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.measure.FoldSizes;
import dev.espalier.picture.measure.NodeBoxes;
import dev.espalier.picture.paint.Marks;
import dev.espalier.picture.paint.StyleResolver;
import dev.espalier.picture.scene.AxisCoordinates;
import dev.espalier.picture.scene.Scene;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The triangles of a phylogeny's folded clades, and the roofs of a parse tree's folded phrases. */
public final class FoldLayer implements MarkLayer {
    /** In em: the widest base where leaves stand on no axis. */
    private static final double WIDEST_BASE = 1.3;

    private static final double LEAST_GROWTH = 0.1;

    /** In em. */
    private static final double SHORTEST = 0.3;

    private static final double UNSCALED_LENGTH = 2.5;
    private static final double BASE_OF_PITCH = 0.9;

    private final Scene scene;
    private final Map<Integer, Curve> triangles = new TreeMap<>();

    /** Places a triangle at each folded clade whose label is outside it. */
    public FoldLayer(LayerContext context) {
        scene = context.scene;
        Tree<?> tree = scene.tree;
        List<Fold> folds = IntStream.range(0, tree.has(Attribute.FOLD) ? tree.size() : 0)
                .filter(node -> Captions.isClade(tree, node) && tree.labelWidth(node) > 0)
                .mapToObj(node -> fold(node, context.axisOf(node)))
                .toList();
        // Where the largest lacks room, all grow more slowly, so that more leaves still show as a wider base.
        double least = FoldSizes.LEAST_BASE * scene.em;
        double growth = folds.stream()
                .max(Comparator.comparingDouble(Fold::wanted))
                .filter(largest -> largest.wanted > Math.max(least, largest.room))
                .map(largest -> Math.max(LEAST_GROWTH, (largest.room - least) / (largest.wanted - least)))
                .orElse(1.0);
        for (Fold fold : folds) {
            triangles.put(fold.node, fold.triangle(Math.min(fold.room, least + growth * (fold.wanted - least))));
        }
    }

    @Override
    public Map<Layer, Marks> marks() {
        return triangles.isEmpty() ? Map.of() : Map.of(Layer.FOLDS, this::paint);
    }

    /** Where depth shows lengths, it runs from the node to its furthest leaf. Elsewhere it ends at the node, in line with the leaves. */
    private Fold fold(int node, @Nullable AxisCoordinates axis) {
        Point center = scene.center(node);
        Arc edgeIn = scene.tree.depth(node) == 0 ? null : Contours.lastPiece(scene.edge(node));
        double outward =
                scene.drawing.labelAt(node).map(LabelSpot::angle).orElse(edgeIn == null ? 0 : edgeIn.directionAt(1));
        Point base = scene.beyond(node, Ages.foldedLength(scene.tree, node)).orElse(null);
        double length = base != null
                ? center.distanceTo(base)
                : Math.min(UNSCALED_LENGTH * scene.em, edgeIn == null ? scene.em : 0.8 * edgeIn.length());
        Point middle = base != null ? base : center;
        double room = axis == null
                ? WIDEST_BASE * scene.em
                : Math.max(BASE_OF_PITCH * axis.pitch(axis.outward(middle)), axis.reserved(node));
        Point apex = middle.toward(outward, -Math.max(length, SHORTEST * scene.em));
        return new Fold(node, apex, middle, outward, FoldSizes.base(scene.tree, node) * scene.em, room);
    }

    private void paint(Painter painter, StyleResolver colors) throws IOException {
        for (Map.Entry<Integer, Curve> triangle : triangles.entrySet()) {
            int node = triangle.getKey();
            int color = colors.edge(node).color();
            double strength = StyleColumns.hasSwatch(scene.tree, node) ? 0.6 : 0.2;
            painter.fill(node, triangle.getValue(), colors.theme().tint(color, strength));
            painter.stroke(node, triangle.getValue(), Pen.solid(color, StyleResolver.OUTLINE_WIDTH));
        }
    }

    /** Returns a triangle from a phrase to the near side of its words, or the plain edge where that has no near side. */
    static Curve roof(Scene scene, int node) {
        Curve edge = scene.edge(node);
        Box words = scene.box(node);
        Point end = edge.end();
        boolean level = Math.abs(Math.abs(end.y() - words.center().y()) - words.height() / 2) < 1;
        double half = (level ? words.width() : words.height()) / 2 - scene.em / 5;
        if (half <= 0 || NodeBoxes.shape(scene.tree, node) == Shape.DOT) {
            return edge;
        }
        Point middle = level
                ? new Point(words.center().x(), end.y())
                : new Point(end.x(), words.center().y());
        double along = level ? 0 : Math.PI / 2;
        return Contours.polygon(
                List.of(edge.start(), middle.toward(along, -half), middle.toward(along, half), edge.start()));
    }

    /** A triangle with all but its width: the one that its leaves call for, and the one that there is room for. */
    private record Fold(int node, Point apex, Point middle, double outward, double wanted, double room) {
        Curve triangle(double width) {
            return Contours.polygon(List.of(
                    apex,
                    middle.toward(outward - Math.PI / 2, width / 2),
                    middle.toward(outward + Math.PI / 2, width / 2),
                    apex));
        }
    }
}
