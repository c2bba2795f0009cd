package dev.espalier.picture.page;

import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Transform;
import dev.espalier.geometry.internal.InkMap;
import dev.espalier.model.Attribute;
import dev.espalier.model.Shape;
import dev.espalier.picture.compose.Composition;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.paint.StyleResolver;
import dev.espalier.picture.scene.Scene;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Paints a tree whose edges lie closer than lines are wide. They get thinner, and in a large tree an edge or dot that
 * would add no ink is left out, so that the file grows with the page and not with the tree.
 */
final class DensePainter extends MovingPainter {
    /** A plain edge is thinned to half the room of a leaf, but not below this share of its width. */
    private static final double THINNEST_SHARE = 0.5;

    private final double thinning;
    private final @Nullable InkMap ink;
    private boolean inTree;

    DensePainter(Painter target, Transform move, double scale, Composition figure) {
        super(target, move, scale);
        Scene scene = figure.scene();
        // Widths that show a value must stay as the legend has them.
        thinning = scene.tree.has(Attribute.EDGE_LINE)
                ? 1
                : Doubles.constrainToRange(scene.limits.leafPitch() / 2 / StyleResolver.EDGE_WIDTH, THINNEST_SHARE, 1);
        ink = Scene.isLarge(scene.tree) ? new InkMap(figure.taken(), THINNEST_LINE / scale) : null;
    }

    @Override
    public void begin(Layer layer) throws IOException {
        inTree = layer == Layer.EDGES || layer == Layer.NODES;
        super.begin(layer);
    }

    @Override
    public void stroke(int node, Curve curve, Pen pen) throws IOException {
        if (!inTree) {
            super.stroke(node, curve, pen);
        } else if (ink == null || ink.add(curve, styleKey(pen.color(), pen.width()))) {
            boolean plain = pen.width() <= StyleResolver.EDGE_WIDTH;
            super.stroke(
                    node, curve, plain ? new Pen(pen.color(), thinning * pen.width(), pen.dash(), pen.gap()) : pen);
        }
    }

    @Override
    public void shape(int node, Shape shape, Box box, int fill, Pen pen) throws IOException {
        // Dots within a third of their size of each other count as one.
        double grid = box.width() / 3;
        if (!inTree
                || ink == null
                || ink.add(
                        grid * Math.rint(box.center().x() / grid),
                        grid * Math.rint(box.center().y() / grid),
                        styleKey(~fill, grid))) {
            super.shape(node, shape, box, fill, pen);
        }
    }

    /** Marks with one key look alike, so the second in a place adds nothing. Dots invert their colour, to differ from lines. */
    private static int styleKey(int color, double size) {
        return color + 31 * Double.hashCode(size);
    }
}
