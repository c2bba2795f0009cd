package dev.espalier.picture.place;

import com.google.common.base.Strings;
import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Ages;
import dev.espalier.picture.encode.LegendSpec;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.mark.Painter;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The bars that show the range of each node's age. */
final class IntervalBars implements Marks {
    /** In em. */
    static final double THICKNESS = 0.5;

    /** In pixels. A shorter range, such as that of a leaf with a known date, is left out. */
    private static final double SHORTEST = 0.5;

    /** A range this many times the tree's height is not one of ages, and would make the picture vast. */
    private static final double LONGEST_IN_HEIGHTS = 10;

    private final Scene scene;
    private final Map<Integer, TiltedBox> bars = new TreeMap<>();

    IntervalBars(Scene scene, Consumer<String> notes) {
        this.scene = scene;
        Tree<?> tree = scene.tree;
        if (scene.beyond(0, 0).isEmpty()) {
            notes.accept("the intervals are left out, as depth in this "
                    + scene.drawing.layout().id() + " drawing does not show lengths; use -l dendrogram");
            return;
        }
        double[] ages = Ages.of(tree);
        double farthest = LONGEST_IN_HEIGHTS * Doubles.max(ages);
        int given = 0;
        int astray = 0;
        for (int node = 0; node < tree.size(); node++) {
            StyleColumns.Interval range = tree.get(StyleColumns.INTERVAL, node);
            if (range == null) {
                continue;
            }
            given++;
            double slack = Doubles.max(ages[node], range.to(), farthest / LONGEST_IN_HEIGHTS) / 20;
            astray += ages[node] < range.from() - slack || ages[node] > range.to() + slack ? 1 : 0;
            if (Math.max(range.to(), -range.from()) <= farthest && scene.isBroad(node)) {
                add(node, ages[node] - range.to(), ages[node] - range.from());
            }
        }
        if (scene.limits.isDense()) {
            notes.accept("there is room only for the intervals of the larger clades");
        }
        if (astray > 0) {
            notes.accept(
                    astray + " of " + given
                            + " intervals miss their node; they must be ages in the unit of the lengths, in a tree that was not rerooted");
        }
    }

    private void add(int node, double from, double to) {
        Point start = scene.beyond(node, from).orElse(scene.center(node));
        Point end = scene.beyond(node, to).orElse(start);
        if (start.distanceTo(end) >= SHORTEST) {
            bars.put(node, TiltedBox.along(start, start.directionTo(end), start.distanceTo(end), THICKNESS * scene.em));
        }
    }

    Optional<LegendSpec> legend() {
        String field = Strings.nullToEmpty(scene.tree.property(StyleColumns.INTERVAL_FIELD));
        return bars.isEmpty()
                ? Optional.empty()
                : Optional.of(new LegendSpec(
                        "Age",
                        LegendSpec.Kind.INTERVAL,
                        List.of(new LegendSpec.Entry(field.replace('_', ' '), null, 0)),
                        List.of()));
    }

    @Override
    public void paint(Painter painter) throws IOException {
        for (Map.Entry<Integer, TiltedBox> bar : bars.entrySet()) {
            painter.fill(bar.getKey(), Contours.polygon(Contours.corners(bar.getValue())), scene.inks.interval());
        }
    }
}
