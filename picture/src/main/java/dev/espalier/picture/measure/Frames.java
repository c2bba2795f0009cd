package dev.espalier.picture.measure;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import dev.espalier.model.Shape;
import org.jspecify.annotations.Nullable;

/** The geometry of the shapes that frame a node's text: how large one must be, where its text stands, and what is inside it. */
public final class Frames {
    /** In em: between the two lines of a double circle. */
    public static final double BETWEEN_CIRCLES = 0.25;

    private static final double HEIGHT_OF_A_REGULAR_TRIANGLE = Math.sqrt(3) / 2;

    /** In heights of its text. Past this a triangle grows only wider. */
    private static final double TALLEST_TRIANGLE = 2.5;

    /** As a share of its height: how far a hexagon's corners jut out. */
    private static final double HEXAGON_TIP = 0.29;

    private Frames() {}

    /** Returns whether a shape is as high as it is wide. */
    static boolean isEven(Shape shape) {
        return isCircle(shape) || shape == Shape.SQUARE;
    }

    /** Returns whether a shape is a single or a double circle. */
    public static boolean isCircle(Shape shape) {
        return shape == Shape.CIRCLE || shape == Shape.DOUBLE_CIRCLE;
    }

    /** Returns whether a shape is one that textbooks join with straight lines. */
    static boolean suitsStraightEdges(Shape shape) {
        return isCircle(shape) || shape == Shape.TRIANGLE || shape == Shape.INVERTED_TRIANGLE;
    }

    /** Returns whether a shape fills its box, but for the corners. */
    public static boolean isRectangle(Shape shape) {
        return shape == Shape.BOX || shape == Shape.ROUNDED || shape == Shape.SQUARE;
    }

    /** Returns the box of a shape round a rectangle, both in em. */
    static Size around(Shape shape, double width, double height) {

        return switch (shape) {
            case ELLIPSE -> new Size(Math.sqrt(2) * Math.max(width, height), Math.sqrt(2) * height);
            case DIAMOND -> new Size(2 * width, 2 * height);
            case CIRCLE, DOUBLE_CIRCLE -> {
                double diameter = Math.hypot(width, height) + (shape == Shape.DOUBLE_CIRCLE ? 2 * BETWEEN_CIRCLES : 0);
                yield new Size(diameter, diameter);
            }
            case SQUARE -> new Size(Math.max(width, height), Math.max(width, height));
            case HEXAGON -> new Size(Math.max(width + 2 * HEXAGON_TIP * height, 4 * HEXAGON_TIP * height), height);
            case TRIANGLE, INVERTED_TRIANGLE -> {
                double tall = Math.min(height + HEIGHT_OF_A_REGULAR_TRIANGLE * width, TALLEST_TRIANGLE * height);
                yield new Size(width * tall / (tall - height), tall);
            }
            default -> new Size(width, height);
        };
    }

    /** Returns how wide a rectangle of some height can be in a shape's box, all in em; 0 or less if it is too high. */
    static double widthWithin(Shape shape, Size box, double height) {
        double rim = shape == Shape.DOUBLE_CIRCLE ? 2 * BETWEEN_CIRCLES : 0;
        double share = height / Math.max(1e-9, box.height() - rim);
        if (share > 1 + 1e-9) {
            return 0;
        }
        return switch (shape) {
            case ELLIPSE, CIRCLE, DOUBLE_CIRCLE -> (box.width() - rim) * Math.sqrt(Math.max(0, 1 - share * share));
            case DIAMOND, TRIANGLE, INVERTED_TRIANGLE -> box.width() * (1 - share);
            case HEXAGON -> box.width() - 2 * HEXAGON_TIP * height;
            default -> box.width();
        };
    }

    /** Returns the middle of a rectangle in a triangle, which is near its base. */
    static Point middle(Shape shape, Box box, double width, double height) {
        double highest = box.height() * width / Math.max(1e-9, box.width()) + height / 2;
        double fromTip = Math.min(box.height() - height / 2, Math.max(highest, 2 * box.height() / 3));
        return new Point(box.center().x(), shape == Shape.TRIANGLE ? box.top() + fromTip : box.bottom() - fromTip);
    }

    /** Returns the outline of a triangle or hexagon, or null for any other shape. */
    public static @Nullable Curve polygon(Shape shape, Box box) {
        Point center = box.center();
        double tip = Math.min(HEXAGON_TIP * box.height(), box.width() / 2);
        double base = shape == Shape.TRIANGLE ? box.bottom() : box.top();
        return switch (shape) {
            case TRIANGLE, INVERTED_TRIANGLE ->
                Curve.from(box.left(), base)
                        .lineTo(center.x(), 2 * center.y() - base)
                        .lineTo(box.right(), base)
                        .lineTo(box.left(), base)
                        .build();
            case HEXAGON ->
                Curve.from(box.left(), center.y())
                        .lineTo(box.left() + tip, box.top())
                        .lineTo(box.right() - tip, box.top())
                        .lineTo(box.right(), center.y())
                        .lineTo(box.right() - tip, box.bottom())
                        .lineTo(box.left() + tip, box.bottom())
                        .lineTo(box.left(), center.y())
                        .build();
            default -> null;
        };
    }

    /** Returns whether a point is strictly inside a shape. */
    public static boolean contains(Shape shape, Box box, Point point) {
        double x = Math.abs(point.x() - box.center().x()) / (box.width() / 2);
        double y = (point.y() - box.center().y()) / (box.height() / 2);
        double reach = switch (shape) {
            case ELLIPSE, CIRCLE, DOUBLE_CIRCLE -> x * x + y * y;
            case DIAMOND -> x + Math.abs(y);
            case TRIANGLE -> Math.max(y, 2 * x - y);
            case INVERTED_TRIANGLE -> Math.max(-y, 2 * x + y);
            case HEXAGON ->
                Math.max(Math.abs(y), x + Math.abs(y) * Math.min(1, 2 * HEXAGON_TIP * box.height() / box.width()));
            default -> Math.max(x, Math.abs(y));
        };
        return reach < 1 - 1e-6;
    }
}
