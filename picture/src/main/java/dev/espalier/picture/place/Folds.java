package dev.espalier.picture.place;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.LabelSpot;
import dev.espalier.model.Shape;
import dev.espalier.model.internal.Ages;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.measure.NodeBoxes;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The triangles of a phylogeny's folded clades, and the roofs of a parse tree's folded phrases. */
final class Folds implements Marks {
    /** In em. */
    private static final double WIDEST_BASE = 1.3;

    private static final double SHORTEST = 0.3;
    private static final double UNSCALED_LENGTH = 2.5;
    private static final double BASE_OF_PITCH = 0.9;

    private final Scene scene;
    private final Map<Integer, Curve> triangles = new TreeMap<>();

    Folds(Scene scene, List<Rim> rims) {
        this.scene = scene;
        Iterator<Rim> later = rims.iterator();
        Rim rim = null;
        for (int node = 0; node < scene.tree.size(); node++) {
            while (later.hasNext() && (rim == null || rim.endsBefore(node))) {
                rim = later.next();
            }
            if (Captions.isClade(scene.tree, node) && scene.tree.labelWidth(node) > 0) {
                triangles.put(node, triangle(node, rim));
            }
        }
    }

    boolean isEmpty() {
        return triangles.isEmpty();
    }

    /** To scale, it runs from the node to its furthest leaf. If not, it ends at the node, where the other leaves do. */
    private Curve triangle(int node, @Nullable Rim rim) {
        Point center = scene.center(node);
        Arc stalk = scene.tree.depth(node) == 0 ? null : Contours.lastPiece(scene.edge(node));
        double outward =
                scene.drawing.labelAt(node).map(LabelSpot::angle).orElse(stalk == null ? 0 : stalk.directionAt(1));
        Point base = scene.beyond(node, Ages.foldedLength(scene.tree, node)).orElse(null);
        double length = base != null
                ? center.distanceTo(base)
                : Math.min(UNSCALED_LENGTH * scene.em, stalk == null ? scene.em : 0.8 * stalk.length());
        Point middle = base != null ? base : center;
        double width = Math.min(
                WIDEST_BASE * scene.em,
                rim == null ? Double.MAX_VALUE : BASE_OF_PITCH * rim.pitch(rim.outward(middle)));
        Point apex = middle.toward(outward, -Math.max(length, SHORTEST * scene.em));
        return Contours.polygon(List.of(
                apex,
                middle.toward(outward - Math.PI / 2, width / 2),
                middle.toward(outward + Math.PI / 2, width / 2),
                apex));
    }

    @Override
    public void paint(Painter painter) throws IOException {
        for (Map.Entry<Integer, Curve> triangle : triangles.entrySet()) {
            int node = triangle.getKey();
            int color = scene.inks.edge(node).color();
            painter.fill(
                    node,
                    triangle.getValue(),
                    scene.inks.palette().tint(color, scene.tree.get(StyleColumns.SWATCH, node) == null ? 0.2 : 0.6));
            painter.stroke(node, triangle.getValue(), Pen.solid(color, Inks.OUTLINE_WIDTH));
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
