package dev.espalier.picture.layer;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.internal.Contours;
import dev.espalier.geometry.internal.ConvexHull;
import dev.espalier.model.Labels;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.color.Swatch;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.LegendsAndTracks;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.label.LabelPlacer;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.measure.TextMetrics;
import dev.espalier.picture.paint.Marks;
import dev.espalier.picture.paint.StyleResolver;
import dev.espalier.picture.scene.AxisCoordinates;
import dev.espalier.picture.scene.Scene;
import dev.espalier.picture.text.Face;
import dev.espalier.picture.text.StyledText;
import dev.espalier.picture.text.TextBlock;
import dev.espalier.picture.text.Texts;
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
 * The tints behind subtrees, and their names. A tint has the plainest shape that takes in no other node: a band along the
 * leaf axis, a box, the convex hull, or else the subtree's own edges and labels, thickened.
 */
public final class ShadeLayer implements MarkLayer {
    private static final double STRENGTH = 0.22;

    /** Hues are harder to tell apart in the dark. */
    private static final double STRENGTH_ON_DARK = 0.28;

    /** In em. */
    static final double PADDING = 0.45;

    /** In pixels: the paper left between two boxes. */
    private static final double HAIRLINE = 1;

    static final int PLACES_TRIED = 24;

    /** Names keep off other tints only while there are at most this many, as each is tested against all. */
    private static final int MOST_TINTS_AVOIDED = 1_000;

    /** Each box or hull is tested against every node. Once this many tests are spent, shades are thickened edges. */
    private static final long MOST_NODES_TRIED = 20_000_000;

    private final Scene scene;
    private final LabelPlacer labels;
    private final List<Marks> tints = new ArrayList<>();
    private final List<Marks> names = new ArrayList<>();
    private final Map<AxisCoordinates, Double> bandEnds = new HashMap<>();
    private final LayerContext context;
    private long nodesTried;

    /** Shapes each tint, and finds a free place for its name. */
    public ShadeLayer(LayerContext context) {
        this.context = context;
        labels = context.labels;
        scene = context.scene;
        Tree<?> tree = scene.tree;
        int[] tops = IntStream.range(0, tree.has(StyleColumns.SHADE) ? tree.size() : 0)
                .filter(node -> tree.get(StyleColumns.SHADE, node) != null)
                .toArray();
        // Subtrees under one name have it written once, by the largest.
        Map<StyleColumns.Shade, Integer> namedAt = new HashMap<>();
        for (int top : tops) {
            namedAt.merge(
                    tree.get(StyleColumns.SHADE, top),
                    top,
                    (one, other) -> tree.subtreeSize(other) > tree.subtreeSize(one) ? other : one);
        }
        List<ShadePatch> patches = new ArrayList<>();

        for (int top : tops) {
            StyleColumns.Shade shade = requireNonNull(tree.get(StyleColumns.SHADE, top));

            boolean firstRowNamesIt = scene.hasRows()
                    && shade.name().equals(Captions.caption(tree, top).text());
            String name = Objects.equals(namedAt.get(shade), top) && !firstRowNamesIt ? shade.name() : "";
            AxisCoordinates axis = scene.hasRows() ? null : context.axisOf(top);
            if (axis != null) {
                addBand(axis, top, name, shade.swatch());
            } else {
                patches.add(addPatch(top, name, shade.swatch()));
            }
        }
        List<ShadePatch> avoided = patches.size() <= MOST_TINTS_AVOIDED ? patches : List.of();
        for (ShadePatch patch : patches) {
            Text name = patch.name().isBlank() ? null : write(patch.placesForName(scene, avoided), patch.color());
            if (name != null && scene.hasRows() && context.axes().size() == 1) {
                AxisCoordinates column = context.axes().get(0);
                context.reserve(column, column.outermost(Contours.corners(name.room())));
            }
        }
    }

    @Override
    public Map<Layer, Marks> marks() {
        return tints.isEmpty()
                ? Map.of()
                : Map.of(Layer.SHADES, Marks.all(List.of(Marks.all(tints), Marks.all(names))));
    }

