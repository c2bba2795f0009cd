package dev.espalier.picture.measure;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import dev.espalier.model.Attribute;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.text.TextBlock;
import java.util.Objects;

/** How a node's box is divided among its outline, dot and text. Sizing and painting share these rules. */
public final class NodeBoxes {

    /** The room between a dot and its label, in em. */
    public static final double DOT_GAP = 0.3;

    /** The share of the step between two dots that a dot takes. */
    public static final double DOT_OF_STEP = 0.75;

    /** In em. */
    private static final double BETWEEN_PARAGRAPHS = 0.5;

    private NodeBoxes() {}

    /** Returns the diameter of a node's dot, in em. */
    public static double dot(Tree<?> tree, int node) {
        Float own = tree.get(StyleColumns.DIAMETER, node);
        return own == null ? StyleColumns.PLAIN_DOT : own;
    }

    /** Returns a node's shape: the given one, or else a dot for a point and a round box for the rest. */
    public static Shape shape(Tree<?> tree, int node) {
        if (tree.width(node) == 0 && tree.height(node) == 0) {
            return Shape.DOT;
        }
        return Objects.requireNonNullElse(tree.get(Attribute.SHAPE, node), Shape.ROUNDED);
    }

    /** Returns whether a node has an outline round its text. */
    public static boolean isFramed(Tree<?> tree, int node) {
        Shape shape = shape(tree, node);
        return shape != Shape.DOT && shape != Shape.TEXT;
    }

    /** Returns the box that a shape needs around some text. */
    static Size around(Shape shape, TextBlock text, double em) {
        Size padding = padding(shape);
        double width = (text.widthInEm() + padding.width()) * em * stretch(shape);
        double lines = shape == Shape.DOT ? unframedHeight(text) : text.heightInEm();
        double height = (Math.max(lines, Text.LINE_HEIGHT) + padding.height()) * em * stretch(shape);
        return new Size(Math.ceil(shape == Shape.ELLIPSE ? Math.max(width, height) : width), Math.ceil(height));
    }

    /** Returns the height of a label without a frame, in em. One of several lines gets extra space, to part it from the next. */
    static double unframedHeight(TextBlock text) {
        return text.heightInEm() + (text.lines().size() > 1 ? BETWEEN_PARAGRAPHS : 0);
    }

    /** Returns the box round a dot of some diameter in em, and text that is beside it or, if stacked, beyond it. */
    static Size aroundDot(double dot, TextBlock text, boolean stacked, double em) {
        if (stacked) {
            Size bare = around(Shape.TEXT, text, em);
            return new Size(Math.max(bare.width(), dot * em), bare.height() + dot * em);
        }
        Size plain = around(Shape.DOT, text, em);
        return new Size(plain.width() + (dot - StyleColumns.PLAIN_DOT) * em, Math.max(plain.height(), dot * em));
    }

    /** Returns the room for text in a box, in em. */
    public static Size within(Shape shape, Box box, double em) {
        Size padding = padding(shape);
        return new Size(
                Math.max(0, box.width() / stretch(shape) / em - padding.width()),
                Math.max(0, box.height() / stretch(shape) / em - padding.height()));
    }

    private static Size padding(Shape shape) {
        return switch (shape) {
            case BOX, ROUNDED -> new Size(1.3, 0.8);
            case ELLIPSE, DIAMOND -> new Size(0.3, 0.2);
            case DOT -> new Size(StyleColumns.PLAIN_DOT + 2 * DOT_GAP, 0);
            case TEXT -> new Size(0.4, 0.3);
        };
    }

    /** Returns how many times larger than a rectangle a shape must be to pass through the rectangle's corners. */
    private static double stretch(Shape shape) {
        return shape == Shape.ELLIPSE ? Math.sqrt(2) : shape == Shape.DIAMOND ? 2 : 1;
    }

    /** Returns whether a point is strictly inside a shape. */
    public static boolean contains(Shape shape, Box box, Point point) {
        double x = Math.abs(point.x() - box.center().x()) / (box.width() / 2);
        double y = Math.abs(point.y() - box.center().y()) / (box.height() / 2);
        return (shape == Shape.ELLIPSE ? x * x + y * y : shape == Shape.DIAMOND ? x + y : Math.max(x, y)) < 1 - 1e-6;
    }
}
