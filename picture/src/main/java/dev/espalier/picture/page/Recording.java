package dev.espalier.picture.page;

import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.model.Shape;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.place.Marks;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps marks, so that each page can paint those that it shows. */
final class Recording implements Painter {
    final List<Mark> marks = new ArrayList<>();
    private Layer layer = Layer.SHADES;

    @Override
    public void begin(Layer next) {
        layer = next;
    }

    @Override
    public void stroke(int node, Curve curve, Pen pen) {
        marks.add(new Mark(
                layer,
                node,
                bounds(curve).grown(pen.width()),
                false,
                layer == Layer.EDGES ? curve : null,
                painter -> painter.stroke(node, curve, pen)));
    }

    @Override
    public void fill(int node, Curve outline, int color) {
        marks.add(new Mark(
                layer, node, bounds(outline).grown(1e-6), false, null, painter -> painter.fill(node, outline, color)));
    }

    @Override
    public void text(int node, Text text) {
        marks.add(new Mark(layer, node, text.room().bounds(), true, null, painter -> painter.text(node, text)));
    }

    @Override
    public void shape(int node, Shape shape, Box box, int fill, Pen pen) {
        marks.add(new Mark(
                layer,
                node,
                box.grown(pen.width() / 2),
                layer != Layer.SHADES,
                null,
                painter -> painter.shape(node, shape, box, fill, pen)));
    }

    private static Box bounds(Curve curve) {
        Bounds bounds = new Bounds();
        curve.addTo(bounds);
        return bounds.box();
    }

    /** A mark that is {@code solid} must not be cut. {@code edge} is its line, if it is an edge of the tree. */
    record Mark(
            Layer layer,
            int node,
            Box box,
            boolean solid,
            @Nullable Curve edge,
            Marks paint) {}
}
