package dev.espalier.picture.page;

import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.internal.Contours;
import dev.espalier.model.Shape;
import dev.espalier.picture.mark.Bitmap;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.paint.Marks;
import dev.espalier.picture.paint.StyleResolver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps marks, so that each page can paint those that it shows. */
final class Recording implements Painter {
    private final List<Mark> marks = new ArrayList<>();
    private Layer layer = Layer.SHADES;

    private Recording() {}

    static List<Mark> of(Marks figure, StyleResolver colors) {
        Recording recording = new Recording();
        try {
            figure.paint(recording, colors);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return recording.marks;
    }

    @Override
    public void begin(Layer next) {
        layer = next;
    }

    @Override
    public void stroke(int node, Curve curve, Pen pen) {
        Box box = curve.bounds().grown(pen.width());
        Curve edge = layer == Layer.EDGES ? curve : null;
        marks.add(new Mark(layer, node, box, false, edge, (painter, colors) -> painter.stroke(node, curve, pen)));
    }

    @Override
    public void fill(int node, Curve outline, int color) {
        add(node, outline.bounds().grown(1e-6), false, (painter, colors) -> painter.fill(node, outline, color));
    }

    @Override
    public void text(int node, Text text) {
        add(node, text.room().bounds(), true, (painter, colors) -> painter.text(node, text));
    }

    @Override
    public void shape(int node, Shape shape, Box box, int fill, Pen pen) {
        Marks replay = (painter, colors) -> painter.shape(node, shape, box, fill, pen);
        add(node, box.grown(pen.width() / 2), layer != Layer.SHADES, replay);
    }

    @Override
    public void image(int node, Bitmap image, Box box) {
        add(node, box, true, (painter, colors) -> painter.image(node, image, box));
    }

    private void add(int node, Box box, boolean solid, Marks replay) {
        marks.add(new Mark(layer, node, box, solid, null, replay));
    }

    /** A mark that is {@code solid} must not be cut. {@code edge} is its line, if it is an edge of the tree. */
    record Mark(
            Layer layer,
            int node,
            Box box,
            boolean solid,
            @Nullable Curve edge,
            Marks replay) {
        Mark within(Box limits) {
            Bounds kept = new Bounds();
            for (Point corner : Contours.corners(box)) {
                kept.add(
                        Doubles.constrainToRange(corner.x(), limits.left(), limits.right()),
                        Doubles.constrainToRange(corner.y(), limits.top(), limits.bottom()));
            }
            return new Mark(layer, node, kept.box(), solid, edge, replay);
        }
    }
}
