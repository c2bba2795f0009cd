package dev.espalier.picture.place;

import java.util.ArrayList;
import java.util.function.BiFunction;
import dev.espalier.geometry.Bounds;
import java.util.Collections;
import java.util.Comparator;
import dev.espalier.geometry.internal.ConvexHull;
import dev.espalier.geometry.Curve;
import dev.espalier.picture.dress.Dress;
import dev.espalier.picture.text.Face;
import java.util.HashMap;
import java.io.IOException;
import java.util.stream.IntStream;
import dev.espalier.model.Labels;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.geometry.Point;
import dev.espalier.picture.text.Styled;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.text.TextBlock;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.model.Tree;
import static java.util.Objects.requireNonNull;

/**
 * The tints behind subtrees, and their names. A tint has the plainest shape that takes in no other node: a band of the
 * rim, a box, the convex hull, or else the subtree's own edges and labels, fattened.
 */
final class Shades implements Marks {
    private static final double STRENGTH = 0.22;

    /** In em. */
    private static final double PADDING = 0.45;

    private static final int PLACES_TRIED = 24;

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
        int[] tops = IntStream.range(0, tree.has(Dress.SHADE) ? tree.size() : 0).filter(node -> tree.get(Dress.SHADE, node) != null).toArray();
        // Subtrees under one name have it written once, by the largest.
        Map<Dress.Shade, Integer> bearers = new HashMap<>();
        for (int top : tops) {
            bearers.merge(tree.get(Dress.SHADE, top), top, (one, other) -> tree.subtreeSize(other) > tree.subtreeSize(one) ? other : one);
        }
        int rim = 0;
        for (int top : tops) {
            Dress.Shade shade = requireNonNull(tree.get(Dress.SHADE, top));
            while (rim + 1 < rims.size() && rims.get(rim).leaves[rims.get(rim).leaves.length - 1] < top) {
                rim++;
            }
            String name = Objects.equals(bearers.get(shade), top) ? shade.name() : "";
            int color = scene.inks.palette().of(shade.swatch());
            if (!rims.isEmpty() && rims.get(rim).holds(top)) {
                addBand(rims.get(rim), top, name, color);
            } else {
                addPatch(top, name, color);
            }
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
        double inner = Math.max(rim.round ? 0 : Double.NEGATIVE_INFINITY, Math.max(own - 2 * padding, (own + above) / 2));
        double labelled = subtree(top).mapToDouble(node -> rim.outermost(labels.corners(node))).max().orElseThrow() + padding;
        Text text = write(name, color, (block, step) -> block.along(rim.spot((first + last) / 2, labelled + padding + step * scene.em), scene.em, 0));
        double outer = text == null ? labelled : rim.outermost(Contours.corners(text.room())) + padding;
        reaches.merge(rim, outer, Math::max);
        tints.add(painter -> painter.fill(Painter.NO_NODE, rim.cell(first, last, inner, outer), tint(color)));
    }

    private void addPatch(int top, String name, int color) {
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
        Bounds bounds = new Bounds();
        hull.forEach(corner -> bounds.add(corner.x(), corner.y()));
        List<Point> box = Contours.corners(TiltedBox.of(bounds.box()));
        boolean upright = scene.drawing.layout().labels() != Labels.OUTSIDE;
        List<Point> shape = upright && isAlone(top, box) ? box : isAlone(top, hull) ? hull : List.of();
        double padding = PADDING * scene.em;
        tints.add(shape.isEmpty() ? painter -> fatten(top, tint(color), painter) : painter -> painter.fill(Painter.NO_NODE, Contours.around(shape, padding), tint(color)));
        write(name, color, (block, step) -> beside(shape.isEmpty() ? hull : shape, top, block, step));
    }

    private boolean isAlone(int top, List<Point> shape) {
        nodesTried += scene.tree.size();
        return nodesTried <= MOST_NODES_TRIED
                && IntStream.range(0, scene.tree.size())
                        .filter(node -> node < top || node >= scene.tree.subtreeEnd(top))
                        .noneMatch(node -> Contours.encloses(shape, scene.mark(node).center()));
    }

    private void fatten(int top, int tint, Painter painter) throws IOException {
        for (int node = top; node < scene.tree.subtreeEnd(top); node++) {
            painter.fill(Painter.NO_NODE, Contours.around(ConvexHull.of(labels.corners(node)), PADDING * scene.em), tint);
            if (node > top) {
                painter.stroke(Painter.NO_NODE, scene.edge(node), Pen.solid(tint, 3 * PADDING * scene.em));
            }
        }
    }

    /** The places go round a shape to both sides in turn, from where it lies as seen from the root. */
    private Text beside(List<Point> shape, int top, TextBlock block, int step) {
        Point middle = new Point(shape.stream().mapToDouble(Point::x).average().orElseThrow(), shape.stream().mapToDouble(Point::y).average().orElseThrow());
        boolean upright = scene.drawing.layout().labels() != Labels.OUTSIDE;
        double away = upright ? -Math.PI / 2 : scene.center(Math.max(0, scene.tree.parent(top))).directionTo(middle);
        double angle = away + (step % 2 == 0 ? 1 : -1) * Math.ceil(step / 2.0) * 2 * Math.PI / PLACES_TRIED;
        Point along = Point.polar(1, angle);
        double halfWidth = block.widthInEm() * scene.em / 2;
        double halfHeight = block.heightInEm() * scene.em / 2;
        Point corner = Collections.max(shape, Comparator.comparingDouble(point -> point.x() * along.x() + point.y() * along.y()));
        double clear = Math.abs(along.x()) * halfWidth + Math.abs(along.y()) * halfHeight + 1.5 * PADDING * scene.em;
        Point at = corner.toward(angle, clear);
        if (upright && Math.abs(along.x() * along.y()) < 1e-9) {
            at = Math.abs(along.x()) < 0.5 ? new Point(shape.stream().mapToDouble(Point::x).min().orElseThrow() + halfWidth, at.y()) : new Point(at.x(), middle.y());
        }
        return block.at(at, Text.Anchor.MIDDLE, scene.em, 0);
    }

    /** Writes a name at the best of its places, and returns it; null if it is empty or none is free. */
    private @Nullable Text write(String name, int color, BiFunction<TextBlock, Integer, Text> place) {
        TextBlock block = TextBlock.wrap(Styled.of(name, Face.BOLD), LabelPlacer.WRAP);
        Text best = name.isBlank() ? null : labels.claim(IntStream.range(0, PLACES_TRIED).mapToObj(step -> place.apply(block, step)).toList());
        if (best != null) {
            names.add(new Text(best.lines(), best.rightToLeft(), best.at(), best.angle(), best.anchor(), best.size(), scene.inks.readable(color, tint(color)), false));
        }
        return best;
    }

    private int tint(int color) {
        return scene.inks.palette().tint(color, STRENGTH);
    }

    private IntStream subtree(int top) {
        return IntStream.range(top, scene.tree.subtreeEnd(top));
    }
}
