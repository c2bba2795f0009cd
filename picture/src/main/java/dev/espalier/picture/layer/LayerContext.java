package dev.espalier.picture.layer;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Box;
import dev.espalier.model.Options;
import dev.espalier.picture.encode.LegendSpec;
import dev.espalier.picture.label.LabelPlacer;
import dev.espalier.picture.label.SupportPlacer;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.scene.AxisCoordinates;
import dev.espalier.picture.scene.Scene;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the layers of one picture share: the scene with its labels, and the room that they have taken so far. */
public final class LayerContext {
    /** In em. A wider picture is shrunk to be seen whole, so its legend and tracks grow with it. */
    private static final double WIDEST_UNSCALED = 95;

    public final Scene scene;
    public final Options style;
    final LabelPlacer labels;
    final SupportPlacer support;

    private final Supplier<List<AxisCoordinates>> axes;
    private final Map<AxisCoordinates, Double> reaches = new HashMap<>();
    private final Bounds taken = new Bounds();
    /** The tree with the marks that lie on it, as against those that surround it. */
    private final Bounds treeItself = new Bounds();

    private final Supplier<Double> legendScale = Suppliers.memoize(this::scaleForSize);
    private final List<LegendSpec> legends = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** Starts with the labels placed, and no room taken. */
    public LayerContext(SupportPlacer support, Options style) {
        this.support = support;
        this.style = style;
        labels = support.labels();
        scene = labels.scene();
        axes = Suppliers.memoize(() -> AxisCoordinates.of(scene));
    }

    /** Takes in the room and the legends of a layer. Legends are listed from the outermost layer inward. */
    public void add(MarkLayer layer) {
        layer.reserve(this);
        legends.addAll(0, layer.legends());
    }

    void reserve(Layer layer, Box box) {
        taken.add(box);
        if (layer.compareTo(Layer.GUIDES) >= 0 && layer.compareTo(Layer.LABELS) <= 0) {
            treeItself.add(box);
        }
    }

    /** Reserves the room beyond the leaves of an axis, up to a distance from its root. */
    void reserve(AxisCoordinates axis, double distance) {
        reaches.merge(axis, distance, Math::max);
    }

    /** Returns the box round all that is reserved. */
    public Box taken() {
        return taken.box();
    }

    double reach(AxisCoordinates axis) {
        return reaches.getOrDefault(axis, 0.0);
    }

    List<AxisCoordinates> axes() {
        return axes.get();
    }

    /** Returns the axis that a node's leaves stand on, or null. */
    @Nullable
    AxisCoordinates axisOf(int node) {
        int before =
                Collections.binarySearch(Lists.transform(axes(), axis -> axis.leaves[axis.leaves.length - 1]), node);
        int index = before >= 0 ? before : -before - 1;
        return index < axes().size() && axes().get(index).holds(node) ? axes().get(index) : null;
    }

    /** Returns how much larger than the labels the legend and heading are. The first call settles it. */
    public double legendScale() {
        return legendScale.get();
    }

    /** Returns how much wider than usual the tracks are. Between trees and columns, their room is fixed. */
    public double trackScale() {
        return scene.tree.rootCount() > 1 || scene.hasRows() ? 1 : legendScale();
    }

    private double scaleForSize() {
        if (scene.limits.isPage()) {
            return scene.limits.legendScale();
        }
        labels.rulers().addTo(treeItself);
        Box box = treeItself.box();
        return Math.max(1, Math.min(box.width(), Math.sqrt(box.width() * box.height())) / (WIDEST_UNSCALED * scene.em));
    }

    /** Returns the legends of the layers so far. */
    public List<LegendSpec> legends() {
        return legends;
    }

    void note(String message) {
        notes.add(message);
    }

    /** Returns what the layers have to tell the user. */
    public List<String> notes() {
        return notes;
    }
}
