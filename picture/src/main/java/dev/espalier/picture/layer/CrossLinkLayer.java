package dev.espalier.picture.layer;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.geometry.internal.GridRouter;
import dev.espalier.model.Attribute;
import dev.espalier.model.Tree;
import dev.espalier.picture.label.LabelPlacer;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.paint.Marks;
import dev.espalier.picture.paint.StyleResolver;
import dev.espalier.picture.scene.EdgeTrimming;
import dev.espalier.picture.scene.Scene;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The edges of a graph that are no part of its tree, dashed. Each is a plain arc if one is clear, and else is routed round what is in the way. */
public final class CrossLinkLayer implements MarkLayer {
    /** In radians, flattest first. A slight bend tells a cross-link from an edge. */
    private static final double[] SWEEPS = {0.5, -0.5, 0.9, -0.9, 0.15, -0.15, 1.4, -1.4, 2, -2};

    /** In em: the step in which an arc is tested, and the room that it keeps. */
    private static final double STEP = 0.35;

    private static final int MOST_STEPS = 2000;

    /** After this many tests of places, the remaining links take the first arc. */
    private static final long BUDGET = 5_000_000;

    private final Scene scene;
    private final LabelPlacer labels;
    private final List<Curve> curves = new ArrayList<>();
    private long tested;

    /** Routes each cross-link round the nodes and labels. */
    public CrossLinkLayer(LayerContext context) {
        labels = context.labels;
        scene = context.scene;
        Tree<?> tree = scene.tree;
        if (!tree.has(Attribute.CROSS_LINKS)) {
            return;
        }
        Map<String, Integer> byId = new HashMap<>();
        IntStream.range(0, tree.size())
                .filter(node -> tree.get(Attribute.ID, node) != null)
                .forEach(node -> byId.putIfAbsent(tree.id(node), node));
        int withoutSource = 0;
        for (int node = 0; node < tree.size(); node++) {
            for (String id : Objects.requireNonNullElse(tree.get(Attribute.CROSS_LINKS, node), List.<String>of())) {
                Integer from = byId.get(id);
                if (from == null) {
                    withoutSource++;
                } else {
                    curves.add(from == node ? loop(node) : route(from, node));
                }
            }
        }
        if (withoutSource > 0) {
            context.note("left out cross-links from nodes that are cut off or folded: " + withoutSource);
        }
    }

    private Curve loop(int node) {
        Box mark = scene.mark(node);
        return Curve.circle(mark.right(), mark.top(), scene.em / 2);
    }

    private Curve route(int from, int to) {
        Point start = scene.mark(from).center();
        Point end = scene.mark(to).center();
        Predicate<Point> open = point -> tested++ < BUDGET
                && (isAt(from, point)
                        || isAt(to, point)
                        || labels.isFree(
                                TiltedBox.of(Box.around(point.x(), point.y(), STEP * scene.em, STEP * scene.em))));
        Arc best = new Arc(start, end, SWEEPS[0]);
        long fewest = Long.MAX_VALUE;
        for (int i = 0; i < SWEEPS.length && fewest > 0 && tested < BUDGET; i++) {
            Arc arc = new Arc(start, end, SWEEPS[i]);
            int steps = (int) Math.min(MOST_STEPS, 1 + arc.length() / (STEP * scene.em));
            long blocked = IntStream.range(0, steps)
                    .filter(step -> !open.test(arc.pointAt((double) step / steps)))
                    .count();
            best = blocked < fewest ? arc : best;
            fewest = Math.min(fewest, blocked);
        }
        Curve arc = Curve.from(start.x(), start.y())
                .arcTo(end.x(), end.y(), best.sweep())
                .build();
        Curve way = fewest == 0 || tested >= BUDGET
                ? arc
                : new GridRouter(start, end, STEP * scene.em, open).find().orElse(arc);
        return EdgeTrimming.betweenOutlines(scene, way, from, to);
    }

    /** A link may cross its own ends' outlines, and the margin round them. */
    private boolean isAt(int node, Point point) {
        return scene.mark(node).grown(STEP * scene.em).contains(point);
    }

    @Override
    public Map<Layer, Marks> marks() {
        return scene.tree.has(Attribute.CROSS_LINKS) ? Map.of(Layer.CROSS_LINKS, this::paint) : Map.of();
    }

    private void paint(Painter painter, StyleResolver colors) throws IOException {
        for (Curve curve : curves) {
            painter.stroke(Painter.NO_NODE, curve, colors.crossLink());
        }
    }
}
