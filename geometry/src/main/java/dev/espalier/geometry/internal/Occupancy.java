package dev.espalier.geometry.internal;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.TiltedBox;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The rectangles placed so far. Each is kept in a grid whose cells suit its size, so a large one costs no more. */
public final class Occupancy {
    /** How many times wider the cells of one grid are than those of the next finer. */
    private static final int COARSENING = 4;

    private final double finestCell;
    private final Box region;
    private final NavigableMap<Double, Grid> gridsByCell = new TreeMap<>();

    /** Rectangles outside {@code region} are not kept, since no question will be asked there. */
    public Occupancy(double finestCell, Box region) {
        this.region = region;
        this.finestCell = finestCell;
    }

    /** Adds a rectangle. */
    public void add(TiltedBox box) {
        Box bounds = box.bounds();
        if (bounds.overlaps(region)) {
            double cell = finestCell;
            while (2 * cell < Math.max(bounds.width(), bounds.height())) {
                cell *= COARSENING;
            }
            gridsByCell.computeIfAbsent(cell, Grid::new).add(box, bounds);
        }
    }

    /** Returns whether a rectangle overlaps none that is placed. */
    public boolean isFree(TiltedBox box) {
        return isFree(box, null);
    }

    /** Returns whether a rectangle overlaps none that is placed, but for those equal to {@code ignored}. */
    public boolean isFree(TiltedBox box, @Nullable TiltedBox ignored) {
        for (Grid grid : gridsByCell.values()) {
            if (!grid.isFree(box, ignored)) {
                return false;
            }
        }
        return true;
    }

    private static final class Grid {
        private final double cellSize;
        private final Map<Long, List<TiltedBox>> cells = new HashMap<>();

        Grid(double cellSize) {
            this.cellSize = cellSize;
        }

        void add(TiltedBox box, Box bounds) {
            for (long column = cell(bounds.left()); column <= cell(bounds.right()); column++) {
                for (long row = cell(bounds.top()); row <= cell(bounds.bottom()); row++) {
                    cells.computeIfAbsent(key(column, row), key -> new ArrayList<>(2))
                            .add(box);
                }
            }
        }

        boolean isFree(TiltedBox box, @Nullable TiltedBox ignored) {
            Box bounds = box.bounds();
            if ((bounds.width() / cellSize) * (bounds.height() / cellSize) > cells.size()) {
                return cells.values().stream().allMatch(placed -> isFree(placed, box, ignored));
            }
            for (long column = cell(bounds.left()); column <= cell(bounds.right()); column++) {
                for (long row = cell(bounds.top()); row <= cell(bounds.bottom()); row++) {
                    if (!isFree(cells.getOrDefault(key(column, row), List.of()), box, ignored)) {
                        return false;
                    }
                }
            }
            return true;
        }

        private static boolean isFree(List<TiltedBox> placed, TiltedBox box, @Nullable TiltedBox ignored) {
            for (TiltedBox other : placed) {
                if (other.overlaps(box) && !other.equals(ignored)) {
                    return false;
                }
            }
            return true;
        }

        /** Far out of range the cells merge, which is slow but right; a cast would let the loops above wrap round. */
        private long cell(double coordinate) {
            return (long) Math.max(-1e18, Math.min(1e18, Math.floor(coordinate / cellSize)));
        }

        /** The odd factor spreads the cells of a diagonal, whose halves would cancel in {@code Long.hashCode}. */
        private static long key(long column, long row) {
            return column * 0x9E3779B97F4A7C15L + row;
        }
    }
}
