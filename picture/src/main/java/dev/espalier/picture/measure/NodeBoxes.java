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
    public static double dot(Tree<?> tree, int node, double em) {
        Float own = tree.get(StyleColumns.DIAMETER, node);
        Size least = tree.get(StyleColumns.LEAST_SIZE, node);
        if (least != null) {
            return Math.max(own == null ? 0 : own, Math.max(least.width(), least.height()) / em);
        }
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
        double lines = shape == Shape.DOT ? unframedHeight(text) : text.heightInEm();
        Size box = Frames.around(
                shape, text.widthInEm() + padding.width(), Math.max(lines, Text.LINE_HEIGHT) + padding.height());
        return new Size(Math.ceil(box.width() * em), Math.ceil(box.height() * em));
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

    /** Returns how wide text of some height can be in a box, in em; less than 0 if it is too high. */
    public static double widthWithin(Shape shape, Box box, double height, double em) {
        Size padding = padding(shape);
        return Frames.widthWithin(shape, new Size(box.width() / em, box.height() / em), height + padding.height())
                - padding.width();
    }

    /** Returns the middle of a node's text. */
    public static Point middleOfText(Shape shape, Box box, TextBlock text, double em) {
        if (shape != Shape.TRIANGLE && shape != Shape.INVERTED_TRIANGLE) {
            return box.center();
        }
        Size padding = padding(shape);
        return Frames.middle(
                shape, box, (text.widthInEm() + padding.width()) * em, (text.heightInEm() + padding.height()) * em);
    }

    private static Size padding(Shape shape) {
        return switch (shape) {
            case BOX, ROUNDED -> new Size(1.3, 0.8);
            case ELLIPSE, DIAMOND -> new Size(0.3, 0.2);
            case CIRCLE, DOUBLE_CIRCLE -> new Size(0.5, 0.3);
            case SQUARE, HEXAGON -> new Size(0.6, 0.8);
            case TRIANGLE, INVERTED_TRIANGLE -> new Size(0.2, 0);
            case DOT -> new Size(StyleColumns.PLAIN_DOT + 2 * DOT_GAP, 0);
            case TEXT -> new Size(0.4, 0.3);
        };
    }
}
