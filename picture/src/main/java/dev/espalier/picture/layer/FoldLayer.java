package dev.espalier.picture.layer;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.internal.Contours;
import dev.espalier.model.Attribute;
import dev.espalier.model.LabelSpot;
import dev.espalier.model.Shape;
import dev.espalier.model.internal.Ages;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.measure.NodeBoxes;
import dev.espalier.picture.paint.Marks;
import dev.espalier.picture.paint.StyleResolver;
import dev.espalier.picture.scene.AxisCoordinates;
import dev.espalier.picture.scene.Scene;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The triangles of a phylogeny's folded clades, and the roofs of a parse tree's folded phrases. */
public final class FoldLayer implements MarkLayer {
    /** In em. */
    private static final double WIDEST_BASE = 1.3;

    private static final double SHORTEST = 0.3;
    private static final double UNSCALED_LENGTH = 2.5;
    private static final double BASE_OF_PITCH = 0.9;

    private final Scene scene;
    private final Map<Integer, Curve> triangles = new TreeMap<>();

    /** Places a triangle at each folded clade whose label is outside it. */
    public FoldLayer(LayerContext context) {
        scene = context.scene;
        for (int node = 0; scene.tree.has(Attribute.FOLD) && node < scene.tree.size(); node++) {
            if (Captions.isClade(scene.tree, node) && scene.tree.labelWidth(node) > 0) {
                triangles.put(node, triangle(node, context.axisOf(node)));
            }
        }
    }

    @Override
    public Map<Layer, Marks> marks() {
        return triangles.isEmpty() ? Map.of() : Map.of(Layer.FOLDS, this::paint);
    }

    /** Where depth shows lengths, it runs from the node to its furthest leaf. Elsewhere it ends at the node, in line with the leaves. */
    private Curve triangle(int node, @Nullable AxisCoordinates axis) {
        Point center = scene.center(node);
        Arc edgeIn = scene.tree.depth(node) == 0 ? null : Contours.lastPiece(scene.edge(node));
        double outward =
                scene.drawing.labelAt(node).map(LabelSpot::angle).orElse(edgeIn == null ? 0 : edgeIn.directionAt(1));
        Point base = scene.beyond(node, Ages.foldedLength(scene.tree, node)).orElse(null);
        double length = base != null
                ? center.distanceTo(base)
                : Math.min(UNSCALED_LENGTH * scene.em, edgeIn == null ? scene.em : 0.8 * edgeIn.length());
        Point middle = base != null ? base : center;
        double width = Math.min(
                WIDEST_BASE * scene.em,
                axis == null ? Double.MAX_VALUE : BASE_OF_PITCH * axis.pitch(axis.outward(middle)));
        Point apex = middle.toward(outward, -Math.max(length, SHORTEST * scene.em));
        return Contours.polygon(List.of(
                apex,
                middle.toward(outward - Math.PI / 2, width / 2),
                middle.toward(outward + Math.PI / 2, width / 2),
                apex));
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
}
