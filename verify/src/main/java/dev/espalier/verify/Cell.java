package dev.espalier.verify;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Predicates;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.TiltedBox;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The region within a closed outline of segments and arcs. To compare two regions, each outline is cut where the other
 * crosses it, and a point on either side of each part is tried: every face that they make has such a point.
 */
final class Cell {
    final Box box;

    private final @Nullable Curve shape;
    private final double tolerance;

    /** How far one cell may reach into or out of another by rounding. */
    private final double margin;

    private final boolean isCircle;

    /** {@code shape} is null for a cell that is its box. */
    Cell(Box given, @Nullable Curve shape, double tolerance) {
        this.shape = shape;
        this.tolerance = tolerance;
        margin = 4 * tolerance;
        box = shape == null ? given : shape.bounds();
        isCircle = shape != null && runsRoundItsBox(shape);
    }

    private boolean runsRoundItsBox(Curve curve) {
        double turned = 0;
        for (int i = 0; i < curve.pieceCount(); i++) {
            turned += curve.sweep(i);
            if (!(Math.abs(curve.piece(i).radius() - box.width() / 2) <= tolerance)
                    || Math.abs(curve.piece(i).start().distanceTo(box.center()) - box.width() / 2) > tolerance) {
                return false;
            }
        }
        return Math.abs(turned) > Math.PI;
    }

    private Curve outline() {
        return shape != null
                ? shape
                : Curve.from(box.left(), box.top())
                        .lineTo(box.right(), box.top())
                        .lineTo(box.right(), box.bottom())
                        .lineTo(box.left(), box.bottom())
                        .lineTo(box.left(), box.top())
                        .build();
    }

    List<Arc> pieces() {
        Curve outline = outline();
        return IntStream.range(0, outline.pieceCount()).mapToObj(outline::piece).toList();
    }

    /** Returns whether it has arcs but is no circle, as a sector does. */
    boolean isPartlyRound() {
        return shape != null && !isCircle && !pieces().stream().allMatch(Arc::isStraight);
    }

    double area() {
        if (shape == null) {
            return box.width() * box.height();
        }
        Point origin = shape.start();
        double area = 0;
        for (Arc piece : pieces()) {
            area += cross(origin, piece.start(), piece.end()) / 2 + areaBeyondChord(piece);
        }
        return Math.abs(area);
    }

    private static double areaBeyondChord(Arc arc) {
        double sweep = arc.sweep();
        // On a flat arc the exact form loses its digits, and the series is as good.
        double perSquare = Math.abs(sweep) < 1e-2
                ? sweep / 12 * (1 + sweep * sweep / 30)
                : (sweep - Math.sin(sweep)) / (8 * Math.pow(Math.sin(sweep / 2), 2));
        return arc.chord() * arc.chord() * perSquare;
    }

    /** Returns by how much the rounding of coordinates can change the area. */
    double areaTolerance() {
        return tolerance * (tolerance + halfPerimeter());
    }

    private double halfPerimeter() {
        return shape == null ? box.width() + box.height() : shape.length() / 2;
    }

    /** Returns long side over short side of the rectangle with its area and perimeter; 1 if it is rounder than any. */
    double aspectRatio() {
        double mean = halfPerimeter() / 2;
        double longSide = mean + Math.sqrt(Math.max(0, mean * mean - area()));
        return Math.max(1, longSide * longSide / area());
    }

    boolean hasArea() {
        return area() > areaTolerance();
    }

    /** Returns a rectangle round it. That of a polygon lies along its longest side, and so is thin if the polygon is. */
    TiltedBox hull() {
        if (shape == null || isCircle || isPartlyRound()) {
            return TiltedBox.of(box);
        }
        double direction = Collections.max(pieces(), Comparator.comparingDouble(Arc::chord))
                .directionAt(0);
        double cos = Math.cos(direction);
        double sin = Math.sin(direction);
        Curve.Builder turned = Curve.from(shape.x(0) * cos + shape.y(0) * sin, shape.y(0) * cos - shape.x(0) * sin);
        for (int i = 1; i <= shape.pieceCount(); i++) {
            turned.lineTo(shape.x(i) * cos + shape.y(i) * sin, shape.y(i) * cos - shape.x(i) * sin);
        }
        TiltedBox level = TiltedBox.of(turned.build().bounds());
        return new TiltedBox(
                level.x() * cos - level.y() * sin,
                level.x() * sin + level.y() * cos,
                level.halfLength(),
                level.halfWidth(),
                cos,
                sin);
    }

