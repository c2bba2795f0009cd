package dev.espalier.picture.paint;

import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.look.Coloring;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.mark.Bitmap;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;

/** A painter that only measures what it is given. */
public final class Extent implements Painter {
    private final Bounds bounds = new Bounds();
    private double smallestText = Double.POSITIVE_INFINITY;
    private boolean empty = true;

    private Extent() {}

    /** Measures some marks of a tree. Their sizes are the same in every theme. */
    public static Extent of(Marks marks, Tree<?> tree) {
        Extent extent = new Extent();
        try {
            marks.paint(extent, new StyleResolver(tree, Options.of(Style.COLOR, Coloring.NONE)));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return extent;
    }

    /** Returns the box round the marks, unless there were none. */
    public Optional<Box> box() {
        return empty ? Optional.empty() : Optional.of(bounds.box());
    }

    /** Returns the least font size among the marks. */
    public double smallestText() {
        return smallestText;
    }

    private void add(Box box) {
        bounds.add(box);
        empty = false;
    }

    @Override
    public void stroke(int node, Curve curve, Pen pen) {
        add(curve.bounds().grown(pen.width() / 2));
    }

    @Override
    public void fill(int node, Curve outline, int color) {
        add(outline.bounds());
    }

    @Override
    public void text(int node, Text text) {
        add(text.room().bounds());
        smallestText = Math.min(smallestText, text.size());
    }

    @Override
    public void shape(int node, Shape shape, Box box, int fill, Pen pen) {
        add(box);
    }

    @Override
    public void image(int node, Bitmap image, Box box) {
        add(box);
    }
}
