package dev.espalier.picture.label;

import com.google.common.collect.Iterables;
import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Transform;
import dev.espalier.model.Guide;
import dev.espalier.model.Traits;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.measure.TextMetrics;
import dev.espalier.picture.scene.Scene;
import dev.espalier.picture.text.TextBlock;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A drawing's scale bars and axes, and the places of their captions. */
public final class Rulers {
    private static final Set<Guide.Kind> KINDS = EnumSet.of(Guide.Kind.SCALE_BAR, Guide.Kind.AXIS, Guide.Kind.TICK);

    private final Scene scene;
    private final List<Guide> lines;

    private Rulers(Scene scene, List<Guide> lines) {
        this.scene = scene;
        this.lines = lines;
    }

    static Rulers of(Scene scene) {
        Rulers laidOut = new Rulers(
                scene,
                scene.drawing.guides().stream()
                        .filter(guide -> KINDS.contains(guide.kind()))
                        .map(guide -> new Guide(guide.kind(), scene.zoomed(guide.curve()), guide.text()))
                        .toList());
        if (!scene.limits.isDense() || laidOut.startAtTheRoot()) {
            return laidOut;
        }
        // A layout keeps its rulers the width of a few leaves away, which in a dense tree is too close.
        Traits.Leaves leaves = scene.traits.leaves();
        double away = scene.em + (leaves == Traits.Leaves.ON_A_CIRCLE ? scene.limits.labelBand() : 0);
        boolean upright = leaves == Traits.Leaves.ON_A_LINE
                && !scene.hasRows()
                && !scene.direction().isHorizontal();
        return upright ? laidOut.movedBy(away, 0) : laidOut.movedBy(0, away);
    }

    /** Returns whether there is an axis along the side of a fan, which must stay where it is. */
    public boolean startAtTheRoot() {
        return lines.stream()
                .anyMatch(line ->
                        line.kind() == Guide.Kind.AXIS && line.curve().start().distanceTo(scene.center(0)) < 1e-6);
    }

    /** Returns them moved. */
    public Rulers movedBy(double dx, double dy) {
        Transform move = Transform.translation(dx, dy);
        return new Rulers(
                scene,
                lines.stream()
                        .map(line -> new Guide(line.kind(), line.curve().transformed(move), line.text()))
                        .toList());
    }

    /** Returns the bars, axes and ticks. */
    public List<Guide> lines() {
        return lines;
    }

    /** Adds their lines and captions to some bounds. */
    public void addTo(Bounds bounds) {
        lines.forEach(line -> line.curve().addTo(bounds));
        captions().forEach(caption -> bounds.add(caption.room().bounds()));
    }

    /** Returns the captions, but for those of ticks that would run into the one before. */
    public List<Text> captions() {
        return Stream.concat(barCaptions().stream(), tickCaptions().stream()).toList();
    }

    /** Returns those of the scale bars, and any that a layout gave to a whole axis. */
    public List<Text> barCaptions() {
        return captions(false);
    }

    /** Returns those of the ticks. */
    public List<Text> tickCaptions() {
        return captions(true);
    }

    private List<Text> captions(boolean ofTicks) {
        List<Text> captions = new ArrayList<>();
        for (Guide line : lines) {
            Text caption = caption(line);
            Text before = Iterables.getLast(captions, null);
            if ((line.kind() == Guide.Kind.TICK) == ofTicks
                    && !line.text().isEmpty()
                    && (before == null || !before.room().grown(scene.em / 4).overlaps(caption.room()))) {
                captions.add(caption);
            }
        }
        return captions;
    }

    /** A bar's caption is below it or to its right, and a tick's is beyond its end. */
    private Text caption(Guide ruler) {
        Arc line = ruler.curve().piece(0);
        boolean tick = ruler.kind() == Guide.Kind.TICK;
        boolean horizontal = Math.abs(Math.cos(line.directionAt(0))) > 0.5;
        double away = tick ? line.directionAt(0) : horizontal ? Math.PI / 2 : 0;
        boolean beside = Math.abs(Math.cos(away)) > 0.5;
        Text.Anchor sideways = Math.cos(away) > 0 ? Text.Anchor.LEFT : Text.Anchor.RIGHT;
        Point at = line.pointAt(tick ? 1 : 0.5).toward(away, (beside ? 0.5 : 1) * (tick ? 0.7 : 1) * scene.em);
        return TextBlock.wrap(ruler.text(), TextMetrics.WRAP)
                .at(at, beside ? sideways : Text.Anchor.MIDDLE, scene.smallText(TextMetrics.EDGE_FONT));
    }
}