    /** Returns whether they share more than a border. */
    boolean overlaps(Cell other) {
        double across = Math.min(box.right(), other.box.right()) - Math.max(box.left(), other.box.left());
        double down = Math.min(box.bottom(), other.box.bottom()) - Math.max(box.top(), other.box.top());
        if (Math.min(across, down) <= margin) {
            return false;
        }
        if (isCircle && other.isCircle) {
            return box.center().distanceTo(other.box.center()) + margin < (box.width() + other.box.width()) / 2;
        }
        Predicate<Point> inBoth = point -> encloses(point)
                && other.encloses(point)
                && isClearOf(point, tolerance)
                && other.isClearOf(point, tolerance);
        return (shape == null && other.shape == null)
                || anyBeside(other, margin, inBoth)
                || other.anyBeside(this, margin, inBoth);
    }

    /** Returns whether no part of another cell is outside this one. */
    boolean contains(Cell other) {
        Box room = box.grown(margin);
        if (!room.contains(new Point(other.box.left(), other.box.top()))
                || !room.contains(new Point(other.box.right(), other.box.bottom()))) {
            return false;
        }
        if (shape == null) {
            return true;
        }
        if (isCircle && other.isCircle) {
            return box.center().distanceTo(other.box.center()) - margin <= (box.width() - other.box.width()) / 2;
        }
        if (isCircle && !other.isCircle && !other.isPartlyRound()) {
            return other.pieces().stream()
                    .allMatch(side -> box.center().distanceTo(side.end()) <= box.width() / 2 + margin);
        }
        Predicate<Point> onlyInOther = point -> other.encloses(point)
                && !encloses(point)
                && isClearOf(point, tolerance)
                && other.isClearOf(point, tolerance);
        return !other.anyBeside(this, 0, point -> !encloses(point) && isClearOf(point, margin))
                && !anyBeside(other, margin, onlyInOther);
    }

    boolean encloses(Point point) {
        return box.contains(point) && (shape == null || shape.encloses(point));
    }

    private boolean isClearOf(Point point, double distance) {
        Arc dot = new Arc(point, point, 0);
        return pieces().stream().noneMatch(piece -> Predicates.meet(dot, piece, distance));
    }

    /** Tries the points at a distance to either side of the middle of each part into which another outline cuts this. */
    private boolean anyBeside(Cell other, double distance, Predicate<Point> test) {
        List<Arc> cutters = other.pieces();
        List<TiltedBox> hulls = cutters.stream().map(Arc::hull).toList();
        for (Arc piece : pieces()) {
            Progress.check();
            TiltedBox hull = piece.hull();
            List<Double> cuts = new ArrayList<>(List.of(0.0, 1.0));
            for (int i = 0; i < cutters.size(); i++) {
                if (hull.separation(hulls.get(i)) <= margin) {
                    addCrossings(piece, cutters.get(i), cuts);
                }
            }
            Collections.sort(cuts);
            for (int i = 1; i < cuts.size(); i++) {
                double middle = (cuts.get(i - 1) + cuts.get(i)) / 2;
                double normal = piece.directionAt(middle) + Math.PI / 2;
                Point point = piece.pointAt(middle);
                if (test.test(point.toward(normal, distance))
                        || (distance > 0 && test.test(point.toward(normal, -distance)))) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Adds the fractions at which an arc crosses the circle or line of another. Run from -1 to 1 by the tangent of half its
     * angle, it turns the other's equation into a quadratic. That needs no centre, and so suits flat arcs too.
     */
    private static void addCrossings(Arc arc, Arc other, List<Double> fractions) {
        double tangent = Math.tan(arc.sweep() / 4);
        double first = side(arc.start(), other) * (1 + tangent * tangent);
        double last = side(arc.end(), other) * (1 + tangent * tangent);
        double c = side(arc.pointAt(0.5), other);
        double b = (last - first) / 2;
        double a = (last + first) / 2 - c;
        double q = -(b + Math.copySign(Math.sqrt(b * b - 4 * a * c), b)) / 2;
        for (double root : new double[] {q / a, c / q}) {
            if (Math.abs(root) < 1) {
                fractions.add(0.5 + (arc.isStraight() ? root / 2 : 2 * Math.atan(root * tangent) / arc.sweep()));
            }
        }
    }

    /** Is 0 on an arc's circle or line, from where its chord is seen under half its sweep, and changes sign there. */
    private static double side(Point point, Arc arc) {
        double dot = (arc.start().x() - point.x()) * (arc.end().x() - point.x())
                + (arc.start().y() - point.y()) * (arc.end().y() - point.y());
        return Math.sin(arc.sweep() / 2) * dot - Math.cos(arc.sweep() / 2) * cross(point, arc.start(), arc.end());
    }

    private static double cross(Point origin, Point one, Point other) {
        return (one.x() - origin.x()) * (other.y() - origin.y()) - (one.y() - origin.y()) * (other.x() - origin.x());
    }
}
