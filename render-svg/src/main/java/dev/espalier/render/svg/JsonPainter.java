package dev.espalier.render.svg;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.Attribute;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.render.svg.picture.Looks;
import dev.espalier.render.svg.picture.Painter;
import dev.espalier.render.svg.picture.Picture;
import dev.espalier.render.svg.picture.Text;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Paints as the JSON that the viewer reads; {@code scene.js} names the fields. It is safe within a script element. */
final class JsonPainter implements Painter {
    /** How far a polyline may stray from the arc that it stands for, in pixels. */
    private static final double FLATNESS = 0.04;

    private final Markup json;
    private final Picture picture;
    private boolean first;

    JsonPainter(Markup json, Picture picture) {
        this.json = json;
        this.picture = picture;
    }

    void writeScene() throws IOException {
        Box bounds = picture.bounds();
        json.raw("{\"bounds\":[").number(bounds.left());
        numbers(bounds.top(), bounds.right(), bounds.bottom());
        json.raw("],\"colors\":[").number(picture.palette().paper());
        numbers(picture.palette().ink(), picture.palette().line());
        json.raw("],\"em\":").number(picture.fontSize());
        list("tree");
        Tree<?> tree = picture.tree();
        for (int node = 0; node < tree.size(); node++) {
            entry(tree.parent(node));
            numbers(picture.center(node).x(), picture.center(node).y());
            string(Looks.caption(tree, node));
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
        picture.paint(this);
        json.raw("]}");
    }

    @Override
    public void begin(Layer layer) throws IOException {
        json.raw("]");
        list(layer.name().toLowerCase(Locale.ROOT));
    }

    @Override
    public void stroke(int node, Curve curve, int color) throws IOException {
        polyline(node, "line", curve, color);
    }

    @Override
    public void fill(Curve outline, int color) throws IOException {
        polyline(NO_NODE, "region", outline, color);
    }

    @Override
    public void shape(int node, Shape shape, Box box, int fill, int stroke) throws IOException {
        entry(node);
        string(shape.name().toLowerCase(Locale.ROOT));
        numbers(fill, stroke, box.width(), box.height());
        json.raw("]");
    }

    @Override
    public void text(int node, Text text, boolean halo) throws IOException {
        entry(node);
        string("text");
        numbers(
                text.color(),
                text.at().x(),
                text.at().y(),
                Math.toDegrees(text.angle()),
                text.anchor().share(),
                text.em());
        numbers(text.block().widthInEm() * text.em());
        for (String line : text.block().lines()) {
            string(line);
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
