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
    /** As shares of the font size.  */
    private static final double[] SIZES = {1, 0.85, 0.72};

    /** In multiples of the text's size: the room kept to the left and right, and above text in a corner. */
    private static final double MARGIN = 0.3;

    private static final double TOP_MARGIN = 0.15;

    /** In multiples of the text's size: a name that is cut shorter than this says nothing. */
    private static final double SHORTEST_CUT = 3.2;

    /** Turned text is harder to read, so it needs a room that is this many times as long as it is wide. */
    private static final double WORTH_TURNING = 1.6;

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
            Slot across = upright ? along : along.turned();
            if (across.width() > WORTH_TURNING * across.height()) {
                turned.add(across);
            }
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
        StyledText name = texts.shortName(node);
        String amount = texts.amount(node);
        Text label = fitted(texts.name(node), amount, sizes[0], slots);
        label = label != null ? label : whole(name, amount, slots);
        label = label != null ? label : whole(name, amount, turned);
        return label != null ? label : cut(name, slots, turned);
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

    /** The amount may make the text one step smaller than the name alone would be, but not the least. */
    private @Nullable Text whole(StyledText name, String amount, List<Slot> slots) {
        for (int i = 0; i < sizes.length; i++) {
            Text alone = fitted(name, "", sizes[i], slots);
            if (alone != null) {
                Text both = fitted(name, amount, sizes[i], slots);
                both = both == null && i + 2 < sizes.length ? fitted(name, amount, sizes[i + 1], slots) : both;
                return both != null ? both : alone;
            }
        }
        return null;
    }

    /** The amount stands under the name or after it, and is never broken. */
    private @Nullable Text fitted(StyledText name, String amount, double size, List<Slot> slots) {
        List<StyledText> wordings =
                amount.isEmpty() ? List.of(name) : List.of(name.plus("\n" + amount), name.plus("\u2002" + amount));
        for (Slot slot : slots) {
            for (StyledText wording : wordings) {
                TextBlock block = slot.holdsLine(size) ? TextBlock.within(wording, slot.widthInEm(size)) : null;
                if (block != null
                        && block.heightInEm() * size <= slot.height() + 1e-9
                        && (amount.isEmpty()
                                || block.lines()
                                        .get(block.lines().size() - 1)
                                        .text()
                                        .endsWith(amount))) {
                    return slot.set(block, size);
                }
            }
        }
        return null;
    }

    private @Nullable Text cut(StyledText name, List<Slot> slots, List<Slot> turned) {
        return Stream.concat(slots.stream(), turned.stream())
                .filter(slot -> slot.holdsLine(least) && slot.widthInEm(least) >= SHORTEST_CUT)
                .max(Comparator.comparingDouble(Slot::width))
                .map(slot -> slot.set(TextBlock.cut(name, slot.widthInEm(least)), least))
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
            return new Slot(center, angle + Math.PI / 2, /* width= */ height, /* height= */ width, align);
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
