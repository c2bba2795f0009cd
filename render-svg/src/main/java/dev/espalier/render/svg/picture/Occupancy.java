package dev.espalier.render.svg.picture;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.TiltedBox;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rectangles placed so far, in a grid of square cells. */
final class Occupancy {
    /** A rectangle that would fill more cells than this is kept in a list instead. */
    private static final int MOST_CELLS = 4096;

    private final double cellSize;
    private final Box region;
    private final Map<Long, List<TiltedBox>> cells = new HashMap<>();
    private final List<TiltedBox> huge = new ArrayList<>();

    /** Rectangles outside {@code region} are not kept, since no question will be asked there. */
    Occupancy(double cellSize, Box region) {
        this.region = region;
        this.cellSize = cellSize;
    }

    void add(TiltedBox box) {
        Box bounds = box.bounds();
        if (!bounds.overlaps(region)) {
            return;
        }
        if (isHuge(bounds)) {
            huge.add(box);
            return;
        }
        for (long column = cell(bounds.left()); column <= cell(bounds.right()); column++) {
            for (long row = cell(bounds.top()); row <= cell(bounds.bottom()); row++) {
                cells.computeIfAbsent(key(column, row), key -> new ArrayList<>(2))
                        .add(box);
            }
        }
    }

    /** Returns about how many rectangles overlap a given one, counting no further than {@code enough}. */
    int overlaps(TiltedBox box, int enough) {
        return overlaps(box, enough, null);
    }

    int overlaps(TiltedBox box, int enough, @Nullable TiltedBox ignored) {
        Box bounds = box.bounds();
        if (isHuge(bounds)) {
            return enough;
        }
        int found = count(huge, box, enough, ignored);
        for (long column = cell(bounds.left()); column <= cell(bounds.right()) && found < enough; column++) {
            for (long row = cell(bounds.top()); row <= cell(bounds.bottom()) && found < enough; row++) {
                found += count(cells.getOrDefault(key(column, row), List.of()), box, enough - found, ignored);
            }
        }
        return found;
    }

    private static int count(List<TiltedBox> placed, TiltedBox box, int enough, @Nullable TiltedBox ignored) {
        int found = 0;
        for (int i = 0; i < placed.size() && found < enough; i++) {
            found += placed.get(i).overlaps(box) && !placed.get(i).equals(ignored) ? 1 : 0;
        }
        return found;
    }

    private boolean isHuge(Box bounds) {
        return (bounds.width() / cellSize + 1) * (bounds.height() / cellSize + 1) > MOST_CELLS;
    }

    private long cell(double coordinate) {
        return (long) Math.floor(coordinate / cellSize);
    }

    /** The odd factor spreads the cells of a diagonal, whose halves would cancel in {@code Long.hashCode}. */
    private static long key(long column, long row) {
        return column * 0x9E3779B97F4A7C15L + row;
    }
}
