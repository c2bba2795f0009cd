package dev.espalier.picture.place;

import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.model.Shape;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Text;

/** Paints nothing, and finds the box round all that it is given. */
final class Extent implements Painter {
    private final Bounds bounds = new Bounds();

    private double smallestText = Double.POSITIVE_INFINITY;

    static Box of(Marks marks) {
        return marks.shownTo(new Extent()).bounds.box();
    }

    static double smallestText(Marks marks) {
        return marks.shownTo(new Extent()).smallestText;
    }

    /** Returns the box round a box and some marks. */
    static Box of(Box box, Marks marks) {
        return of(painter -> {
            painter.fill(NO_NODE, Contours.rectangle(box), 0);
            marks.paint(painter);
        });
    }

    @Override
    public void stroke(int node, Curve curve, Pen pen) {
        Bounds own = new Bounds();
        curve.addTo(own);
        bounds.add(own.box().grown(pen.width() / 2));
    }

    @Override
    public void fill(int node, Curve outline, int color) {
        outline.addTo(bounds);
    }

    @Override
    public void text(int node, Text text) {
        bounds.add(text.room().bounds());
        smallestText = Math.min(smallestText, text.size());
    }

    @Override
    public void shape(int node, Shape shape, Box box, int fill, Pen pen) {
        bounds.add(box);
    }
}
