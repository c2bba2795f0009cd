package dev.espalier.picture.layer;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.Attribute;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.measure.CellRow;
import dev.espalier.picture.paint.Marks;
import dev.espalier.picture.paint.StyleResolver;
import dev.espalier.picture.scene.Scene;
import dev.espalier.picture.text.TextBlock;
import dev.espalier.picture.text.Texts;
import java.io.IOException;
import java.util.Map;
import java.util.stream.IntStream;

/** What is inside nodes that have cells side by side: the lines between them, their texts, and a dot where an edge leaves an empty one. */
public final class CellRowLayer implements MarkLayer {
    /** In em. */
    private static final double DOT = 0.35;

    private final Scene scene;
    private final Tree<?> tree;

    /** The nodes have their room already. */
    public CellRowLayer(LayerContext context) {
        scene = context.scene;
        tree = scene.tree;
    }

    @Override
    public Map<Layer, Marks> marks() {
        return Captions.hasCells(tree)
                ? Map.of(Layer.NODES, this::paintLines, Layer.LABELS, this::paintTexts)
                : Map.of();
    }

    @Override
    public void reserve(LayerContext context) {}

    private void paintLines(Painter painter, StyleResolver colors) throws IOException {
        for (int node = 0; node < tree.size(); node++) {
            CellRow row = scene.cellRow(node);
            if (row == null) {
                continue;
            }
            Box box = scene.box(node);
            Pen pen = colors.outline(node);
            for (int cell = 1; cell < row.texts().size() && pen.color() != Painter.NO_COLOR; cell++) {
                double x = box.left() + row.start(cell) * box.width();
                painter.stroke(node, Curve.segment(x, box.top(), x, box.bottom()), pen);
            }
            for (int child = tree.firstChild(node); child != Tree.NONE; child = tree.nextSibling(child)) {
                paintPointer(row, box, child, painter, colors);
            }
        }
    }

    /** An edge that really leaves from an empty cell starts at a dot in it. */
    private void paintPointer(CellRow row, Box box, int child, Painter painter, StyleResolver colors)
            throws IOException {
        Double exit = tree.get(Attribute.EXIT, child);
        if (exit == null || !scene.hasEdge(child) || "none".equals(tree.get(Attribute.EDGE_COLOR, child))) {
            return;
        }
        int cell = IntStream.range(0, row.texts().size())
                .filter(i -> row.middle(i) == exit)
                .findFirst()
                .orElse(-1);
        Point dot = new Point(box.left() + exit * box.width(), box.center().y());
        Point start = scene.edge(child).start();
        boolean leadsOut = Math.abs(start.x() - dot.x()) < 1
                || (cell == row.texts().size() - 1 && start.x() > dot.x() && Math.abs(start.y() - dot.y()) < 1);
        if (cell >= 0 && row.texts().get(cell).lines().isEmpty() && leadsOut) {
            Pen pen = colors.edge(child);
            painter.stroke(child, Curve.segment(dot.x(), dot.y(), start.x(), start.y()), pen);
            painter.shape(
                    Painter.NO_NODE,
                    Shape.DOT,
                    Box.around(dot.x(), dot.y(), DOT * scene.em, DOT * scene.em),
                    pen.color(),
                    Pen.NONE);
        }
    }

    private void paintTexts(Painter painter, StyleResolver colors) throws IOException {
        for (int node = 0; node < tree.size(); node++) {
            CellRow row = scene.cellRow(node);
            Box box = scene.box(node);
            for (int cell = 0; row != null && cell < row.texts().size(); cell++) {
                TextBlock text = row.texts().get(cell);
                if (!text.lines().isEmpty()) {
                    Point at = new Point(
                            box.left() + row.middle(cell) * box.width(),
                            box.center().y());
                    painter.text(
                            node,
                            Texts.colored(
                                    text.at(at, Text.Anchor.MIDDLE, scene.fontSize(node)),
                                    colors.text(node, colors.fill(node))));
                }
            }
        }
    }
}
