package dev.espalier.render.svg;

import com.google.common.primitives.ImmutableLongArray;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.model.LabelRoom;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.picture.Picture;
import dev.espalier.picture.mark.Cell;
import dev.espalier.picture.mark.Pen;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Encodes every cell, however small, so that the viewer can zoom into it. {@code cells.js} describes the format. */
final class PackedCells {
    /** The steps across the smallest cell, unless the whole would then have more than JavaScript can count. */
    private static final double FEWEST_STEPS = 1024;

    private static final double MOST_STEPS = 0x1p46;

    /** Outlines and rooms are in these parts of their cell's box, so that cells of one shape share them. */
    private static final double PARTS = 0x1p14;

    private final Picture picture;
    private final Tree<?> tree;
    private final Function<String, ColumnEncoder> columns;
    private final boolean enclosing;
    private final @Nullable Sectors sectors;
    private final double[] boxes;

    PackedCells(Picture picture, Function<String, ColumnEncoder> columns) {
        this.picture = picture;
        this.columns = columns;
        tree = picture.tree();
        enclosing = picture.traits().cells() == Traits.Cells.ENCLOSING;
        sectors = !enclosing && picture.traits().growth() == Traits.Growth.ALL_ROUND ? Sectors.of(picture) : null;
        boxes = sectors != null ? sectors.boxes : new double[4 * tree.size()];
        for (int node = 0; sectors == null && node < tree.size(); node++) {
            Box box = picture.boxAt(node);
            System.arraycopy(new double[] {box.left(), box.top(), box.right(), box.bottom()}, 0, boxes, 4 * node, 4);
        }
    }

    /** Fills the columns, and returns the JSON object that goes with them. */
    String pack() throws IOException {
        boolean allBoxes = packLooks();
        // With equal steps, the second side of a square box takes one byte.
        double[] steps = enclosing ? new double[] {steps(0, 1), steps(0, 1)} : new double[] {steps(0), steps(1)};
        packBoxes(steps);
        String zoom = "evenly";
        if (sectors != null) {
            zoom = "angle";
        } else if (allBoxes) {
            zoom = enclosing ? "both" : spansAreNested(0) ? "x" : spansAreNested(1) ? "y" : zoom;
        }
        return "{\"zoom\":\"" + zoom + "\",\"enclosing\":" + enclosing + ",\"steps\":" + List.of(steps[0], steps[1])
                + (sectors == null
                        ? ""
                        : ",\"pole\":" + List.of(sectors.center.x(), sectors.center.y(), sectors.origin))
                + "}";
    }

    /** Returns whether each cell lies within its parent's span along an axis, but for rounding. */
    private boolean spansAreNested(int axis) {
        return IntStream.range(0, tree.size())
                .filter(node -> tree.depth(node) > 0)
                .allMatch(node -> {
                    int parent = 4 * tree.parent(node) + axis;
                    double slack = 1 + 1e-6 * (Math.abs(boxes[parent]) + Math.abs(boxes[parent + 2]));
                    return boxes[4 * node + axis] >= boxes[parent] - slack
                            && boxes[4 * node + axis + 2] <= boxes[parent + 2] + slack;
                });
    }

    /** Returns the steps per unit that suit some axes. */
    private double steps(int... axes) {
        double smallest = 1;
        double farthest = 1;
        for (int axis : axes) {
            for (int at = axis; at < boxes.length; at += 4) {
                double side = boxes[at + 2] - boxes[at];
                smallest = side > 0 ? Math.min(smallest, side) : smallest;
                farthest = Math.max(farthest, Math.max(-boxes[at], boxes[at + 2]));
            }
        }
        return Math.min(FEWEST_STEPS / smallest, MOST_STEPS / farthest);
    }

    /** Leaves the boxes in steps. Most sides are shared with the parent or the sibling before, and take one byte. */
    private void packBoxes(double[] steps) throws IOException {
        ColumnEncoder column = columns.apply("cellBoxes");
        for (int node = 0; node < tree.size(); node++) {
            int before = node - 1;
            while (before >= 0 && tree.depth(before) > tree.depth(node)) {
                before = tree.parent(before);
            }
            for (int side = 0; side < 4; side++) {
                int at = 4 * node + side;
                double ofParent = tree.depth(node) == 0 ? 0 : boxes[4 * tree.parent(node) + side];
                double same = before < 0 ? 0 : boxes[4 * before + side];
                double opposite = side >= 2 ? boxes[at - 2] : before < 0 ? 0 : boxes[4 * before + side + 2];
                double square = side == 3 ? opposite + boxes[at - 1] - boxes[at - 3] : 0;
                boxes[at] = column.relative(Math.rint(boxes[at] * steps[side % 2]), ofParent, same, opposite, square);
            }
        }
    }

