package dev.espalier.geometry.internal;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.TiltedBox;

/** A coarse bitmap of the lines in a box. Its cost depends on their length alone, however many overlap. */
public final class InkMap {
    private static final double MOST_CELLS = 12e6;
    private static final int BLANK = 0;

    private final Box box;
    private final double cell;
    private final int columns;
    private final int rows;
    private final int[] inks;

    /** The cells are larger than wanted where the box would have too many. */
    public InkMap(Box box, double wantedCell) {
        this.box = box;
        cell = Math.max(wantedCell, Math.sqrt(box.width() * box.height() / MOST_CELLS));
        columns = 1 + (int) (box.width() / cell);
        rows = 1 + (int) (box.height() / cell);
        inks = new int[columns * rows];
    }

    /** Draws a line in an ink, which is any number, and returns whether that changed the image. */
    public boolean add(Curve curve, int ink) {
        boolean changed = false;
        for (int i = 0; i < curve.pieceCount(); i++) {
            Arc piece = curve.piece(i);
            // An arc is drawn as chords that differ from it by less than a cell.
            int chords = piece.isStraight() ? 1 : 1 + (int) Math.sqrt(2 * piece.bulge() / cell);
            Point from = piece.start();
            for (int chord = 1; chord <= chords; chord++) {
                Point to = chord == chords ? piece.end() : piece.pointAt((double) chord / chords);
                int steps = 1
                        + (int) Math.min(
                                columns + rows,
                                Math.max(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y())) / cell);
                double dx = (to.x() - from.x()) / steps;
                double dy = (to.y() - from.y()) / steps;
                for (int step = 0; step <= steps; step++) {
                    changed |= add(from.x() + step * dx, from.y() + step * dy, ink);
                }
                from = to;
            }
        }
        return changed;
    }

    /** Draws a point in an ink, and returns whether that changed the image. */
    public boolean add(double x, double y, int ink) {
        int index = index(x, y);
        int mark = ink | Integer.MIN_VALUE;
        if (index < 0 || inks[index] == mark) {
            return index < 0;
        }
        inks[index] = mark;
        return true;
    }

    /** Returns the share of a rectangle that has ink, counting no further than {@code enough}. */
    public double cover(TiltedBox room, double enough) {
        int along = 1 + (int) (2 * room.halfLength() / cell);
        int across = 1 + (int) (2 * room.halfWidth() / cell);
        double share = 1.0 / ((along + 1) * (across + 1));
        double covered = 0;
        for (int i = 0; i <= along && covered <= enough; i++) {
            double u = room.halfLength() * (2.0 * i / along - 1);
            for (int j = 0; j <= across; j++) {
                double v = room.halfWidth() * (2.0 * j / across - 1);
                int index =
                        index(room.x() + u * room.cos() - v * room.sin(), room.y() + u * room.sin() + v * room.cos());
                covered += index < 0 || inks[index] == BLANK ? 0 : share;
            }
        }
        return covered;
    }

    private int index(double x, double y) {
        double column = (x - box.left()) / cell;
        double row = (y - box.top()) / cell;
        return column >= 0 && column < columns && row >= 0 && row < rows ? ((int) row) * columns + (int) column : -1;
    }
}
