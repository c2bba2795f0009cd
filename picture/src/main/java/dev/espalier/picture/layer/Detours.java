package dev.espalier.picture.layer;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.Guide;
import dev.espalier.model.LabelSpot;
import dev.espalier.model.Shape;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.paint.StyleResolver;
import dev.espalier.picture.scene.Scene;
import dev.espalier.picture.text.TextBlock;
import dev.espalier.picture.text.Texts;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Paints edges without their {@linkplain Guide.Kind#DETOUR detours}, and names the parent where they resume. */
final class Detours {
    /** In em: from the centre of the dot to the repeated name. */
    private static final double NAME_OFFSET = 0.55;
    /** How much of the ink's colour a repeated name has. */
    private static final double NAME_TINT = 0.6;

    private final Scene scene;
    private final Map<Spot, Guide> byStart = new LinkedHashMap<>();

    Detours(Scene scene) {
        this.scene = scene;
        for (Guide guide : scene.drawing.guides()) {
            if (guide.kind() == Guide.Kind.DETOUR) {
                Curve curve = scene.zoomed(guide.curve());
                byStart.put(new Spot(curve, 0), new Guide(guide.kind(), curve, guide.text()));
            }
        }
    }

    /** Returns the detour that an edge takes from one of its points, or null. */
    private @Nullable Guide from(Curve edge, int point) {
        Guide detour = byStart.get(new Spot(edge, point));
        int pieces = detour == null ? 0 : detour.curve().pieceCount();
        return detour != null
                        && point + pieces < edge.pieceCount()
                        && new Spot(edge, point + pieces).equals(new Spot(detour.curve(), pieces))
                ? detour
                : null;
    }

    void stroke(Painter painter, int node, Curve edge, Pen pen) throws IOException {
        int start = 0;
        for (int point = 1; !byStart.isEmpty() && point < edge.pieceCount(); point++) {
            Guide detour = from(edge, point);
            if (detour != null && point > start) {
                painter.stroke(node, part(edge, start, point), pen);
                start = point + detour.curve().pieceCount();
            }
        }
        painter.stroke(node, start == 0 ? edge : part(edge, start, edge.pieceCount()), pen);
    }

    private static Curve part(Curve edge, int from, int to) {
        Curve.Builder part = Curve.from(edge.x(from), edge.y(from));
        for (int piece = from; piece < to; piece++) {
            part.arcTo(edge.x(piece + 1), edge.y(piece + 1), edge.sweep(piece));
        }
        return part.build();
    }

    /** Returns each detour with the last node whose edge takes it. Such edges all have one parent. */
    private Map<Guide, Integer> taken() {
        Map<Guide, Integer> taken = new LinkedHashMap<>();
        for (int node = 0; !byStart.isEmpty() && node < scene.tree.size(); node++) {
            Curve edge = scene.hasEdge(node) ? scene.edge(node) : null;
            for (int point = 1; edge != null && point < edge.pieceCount(); point++) {
                Guide detour = from(edge, point);
                if (detour != null) {
                    taken.put(detour, node);
                }
            }
        }
        return taken;
    }

    /** A dense picture has no room for names between its rows. */
    private boolean isNamed(Guide detour, int child) {
        return !detour.text().isEmpty()
                && !scene.limits.isDense()
                && !Captions.isBlank(scene.tree, scene.tree.parent(child));
    }

    void paintLines(Painter painter, StyleResolver colors) throws IOException {
        for (Map.Entry<Guide, Integer> entry : taken().entrySet()) {
            if (!isNamed(entry.getKey(), entry.getValue())) {
                painter.stroke(Painter.NO_NODE, entry.getKey().curve(), colors.faint());
            }
        }
    }

    void paintNames(Painter painter, StyleResolver colors) throws IOException {
        for (Map.Entry<Guide, Integer> entry : taken().entrySet()) {
            if (isNamed(entry.getKey(), entry.getValue())) {
                paintName(entry.getKey().curve().end(), entry.getValue(), painter, colors);
            }
        }
    }

    private void paintName(Point at, int child, Painter painter, StyleResolver colors) throws IOException {
        int parent = scene.tree.parent(child);
        double dot = StyleColumns.PLAIN_DOT * scene.em;
        int color = colors.theme().tint(colors.dot(parent), NAME_TINT);
        painter.shape(Painter.NO_NODE, Shape.DOT, Box.around(at.x(), at.y(), dot, dot), color, Pen.NONE);
        double angle = scene.drawing.labelAt(parent).map(LabelSpot::angle).orElse(0.0);
        TextBlock name = TextBlock.fit(Captions.caption(scene.tree, parent), scene.tree.labelWidth(parent) / scene.em);
        int grey = colors.withEnoughContrast(
                colors.theme().tint(colors.theme().ink(), NAME_TINT),
                colors.theme().paper());
        LabelSpot spot = new LabelSpot(at.toward(angle, NAME_OFFSET * scene.em), angle);
        painter.text(Painter.NO_NODE, Texts.colored(name.along(spot, scene.em), grey));
    }

    /** A point of a curve, rounded so that an edge and its detour agree however they were moved. */
    private record Spot(float x, float y) {
        Spot(Curve curve, int point) {
            this((float) curve.x(point) + 0f, (float) curve.y(point) + 0f);
        }
    }
}
