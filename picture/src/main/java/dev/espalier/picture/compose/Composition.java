package dev.espalier.picture.compose;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.label.ImageLabel;
import dev.espalier.picture.label.LabelPlacer;
import dev.espalier.picture.label.SupportPlacer;
import dev.espalier.picture.layer.CellLayer;
import dev.espalier.picture.layer.CellRowLayer;
import dev.espalier.picture.layer.CrossLinkLayer;
import dev.espalier.picture.layer.FoldLayer;
import dev.espalier.picture.layer.GuideLayer;
import dev.espalier.picture.layer.ImageLayer;
import dev.espalier.picture.layer.IntervalLayer;
import dev.espalier.picture.layer.LabelLayer;
import dev.espalier.picture.layer.LayerContext;
import dev.espalier.picture.layer.MarkLayer;
import dev.espalier.picture.layer.ShadeLayer;
import dev.espalier.picture.layer.SupportLayer;
import dev.espalier.picture.layer.TrackLayer;
import dev.espalier.picture.layer.TreeLayer;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.paint.FadingPainter;
import dev.espalier.picture.paint.Marks;
import dev.espalier.picture.paint.StyleResolver;
import dev.espalier.picture.scene.Scene;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** All marks of one drawing, placed: a list of layers, from the tree outward. It has no colours yet. */
public final class Composition implements Marks {
    /** In the order in which they take room. Where two paint in one {@link Layer}, the earlier is on top. */
    private static final List<Function<LayerContext, MarkLayer>> LAYERS = List.of(
            CellRowLayer::new,
            TreeLayer::new,
            IntervalLayer::new,
            SupportLayer::new,
            ShadeLayer::new,
            LabelLayer::new,
            CrossLinkLayer::new,
            FoldLayer::new,
            TrackLayer::new,
            GuideLayer::new,
            LegendLayer::new,
            HeadingLayer::new);

    /** Cells hold their own labels and shades, and would cover cross-links. */
    private static final List<Function<LayerContext, MarkLayer>> LAYERS_WITH_CELLS = List.of(
            TreeLayer::new,
            CellLayer::new,
            IntervalLayer::new,
            TrackLayer::new,
            GuideLayer::new,
            LegendLayer::new,
            HeadingLayer::new);

    private final Map<Layer, Marks> marks = new EnumMap<>(Layer.class);
    private final LabelPlacer labels;
    private final Box taken;
    private final List<String> notes;

    /** Places the layers round a scene whose labels are placed. */
    public Composition(LabelPlacer placed, Options style) {
        SupportPlacer support = SupportPlacer.of(placed, style);
        LayerContext context = new LayerContext(support, style);
        List<Function<LayerContext, MarkLayer>> layers =
                new ArrayList<>(context.scene.traits.hasCells() ? LAYERS_WITH_CELLS : LAYERS);
        if (context.scene.tree.has(StyleColumns.IMAGE)) {
            layers.add(0, ImageLayer::new);
        }
        for (Function<LayerContext, MarkLayer> place : layers) {
            MarkLayer layer = place.apply(context);
            context.add(layer);
            layer.marks()
                    .forEach((order, own) ->
                            marks.merge(order, own, (above, below) -> Marks.all(List.of(below, above))));
        }
        labels = support.labels();
        taken = context.taken();
        notes = List.copyOf(context.notes());
    }

    /** Returns the geometry of the tree. */
    public Scene scene() {
        return labels.scene();
    }

    /** Returns the box round all marks. */
    public Box taken() {
        return taken;
    }

    /** Returns a node's label, or null. */
    public @Nullable Text label(int node) {
        return scene().tree.has(StyleColumns.IMAGE_ROOM)
                ? ImageLabel.of(labels, node).words()
                : labels.label(node);
    }

    /** Counts the labels that found no room. */
    public int leftOut() {
        return labels.leftOut();
    }

    /** Returns whether any image found its place. */
    public boolean hasImages() {
        return marks.containsKey(Layer.IMAGES);
    }

    /** Counts the labels that were placed one by one, as all are in cells. */
    public int labelsPlaced() {
        return labels.floatingLabels().size();
    }

    /** Returns what the user should know of it. */
    public List<String> notes() {
        return notes;
    }

    /** Returns the deepest cell at a point, or the node whose mark or label is nearest and within some distance, or {@link Tree#NONE}. */
    public int nodeAt(Point point, double reach) {
        if (scene().traits.hasCells()) {
            return cellAt(point);
        }
        TiltedBox at = TiltedBox.of(Box.around(point.x(), point.y(), 0, 0));
        int nearest = Tree.NONE;
        double least = reach;
        for (int node = 0; node < scene().tree.size(); node++) {
            Text label = labels.label(node);
            double distance = Math.min(
                    TiltedBox.of(scene().mark(node)).separation(at),
                    label == null ? reach : label.room().separation(at));
            if (distance < least) {
                nearest = node;
                least = distance;
            }
        }
        return nearest;
    }

    private int cellAt(Point point) {
        for (int node = scene().tree.size() - 1; node >= 0; node--) {
            Box box = scene().box(node);
            if (box.contains(point) && box.width() * box.height() > 0) {
                Curve outline = scene().outline(node);
                if (outline == null || outline.encloses(point)) {
                    return node;
                }
            }
        }
        return Tree.NONE;
    }

    @Override
    public void paint(Painter target, StyleResolver colors) throws IOException {
        Painter painter = scene().isMoving() ? new FadingPainter(target, scene().tree, colors.theme()) : target;
        for (Map.Entry<Layer, Marks> layer : marks.entrySet()) {
            painter.begin(layer.getKey());
            layer.getValue().paint(painter, colors);
        }
    }
}
