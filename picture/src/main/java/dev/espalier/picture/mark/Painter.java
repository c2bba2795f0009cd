package dev.espalier.picture.mark;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import java.io.IOException;

/**
 * Receives a picture, back to front. Lengths are in pixels, y points down, and colours are opaque {@code 0xRRGGBB}.
 * Each mark comes with the index of the node that it belongs to.
 */
public interface Painter {
    /** Stands for the node of a mark that belongs to none. */
    int NO_NODE = Tree.NONE;

    /** Stands for the colour of what is not painted. */
    int NO_COLOR = -1;

    /** The radius of the corners of {@link Shape#ROUNDED}. */
    double CORNER = 4;

    /** Begins a layer, and ends the one before. One that would be empty may be left out. */
    default void begin(Layer layer) throws IOException {}

    /** Draws a line. */
    void stroke(int node, Curve curve, Pen pen) throws IOException;

    /** Fills a curve, as if it were closed. */
    void fill(int node, Curve outline, int color) throws IOException;

    /** Writes text. */
    void text(int node, Text text) throws IOException;

    /** Fills and then strokes the closed outline of a node's cell, or of a shape that {@link #shape} does not take. By default it does so in two steps. */
    default void cell(int node, Curve outline, int fill, Pen pen) throws IOException {
        if (fill != NO_COLOR) {
            fill(node, outline, fill);
        }
        if (pen.color() != NO_COLOR) {
            stroke(node, outline, pen);
        }
    }

    /** Fills and then strokes a box, a round box, an ellipse, a diamond or a dot. By default it does so as a curve. */
    default void shape(int node, Shape shape, Box box, int fill, Pen pen) throws IOException {
        cell(node, Outlines.of(shape, box), fill, pen);
    }

    /** Draws an image, which may be transparent, in a box of its shape. By default it is left out, and a note says so. */
    default void image(int node, Bitmap image, Box box) throws IOException {}
}
