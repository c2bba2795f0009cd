package dev.espalier.picture.readback;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;

/** An outline that is filled, stroked or both. */
public record Figure(Shape outline, int fill, Stroke pen) implements Mark {
    /** Returns the outline as segments, with curves cut so finely that they count as exact. */
    public List<Line2D> segments() {
        List<Line2D> segments = new ArrayList<>();
        double[] at = new double[6];
        Point first = null;
        Point last = null;
        for (PathIterator step = outline.getPathIterator(null, 0.01); !step.isDone(); step.next()) {
            int kind = step.currentSegment(at);
            Point next = kind == PathIterator.SEG_CLOSE ? first : new Point(at[0], at[1]);
            if (kind == PathIterator.SEG_MOVETO) {
                first = next;
            } else {
                segments.add(new Line2D.Double(last.x(), last.y(), next.x(), next.y()));
            }
            last = next;
        }
        if (fill != NO_COLOR && pen == Stroke.NONE && first != null) {
            // Filling closes an outline.
            segments.add(new Line2D.Double(last.x(), last.y(), first.x(), first.y()));
        }
        return segments;
    }

    /** Returns the ends and the middle of every segment. */
    public List<Point> samples() {
        List<Point> samples = new ArrayList<>();
        for (Line2D segment : segments()) {
            samples.add(new Point(segment.getX1(), segment.getY1()));
            samples.add(new Point((segment.getX1() + segment.getX2()) / 2, (segment.getY1() + segment.getY2()) / 2));
            samples.add(new Point(segment.getX2(), segment.getY2()));
        }
        return samples;
    }

    /** Returns how far the furthest of the points is from the outline. */
    public double distanceToFurthest(List<Point> points) {
        List<Line2D> segments = segments();
        double furthest = 0;
        for (Point point : points) {
            double nearest = Double.POSITIVE_INFINITY;
            for (int i = 0; i < segments.size() && nearest > furthest; i++) {
                nearest = Math.min(nearest, segments.get(i).ptSegDistSq(point.x(), point.y()));
            }
            furthest = Math.max(furthest, nearest);
        }
        return Math.sqrt(furthest);
    }

    /** Returns how far either outline strays from the other. */
    public double strayFrom(Figure other) {
        return Math.max(distanceToFurthest(other.samples()), other.distanceToFurthest(samples()));
    }

    public Box bounds() {
        Bounds bounds = new Bounds();
        samples().forEach(point -> bounds.add(point.x(), point.y()));
        return bounds.box();
    }

    /** Asserts that none of some figures, taken as filled, lies on any of others but itself. */
    public static void assertApart(List<Figure> some, List<Figure> others) {
        assertThat(some).isNotEmpty();
        for (Figure one : some) {
            assertThat(others.stream().filter(other -> other != one && one.covers(other)))
                    .as("what %s covers", one)
                    .isEmpty();
        }
    }

    private boolean covers(Figure other) {
        if (!bounds().grown(0.01).overlaps(other.bounds().grown(0.01))) {
            return false;
        }
        Area shared = new Area(outline);
        if (other.fill == NO_COLOR) {
            shared.intersect(new Area(new BasicStroke(0.01f).createStrokedShape(other.outline)));
        } else {
            shared.intersect(new Area(other.outline));
        }
        return !shared.isEmpty();
    }

    public boolean isClosed() {
        List<Point> samples = samples();
        return samples.get(0).distanceTo(samples.get(samples.size() - 1)) < 0.02;
    }

    @Override
    public String toString() {
        return bounds() + " filled " + Integer.toHexString(fill) + " with " + pen;
    }
}