    private void addBand(AxisCoordinates axis, int top, String name, Swatch color) {
        Tree<?> tree = scene.tree;
        double padding = PADDING * scene.em;
        int first = axis.rank(top);
        int last = axis.rank(tree.subtreeEnd(top)) - 1;
        double own = axis.outward(scene.center(top));
        double above = tree.depth(top) == 0 ? own - 2 * padding : axis.outward(scene.center(tree.parent(top)));
        // The band starts on the edge above its top, and takes in the top's label if that lies along the edge.
        double beforeLabel =
                labels.corners(top).stream().mapToDouble(axis::outward).min().orElseThrow() - padding / 2;
        double start = Math.min(Math.max(own - 2 * padding, (own + above) / 2), Math.max(above + padding, beforeLabel));
        double inner = axis.round ? Math.max(0, start) : start;
        double labelled = subtree(top)
                        .mapToDouble(node -> axis.outermost(labels.corners(node)))
                        .max()
                        .orElseThrow()
                + padding;
        TextBlock block = TextBlock.wrap(StyledText.of(name, Face.BOLD), TextMetrics.WRAP);
        List<Text> places = IntStream.range(0, PLACES_TRIED)
                .mapToObj(step ->
                        block.along(axis.spot((first + last) / 2.0, labelled + padding + step * scene.em), scene.em))
                .toList();
        Text text = name.isBlank() ? null : write(places, color);
        double outer = text == null ? labelled : axis.outermost(Contours.corners(text.room())) + padding;
        context.reserve(axis, outer);
        bandEnds.merge(axis, outer, Math::max);
        // Beside tracks, whose edge is straight, all bands end in line.
        boolean inLine = LegendsAndTracks.of(tree).hasTracks();
        tints.add((painter, colors) -> painter.fill(
                Painter.NO_NODE,
                axis.band(first, last, inner, inLine ? bandEnds.getOrDefault(axis, outer) : outer),
                tint(color, colors)));
    }

    private ShadePatch addPatch(int top, String name, Swatch color) {
        List<Point> points = new ArrayList<>();
        subtree(top).forEach(node -> {
            points.addAll(labels.corners(node));
            Curve edge = node > top && scene.hasEdge(node) ? scene.edge(node) : null;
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
            tints.add((painter, colors) ->
                    painter.shape(Painter.NO_NODE, Shape.ROUNDED, padded, tint(color, colors), Pen.NONE));
            return new ShadePatch(top, name, color, Contours.corners(padded), true);
        }
        if (isAlone(top, hull)) {
            Curve outline = Contours.around(hull, PADDING * scene.em);
            tints.add((painter, colors) -> painter.fill(Painter.NO_NODE, outline, tint(color, colors)));
        } else {
            tints.add((painter, colors) -> thicken(top, tint(color, colors), painter));
        }
        return new ShadePatch(top, name, color, hull, false);
    }

    /** Pads a box. Each side stops short of halfway to the next node, which may have a tint of its own. */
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

    private void thicken(int top, int tint, Painter painter) throws IOException {
        for (int node = top; node < scene.tree.subtreeEnd(top); node++) {
            painter.fill(
                    Painter.NO_NODE, Contours.around(ConvexHull.of(labels.corners(node)), PADDING * scene.em), tint);
            if (node > top && scene.hasEdge(node)) {
                painter.stroke(Painter.NO_NODE, scene.edge(node), Pen.solid(tint, 3 * PADDING * scene.em));
            }
        }
    }

    /** Writes a name at the best of its places, and returns it; null if none is free. */
    private @Nullable Text write(List<Text> places, Swatch color) {
        Text best = labels.claim(places);
        if (best != null) {
            names.add((painter, colors) -> painter.text(
                    Painter.NO_NODE,
                    Texts.colored(best, colors.withEnoughContrast(colors.theme().of(color), tint(color, colors)))));
        }
        return best;
    }

    private static int tint(Swatch color, StyleResolver colors) {
        return colors.theme().tint(colors.theme().of(color), colors.theme().dark() ? STRENGTH_ON_DARK : STRENGTH);
    }

    private IntStream subtree(int top) {
        return IntStream.range(top, scene.tree.subtreeEnd(top));
    }
}
