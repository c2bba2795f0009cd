package dev.espalier.picture.label;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.model.LabelSpot;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Footprints;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.LegendsAndTracks;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.measure.Frames;
import dev.espalier.picture.measure.NodeBoxes;
import dev.espalier.picture.measure.TextMetrics;
import dev.espalier.picture.scene.Scene;
import dev.espalier.picture.text.StyledText;
import dev.espalier.picture.text.TextBlock;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Sets labels in the room that was reserved for them before the layout ran: in a node's box, or at the layout's spot. */
final class ReservedLabels {
    /** In pixels. */
    private static final double SMALLEST_FONT = 5;

    private final Scene scene;
    private final Tree<?> tree;
    private final TextMetrics metrics;
    private final boolean hasTracks;

    ReservedLabels(Scene scene) {
        this.scene = scene;
        tree = scene.tree;
        metrics = TextMetrics.of(tree).orElse(new TextMetrics(scene.em, OptionalDouble.empty()));
        hasTracks = LegendsAndTracks.of(tree).hasTracks();
    }

    /** Returns a node's label within its box, smaller if need be, or null if it has to go outside. */
    @Nullable
    Text inside(int node) {
        Shape shape = NodeBoxes.shape(tree, node);
        Fitted text = fitted(node, shape);
        if (text == null) {
            return null;
        }
        Box box = scene.box(node);
        if (shape != Shape.DOT) {
            return text.block.at(
                    NodeBoxes.middleOfText(shape, box, text.block, text.size), Text.Anchor.MIDDLE, text.size);
        }
        Point toText = scene.towardText(node);
        double dot = scene.dot(node);
        if (toText.y() != 0) {
            return text.block.at(
                    new Point(box.center().x(), box.center().y() + toText.y() * dot / 2),
                    Text.Anchor.MIDDLE,
                    text.size);
        }
        double angle = toText.x() > 0 ? 0 : Math.PI;
        Point start = scene.mark(node).center().toward(angle, dot / 2 + NodeBoxes.DOT_GAP * scene.fontSize(node));
        return text.block.along(new LabelSpot(start, angle), text.size);
    }

    /** Returns whether a node's label has room in its box. This spares a large tree the work of placing each twice. */
    boolean fitsInside(int node) {
        return fitted(node, NodeBoxes.shape(tree, node)) != null;
    }

    private @Nullable Fitted fitted(int node, Shape shape) {
        if (tree.labelWidth(node) > 0 || (shape == Shape.DOT && !scene.holdsText(node))) {
            return null;
        }
        StyledText caption = Captions.caption(tree, node);
        double em = scene.fontSize(node);
        if (shape == Shape.DOT && scene.stacksText()) {
            return new Fitted(metrics.wrap(caption, shape), em);
        }
        double besideDot = shape == Shape.DOT ? scene.dot(node) - StyleColumns.PLAIN_DOT * em : 0;
        Box textBox = new Box(0, 0, tree.width(node) - besideDot, tree.height(node));
        for (double size = em; size >= Math.min(em, Math.max(SMALLEST_FONT, scene.limits.leastText())); size *= 0.9) {
            TextBlock block = wrapped(caption, shape, textBox, size);
            if (block != null) {
                return new Fitted(block, size);
            }
        }
        return null;
    }

    private record Fitted(TextBlock block, double size) {}

    /** More lines leave less width in a round or pointed shape, so the text is wrapped again until it stays the same. */
    private static @Nullable TextBlock wrapped(StyledText caption, Shape shape, Box box, double size) {
        // A box of the user's own size may be snug, so the text may use its padding.
        double slack = Frames.isRectangle(shape) ? 0.6 : 1e-9;
        for (double height = Text.LINE_HEIGHT; ; ) {
            double width = NodeBoxes.widthWithin(shape, box, Math.max(0, height - slack), size);
            if (width + slack < 0) {
                return null;
            }
            TextBlock block = TextBlock.wrap(caption, Math.max(0, width) + 1e-9);
            block = block.widthInEm() > 2 * width ? TextBlock.fit(caption, Math.max(0, width)) : block;
            if (block.heightInEm() <= height) {
                return block.widthInEm() <= Math.max(0, width) + slack ? block : null;
            }
            height = block.heightInEm();
        }
    }

    /** Returns a node's label where the layout put it, or null. */
    @Nullable
    Text atSpot(int node) {
        LabelSpot spot = tree.labelWidth(node) > 0 ? scene.drawing.labelAt(node).orElse(null) : null;
        if (spot == null) {
            return null;
        }
        StyledText caption = Captions.caption(tree, node);
        // With tracks, a label's room may be longer than the label.
        TextBlock block = hasTracks
                ? metrics.wrap(caption, Shape.DOT)
                : TextBlock.fit(caption, tree.labelWidth(node) / StyleColumns.fontSize(tree, node, metrics.fontSize()));
        // Zooming keeps the gap between a node and its label, and stretches any leader before it.
        double distance = new Point(scene.drawing.xAt(node), scene.drawing.yAt(node)).distanceTo(spot.start());
        double leader = distance - Math.min(distance, Footprints.labelStart(tree, node));
        Point start = scene.movedWith(node, spot.start()).toward(spot.angle(), (scene.zoom - 1) * leader);
        return block.along(new LabelSpot(start, spot.angle()), scene.fontSize(node));
    }
}
