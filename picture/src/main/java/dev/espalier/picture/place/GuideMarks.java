package dev.espalier.picture.place;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Transform;
import dev.espalier.model.Guide;
import dev.espalier.model.Layout;
import dev.espalier.model.Tracks;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.measure.TextMetrics;
import dev.espalier.picture.text.TextBlock;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Paints a drawing's guides: regions, faint lines, and the scale bars and axes with their captions. */
final class GuideMarks {
    private static final Set<Guide.Kind> RULERS = EnumSet.of(Guide.Kind.SCALE_BAR, Guide.Kind.AXIS, Guide.Kind.TICK);

    private final Scene scene;

    /** Zoomed, and moved. */
    private final List<Guide> rulers;

    /** {@code drop} is how far the bars and axes move down, to make room for rings. */
    GuideMarks(Scene scene, double drop) {
        this.scene = scene;
        // A layout keeps its rulers a few leaves away, which in a dense tree is no distance.
        double aside =
                !scene.limits.isDense() ? 0 : scene.em + (scene.tracks() == Tracks.RINGS ? scene.limits.band() : 0);
        boolean upright = scene.tracks() == Tracks.COLUMNS
                && !scene.drawing.options().get(Layout.DIRECTION).isHorizontal();
        Transform away = Transform.translation(upright ? aside : 0, drop + (upright ? 0 : aside));
        rulers = scene.drawing.guides().stream()
                .filter(guide -> RULERS.contains(guide.kind()))
                .map(guide ->
                        new Guide(guide.kind(), scene.zoomed(guide.curve()).transformed(away), guide.text()))
                .toList();
    }

    List<Guide> rulers() {
        return rulers;
    }

    /** Returns the captions, but for those of ticks that would run into the one before. */
    List<Text> captions() {
        List<Text> captions = new ArrayList<>();
        for (Guide ruler : rulers) {
            Text caption = caption(ruler);
            if (!ruler.text().isEmpty()
                    && (captions.isEmpty()
                            || !captions.get(captions.size() - 1)
                                    .room()
                                    .grown(scene.em / 4)
                                    .overlaps(caption.room()))) {
                captions.add(caption);
            }
        }
        return captions;
    }

    /** A bar's is below it or to its right, and a tick's beyond its end. */
    private Text caption(Guide ruler) {
        Arc line = ruler.curve().piece(0);
        boolean tick = ruler.kind() == Guide.Kind.TICK;
        boolean level = Math.abs(Math.cos(line.directionAt(0))) > 0.5;
        double away = tick ? line.directionAt(0) : level ? Math.PI / 2 : 0;
        boolean beside = tick == level;
        Text.Anchor anchor = !beside ? Text.Anchor.MIDDLE : Math.cos(away) > 0 ? Text.Anchor.LEFT : Text.Anchor.RIGHT;
        double distance = (beside ? 0.5 : 1) * (tick ? 0.7 : 1) * scene.em;
        return TextBlock.wrap(ruler.text(), TextMetrics.WRAP)
                .at(
                        line.pointAt(tick ? 1 : 0.5).toward(away, distance),
                        anchor,
                        scene.smallText(TextMetrics.EDGE_FONT),
                        scene.inks.palette().ink());
    }

    void paintLines(Painter painter) throws IOException {
        Palette palette = scene.inks.palette();
        int regions = 0;
        for (Guide guide : scene.drawing.guides()) {
            if (guide.kind() == Guide.Kind.REGION) {
                painter.fill(
                        Painter.NO_NODE, scene.zoomed(guide.curve()), palette.tint(palette.accent(regions++), 0.14));
            } else if (guide.kind() == Guide.Kind.LINE) {
                painter.stroke(Painter.NO_NODE, scene.zoomed(guide.curve()), scene.inks.faint());
            }
        }
        for (Guide ruler : rulers) {
            Curve line = ruler.kind() == Guide.Kind.SCALE_BAR
                    ? withEnds(ruler.curve().piece(0))
                    : ruler.curve();
            painter.stroke(Painter.NO_NODE, line, scene.inks.guide(palette.ink()));
        }
    }

    private Curve withEnds(Arc bar) {
        double across = bar.directionAt(0) - Math.PI / 2;
        return Contours.polygon(List.of(
                bar.start().toward(across, scene.em / 3),
                bar.start(),
                bar.end(),
                bar.end().toward(across, scene.em / 3)));
    }
}
