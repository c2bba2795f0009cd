package dev.espalier.picture.layer;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.Transform;
import dev.espalier.model.Arrow;
import dev.espalier.model.Attribute;
import dev.espalier.model.Labels;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.label.LabelPlacer;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.measure.Frames;
import dev.espalier.picture.measure.NodeBoxes;
import dev.espalier.picture.paint.Marks;
import dev.espalier.picture.paint.StyleResolver;
import dev.espalier.picture.scene.Scene;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The edges, and the nodes unless they have cells. */
public final class TreeLayer implements MarkLayer {
    /** In pixels: how far the second frame of a folded node shows behind the first. */
    private static final double FOLD_OFFSET = 2.5;

    private final Scene scene;
    private final Tree<?> tree;
    private final LabelPlacer labels;
    private final Detours detours;
    private final boolean dotsShowSupport;

    /** The layout has placed them already. */
    public TreeLayer(LayerContext context) {
        scene = context.scene;
        tree = scene.tree;
        labels = context.labels;
        detours = new Detours(scene);
        dotsShowSupport = context.support.dots() > 0;
    }

    @Override
    public Map<Layer, Marks> marks() {
        return scene.traits.hasCells()
                ? Map.of(Layer.EDGES, this::paintEdges)
                : Map.of(
                        Layer.GUIDES,
                        detours::paintLines,
                        Layer.EDGE_LABELS,
                        detours::paintNames,
                        Layer.EDGES,
                        this::paintEdges,
                        Layer.NODES,
                        this::paintNodes);
    }

    /** The drawing knows its bounds, which saves a pass over a large tree. */
    @Override
    public void reserve(LayerContext context) {
        context.reserve(Layer.EDGES, scene.drawing.bounds().transformed(Transform.scaling(scene.zoom)));
        for (int node = 0; tree.has(StyleColumns.DIAMETER) && node < tree.size(); node++) {
            context.reserve(Layer.NODES, scene.mark(node));
        }
    }

    /** A large tree is painted colour by colour, and not in preorder, so that a format can join marks of one colour. */
    private IntUnaryOperator order(StyleResolver colors) {
        if (!Scene.isLarge(tree) || !tree.has(StyleColumns.SWATCH)) {
            return node -> node;
        }
        long[] byColor = IntStream.range(0, tree.size())
                .mapToLong(node -> (long) colors.dot(node) << Integer.SIZE | node)
                .toArray();
        Arrays.sort(byColor);
        return i -> (int) byColor[i];
    }

    private void paintEdges(Painter painter, StyleResolver colors) throws IOException {
        IntUnaryOperator order = order(colors);
        for (boolean highlighted : tree.has(StyleColumns.HIGHLIGHTED) ? List.of(false, true) : List.of(false)) {
            for (int i = 0; i < tree.size(); i++) {
                Progress.step("painting edges", i, tree.size());
                // Rows hang from one stem. Painted from the last, each stretch has the colour of the row that it leads
                // to.
                int node = order.applyAsInt(scene.hasRows() ? tree.size() - 1 - i : i);
                if (scene.hasEdge(node)
                        && StyleColumns.isHighlighted(tree, node) == highlighted
                        && !"none".equals(tree.get(Attribute.EDGE_COLOR, node))) {
                    Curve edge = Captions.isRoofed(tree, node) ? FoldLayer.roof(scene, node) : scene.edge(node);
                    paintEdge(node, edge, colors.edge(node), painter);
                }
            }
        }
    }

    private void paintEdge(int node, Curve edge, Pen pen, Painter painter) throws IOException {
        Arrow arrow = Objects.requireNonNullElse(tree.get(Attribute.ARROW, node), Arrow.NONE);
        boolean plain = arrow == Arrow.NONE || Captions.isRoofed(tree, node) || scene.limits.isDense();
        detours.stroke(painter, node, plain ? edge : Arrowheads.paint(scene, node, edge, arrow, pen, painter), pen);
    }

    /** Painters know only the oldest shapes, so the others are made of those, or of an outline. */
    private void paintFrame(int node, Shape shape, Box box, Painter painter, StyleResolver colors) throws IOException {
        Curve polygon = Frames.isRectangle(shape) ? null : Frames.polygon(shape, box);
        if (polygon != null) {
            painter.cell(node, polygon, colors.fill(node), colors.outline(node));
            return;
        }
        Shape known = Frames.isCircle(shape) ? Shape.ELLIPSE : shape == Shape.SQUARE ? Shape.BOX : shape;
        painter.shape(node, known, box, colors.fill(node), colors.outline(node));
        if (shape == Shape.DOUBLE_CIRCLE) {
            double between =
                    Math.min(Frames.BETWEEN_CIRCLES * scene.fontSize(node), Math.min(box.width(), box.height()) / 4);
            painter.shape(node, known, box.grown(-between), colors.fill(node), colors.outline(node));
        }
    }

    private void paintNodes(Painter painter, StyleResolver colors) throws IOException {
        IntUnaryOperator order = order(colors);
        for (int i = 0; i < tree.size(); i++) {
            Progress.step("painting nodes", i, tree.size());
            int node = order.applyAsInt(i);
            if ("none".equals(tree.get(Attribute.STROKE, node)) && "none".equals(tree.get(Attribute.FILL, node))) {
                continue;
            }
            Shape shape = NodeBoxes.shape(tree, node);
            if (shape == Shape.DOT) {
                paintDot(node, painter, colors);
            } else if (shape != Shape.TEXT) {
                Box frame = scene.mark(node);
                if (tree.get(Attribute.FOLDED, node) != null) {
                    Box behind = new Box(
                            frame.left() + FOLD_OFFSET, frame.top() + FOLD_OFFSET, frame.width(), frame.height());
                    paintFrame(node, shape, behind, painter, colors);
                }
                paintFrame(node, shape, frame, painter, colors);
            }
        }
    }

    private void paintDot(int node, Painter painter, StyleResolver colors) throws IOException {
        Box dot = scene.mark(node);
        double least = Scene.SMALL_DOT * scene.em;
        boolean tooSmall = scene.limits.isDense() && !tree.has(StyleColumns.DIAMETER) && dot.width() < 0.99 * least;
        if (scene.limits.isDense() && labels.label(node) != null) {
            // Among so many nodes, a dot says which one the label names.
            dot = dot.grown(Math.max(0, least - dot.width()) / 2);
        } else if (tooSmall || needsNoDot(node)) {
            return;
        }
        if (tree.get(Attribute.FOLDED, node) != null) {
            painter.shape(
                    node,
                    Shape.DOT,
                    dot,
                    colors.theme().paper(),
                    Pen.solid(colors.dot(node), StyleResolver.OUTLINE_WIDTH));
        } else {
            // A dot has an outline only where a rule gives it one.
            boolean outlined =
                    tree.get(StyleColumns.EXACT_COLORS, node) != null && tree.get(Attribute.STROKE, node) != null;
            painter.shape(node, Shape.DOT, dot, colors.dot(node), outlined ? colors.outline(node) : Pen.NONE);
        }
    }

    /**
     * A phylogeny needs no dots at forks or on folded clades, and a plain dot at a leaf could be taken for a support dot.
     * Dots that show a size or a colour are always painted.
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
                : dotsShowSupport && !StyleColumns.hasSwatch(tree, node);
    }
}
