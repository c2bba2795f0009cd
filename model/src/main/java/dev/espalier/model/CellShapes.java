package dev.espalier.model;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Predicates;
import dev.espalier.geometry.TiltedBox;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The sizes, outlines and label rooms of the cells of one {@link Placement}, which has their centres. */
final class CellShapes {
    private static final int HALVINGS = 12;
    private static final int TRIED_PIECES = 8;

    /** The share of its width that a room keeps from the outline. */
    private static final double MARGIN = 1e-3;

    /** The widths over the heights of the rectangles that are tried for a label in an outline. */
    private static final double[] ASPECTS = {2, 5, 1};

    /** NaN until a node is given its cell. */
    final double[] widths;

    final double[] heights;
    IntFunction<@Nullable Curve> outlines = node -> null;

    /** Gives null where the layout leaves the rooms to {@link #usualRooms}. */
    IntFunction<@Nullable List<LabelRoom>> rooms = node -> null;

    CellShapes(int count) {
        widths = new double[count];
        heights = new double[count];
        Arrays.fill(widths, Double.NaN);
    }

    /** Returns the box itself, or the largest rectangles that fit round a point well inside an outline. */
    static List<LabelRoom> usualRooms(Box box, @Nullable Curve outline) {
        if (outline == null) {
            return List.of(LabelRoom.of(box, LabelRoom.Align.CENTER));
        }
        List<LabelRoom> rooms = new ArrayList<>();
        Point center = roomiestPoint(box, outline);
        for (double aspect : ASPECTS) {
            double fits = 0;
            double tooWide = box.width();
            for (int i = 0; i < HALVINGS; i++) {
                double width = (fits + tooWide) / 2;
                if (holds(outline, Box.around(center.x(), center.y(), width, width / aspect))) {
                    fits = width;
                } else {
                    tooWide = width;
                }
            }
            rooms.add(LabelRoom.of(Box.around(center.x(), center.y(), fits, fits / aspect), LabelRoom.Align.CENTER));
        }
        return rooms;
    }

    /**
     * Returns the box's centre, unless a point halfway across the outline from the middle of its longest piece is clearly
     * further from it. The centre of a sector's box may lie outside the sector.
     */
    private static Point roomiestPoint(Box box, Curve outline) {
        List<Arc> pieces = IntStream.range(0, outline.pieceCount())
                .mapToObj(outline::piece)
                .toList();
        Point from =
                Collections.max(pieces, Comparator.comparingDouble(Arc::length)).pointAt(0.5);
        Point best = box.center();
        double most = 1.1 * clearance(best, outline, pieces);
        for (int i = 0; i < 2 * pieces.size(); i += 1 + pieces.size() / TRIED_PIECES) {
            Point halfway = Motion.mix(from, pieces.get(i / 2).pointAt(i % 2 * 0.5), 0.5);
            double clearance = clearance(halfway, outline, pieces);
            if (clearance > most) {
                most = clearance;
                best = halfway;
            }
        }
        return best;
    }

    /** Returns about how far a point is inside an outline, or 0. */
    private static double clearance(Point point, Curve outline, List<Arc> pieces) {
        if (!outline.encloses(point)) {
            return 0;
        }
        double least = Double.POSITIVE_INFINITY;
        for (Arc piece : pieces) {
            int chords = 1 + (int) (3 * Math.abs(piece.sweep()));
            for (int i = 0; i < chords; i++) {
                least = Math.min(
                        least,
                        Predicates.distanceToSegment(
                                point, piece.pointAt((double) i / chords), piece.pointAt((i + 1.0) / chords)));
            }
        }
        return least;
    }

    private static boolean holds(Curve outline, Box box) {
        TiltedBox room = TiltedBox.of(box);
        return box.width() > 0
                && outline.encloses(box.center())
                && IntStream.range(0, outline.pieceCount())
                        .noneMatch(i -> Predicates.meet(outline.piece(i), room, MARGIN * box.width()));
    }
}
