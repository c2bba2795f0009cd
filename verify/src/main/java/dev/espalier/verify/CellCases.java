package dev.espalier.verify;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.model.Drawing;
import dev.espalier.model.LabelRoom;
import dev.espalier.model.Tree;
import dev.espalier.model.Weights;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/** What {@link LayoutContract} adds for layouts that give cells, or show weights. */
final class CellCases {
    private static final double LEAST_AMOUNT = 1e-9;
    private static final double GREATEST_AMOUNT = 1e12;

    private CellCases() {}

    /** Returns a tree with amounts of one size, with amounts of any size, and with only the two extremes. */
    static Stream<Tree<String>> weighed(Tree<String> tree) {
        Random random = new Random(tree.size());
        return Stream.<DoubleSupplier>of(
                        () -> 1 + 99 * random.nextDouble(),
                        () -> LEAST_AMOUNT * Math.pow(GREATEST_AMOUNT / LEAST_AMOUNT, random.nextDouble()),
                        () -> random.nextBoolean() ? LEAST_AMOUNT : GREATEST_AMOUNT)
                .map(amount -> tree.with(Weights.AMOUNT, node -> {
                    // The last leaf always has one, because a tree that weighs nothing is refused.
                    boolean hasOne = node == tree.size() - 1 || random.nextInt(6) < (tree.isLeaf(node) ? 5 : 2);
                    return hasOne ? amount.getAsDouble() : 0;
                }));
    }

    /** Throws a {@link Violation} at the first label room that has an area, and is not within its cell. */
    static void checkLabelRooms(Drawing<?> drawing) {
        DownwardView view = new DownwardView(drawing);
        for (int node = 0; node < view.size(); node++) {
            // Rooms are given in the drawing's own direction.
            Box box = drawing.boxAt(node);
            Cell cell = new Cell(box, drawing.outlineAt(node).orElse(null), view.tolerance);
            for (LabelRoom room : drawing.labelRoomsAt(node)) {
                view.require(
                        Math.min(room.box().halfLength(), room.box().halfWidth()) <= view.tolerance
                                || cell.contains(new Cell(box, outlineOf(room.box()), view.tolerance)),
                        "a label room of %s reaches out of its cell",
                        node);
            }
        }
    }

    private static Curve outlineOf(TiltedBox box) {
        Point first = corner(box, -1, -1);
        Curve.Builder outline = Curve.from(first.x(), first.y());
        Stream.of(corner(box, 1, -1), corner(box, 1, 1), corner(box, -1, 1), first)
                .forEach(corner -> outline.lineTo(corner.x(), corner.y()));
        return outline.build();
    }

    private static Point corner(TiltedBox box, int along, int across) {
        return new Point(
                box.x() + along * box.halfLength() * box.cos() - across * box.halfWidth() * box.sin(),
                box.y() + along * box.halfLength() * box.sin() + across * box.halfWidth() * box.cos());
    }
}
