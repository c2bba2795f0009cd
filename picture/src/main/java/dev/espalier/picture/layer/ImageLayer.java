package dev.espalier.picture.layer;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Progress;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.NodeImage;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.label.ImageLabel;
import dev.espalier.picture.label.LabelPlacer;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.measure.NodeBoxes;
import dev.espalier.picture.paint.Marks;
import dev.espalier.picture.paint.StyleResolver;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The photographs on cards, and the silhouettes beside leaves. */
public final class ImageLayer implements MarkLayer {
    private final List<Placed> images = new ArrayList<>();

    /** Each lies in the room of its node's label, and is left out with that. */
    public ImageLayer(LayerContext context) {
        Tree<?> tree = context.scene.tree;
        LabelPlacer labels = context.labels;
        if (context.scene.traits.hasCells() || !tree.has(StyleColumns.IMAGE_ROOM)) {
            context.note("the images are left out, as "
                    + (context.scene.traits.hasCells()
                            ? "a layout of areas has no room for them; use `layout=layered`"
                            : "no room was kept for them; make the drawing with a Typesetter"));
            return;
        }
        int leftOut = 0;
        for (int node = 0; node < tree.size(); node++) {
            Progress.check();
            NodeImage image = tree.get(StyleColumns.IMAGE, node);
            Box box = image == null ? null : ImageLabel.of(labels, node).box();
            if (image != null && box != null) {
                images.add(new Placed(node, image, box, labels.isInside(node) && NodeBoxes.isFramed(tree, node)));
            } else if (image != null) {
                leftOut++;
            }
        }
        if (leftOut > 0) {
            context.note("left out the " + (leftOut == 1 ? "image of 1 node" : "images of " + leftOut + " nodes")
                    + " whose label has no room or is split into cells");
        }
    }

    @Override
    public Map<Layer, Marks> marks() {
        return images.isEmpty() ? Map.of() : Map.of(Layer.IMAGES, this::paint);
    }

    private void paint(Painter painter, StyleResolver colors) throws IOException {
        for (Placed placed : images) {
            Progress.check();
            int fill = placed.framed ? colors.fill(placed.node) : Painter.NO_COLOR;
            int background = fill == Painter.NO_COLOR ? colors.theme().paper() : fill;
            painter.image(placed.node, placed.image.on(background, placed.framed), placed.box);
        }
    }

    private record Placed(int node, NodeImage image, Box box, boolean framed) {}
}
