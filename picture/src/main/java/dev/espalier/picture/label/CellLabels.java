package dev.espalier.picture.label;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.model.LabelRoom;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.CellTexts;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.scene.Scene;
import dev.espalier.picture.text.StyledText;
import dev.espalier.picture.text.TextBlock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sets each label inside its cell. A name comes with its amount if both fit. It is wrapped, made smaller, turned, or at last
 * cut short.
 */
final class CellLabels {
    /** As shares of the font size. The amount is left out rather than written at the last. */
    private static final double[] SIZES = {1, 0.85, 0.72};

    /** In multiples of the text's size: the room kept to the left and right, and above text in a corner. */
    private static final double MARGIN = 0.3;

    private static final double TOP_MARGIN = 0.15;

    /** In multiples of the text's size: a name that is cut shorter than this says nothing. */
    private static final double SHORTEST_CUT = 2.4;

    private final Scene scene;
    private final Tree<?> tree;
    private final CellTexts texts;
    private final double[] sizes;
    private final double least;

    /** The nodes that have a label, or share one. */
    private final BitSet named = new BitSet();

    private CellLabels(Scene scene) {
        this.scene = scene;
        tree = scene.tree;
        texts = new CellTexts(tree, scene.traits);
        sizes = Arrays.stream(SIZES)
                .map(share -> Math.min(scene.em, scene.smallText(share)))
                .distinct()
                .toArray();
        least = sizes[sizes.length - 1];
    }

    static LabelPlacer place(Scene scene) {
        CellLabels cells = new CellLabels(scene);
        LabelPlacer labels = new LabelPlacer(scene);
        for (int node = 0; node < scene.tree.size(); node++) {
            Progress.step("placing labels", node, scene.tree.size());
            Box box = scene.box(node);
            if (Math.min(box.width(), box.height()) >= cells.least && !Captions.isBlank(scene.tree, node)) {
                Text label = cells.labelOf(node);
                if (label != null) {
                    labels.put(node, label, null);
                    cells.named.set(node);
                }
            }
        }
        labels.countAsPlaced(cells.named);
        return labels;
    }

    private @Nullable Text labelOf(int node) {
        List<Slot> slots = new ArrayList<>();
        List<Slot> turned = new ArrayList<>();
        for (LabelRoom room : scene.labelRooms(node)) {
            Slot along = Slot.along(room);
            boolean upright = Math.abs(room.box().cos()) < 1e-9;
            slots.add(upright ? along.turned() : along);
            turned.add(upright ? along : along.turned());
        }
        if (slots.isEmpty()) {
            return null;
        }
        int top = topOfChain(node);
        for (StyledText chain : top < node ? texts.chain(top, node) : List.<StyledText>of()) {
            Text label = whole(chain, texts.amount(node), slots);
            if (label != null) {
                named.set(top, node);
                return label;
            }
        }
        Text label = whole(texts.name(node), texts.amount(node), slots);
        label = label != null ? label : whole(texts.name(node), texts.amount(node), turned);
        return label != null ? label : cut(node, slots, turned);
    }

    /** A cell with an only child may leave it all its room, and is then named in that child's label. */
    private int topOfChain(int node) {
        int top = node;
        while (scene.traits.cells() == Traits.Cells.ENCLOSING
                && tree.depth(top) > 0
                && tree.subtreeSize(tree.parent(top)) == tree.subtreeSize(top) + 1
                && !named.get(top - 1)
                && !Captions.isBlank(tree, top - 1)
                && scene.labelRooms(top - 1).isEmpty()) {
            top--;
        }
        return top;
    }

    private @Nullable Text whole(StyledText name, String amount, List<Slot> slots) {
        List<StyledText> withAmount =
                amount.isEmpty() ? List.of() : List.of(name.plus("\n" + amount), name.plus("\u2002" + amount));
        Text label = fitted(withAmount, Math.max(1, sizes.length - 1), slots);
        return label != null ? label : fitted(List.of(name), sizes.length, slots);
    }

    private @Nullable Text fitted(List<StyledText> wordings, int sizesTried, List<Slot> slots) {
        for (int i = 0; i < sizesTried; i++) {
            for (Slot slot : slots) {
                for (StyledText wording : wordings) {
                    TextBlock block =
                            slot.holdsLine(sizes[i]) ? TextBlock.within(wording, slot.widthInEm(sizes[i])) : null;
                    if (block != null && block.heightInEm() * sizes[i] <= slot.height() + 1e-9) {
                        return slot.set(block, sizes[i]);
                    }
                }
            }
        }
        return null;
    }

    /** Turned text is harder to read, so it must have twice the room. */
    private @Nullable Text cut(int node, List<Slot> slots, List<Slot> turned) {
        return Stream.concat(slots.stream(), turned.stream())
                .filter(slot -> slot.holdsLine(least) && slot.widthInEm(least) >= SHORTEST_CUT)
                .max(Comparator.comparingDouble(slot -> slot.width() * (slots.contains(slot) ? 2 : 1)))
                .map(slot -> slot.set(
                        TextBlock.cut(texts.name(node), slot.widthInEm(least), texts.endsWithItsGist(node)), least))
                .orElse(null);
    }

    /** A room with a direction for its text, which is never upside down. */
    private record Slot(Point center, double angle, double width, double height, LabelRoom.Align align) {
        Slot {
            // Upright text reads from the bottom.
            angle -= Math.PI * Math.floor(angle / Math.PI + 0.5 + 1e-9);
            angle = Math.abs(angle) < 1e-9 ? 0 : angle;
        }

        static Slot along(LabelRoom room) {
            TiltedBox box = room.box();
            return new Slot(
                    new Point(box.x(), box.y()),
                    Math.atan2(box.sin(), box.cos()),
                    2 * box.halfLength(),
                    2 * box.halfWidth(),
                    room.align());
        }

        Slot turned() {
            return new Slot(center, angle + Math.PI / 2, height, width, align);
        }

        boolean holdsLine(double size) {
            return Text.LINE_HEIGHT * size <= height + 1e-9 && widthInEm(size) > 0;
        }

        double widthInEm(double size) {
            return width / size - 2 * MARGIN;
        }

        Text set(TextBlock block, double size) {
            // Turned text has no corner that a reader would look for it in.
            boolean centered = align == LabelRoom.Align.CENTER || angle != 0;
            double rise = align == LabelRoom.Align.TOP_LEFT && !centered
                    ? Math.max(0, (height - block.heightInEm() * size) / 2 - TOP_MARGIN * size)
                    : 0;
            Point at = centered ? center : new Point(center.x() - width / 2 + MARGIN * size, center.y() - rise);
            return new Text(
                    block.lines(),
                    at,
                    angle,
                    centered ? Text.Anchor.MIDDLE : Text.Anchor.LEFT,
                    size,
                    Painter.NO_COLOR,
                    false);
        }
    }
}
