package dev.espalier.picture.layer;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.internal.Contours;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.label.ImageLabel;
import dev.espalier.picture.label.LabelPlacer;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.measure.NodeBoxes;
import dev.espalier.picture.paint.Marks;
import dev.espalier.picture.paint.StyleResolver;
import dev.espalier.picture.scene.Scene;
import dev.espalier.picture.text.Texts;
import java.io.IOException;
import java.util.Map;

/** The labels of nodes and edges, and the leader lines to those that had to move away. */
public final class LabelLayer implements MarkLayer {
    private final Scene scene;
    private final LabelPlacer labels;

    /** Counts the labels that found no room, so it comes after the layers that place text of their own. */
    public LabelLayer(LayerContext context) {
        scene = context.scene;
        labels = context.labels;
        int leftOut = labels.leftOut();
        if (leftOut > 0) {
            context.note("left out " + leftOut + (leftOut == 1 ? " label" : " labels") + " for want of room; "
                    + (scene.limits.isPage() && !context.style.get(Style.PAGES)
                            ? "`pages` keeps all, and `Reshaper.subtree` or `Reshaper.foldAtDepth` make room"
                            : "larger gaps, `Reshaper.subtree` or `Reshaper.foldAtDepth` make more"));
        }
    }

    @Override
    public Map<Layer, Marks> marks() {
        return Map.of(
                Layer.GUIDES,
                this::paintLeaders,
                Layer.EDGE_LABELS,
                this::paintEdgeLabels,
                Layer.LABELS,
                this::paintLabels);
    }

    /** The other labels lie within the drawing's bounds. */
    @Override
    public void reserve(LayerContext context) {
        labels.floatingLabels()
                .forEach(label -> context.reserve(Layer.LABELS, label.room().bounds()));
        labels.edgeLabels()
                .values()
                .forEach(
                        label -> context.reserve(Layer.EDGE_LABELS, label.room().bounds()));
    }

    private void paintLeaders(Painter painter, StyleResolver colors) throws IOException {
        for (Curve leader : labels.leaders()) {
            painter.stroke(Painter.NO_NODE, leader, colors.faint());
        }
    }

    private void paintEdgeLabels(Painter painter, StyleResolver colors) throws IOException {
        for (Map.Entry<Integer, Text> label : labels.edgeLabels().entrySet()) {
            Box behind = label.getValue().room().bounds();
            // In an animation the patch must fade with its node. Elsewhere it is no mark of that node.
            painter.fill(
                    scene.isMoving() ? label.getKey() : Painter.NO_NODE,
                    Contours.rectangle(behind),
                    colors.theme().paper());
            painter.text(label.getKey(), colors.inked(label.getValue()));
        }
    }

    private void paintLabels(Painter painter, StyleResolver colors) throws IOException {
        Tree<?> tree = scene.tree;
        boolean hasImages = tree.has(StyleColumns.IMAGE_ROOM);
        for (int node = 0; node < tree.size(); node++) {
            Progress.step("painting labels", node, tree.size());
            Text placed = hasImages ? ImageLabel.of(labels, node).words() : labels.label(node);
            if (placed != null) {
                boolean framed = labels.isInside(node) && NodeBoxes.isFramed(tree, node);
                Text label = Texts.colored(
                        placed,
                        colors.text(
                                node,
                                framed ? colors.fill(node) : colors.theme().paper()));
                boolean overEdges =
                        !tree.isLeaf(node) && !scene.hasRows() && (tree.labelWidth(node) > 0 || tree.width(node) == 0);
                painter.text(node, overEdges ? Texts.withHalo(label) : label);
            }
        }
    }
}
