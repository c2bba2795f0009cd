package dev.espalier.picture.layer;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.internal.Contours;
import dev.espalier.picture.color.Swatch;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.measure.TextMetrics;
import dev.espalier.picture.scene.Scene;
import dev.espalier.picture.text.Face;
import dev.espalier.picture.text.StyledText;
import dev.espalier.picture.text.TextBlock;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A tint that is not a band along a leaf axis, and the places for its name.
 *
 * @param top of its subtree
 * @param name empty if none is written
 * @param color of which the tint is a pale version
 * @param outline convex
 * @param boxed whether it is painted as a box
 */
record ShadePatch(int top, String name, Swatch color, List<Point> outline, boolean boxed) {
    /** A name goes in a corner of its box, or else round its tint, but not in another. */
    List<Text> placesForName(Scene scene, List<ShadePatch> all) {
        TextBlock block = TextBlock.wrap(StyledText.of(name, Face.BOLD), TextMetrics.WRAP);
        Box box = Contours.bounds(outline);
        double across = box.width() / 2 - ShadeLayer.PADDING * scene.em - block.widthInEm() * scene.em / 2;
        double down = box.height() / 2 - ShadeLayer.PADDING * scene.em / 2 - block.heightInEm() * scene.em / 2;
        Stream<Point> within = boxed && across > 0 && down > 0
                ? Contours.corners(Box.around(box.center().x(), box.center().y(), 2 * across, 2 * down)).stream()
                : Stream.of();
        List<ShadePatch> near = all.stream()
                .filter(other -> other.top != top
                        && Contours.bounds(other.outline).overlaps(box.grown((block.widthInEm() + 2) * scene.em)))
                .toList();
        Stream<Integer> steps = IntStream.range(0, ShadeLayer.PLACES_TRIED)
                .boxed()
                .sorted(Comparator.comparing(step -> !isAtASide(step)));
        return Stream.concat(within, steps.map(step -> beside(scene, block, step)))
                .map(at -> block.at(at, Text.Anchor.MIDDLE, scene.em))
                .filter(text -> Contours.corners(text.room()).stream()
                        .noneMatch(corner -> near.stream().anyMatch(other -> Contours.encloses(other.outline, corner))))
                .toList();
    }

    /** Returns a place round the tint. Step 0 is above a box, or else away from the parent; later steps alternate left and right. */
    private Point beside(Scene scene, TextBlock block, int step) {
        Point middle = Contours.bounds(outline).center();
        double away = boxed
                ? -Math.PI / 2
                : scene.center(Math.max(0, scene.tree.parent(top))).directionTo(middle);
        double angle = away + (step % 2 == 0 ? 1 : -1) * ((step + 1) / 2) * 2.0 * Math.PI / ShadeLayer.PLACES_TRIED;
        Point along = Point.polar(1, angle);
        double clear = (Math.abs(along.x()) * block.widthInEm() / 2
                        + Math.abs(along.y()) * block.heightInEm() / 2
                        + (boxed ? 0.5 : 1.5) * ShadeLayer.PADDING)
                * scene.em;
        ToDoubleFunction<Point> reach =
                point -> (point.x() - middle.x()) * along.x() + (point.y() - middle.y()) * along.y();
        Point corner = Collections.max(outline, Comparator.comparingDouble(reach));
        return isAtASide(step)
                ? middle.toward(angle, reach.applyAsDouble(corner) + clear)
                : corner.toward(angle, clear);
    }

    private boolean isAtASide(int step) {
        return boxed && (step + 1) / 2 % (ShadeLayer.PLACES_TRIED / 4) == 0;
    }
}
