package dev.espalier.render.svg;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.Attribute;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.render.svg.picture.Colors;
import dev.espalier.render.svg.picture.Painter;
import dev.espalier.render.svg.picture.Picture;
import dev.espalier.render.svg.picture.Text;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/**
 * Paints as SVG. Styles are presentation attributes, which every viewer knows and any CSS rule overrides. Marks of one
 * colour that follow one another share a group.
 */
final class SvgPainter implements Painter {
    /** In larger trees edges and dots share paths: viewers slow down on, or refuse, a million elements. */
    private static final int MOST_NODES_WITH_OWN_ELEMENTS = 20_000;

    private static final int MARKS_PER_PATH = 500;

    private final Markup svg;
    private final Picture picture;
    private final boolean merging;
    private boolean inLayer;
    private boolean inGroup;
    private int groupFill;
    private int groupStroke;
    private int marksInPath;

    SvgPainter(Markup svg, Picture picture) {
        this.svg = svg;
        this.picture = picture;
        merging = picture.tree().size() > MOST_NODES_WITH_OWN_ELEMENTS;
    }

    void writeDocument() throws IOException {
        Box bounds = picture.bounds();
        svg.raw("<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"espalier\" role=\"img\"")
                .attribute("width", bounds.width())
                .attribute("height", bounds.height())
                .raw(" viewBox=\"")
                .pair(bounds.left(), bounds.top())
                .raw(" ")
                .pair(bounds.width(), bounds.height())
                .raw("\" font-family=\"'Liberation Sans', Arial, Helvetica, sans-serif\"")
                .attribute("font-size", picture.fontSize())
                .raw(
                        " text-rendering=\"geometricPrecision\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n<title>")
                .escaped(picture.title())
                .raw("</title>\n<rect class=\"background\"");
        rectangle(bounds)
                .attribute("fill", Colors.css(picture.palette().paper()))
                .raw("/>\n");
        picture.paint(this);
        endLayer();
        svg.raw("</svg>\n");
    }

