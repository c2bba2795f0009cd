package dev.espalier.render.svg;

import com.google.common.base.Strings;
import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.Attribute;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.Picture;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Span;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.mark.TextLine;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Paints as the JSON that the viewer reads; {@code scene.js} names the fields. It is safe within a script element. */
final class JsonPainter implements Painter {
    /** How far a polyline may stray from the arc that it stands for, in pixels. */
    private static final double FLATNESS = 0.04;

    /** The widths that the viewer assumes. */
    private static final double LINE_WIDTH = 1.2;

    private static final double OUTLINE_WIDTH = 1.1;

    /** Text has no control characters, so some of them can stand for the faces and the direction. */
    private static final int FIRST_FACE = 0x10;

    private static final String RIGHT_TO_LEFT = "\u0014";

    private final Markup json;
    private final Picture picture;
    private boolean first;
    private boolean inNodes;

    JsonPainter(Markup json, Picture picture) {
        this.json = json;
        this.picture = picture;
    }

    void writeScene() throws IOException {
        Box bounds = picture.bounds();
        json.raw("{\"bounds\":[").number(bounds.left());
        numbers(bounds.top(), bounds.right(), bounds.bottom());
        json.raw("],\"colors\":[").number(picture.paper());
        numbers(picture.ink(), picture.line());
        json.raw("],\"em\":").number(picture.fontSize());
        list("tree");
        Tree<?> tree = picture.tree();
        for (int node = 0; node < tree.size(); node++) {
            entry(tree.parent(node));
            numbers(
                    picture.boxAt(node).center().x(),
                    picture.boxAt(node).center().y());
            string(picture.caption(node));
            Map<String, String> data = new LinkedHashMap<>();
            if (tree.get(Attribute.ID, node) != null && !tree.id(node).equals(tree.label(node))) {
                data.put("id", tree.id(node));
            }
            if (tree.hasLength(node)) {
                data.put(
                        "length",
                        new BigDecimal(tree.length(node), new MathContext(10))
                                .stripTrailingZeros()
                                .toPlainString());
            }
            data.putAll(Objects.requireNonNullElse(tree.get(Attribute.DATA, node), Map.of()));
            for (Map.Entry<String, String> datum : data.entrySet()) {
                string(datum.getKey());
                string(datum.getValue());
            }
            json.raw("]");
        }
        json.raw("]");
        list("anchors");
        for (int node = 0; node < tree.size(); node++) {
            if (picture.link(node) != null || picture.tooltip(node) != null) {
                entry(node);
                string(Strings.nullToEmpty(picture.link(node)));
                string(Strings.nullToEmpty(picture.tooltip(node)));
                json.raw("]");
            }
        }
        picture.paint(this);
        json.raw("]}");
    }

    @Override
    public void begin(Layer layer) throws IOException {
        json.raw("]");
        list(layer.name().toLowerCase(Locale.ROOT));
        inNodes = layer == Layer.NODES;
    }

    @Override
    public void stroke(int node, Curve curve, Pen pen) throws IOException {
        polyline(node, withPen("line", pen), curve, pen.color());
    }

    @Override
    public void fill(int node, Curve outline, int color) throws IOException {
        polyline(node, "region", outline, color);
    }

    @Override
    public void shape(int node, Shape shape, Box box, int fill, Pen pen) throws IOException {
        if (!inNodes) {
            Painter.super.shape(node, shape, box, fill, pen);
            return;
        }
        entry(node);
        string(withPen(shape.name().toLowerCase(Locale.ROOT), pen));
        numbers(fill, pen.color(), box.width(), box.height());
        json.raw("]");
    }

    /** Most lines are solid and of the viewer's usual width, and say nothing of it. */
    private String withPen(String kind, Pen pen) {
        if (pen.color() == NO_COLOR || (pen.gap() == 0 && pen.width() == (inNodes ? OUTLINE_WIDTH : LINE_WIDTH))) {
            return kind;
        }
        return DoubleStream.of(pen.width(), pen.dash(), pen.gap())
                .limit(pen.gap() == 0 ? 1 : 3)
                .mapToObj(length -> " " + Math.round(length * 100) / 100.0)
                .collect(Collectors.joining("", kind, ""));
    }

    @Override
    public void text(int node, Text text) throws IOException {
        entry(node);
        string("text");
        numbers(
                text.color(),
                text.at().x(),
                text.at().y(),
                Math.toDegrees(text.angle()),
                text.anchor().share(),
                text.size(),
                text.width());
        for (TextLine line : text.lines()) {
            StringBuilder spans = new StringBuilder();
            for (Span span : line.spans()) {
                int face = (span.bold() ? 1 : 0) + (span.italic() ? 2 : 0);
                spans.append(face > 0 || !spans.isEmpty() ? Character.toString(FIRST_FACE + face) : "")
                        .append(span.text());
            }
            string(line.rightToLeft() ? RIGHT_TO_LEFT + spans : spans.toString());
        }
        json.raw("]");
    }

    private void polyline(int node, String kind, Curve curve, int color) throws IOException {
        entry(node);
        string(kind);
        numbers(color, curve.x(0), curve.y(0));
        for (int i = 0; i < curve.pieceCount(); i++) {
            Arc piece = curve.piece(i);
            int steps = (int) Math.max(1, Math.min(256, Math.ceil(Math.sqrt(piece.bulge() / FLATNESS))));
            for (int step = 1; step <= steps; step++) {
                Point point = piece.pointAt((double) step / steps);
                numbers(point.x(), point.y());
            }
        }
        json.raw("]");
    }

    private void list(String name) throws IOException {
        json.raw(",\n\"").raw(name).raw("\":[");
        first = true;
    }

    private void entry(int node) throws IOException {
        json.raw(first ? "[" : ",[").number(node);
        first = false;
    }

    private void numbers(double... values) throws IOException {
        for (double value : values) {
            json.raw(",").number(value);
        }
    }

    private void string(String text) throws IOException {
        StringBuilder quoted = new StringBuilder(",\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c == '"' || c == '\\' || c == '<' || Character.isSurrogate(c)) {
                quoted.append("\\u").append(Integer.toHexString(c | 0x10000), 1, 5);
            } else {
                quoted.append(c);
            }
        }
        json.raw(quoted.append('"').toString());
    }
}
