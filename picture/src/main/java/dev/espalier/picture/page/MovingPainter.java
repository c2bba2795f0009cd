package dev.espalier.picture.page;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Transform;
import dev.espalier.model.Shape;
import dev.espalier.picture.mark.Bitmap;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.text.Texts;
import java.io.IOException;

/** Scales and moves marks on their way to another painter. No line gets too thin to print. */
class MovingPainter implements Painter {
    /** In pixels: a quarter of a point, rounded up as formats write it. */
    static final double THINNEST_LINE = 0.34;

    private final Painter target;
    private final Transform move;
    private final double scale;

    MovingPainter(Painter target, Transform move, double scale) {
        this.target = target;
        this.move = move;
        this.scale = scale;
    }

    static Box moved(Box box, Transform move, double scale) {
        Point corner = move.apply(new Point(box.left(), box.top()));
        return new Box(corner.x(), corner.y(), scale * box.width(), scale * box.height());
    }

    private Pen moved(Pen pen) {
        return pen.color() == NO_COLOR
                ? pen
                : new Pen(
                        pen.color(),
                        Math.max(THINNEST_LINE, scale * pen.width()),
                        scale * pen.dash(),
                        scale * pen.gap());
    }

    @Override
    public void begin(Layer layer) throws IOException {
        target.begin(layer);
    }

    @Override
    public void stroke(int node, Curve curve, Pen pen) throws IOException {
        target.stroke(node, curve.transformed(move), moved(pen));
    }

    @Override
    public void fill(int node, Curve outline, int color) throws IOException {
        target.fill(node, outline.transformed(move), color);
    }

    @Override
    public void cell(int node, Curve outline, int fill, Pen pen) throws IOException {
        target.cell(node, outline.transformed(move), fill, moved(pen));
    }

    @Override
    public void text(int node, Text text) throws IOException {
        target.text(node, Texts.moved(text, move.apply(text.at()), scale));
    }

    @Override
    public void shape(int node, Shape shape, Box box, int fill, Pen pen) throws IOException {
        target.shape(node, shape, moved(box, move, scale), fill, moved(pen));
    }

    @Override
    public void image(int node, Bitmap image, Box box) throws IOException {
        target.image(node, image, moved(box, move, scale));
    }
}