    @Override
    public void begin(Layer layer) throws IOException {
        endLayer();
        svg.raw("<g").attribute("class", layer.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        svg.attribute("stroke-width", layer.lineWidth() > 0 ? layer.lineWidth() : picture.fontSize() / 4)
                .raw(">\n");
        inLayer = true;
    }

    @Override
    public void stroke(int node, Curve curve, int color) throws IOException {
        useColors(Colors.NONE, color);
        beginMark(node == NO_NODE ? "guide" : "edge");
        path(curve);
        endMark();
    }

    @Override
    public void fill(Curve outline, int color) throws IOException {
        useColors(color, Colors.NONE);
        beginMark("region");
        path(outline);
        svg.raw("Z");
        endMark();
    }

    @Override
    public void shape(int node, Shape shape, Box box, int fill, int stroke) throws IOException {
        useColors(fill, stroke);
        Point center = box.center();
        if (merging && shape == Shape.DOT) {
            double radius = box.width() / 2;
            beginMark("node");
            svg.raw("M").pair(box.left(), center.y());
            svg.raw("a").pair(radius, radius).raw(" 0 1 0 0-.01z");
            endMark();
            return;
        }
        endPath();
        switch (shape) {
            case DOT ->
                svg.raw("<circle")
                        .attribute("cx", center.x())
                        .attribute("cy", center.y())
                        .attribute("r", box.width() / 2);
            case ELLIPSE ->
                svg.raw("<ellipse")
                        .attribute("cx", center.x())
                        .attribute("cy", center.y())
                        .attribute("rx", box.width() / 2)
                        .attribute("ry", box.height() / 2);
            case DIAMOND -> {
                svg.raw("<polygon points=\"")
                        .pair(center.x(), box.top())
                        .raw(" ")
                        .pair(box.right(), center.y());
                svg.raw(" ")
                        .pair(center.x(), box.bottom())
                        .raw(" ")
                        .pair(box.left(), center.y())
                        .raw("\"");
            }
            default -> {
                svg.raw("<rect");
                rectangle(box).attribute("rx", shape == Shape.ROUNDED ? Picture.CORNER : 0);
            }
        }
        Tree<?> tree = picture.tree();
        svg.raw(tree.parent(node) == Tree.NONE ? " class=\"node root" : " class=\"node");
        svg.raw(
                tree.get(Attribute.FOLDED, node) != null
                        ? " folded\"/>\n"
                        : tree.isLeaf(node) ? " leaf\"/>\n" : "\"/>\n");
    }

    @Override
    public void text(int node, Text text, boolean halo) throws IOException {
        useColors(text.color(), Colors.NONE);
        List<String> lines = text.block().lines();
        boolean turned = text.angle() != 0;
        double x = turned ? 0 : text.at().x();
        double y = turned ? 0 : text.at().y();
        svg.raw("<text");
        if (turned) {
            svg.raw(" transform=\"translate(").pair(text.at().x(), text.at().y());
            svg.raw(")rotate(").number(Math.toDegrees(text.angle())).raw(")\"");
        } else {
            svg.attribute("x", x);
        }
        svg.attribute("y", y + text.baseline(0));
        if (text.anchor() != Text.Anchor.START) {
            svg.attribute("text-anchor", text.anchor() == Text.Anchor.END ? "end" : "middle");
        }
        if (text.em() != picture.fontSize()) {
            svg.attribute("font-size", text.em());
        }
        if (halo) {
            svg.attribute("stroke", Colors.css(picture.palette().paper())).raw(" paint-order=\"stroke\"");
        }
        svg.raw(">");
        if (lines.size() == 1) {
            svg.escaped(lines.get(0));
        } else {
            for (int line = 0; line < lines.size(); line++) {
                svg.raw("<tspan")
                        .attribute("x", x)
                        .attribute("y", y + text.baseline(line))
                        .raw(">");
                svg.escaped(lines.get(line)).raw("</tspan>");
            }
        }
        svg.raw("</text>\n");
    }

    private Markup rectangle(Box box) throws IOException {
        return svg.attribute("x", box.left())
                .attribute("y", box.top())
                .attribute("width", box.width())
                .attribute("height", box.height());
    }

    private void path(Curve curve) throws IOException {
        svg.raw("M").pair(curve.x(0), curve.y(0));
        for (int i = 0; i < curve.pieceCount(); i++) {
            if (curve.sweep(i) == 0 || curve.piece(i).bulge() < 0.005) {
                svg.raw("L").pair(curve.x(i + 1), curve.y(i + 1));
                continue;
            }
            // Rounding moves the centre of a near half circle a long way, so wide arcs go in parts.
            Arc arc = curve.piece(i);
            int parts = (int) Math.ceil(Math.abs(arc.sweep()) / (0.75 * Math.PI));
            for (int part = 1; part <= parts; part++) {
                Point end = arc.pointAt((double) part / parts);
                svg.raw("A")
                        .pair(arc.radius(), arc.radius())
                        .raw(arc.sweep() > 0 ? " 0 0 1 " : " 0 0 0 ")
                        .pair(end.x(), end.y());
            }
        }
    }

    private void beginMark(String cssClass) throws IOException {
        if (marksInPath++ == 0) {
            svg.raw("<path").attribute("class", cssClass).raw(" d=\"");
        }
    }

    private void endMark() throws IOException {
        if (!merging || marksInPath == MARKS_PER_PATH) {
            endPath();
        }
    }

    private void endPath() throws IOException {
        if (marksInPath > 0) {
            svg.raw("\"/>\n");
            marksInPath = 0;
        }
    }

    private void useColors(int fill, int stroke) throws IOException {
        if (!inGroup || fill != groupFill || stroke != groupStroke) {
            endGroup();
            svg.raw("<g")
                    .attribute("fill", Colors.css(fill))
                    .attribute("stroke", Colors.css(stroke))
                    .raw(">\n");
            inGroup = true;
            groupFill = fill;
            groupStroke = stroke;
        }
    }

    private void endGroup() throws IOException {
        endPath();
        if (inGroup) {
            svg.raw("</g>\n");
            inGroup = false;
        }
    }

    private void endLayer() throws IOException {
        endGroup();
        if (inLayer) {
            svg.raw("</g>\n");
            inLayer = false;
        }
    }
}
