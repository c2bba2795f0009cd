package dev.espalier.picture.layer;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.internal.Contours;
import dev.espalier.model.Guide;
import dev.espalier.picture.label.Rulers;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.paint.Marks;
import dev.espalier.picture.paint.StyleResolver;
import dev.espalier.picture.paint.ThemeColors;
import dev.espalier.picture.scene.Scene;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The layout's guides: tinted regions, faint lines, and scale bars and axes with their captions. */
public final class GuideLayer implements MarkLayer {
    private final Scene scene;
    private final Rulers rulers;

    /** Moves the rulers of a circle down, clear of any rings. Those in the opening of a fan stay. */
    public GuideLayer(LayerContext context) {
        scene = context.scene;
        Rulers laidOut = context.labels.rulers();
        boolean oneCircle = TrackLayer.hasRings(context)
                && scene.tree.rootCount() == 1
                && context.axes().get(0).opening() < Math.PI - 1e-9
                && !laidOut.startAtTheRoot();
        rulers = oneCircle
                ? laidOut.movedBy(
                        0, dropBelow(laidOut, context.reach(context.axes().get(0))))
                : laidOut;
    }

    private double dropBelow(Rulers laidOut, double radius) {
        Point center = scene.center(0);
        return laidOut.lines().stream()
                .map(Guide::curve)
                .filter(bar ->
                        Math.min(center.distanceTo(bar.start()), center.distanceTo(bar.end())) < radius + 3 * scene.em)
                .mapToDouble(bar -> center.y()
                        + radius
                        + scene.em
                        - Math.min(bar.start().y(), bar.end().y()))
                .max()
                .orElse(0);
    }

    @Override
    public Map<Layer, Marks> marks() {
        return Map.of(
                Layer.GUIDES,
                Marks.all(List.of(this::paintLines, write(rulers.tickCaptions()))),
                Layer.EDGE_LABELS,
                write(rulers.barCaptions()));
    }

    private static Marks write(List<Text> captions) {
        return (painter, colors) -> {
            for (Text caption : captions) {
                painter.text(Painter.NO_NODE, colors.inked(caption));
            }
        };
    }

    /** The other guides lie within the drawing's bounds. */
    @Override
    public void reserve(LayerContext context) {
        if (!rulers.lines().isEmpty()) {
            Bounds bounds = new Bounds();
            rulers.addTo(bounds);
            context.reserve(Layer.GUIDES, bounds.box());
        }
    }

    private void paintLines(Painter painter, StyleResolver colors) throws IOException {
        ThemeColors theme = colors.theme();
        int regions = 0;
        for (Guide guide : scene.drawing.guides()) {
            if (guide.kind() == Guide.Kind.REGION) {
                painter.fill(Painter.NO_NODE, scene.zoomed(guide.curve()), theme.tint(theme.accent(regions++), 0.14));
            } else if (guide.kind() == Guide.Kind.LINE) {
                painter.stroke(Painter.NO_NODE, scene.zoomed(guide.curve()), colors.faint());
            }
        }
        for (Guide ruler : rulers.lines()) {
            Curve line = ruler.kind() == Guide.Kind.SCALE_BAR
                    ? withEndTicks(ruler.curve().piece(0))
                    : ruler.curve();
            painter.stroke(Painter.NO_NODE, line, colors.guide(theme.ink()));
        }
    }

    private Curve withEndTicks(Arc bar) {
        double across = bar.directionAt(0) - Math.PI / 2;
        double tick = scene.em / 3;
        return Contours.polygon(List.of(
                bar.start().toward(across, tick),
                bar.start(),
                bar.end(),
                bar.end().toward(across, tick)));
    }
}
