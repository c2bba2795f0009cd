package dev.espalier.picture.place;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.internal.ConvexHull;
import dev.espalier.model.Labels;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.measure.TextMetrics;
import dev.espalier.picture.text.Face;
import dev.espalier.picture.text.StyledText;
import dev.espalier.picture.text.TextBlock;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The tints behind subtrees, and their names. A tint has the plainest shape that takes in no other node: a band of the
 * rim, a box, the convex hull, or else the subtree's own edges and labels, fattened.
 */
final class Shades implements Marks {
    private static final double STRENGTH = 0.22;

    /** In em. */
    static final double PADDING = 0.45;

    /** In pixels: the paper left between two boxes. */
    private static final double HAIRLINE = 1;

    static final int PLACES_TRIED = 24;

    /** Each name is held against every other tint, up to this many. */
    private static final int MOST_TINTS_AVOIDED = 1_000;

    /** Each plain shape is tried against every node, so that many shades on a large tree go without. */
    private static final long MOST_NODES_TRIED = 20_000_000;

    private final Scene scene;
    private final LabelPlacer labels;
    private final List<Marks> tints = new ArrayList<>();
    private final List<Text> names = new ArrayList<>();
    private final Map<Rim, Double> reaches = new HashMap<>();
    private long nodesTried;

    Shades(LabelPlacer labels, List<Rim> rims) {
        this.labels = labels;
        scene = labels.scene();
        Tree<?> tree = scene.tree;
        int[] tops = IntStream.range(0, tree.has(StyleColumns.SHADE) ? tree.size() : 0)
                .filter(node -> tree.get(StyleColumns.SHADE, node) != null)
                .toArray();
        // Subtrees under one name have it written once, by the largest.
        Map<StyleColumns.Shade, Integer> bearers = new HashMap<>();
        for (int top : tops) {
            bearers.merge(
                    tree.get(StyleColumns.SHADE, top),
                    top,
                    (one, other) -> tree.subtreeSize(other) > tree.subtreeSize(one) ? other : one);
        }
        List<Patch> patches = new ArrayList<>();
        int rim = 0;
        for (int top : tops) {
            StyleColumns.Shade shade = requireNonNull(tree.get(StyleColumns.SHADE, top));
            while (rim + 1 < rims.size() && rims.get(rim).endsBefore(top)) {
                rim++;
            }
            boolean headsItsRows = scene.hasRows()
                    && shade.name().equals(Captions.caption(tree, top).text());
            String name = Objects.equals(bearers.get(shade), top) && !headsItsRows ? shade.name() : "";
            int color = scene.inks.palette().of(shade.swatch());
            if (!rims.isEmpty() && rims.get(rim).holds(top) && !scene.hasRows()) {
                addBand(rims.get(rim), top, name, color);
            } else {
                patches.add(addPatch(top, name, color));
            }
        }
        List<Patch> avoided = patches.size() <= MOST_TINTS_AVOIDED ? patches : List.of();
        patches.stream()
                .filter(patch -> !patch.name().isBlank())
                .forEach(patch -> write(patch.placesForName(scene, nameColor(patch.color()), avoided)));
        for (Rim column : scene.hasRows() && rims.size() == 1 ? rims : List.<Rim>of()) {
            names.forEach(name -> reaches.merge(column, column.outermost(Contours.corners(name.room())), Math::max));
        }
    }

    boolean isEmpty() {
        return tints.isEmpty();
    }

    /** Returns how far out from a rim's root its shades reach. */
    double reach(Rim rim) {
        return reaches.getOrDefault(rim, 0.0);
    }

    @Override
    public void paint(Painter painter) throws IOException {
        for (Marks tint : tints) {
            tint.paint(painter);
        }
        for (Text name : names) {
            painter.text(Painter.NO_NODE, name);
        }
    }

