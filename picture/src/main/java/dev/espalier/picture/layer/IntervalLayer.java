package dev.espalier.picture.layer;

import com.google.common.base.Strings;
import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.geometry.internal.Contours;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Ages;
import dev.espalier.picture.encode.LegendSpec;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.paint.Marks;
import dev.espalier.picture.paint.StyleResolver;
import dev.espalier.picture.scene.Scene;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The bars that show the range of each node's age. */
public final class IntervalLayer implements MarkLayer {

    /** In pixels. A shorter range, such as that of a leaf with a known date, is left out. */
    private static final double SHORTEST = 0.5;

    /** A range this many times the tree's height cannot be a range of ages, and would make the picture vast. */
    private static final double LONGEST_IN_HEIGHTS = 10;

    private final Scene scene;
    private final Map<Integer, TiltedBox> bars = new TreeMap<>();

    /** Places a bar across each node that has a range, and tells the user of ranges that look wrong. */
    public IntervalLayer(LayerContext context) {
        scene = context.scene;
        Tree<?> tree = scene.tree;
        if (!tree.has(StyleColumns.INTERVAL)) {
            return;
        }
        if (scene.beyond(0, 0).isEmpty()) {
            context.note("the intervals are left out, as depth in this "
                    + scene.drawing.layout().id() + " drawing does not show lengths; use `layout=dendrogram`");
            return;
        }
        double[] ages = Ages.of(tree);
        double farthest = 0;
        int given = 0;
        int missingTheirNode = 0;
        for (int node = 0; node < tree.size(); node++) {
            if (tree.depth(node) == 0) {
                // Each tree of a forest has its own scale.
                farthest = LONGEST_IN_HEIGHTS * Doubles.max(Arrays.copyOfRange(ages, node, tree.subtreeEnd(node)));
            }
            StyleColumns.Interval range = tree.get(StyleColumns.INTERVAL, node);
            if (range == null) {
                continue;
            }
            given++;
            double slack = Doubles.max(ages[node], range.to(), farthest / LONGEST_IN_HEIGHTS) / 20;
            boolean vast = Math.max(range.to(), -range.from()) > farthest;
            missingTheirNode += vast || ages[node] < range.from() - slack || ages[node] > range.to() + slack ? 1 : 0;
            if (!vast && scene.hasRoomForMark(node)) {
                add(node, ages[node] - range.to(), ages[node] - range.from());
            }
        }
        if (scene.limits.isDense()) {
            context.note("there is room only for the intervals of the larger clades");
        }
        if (missingTheirNode > 0) {
            context.note(
                    missingTheirNode + " of " + given
                            + " intervals miss their node; they must be ages in the unit of the lengths, in a tree that was not rerooted");
        }
    }

    private void add(int node, double from, double to) {
        Point start = scene.beyond(node, from).orElse(scene.center(node));
        Point end = scene.beyond(node, to).orElse(start);
        if (start.distanceTo(end) >= SHORTEST) {
            bars.put(
                    node,
                    TiltedBox.along(
                            start,
                            start.directionTo(end),
                            start.distanceTo(end),
                            StyleColumns.Interval.THICKNESS * scene.em));
        }
    }

    @Override
    public List<LegendSpec> legends() {
        String field = Strings.nullToEmpty(scene.tree.property(StyleColumns.INTERVAL_FIELD));
        LegendSpec.Entry entry = new LegendSpec.Entry(field.replace('_', ' '), null, 0);
        return bars.isEmpty() ? List.of() : List.of(new LegendSpec("Age", LegendSpec.Kind.INTERVAL, List.of(entry)));
    }

    @Override
    public Map<Layer, Marks> marks() {
        return scene.tree.has(StyleColumns.INTERVAL) ? Map.of(Layer.INTERVALS, this::paint) : Map.of();
    }

    private void paint(Painter painter, StyleResolver colors) throws IOException {
        for (Map.Entry<Integer, TiltedBox> bar : bars.entrySet()) {
            painter.fill(bar.getKey(), Contours.polygon(Contours.corners(bar.getValue())), colors.interval());
        }
    }
}
