package dev.espalier.picture.place;

import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.model.Attribute;
import dev.espalier.model.Labels;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.measure.NodeBoxes;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Paints the tree itself: guides, edges, nodes and labels. */
final class TreeMarks implements Marks {
    /** Past this size, marks go by colour and not in preorder, so that a format can join those of one colour. */
    private static final int MOST_NODES_IN_PREORDER = 20_000;

    /** In pixels: how far the frame behind a folded one peeps out. */
    private static final double FOLD_OFFSET = 2.5;

    private final Scene scene;
    private final LabelPlacer labels;
    private final Tree<?> tree;
    private final Palette palette;

    private final GuideMarks guides;
    private final Map<Layer, Marks> between;
    private final boolean dotsShowSupport;

    /** {@code between} has the layers that go among the tree's own. */
    TreeMarks(LabelPlacer labels, double barDrop, Map<Layer, Marks> between) {
        this.between = between;
        dotsShowSupport = between.get(Layer.SUPPORT) instanceof SupportPlacer support && support.dots() > 0;
        this.labels = labels;
        scene = labels.scene();
        tree = scene.tree;
        palette = scene.inks.palette();
        guides = new GuideMarks(scene, barDrop);
    }

    /** Returns the box round what it paints, without painting all of it. */
    Box bounds() {
        Bounds all = new Bounds();
        Box laidOut = scene.drawing.bounds();
        scene.zoomed(Curve.segment(laidOut.left(), laidOut.top(), laidOut.right(), laidOut.bottom()))
                .addTo(all);
        labels.floatingLabels().forEach(label -> all.add(label.room().bounds()));
        labels.edgeLabels().values().forEach(label -> all.add(label.room().bounds()));
        for (int node = 0; tree.has(StyleColumns.DIAMETER) && node < tree.size(); node++) {
            all.add(scene.mark(node));
        }
        guides.rulers().forEach(ruler -> ruler.curve().addTo(all));
        guides.captions().forEach(caption -> all.add(caption.room().bounds()));
        between.values().forEach(marks -> all.add(Extent.of(all.box(), marks)));
        return all.box();
    }

    @Override
    public void paint(Painter painter) throws IOException {
        painter.begin(Layer.GUIDES);
        guides.paintLines(painter);
        for (Curve leader : labels.leaders()) {
            painter.stroke(Painter.NO_NODE, leader, scene.inks.faint());
        }
        paintBetween(Layer.INTERVALS, painter);
        paintBetween(Layer.CROSS_LINKS, painter);
        IntUnaryOperator order = order();
        painter.begin(Layer.EDGES);
        paintEdges(order, false, painter);
        if (tree.has(StyleColumns.HIGHLIGHTED)) {
            paintEdges(order, true, painter);
        }
        paintBetween(Layer.FOLDS, painter);
        painter.begin(Layer.NODES);
        for (int i = 0; i < tree.size(); i++) {
            paintNode(order.applyAsInt(i), painter);
        }
        paintBetween(Layer.SUPPORT, painter);
        painter.begin(Layer.EDGE_LABELS);
        for (Text caption : guides.captions()) {
            painter.text(Painter.NO_NODE, caption);
        }
        for (Map.Entry<Integer, Text> label : labels.edgeLabels().entrySet()) {
            painter.fill(
                    Painter.NO_NODE, Contours.rectangle(label.getValue().room().bounds()), palette.paper());
            painter.text(label.getKey(), label.getValue());
        }
        painter.begin(Layer.LABELS);
        for (int node = 0; node < tree.size(); node++) {
            Text label = labels.label(node);
            if (label != null) {
                boolean overEdges =
                        !tree.isLeaf(node) && !scene.hasRows() && (tree.labelWidth(node) > 0 || tree.width(node) == 0);
                painter.text(node, overEdges ? withHalo(label) : label);
            }
        }
    }

    private static Text withHalo(Text text) {
        return new Text(text.lines(), text.at(), text.angle(), text.anchor(), text.size(), text.color(), true);
    }

