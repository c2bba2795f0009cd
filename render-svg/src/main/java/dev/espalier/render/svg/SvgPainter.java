package dev.espalier.render.svg;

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
import dev.espalier.picture.mark.Text;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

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
    private @Nullable Layer layer;
    private double layerWidth;
    private boolean inGroup;
    private int groupFill;
    private Pen groupPen = Pen.NONE;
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
        use(NO_COLOR, pen);
        beginMark(
                node,
                layer == Layer.CROSS_LINKS
                        ? "cross-link"
                        : layer == Layer.FOLDS ? "fold" : node == NO_NODE ? "guide" : "edge");
        path(curve);
        endMark();
    }

    @Override
    public void fill(int node, Curve outline, int color) throws IOException {
        use(color, Pen.NONE);
        beginMark(
                node,
                layer == Layer.INTERVALS
                        ? "interval"
                        : layer == Layer.FOLDS ? "fold" : node == NO_NODE ? "region" : "cell");
        path(outline);
        svg.raw("Z");
        endMark();
    }

    @Override
    public void shape(int node, Shape shape, Box box, int fill, Pen pen) throws IOException {
        use(fill, pen);
        String closing = beginAnchor(node);
        Point center = box.center();
        if (merging && shape == Shape.DOT && closing.isEmpty()) {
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
        nameNode(node);
        svg.attribute("class", node == NO_NODE ? "sample" : layer == Layer.SUPPORT ? "dot" : classOf(node))
                .raw("/>")
                .raw(closing)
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
        use(text.color(), Pen.NONE);
        endPath();
        String closing = beginAnchor(node);
        SvgText.write(svg, merging ? NO_NODE : node, text, picture);
        svg.raw(closing).raw("\n");
    }

    /** Opens what makes a node's shape or label a link, or gives it a tooltip. Returns what closes that. */
    private String beginAnchor(int node) throws IOException {
        boolean own = node != NO_NODE && (layer == Layer.NODES || layer == Layer.LABELS);
        String link = own ? picture.link(node) : null;
        String tooltip = own ? picture.tooltip(node) : null;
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

    private void nameNode(int node) throws IOException {
        if (!merging && node != NO_NODE) {
            svg.attribute("data-node", node);
        }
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

    private void beginMark(int node, String cssClass) throws IOException {
        if (marksInPath++ == 0) {
            svg.raw("<path").attribute("class", cssClass);
            nameNode(node);
            svg.raw(" d=\"");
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

    private void use(int fill, Pen pen) throws IOException {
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

    /** Linking a record's own {@code equals} would make a small run a fifth longer. */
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
