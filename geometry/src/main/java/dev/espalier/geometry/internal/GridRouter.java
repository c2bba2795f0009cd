package dev.espalier.geometry.internal;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a short route between two points through open space: A* on a grid, then straightened, with rounded corners. */
public final class GridRouter {
    private static final int MOST_CELLS_VISITED = 60_000;

    /** In cells. */
    private static final double LARGEST_CORNER = 12;

    private final Point start;
    private final Point end;
    private final double cell;
    private final Predicate<Point> open;

    /** Routes on cells of one size, through the points that pass a test. */
    public GridRouter(Point start, Point end, double cell, Predicate<Point> open) {
        this.start = start;
        this.end = end;
        this.cell = cell;
        this.open = open;
    }

    /** Returns the route, or nothing if none was found within a fixed number of cells. */
    public Optional<Curve> find() {
        PriorityQueue<Step> front = new PriorityQueue<>(Comparator.comparingDouble(Step::estimate));
        Set<Long> visited = new HashSet<>();
        front.add(new Step(0, 0, 0, 0, null));
        while (!front.isEmpty() && visited.size() < MOST_CELLS_VISITED) {
            Step step = front.remove();
            if (!visited.add(((long) step.column << 20) + step.row) || !open.test(at(step.column, step.row))) {
                continue;
            }
            if (at(step.column, step.row).distanceTo(end) <= cell) {
                return Optional.of(rounded(straightened(step)));
            }
            for (int neighbour = 0; neighbour < 9; neighbour++) {
                int column = step.column + neighbour % 3 - 1;
                int row = step.row + neighbour / 3 - 1;
                double length = step.length + cell * Math.hypot(column - step.column, row - step.row);
                if (!visited.contains(((long) column << 20) + row)) {
                    front.add(new Step(
                            column, row, length, length + at(column, row).distanceTo(end), step));
                }
            }
        }
        return Optional.empty();
    }

    private Point at(int column, int row) {
        return new Point(start.x() + column * cell, start.y() + row * cell);
    }

    /** Drops each point that a straight line from the last kept point can skip. */
    private List<Point> straightened(Step last) {
        List<Point> corners = new ArrayList<>(List.of(end));
        Point seen = end;
        for (Step step = last; step != null; step = step.before) {
            Point next = at(step.column, step.row);
            Point kept = corners.get(corners.size() - 1);
            if (!isOpen(new Arc(kept, next, 0)) && !seen.equals(kept)) {
                corners.add(seen);
            }
            seen = next;
        }
        corners.add(start);
        return Lists.reverse(corners);
    }

    private boolean isOpen(Arc arc) {
        int steps = 1 + (int) (2 * arc.length() / cell);
        return IntStream.range(1, steps).allMatch(step -> open.test(arc.pointAt((double) step / steps)));
    }

    private Curve rounded(List<Point> corners) {
        Curve.Builder way = Curve.from(start.x(), start.y());
        for (int i = 1; i + 1 < corners.size(); i++) {
            Point corner = corners.get(i);
            double in = corners.get(i - 1).directionTo(corner);
            double out = corner.directionTo(corners.get(i + 1));
            double reach = Doubles.min(
                    LARGEST_CORNER * cell,
                    corner.distanceTo(corners.get(i - 1)) / 2,
                    corner.distanceTo(corners.get(i + 1)) / 2);
            Arc bend;
            do {
                bend = new Arc(
                        corner.toward(in, -reach),
                        corner.toward(out, reach),
                        Math.IEEEremainder(out - in, 2 * Math.PI));
                reach *= 0.7;
            } while (reach > cell && !isOpen(bend));
            way.lineTo(bend.start().x(), bend.start().y())
                    .arcTo(bend.end().x(), bend.end().y(), bend.sweep());
        }
        return way.lineTo(end.x(), end.y()).build();
    }

    private record Step(
            int column,
            int row,
            double length,
            double estimate,
            @Nullable Step before) {}
}
