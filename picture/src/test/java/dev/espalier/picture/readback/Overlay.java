package dev.espalier.picture.readback;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.Attribute;
import dev.espalier.model.Drawing;
import dev.espalier.model.Shape;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Lays a {@linkplain Specimens#dyed dyed} drawing over its picture. A picture may move the drawing and spread it out, and
 * nothing else, so two nodes fix where everything belongs.
 */
final class Overlay {
    private static final int SAMPLES_PER_ARC = 200;

    private final Drawing<?> drawing;
    private final Sheet sheet;
    private final Point drawn;
    private final Point painted;
    private final double zoom;

    Overlay(Drawing<?> drawing, Sheet sheet) {
        this.drawing = drawing;
        this.sheet = sheet;
        List<Integer> centered = IntStream.range(0, drawing.tree().size())
                .filter(node -> shape(node) != Shape.TEXT && !isDotBesideText(node))
                .boxed()
                .toList();
        drawn = center(centered.get(0));
        painted = mark(centered.get(0)).bounds().center();
        int furthest = centered.stream()
                .max(Comparator.comparingDouble(node -> drawn.distanceTo(center(node))))
                .orElseThrow();
        zoom = painted.distanceTo(mark(furthest).bounds().center()) / drawn.distanceTo(center(furthest));
    }

    Shape shape(int node) {
        return Objects.requireNonNullElse(drawing.tree().get(Attribute.SHAPE, node), Shape.DOT);
    }

    boolean isDotBesideText(int node) {
        return shape(node) == Shape.DOT
                && drawing.tree().width(node) > drawing.tree().height(node);
    }

    Figure mark(int node) {
        return sheet.onlyFigure("node " + node, figure -> figure.fill() == Specimens.fill(node));
    }

    Figure edge(int node) {
        return sheet.onlyFigure("the edge to " + node, figure -> figure.pen().color() == Specimens.edge(node));
    }

    /** Returns the lines of a node's label, less the label of its edge. */
    List<Writing> label(int node) {
        return sheet.writings().stream()
                .filter(line -> line.color() == Specimens.text(node))
                .filter(line -> !line.text().equals(drawing.tree().get(Attribute.EDGE_LABEL, node)))
                .toList();
    }

    /** Returns where a node's box belongs. Boxes keep their size however far the drawing is spread. */
    Box box(int node) {
        Point center = onPage(center(node));
        return Box.around(
                center.x(),
                center.y(),
                drawing.tree().width(node),
                drawing.tree().height(node));
    }

    /** Returns where a point belongs that keeps its place beside a node. */
    Point beside(int node, Point point) {
        return onPage(center(node))
                .toward(center(node).directionTo(point), center(node).distanceTo(point));
    }

    /** Returns points along a curve of the drawing, where they belong. */
    List<Point> course(Curve curve) {
        List<Point> points = new ArrayList<>();
        for (int piece = 0; piece < curve.pieceCount(); piece++) {
            int steps = curve.piece(piece).isStraight() ? 4 : SAMPLES_PER_ARC;
            for (int step = 0; step <= steps; step++) {
                points.add(onPage(curve.piece(piece).pointAt((double) step / steps)));
            }
        }
        return points;
    }

    static Figure through(List<Point> points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).x(), points.get(0).y());
        points.forEach(point -> path.lineTo(point.x(), point.y()));
        return new Figure(path, Mark.NO_COLOR, Stroke.NONE);
    }

    private Point center(int node) {
        return new Point(drawing.xAt(node), drawing.yAt(node));
    }

    private Point onPage(Point point) {
        return new Point(painted.x() + zoom * (point.x() - drawn.x()), painted.y() + zoom * (point.y() - drawn.y()));
    }
}