    /** Returns whether every cell is its box. */
    private boolean packLooks() throws IOException {
        SharedLists colors = new SharedLists(columns.apply("cellColors"));
        SharedLists outlines = new SharedLists(columns.apply("cellOutlines"));
        SharedLists rooms = new SharedLists(columns.apply("cellRooms"));
        ColumnEncoder amounts = columns.apply("amounts");
        ColumnEncoder shortNames = columns.apply("shortNames");
        boolean allBoxes = true;
        for (int node = 0; node < tree.size(); node++) {
            Progress.step("packing cells", node, tree.size());
            Cell cell = picture.cellAt(node);
            Box box = picture.boxAt(node);
            Pen pen = cell.pen();
            colors.write(ImmutableLongArray.of(
                    cell.fill(),
                    cell.textColor(),
                    pen.color(),
                    parts(pen.width()),
                    parts(pen.dash()),
                    parts(pen.gap())));
            // Sectors change their shape as they open, so the viewer works their outlines and rooms out.
            boolean keepsShape = sectors == null && box.width() > 0 && box.height() > 0;
            outlines.write(outline(keepsShape ? cell.outline() : null, box));
            rooms.write(rooms(keepsShape ? cell.rooms() : List.of(), box));
            shortNames.text(cell.shortName().equals(picture.caption(node)) ? "" : cell.shortName());
            amounts.text(cell.amount());
            allBoxes &= cell.outline() == null;
        }
        return allBoxes;
    }

    private static ImmutableLongArray outline(@Nullable Curve outline, Box box) {
        ImmutableLongArray.Builder numbers = ImmutableLongArray.builder();
        for (int i = 0; outline != null && i < outline.pieceCount(); i++) {
            numbers.add(parts((outline.x(i) - box.left()) / box.width()))
                    .add(parts((outline.y(i) - box.top()) / box.height()))
                    .add(parts(outline.sweep(i) / Math.PI));
        }
        return numbers.build();
    }

    private static ImmutableLongArray rooms(List<LabelRoom> rooms, Box box) {
        ImmutableLongArray.Builder numbers = ImmutableLongArray.builder();
        for (LabelRoom room : rooms) {
            TiltedBox at = room.box();
            boolean upright = Math.abs(at.cos()) < 1e-9;
            numbers.add(parts((at.x() - box.left()) / box.width()))
                    .add(parts((at.y() - box.top()) / box.height()))
                    .add(parts(2 * (upright ? at.halfWidth() : at.halfLength()) / box.width()))
                    .add(parts(2 * (upright ? at.halfLength() : at.halfWidth()) / box.height()))
                    .add(upright ? 0 : parts(Math.atan(at.sin() / at.cos())))
                    .add(parts(
                            room.align() == LabelRoom.Align.TOP_LEFT
                                    ? 2
                                    : room.align() == LabelRoom.Align.LEFT ? 1 : 0));
        }
        return numbers.build();
    }

    private static long parts(double share) {
        return Math.round(share * PARTS);
    }

    /** A column with a list of numbers for each node. A list that has been written before is named by its index. */
    private static final class SharedLists {
        private static final int MOST_REMEMBERED = 1 << 16;

        private final ColumnEncoder column;
        private final Map<ImmutableLongArray, Integer> indexes = new HashMap<>();

        SharedLists(ColumnEncoder column) {
            this.column = column;
        }

        void write(ImmutableLongArray list) throws IOException {
            Integer index = indexes.get(list);
            column.unsigned(index == null ? 0 : index + 1);
            if (index == null) {
                if (indexes.size() < MOST_REMEMBERED) {
                    indexes.put(list, indexes.size());
                }
                column.unsigned(list.length());
                for (int i = 0; i < list.length(); i++) {
                    column.signed(list.get(i));
                }
            }
        }
    }
}