    private IntUnaryOperator order() {
        if (tree.size() <= MOST_NODES_IN_PREORDER || !tree.has(StyleColumns.SWATCH)) {
            return node -> node;
        }
        long[] byColor = IntStream.range(0, tree.size())
                .mapToLong(node -> (long) scene.inks.dot(node) << Integer.SIZE | node)
                .toArray();
        Arrays.sort(byColor);
        return i -> (int) byColor[i];
    }

    private void paintEdges(IntUnaryOperator order, boolean highlighted, Painter painter) throws IOException {
        for (int i = 0; i < tree.size(); i++) {
            // Rows hang from one stem, each stretch of which should have the colour of the row that it leads to.
            int node = order.applyAsInt(scene.hasRows() ? tree.size() - 1 - i : i);
            if (tree.parent(node) != Tree.NONE
                    && scene.inks.isHighlighted(node) == highlighted
                    && !"none".equals(tree.get(Attribute.EDGE_COLOR, node))) {
                painter.stroke(
                        node,
                        Captions.isRoofed(tree, node) ? Folds.roof(scene, node) : scene.edge(node),
                        scene.inks.edge(node));
            }
        }
    }

    private void paintBetween(Layer layer, Painter painter) throws IOException {
        Marks marks = between.get(layer);
        if (marks != null) {
            painter.begin(layer);
            marks.paint(painter);
        }
    }

    /**
     * A phylogeny's forks show in its edges, and a clade in its triangle. Where dots show support, a plain one would pass
     * for one of them. A dot that says more stays.
     */
    private boolean needsNoDot(int node) {
        if ((tree.width(node) == 0 && !scene.limits.isDense())
                || tree.has(StyleColumns.DIAMETER)
                || tree.get(Attribute.FILL, node) != null) {
            return false;
        }
        if (!tree.isLeaf(node)) {
            boolean fork = tree.subtreeEnd(node + 1) < tree.subtreeEnd(node);
            return fork
                    && !scene.hasRows()
                    && Captions.isPhylogeny(tree)
                    && (Captions.isBlank(tree, node) || scene.drawing.layout().labels() == Labels.OUTSIDE);
        }
        return Captions.isClade(tree, node)
                ? tree.labelWidth(node) > 0
                : dotsShowSupport && tree.get(StyleColumns.SWATCH, node) == null;
    }

    private void paintNode(int node, Painter painter) throws IOException {
        if ("none".equals(tree.get(Attribute.STROKE, node)) && "none".equals(tree.get(Attribute.FILL, node))) {
            return;
        }
        Inks inks = scene.inks;
        Shape shape = NodeBoxes.shape(tree, node);
        Box mark = scene.mark(node);
        boolean folded = tree.get(Attribute.FOLDED, node) != null;
        double least = Scene.SMALL_DOT * scene.em;
        if (scene.limits.isDense() && labels.label(node) != null) {
            // Among so many nodes, a dot says which one the label names.
            mark = mark.grown(Math.max(0, least - mark.width()) / 2);
        } else if (shape == Shape.DOT
                && (needsNoDot(node)
                        || (scene.limits.isDense()
                                && !tree.has(StyleColumns.DIAMETER)
                                && mark.width() < 0.99 * least))) {
            return;
        }
        if (shape == Shape.DOT && folded) {
            painter.shape(node, shape, mark, palette.paper(), Pen.solid(inks.dot(node), Inks.OUTLINE_WIDTH));
        } else if (shape == Shape.DOT) {
            painter.shape(node, shape, mark, inks.dot(node), Pen.NONE);
        } else if (shape != Shape.TEXT) {
            if (folded) {
                Box behind = new Box(mark.left() + FOLD_OFFSET, mark.top() + FOLD_OFFSET, mark.width(), mark.height());
                painter.shape(node, shape, behind, inks.fill(node), inks.outline(node));
            }
            painter.shape(node, shape, mark, inks.fill(node), inks.outline(node));
        }
    }
}