    private void addBand(Rim rim, int top, String name, int color) {
        Tree<?> tree = scene.tree;
        double padding = PADDING * scene.em;
        double first = rim.rank(top) - 0.5;
        double last = rim.rank(tree.subtreeEnd(top)) - 0.5;
        double own = rim.outward(scene.center(top));
        double above = tree.depth(top) == 0 ? own - 2 * padding : rim.outward(scene.center(tree.parent(top)));
        // The band starts on the edge above its top, and takes in the top's label if that lies along the edge.
        double beforeLabel =
                labels.corners(top).stream().mapToDouble(rim::outward).min().orElseThrow() - padding / 2;
        double start = Math.min(Math.max(own - 2 * padding, (own + above) / 2), Math.max(above + padding, beforeLabel));
        double inner = rim.round ? Math.max(0, start) : start;
        double labelled = subtree(top)
                        .mapToDouble(node -> rim.outermost(labels.corners(node)))
                        .max()
                        .orElseThrow()
                + padding;
        TextBlock block = TextBlock.wrap(StyledText.of(name, Face.BOLD), TextMetrics.WRAP);
        Text text = name.isBlank()
                ? null
                : write(IntStream.range(0, PLACES_TRIED)
                        .mapToObj(step -> block.along(
                                rim.spot((first + last) / 2, labelled + padding + step * scene.em),
                                scene.em,
                                nameColor(color)))
                        .toList());
        double outer = text == null ? labelled : rim.outermost(Contours.corners(text.room())) + padding;
        reaches.merge(rim, outer, Math::max);
        tints.add(painter -> painter.fill(Painter.NO_NODE, rim.cell(first, last, inner, outer), tint(color)));
    }

    private Patch addPatch(int top, String name, int color) {
        List<Point> points = new ArrayList<>();
        subtree(top).forEach(node -> {
            points.addAll(labels.corners(node));
            Curve edge = node == top ? null : scene.edge(node);
            for (int piece = 0; edge != null && piece < edge.pieceCount(); piece++) {
                points.add(edge.piece(piece).start());
                points.add(edge.piece(piece).pointAt(0.5));
            }
        });
        List<Point> hull = ConvexHull.of(points);
        Box box = Contours.bounds(hull);
        if ((scene.drawing.layout().labels() != Labels.OUTSIDE || scene.hasRows())
                && isAlone(top, Contours.corners(box))) {
            Box padded = padded(top, box);
            tints.add(painter -> painter.shape(Painter.NO_NODE, Shape.ROUNDED, padded, tint(color), Pen.NONE));
            return new Patch(top, name, color, Contours.corners(padded), true);
        }
        tints.add(
                isAlone(top, hull)
                        ? painter ->
                                painter.fill(Painter.NO_NODE, Contours.around(hull, PADDING * scene.em), tint(color))
                        : painter -> fatten(top, tint(color), painter));
        return new Patch(top, name, color, hull, false);
    }

    /** Each side stops short of halfway to the next node, which may have a tint of its own. */
    private Box padded(int top, Box box) {
        double[] room = new double[4];
        Arrays.fill(room, PADDING * scene.em);
        Box near = box.grown(2 * PADDING * scene.em + HAIRLINE);
        others(top)
                .mapToObj(node -> Contours.bounds(labels.corners(node)))
                .filter(near::overlaps)
                .forEach(other -> {
                    double[] gaps = {
                        box.left() - other.right(),
                        box.top() - other.bottom(),
                        other.left() - box.right(),
                        other.top() - box.bottom()
                    };
                    int side = Doubles.indexOf(gaps, Doubles.max(gaps));
                    room[side] = Math.min(room[side], Math.max(0, gaps[side] - HAIRLINE) / 2);
                });
        return new Box(
                box.left() - room[0],
                box.top() - room[1],
                box.width() + room[0] + room[2],
                box.height() + room[1] + room[3]);
    }

    private IntStream others(int top) {
        return IntStream.concat(
                IntStream.range(0, top), IntStream.range(scene.tree.subtreeEnd(top), scene.tree.size()));
    }

    private boolean isAlone(int top, List<Point> shape) {
        nodesTried += scene.tree.size();
        return nodesTried <= MOST_NODES_TRIED
                && others(top)
                        .noneMatch(node ->
                                Contours.encloses(shape, scene.mark(node).center()));
    }

    private void fatten(int top, int tint, Painter painter) throws IOException {
        for (int node = top; node < scene.tree.subtreeEnd(top); node++) {
            painter.fill(
                    Painter.NO_NODE, Contours.around(ConvexHull.of(labels.corners(node)), PADDING * scene.em), tint);
            if (node > top) {
                painter.stroke(Painter.NO_NODE, scene.edge(node), Pen.solid(tint, 3 * PADDING * scene.em));
            }
        }
    }

    /** Writes a name at the best of its places, and returns it; null if none is free. */
    private @Nullable Text write(List<Text> places) {
        Text best = labels.claim(places);
        if (best != null) {
            names.add(best);
        }
        return best;
    }

    private int nameColor(int color) {
        return scene.inks.readable(color, tint(color));
    }

    private int tint(int color) {
        return scene.inks.palette().tint(color, STRENGTH);
    }

    private IntStream subtree(int top) {
        return IntStream.range(top, scene.tree.subtreeEnd(top));
    }
}
