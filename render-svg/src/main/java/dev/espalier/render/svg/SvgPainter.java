package dev.espalier.render.svg;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.Attribute;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.Picture;
import dev.espalier.picture.mark.Bitmap;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Text;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Paints a picture as SVG. Styles are presentation attributes, which every viewer supports and any CSS rule overrides.
 * Consecutive marks with the same fill and pen share a group.
 */
final class SvgPainter implements Painter {

    private static final int MARKS_PER_PATH = 500;

    private final MarkupWriter svg;
    private final Picture picture;
    private final boolean mergePaths;
    private final Map<Bitmap, String> imageIds = new HashMap<>();
    private @Nullable Layer layer;
    private double layerWidth;
    private boolean inGroup;
    private int groupFill;
    private Pen groupPen = Pen.NONE;
    private int marksInPath;

    SvgPainter(MarkupWriter svg, Picture picture) {
        this.svg = svg;
        this.picture = picture;
        // Viewers choke on a million elements, so the edges and dots of a large tree share paths.
        mergePaths = picture.isLarge();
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
        rectangle(bounds).attribute("fill", css(picture.paper())).raw("/>\n");
        picture.paint(this);
        endLayer();
        svg.raw("</svg>\n");
    }

    @Override
    public void begin(Layer next) throws IOException {
        endLayer();
        layer = next;
        layerWidth = switch (next) {
            case GUIDES -> 0.8;
            case EDGES -> 1.2;
            case NODES -> 1.1;
            default -> picture.fontSize() / 4;
        };
        svg.raw("<g").attribute("class", next.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        svg.attribute("stroke-width", layerWidth).raw(">\n");
    }

    @Override
    public void stroke(int node, Curve curve, Pen pen) throws IOException {
        useStyle(NO_COLOR, pen);
        beginMark(
                node,
                layer == Layer.CROSS_LINKS
                        ? "cross-link"
                        : layer == Layer.FOLDS
                                ? "fold"
                                : node == NO_NODE ? "guide" : layer == Layer.NODES ? "divider" : "edge");
        path(curve);
        endMark();
    }

    @Override
    public void fill(int node, Curve outline, int color) throws IOException {
        useStyle(color, Pen.NONE);
        beginMark(
                node,
                layer == Layer.INTERVALS
                        ? "interval"
                        : layer == Layer.FOLDS
                                ? "fold"
                                : node == NO_NODE ? "region" : layer == Layer.EDGES ? "arrow" : "cell");
        path(outline);
        svg.raw("Z");
        endMark();
    }

    @Override
    public void cell(int node, Curve outline, int fill, Pen pen) throws IOException {
        useStyle(fill, pen);
        String closingTag = beginAnchor(node);
        endPath();
        beginMark(node, node == NO_NODE ? "region" : classOf(node));
        path(outline);
        svg.raw("Z");
        endPath();
        svg.raw(closingTag);
    }

    @Override
    public void shape(int node, Shape shape, Box box, int fill, Pen pen) throws IOException {
        useStyle(fill, pen);
        String closingTag = beginAnchor(node);
        Point center = box.center();
        if (mergePaths && shape == Shape.DOT && closingTag.isEmpty()) {
            double radius = box.width() / 2;
            beginMark(node, "node");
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
                rectangle(box).attribute("rx", shape == Shape.ROUNDED ? CORNER : 0);
            }
        }
        writeNodeIndex(node);
        svg.attribute("class", node == NO_NODE ? "sample" : layer == Layer.SUPPORT ? "dot" : classOf(node))
                .raw("/>")
                .raw(closingTag)
                .raw("\n");
    }

    private String classOf(int node) {
        Tree<?> tree = picture.tree();
        String kind =
                tree.get(Attribute.FOLDED, node) != null ? "node folded" : tree.isLeaf(node) ? "node leaf" : "node";
        return tree.parent(node) == Tree.NONE ? kind.replace("node", "node root") : kind;
    }

    @Override
    public void text(int node, Text text) throws IOException {
        useStyle(text.color(), Pen.NONE);
        endPath();
        String closingTag = beginAnchor(node);
        SvgText.write(svg, mergePaths ? NO_NODE : node, text, picture);
        svg.raw(closingTag).raw("\n");
    }

    /** Each image is a symbol, defined at its first use. */
    @Override
    public void image(int node, Bitmap image, Box box) throws IOException {
        endGroup();
        String id = imageIds.get(image);
        if (id == null) {
            id = SvgImages.define(svg, image);
            imageIds.put(image, id);
        }
        String closingTag = beginAnchor(node);
        svg.raw("<use").attribute("href", "#" + id);
        rectangle(box);
        writeNodeIndex(node);
        svg.raw(" class=\"image\"/>").raw(closingTag).raw("\n");
    }

    /** Opens the element that gives a node's shape or label its link or tooltip, if any. Returns the closing tag. */
    private String beginAnchor(int node) throws IOException {
        boolean isNodeOrLabel =
                node != NO_NODE && (layer == Layer.NODES || layer == Layer.IMAGES || layer == Layer.LABELS);
        String link = isNodeOrLabel ? picture.link(node) : null;
        String tooltip = isNodeOrLabel ? picture.tooltip(node) : null;
        if (link == null && tooltip == null) {
            return "";
        }
        endPath();
        if (link == null) {
            svg.raw("<g>");
        } else {
            svg.raw("<a href=\"").escaped(link).raw("\">");
        }
        if (tooltip != null) {
            svg.raw("<title>").escaped(tooltip).raw("</title>");
        }
        return link == null ? "</g>" : "</a>";
    }

    private void writeNodeIndex(int node) throws IOException {
        if (!mergePaths && node != NO_NODE) {
            svg.attribute("data-node", node);
        }
    }

    private MarkupWriter rectangle(Box box) throws IOException {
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
            // Wide arcs are split, because near a half circle, rounding the ends moves the centre a long way.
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

    private void beginMark(int node, String cssClass) throws IOException {
        if (marksInPath++ == 0) {
            svg.raw("<path").attribute("class", cssClass);
            writeNodeIndex(node);
            svg.raw(" d=\"");
        }
    }

    private void endMark() throws IOException {
        if (!mergePaths || marksInPath == MARKS_PER_PATH) {
            endPath();
        }
    }

    private void endPath() throws IOException {
        if (marksInPath > 0) {
            svg.raw("\"/>\n");
            marksInPath = 0;
        }
    }

    private void useStyle(int fill, Pen pen) throws IOException {
        if (inGroup && fill == groupFill && isGroupPen(pen)) {
            return;
        }
        endGroup();
        svg.raw("<g").attribute("fill", css(fill)).attribute("stroke", css(pen.color()));
        if (pen.color() != NO_COLOR && pen.width() != layerWidth) {
            svg.attribute("stroke-width", pen.width());
        }
        if (pen.gap() > 0) {
            svg.raw(" stroke-dasharray=\"").pair(pen.dash(), pen.gap()).raw("\"");
        }
        svg.raw(">\n");
        inGroup = true;
        groupFill = fill;
        groupPen = pen;
    }

    /** Compares by hand, because bootstrapping a record's {@code equals} makes a small run 20% slower. */
    private boolean isGroupPen(Pen pen) {
        return pen.color() == groupPen.color()
                && pen.width() == groupPen.width()
                && pen.dash() == groupPen.dash()
                && pen.gap() == groupPen.gap();
    }

    static String css(int color) {
        return color == NO_COLOR
                ? "none"
                : "#".concat(Integer.toHexString(color | 1 << 24).substring(1));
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
        if (layer != null) {
            svg.raw("</g>\n");
            layer = null;
        }
    }
}
