package dev.espalier.picture.mark;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.Shape;
import java.util.function.DoubleFunction;

/** The shapes of nodes as curves. */
final class Outlines {
    /** With this many arcs, each through three of its points, an ellipse is true to the eye at any size. */
    private static final int ARCS_OF_AN_ELLIPSE = 32;

    private Outlines() {}

    static Curve of(Shape shape, Box box) {
        Point center = box.center();
        return switch (shape) {
            case DOT, ELLIPSE -> ellipse(center, box.width() / 2, box.height() / 2);
            case DIAMOND ->
                Curve.from(center.x(), box.top())
                        .lineTo(box.right(), center.y())
                        .lineTo(center.x(), box.bottom())
                        .lineTo(box.left(), center.y())
                        .lineTo(center.x(), box.top())
                        .build();
            default ->
                rounded(
                        box,
                        shape == Shape.ROUNDED ? Math.min(Painter.CORNER, Math.min(box.width(), box.height()) / 2) : 0);
        };
    }

    private static Curve rounded(Box box, double corner) {
        return Curve.from(box.left() + corner, box.top())
                .lineTo(box.right() - corner, box.top())
                .arcTo(box.right(), box.top() + corner, Math.PI / 2)
                .lineTo(box.right(), box.bottom() - corner)
                .arcTo(box.right() - corner, box.bottom(), Math.PI / 2)
                .lineTo(box.left() + corner, box.bottom())
                .arcTo(box.left(), box.bottom() - corner, Math.PI / 2)
                .lineTo(box.left(), box.top() + corner)
                .arcTo(box.left() + corner, box.top(), Math.PI / 2)
                .build();
    }

    private static Curve ellipse(Point center, double across, double down) {
        DoubleFunction<Point> at = step -> {
            Point unit = Point.polar(1, 2 * Math.PI * step / ARCS_OF_AN_ELLIPSE);
            return new Point(center.x() + across * unit.x(), center.y() + down * unit.y());
        };
        Curve.Builder outline = Curve.from(center.x() + across, center.y());
        for (int step = 0; step < ARCS_OF_AN_ELLIPSE; step++) {
            Point middle = at.apply(step + 0.5);
            Point end = at.apply(step + 1);
            double turn = middle.directionTo(end) - at.apply(step).directionTo(middle);
            outline.arcTo(end.x(), end.y(), 2 * Math.IEEEremainder(turn, 2 * Math.PI));
        }
        return outline.build();
    }
}
