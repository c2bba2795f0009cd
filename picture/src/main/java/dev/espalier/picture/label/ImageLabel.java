package dev.espalier.picture.label;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.model.Shape;
import dev.espalier.picture.encode.NodeImage;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.mark.TextLine;
import dev.espalier.picture.measure.NodeBoxes;
import dev.espalier.picture.scene.Scene;
import dev.espalier.picture.text.ImageRoom;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A placed label, taken apart into its image and its words. The image is at the end next to the dot, or else on the left.
 *
 * @param box where the image goes, or null if there is none
 * @param words null if there are none
 */
public record ImageLabel(@Nullable Box box, @Nullable Text words) {
    /** In em: as far as a card's photograph is from its top. */
    private static final double MARGIN_OF_A_CARD = 0.4;

    /** The share of its room that an image without a frame takes, so that neighbours do not touch. */
    private static final double UNFRAMED = 0.92;

    /** Takes a node's label apart. */
    public static ImageLabel of(LabelPlacer labels, int node) {
        Scene scene = labels.scene();
        Text label = labels.label(node);
        ImageRoom room = scene.tree.get(StyleColumns.IMAGE_ROOM, node);
        if (label == null || room == null || scene.traits.hasCells()) {
            return new ImageLabel(null, label);
        }
        List<TextLine> lines = ImageRoom.wordsOf(label);
        NodeImage image = scene.tree.get(StyleColumns.IMAGE, node);
        if (image == null) {
            return new ImageLabel(null, withLines(label, lines, label.at(), label.anchor()));
        }
        double em = label.size();
        Shape shape = NodeBoxes.shape(scene.tree, node);
        boolean framed = labels.isInside(node) && NodeBoxes.isFramed(scene.tree, node);
        Point start = label.anchor() == Text.Anchor.MIDDLE
                ? label.at().toward(label.angle(), -label.width() / 2)
                : label.at();
        if (framed && (shape == Shape.BOX || shape == Shape.ROUNDED) && !lines.isEmpty()) {
            start = new Point(Math.min(start.x(), scene.box(node).left() + MARGIN_OF_A_CARD * em), start.y());
        }
        boolean leftward = label.anchor() == Text.Anchor.RIGHT;
        double onward = label.angle() + (leftward ? Math.PI : 0);
        Point center = start.toward(onward, room.width() * em / 2);
        double aspect = image.aspect(framed);
        double height = (framed ? 1 : UNFRAMED) * em * heightWithin(room, aspect, label.angle());
        Box box = Box.around(center.x(), center.y(), height * aspect, height);
        Text.Anchor anchor = leftward ? Text.Anchor.RIGHT : Text.Anchor.LEFT;
        return new ImageLabel(box, withLines(label, lines, start.toward(onward, room.extra() * em), anchor));
    }

    /** Returns how high a whole, upright image can be in a turned room, in em. Round a circle it is the same at every angle. */
    private static double heightWithin(ImageRoom room, double aspect, double angle) {
        double across = room.lines() * Text.LINE_HEIGHT;
        if (room.turns()) {
            return Math.min(room.width(), across) / Math.hypot(aspect, 1);
        }
        double cos = Math.abs(Math.cos(angle));
        double sin = Math.abs(Math.sin(angle));
        return Math.min(room.width() / (aspect * cos + sin), across / (aspect * sin + cos));
    }

    private static @Nullable Text withLines(Text label, List<TextLine> lines, Point at, Text.Anchor anchor) {
        return lines.isEmpty()
                ? null
                : new Text(lines, at, label.angle(), anchor, label.size(), label.color(), label.halo());
    }
}
