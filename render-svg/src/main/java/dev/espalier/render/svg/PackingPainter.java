package dev.espalier.render.svg;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.mark.Bitmap;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Span;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.mark.TextLine;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Encodes marks into the columns that {@code scene.js} describes. Each distinct style is written once, and marks refer
 * to it by index.
 */
final class PackingPainter implements Painter {
    /** Labels have no control characters, so those from here on are free to encode font faces and direction. */
    private static final int FIRST_FACE = 0x10;

    private static final String RIGHT_TO_LEFT = "\u0014";
    private static final double STEPS_PER_RADIAN = 1e5;

    private final Nodes nodes;
    private final double steps;
    private final ColumnEncoder owners;
    private final ColumnEncoder styles;
    private final ColumnEncoder definitions;
    private final ColumnEncoder geometry;
    private final ColumnEncoder words;
    private final Map<MarkStyle, Integer> styleIndexes = new HashMap<>();
    private final Map<Bitmap, Integer> imageIndexes = new LinkedHashMap<>();
    private Layer layer = Layer.GUIDES;
    private int owner;
    private double lastX;
    private double lastY;
    private int markCount;
    private long valueCount;

    /** {@code steps} is the number of coordinate steps per pixel. */
    PackingPainter(Nodes nodes, double steps, Function<String, ColumnEncoder> columns) {
        this.nodes = nodes;
        this.steps = steps;
        owners = columns.apply("owners");
        styles = columns.apply("styles");
        definitions = columns.apply("definitions");
        geometry = columns.apply("geometry");
        words = columns.apply("words");
    }

    int markCount() {
        return markCount;
    }

    /** Returns how many numbers the marks decode to, so that the viewer can allocate one array for them. */
    long valueCount() {
        return valueCount;
    }

    /** Returns the distinct images, in the order of their indices. */
    Set<Bitmap> images() {
        return imageIndexes.keySet();
    }

    @Override
    public void begin(Layer next) {
        layer = next;
    }

    @Override
    public void stroke(int node, Curve curve, Pen pen) throws IOException {
        mark(node, new MarkStyle(layer, "line", NO_COLOR, pen, 0, 0));
        curve(curve);
    }

    @Override
    public void fill(int node, Curve outline, int color) throws IOException {
        mark(node, new MarkStyle(layer, "region", color, Pen.NONE, 0, 0));
        curve(outline);
    }

    @Override
    public void shape(int node, Shape shape, Box box, int fill, Pen pen) throws IOException {
        mark(node, new MarkStyle(layer, shape.name(), fill, pen, 0, 0));
        box(box);
    }

    @Override
    public void image(int node, Bitmap image, Box box) throws IOException {
        imageIndexes.putIfAbsent(image, imageIndexes.size());
        mark(node, new MarkStyle(layer, "image", NO_COLOR, Pen.NONE, requireNonNull(imageIndexes.get(image)), 0));
        box(box);
    }

    private void box(Box box) throws IOException {
        point(box.center().x(), box.center().y());
        geometry.unsigned(Math.round(box.width() * steps));
        geometry.unsigned(Math.round(box.height() * steps));
        valueCount += 4;
    }

    @Override
    public void text(int node, Text text) throws IOException {
        String encoded = encodeText(text);
        boolean isCaption = node != NO_NODE && encoded.equals(nodes.captions[node]);
        Pen halo = text.halo() ? Pen.solid(NO_COLOR, text.size() / 4) : Pen.NONE;
        mark(
                node,
                new MarkStyle(
                        layer,
                        isCaption ? "caption" : "text",
                        text.color(),
                        halo,
                        text.size(),
                        text.anchor().share()));
        point(text.at().x(), text.at().y());
        geometry.signed(Math.round(text.angle() * STEPS_PER_RADIAN));
        if (!isCaption) {
            words.text(encoded);
        }
        valueCount += 4;
    }

    private static String encodeText(Text text) {
        StringBuilder encoded = new StringBuilder();
        for (int i = 0; i < text.lines().size(); i++) {
            TextLine line = text.lines().get(i);
            encoded.append(i > 0 ? "\n" : "").append(line.rightToLeft() ? RIGHT_TO_LEFT : "");
            int start = encoded.length();
            for (Span span : line.spans()) {
                int face = (span.bold() ? 1 : 0) + (span.italic() ? 2 : 0);
                if (face > 0 || encoded.length() > start) {
                    encoded.append((char) (FIRST_FACE + face));
                }
                encoded.append(span.text());
            }
        }
        return encoded.toString();
    }

    private void mark(int node, MarkStyle style) throws IOException {
        owners.signed(node - owner);
        owner = node;
        markCount++;
        Integer index = styleIndexes.putIfAbsent(style, styleIndexes.size());
        styles.unsigned(index == null ? 0 : index + 1);
        if (index == null) {
            definitions.text(style.toJson());
        }
    }

    /** An arc is stored by its bulge, which is imprecise for a nearly full circle. So arcs over 180° are halved. */
    private void curve(Curve curve) throws IOException {
        int pieces = curve.pieceCount();
        for (int i = 0; i < curve.pieceCount(); i++) {
            pieces += exceedsHalfCircle(curve.sweep(i)) ? 1 : 0;
        }
        geometry.unsigned(pieces);
        point(curve.x(0), curve.y(0));
        for (int i = 0; i < curve.pieceCount(); i++) {
            if (exceedsHalfCircle(curve.sweep(i))) {
                piece(curve.piece(i).part(0, 0.5));
                piece(curve.piece(i).part(0.5, 1));
            } else {
                piece(curve.piece(i));
            }
        }
        valueCount += 2 + 3L * pieces;
    }

    private static boolean exceedsHalfCircle(double sweep) {
        return Math.abs(sweep) > Math.PI;
    }

    private void piece(Arc arc) throws IOException {
        geometry.signed(arc.isStraight() ? 0 : Math.round(Math.copySign(arc.bulge(), arc.sweep()) * steps));
        point(arc.end().x(), arc.end().y());
    }

    private void point(double x, double y) throws IOException {
        lastX = coordinate(x * steps, nodes.xs, lastX);
        lastY = coordinate(y * steps, nodes.ys, lastY);
    }

    private double coordinate(double value, double[] positions, double last) throws IOException {
        if (owner == NO_NODE) {
            return geometry.relative(value, last, last, last, last);
        }
        double ofNode = positions[owner];
        double ofParent = nodes.tree.depth(owner) == 0 ? ofNode : positions[nodes.tree.parent(owner)];
        return geometry.relative(value, ofNode, ofParent, (ofNode + ofParent) / 2, last);
    }

    /** What the viewer has decoded about the nodes before it reads the marks. Positions are in steps. */
    @SuppressWarnings("ArrayRecordComponent") // it is never compared
    record Nodes(Tree<?> tree, double[] xs, double[] ys, String[] captions) {}

    private record MarkStyle(Layer layer, String kind, int fill, Pen pen, double size, double anchor) {
        String toJson() {
            return Stream.of(pen.width(), pen.dash(), pen.gap(), size, anchor)
                    .map(length -> Double.toString(Math.round(length * 100) / 100.0))
                    .collect(Collectors.joining(
                            ",",
                            Ascii.toLowerCase("[\"" + layer + "\",\"" + kind + "\"," + fill + "," + pen.color() + ","),
                            "]"));
        }
    }
}
