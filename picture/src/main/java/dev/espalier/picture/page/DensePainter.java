package dev.espalier.picture.page;

import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Transform;
import dev.espalier.model.Attribute;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.place.Fitted;
import dev.espalier.picture.place.InkMap;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Paints a tree whose edges lie closer than lines are wide. They get thinner, and in a large tree an edge or dot that
 * would add no ink is left out, so that the file grows with the page and not with the tree.
 */
final class DensePainter extends MovingPainter {
    private static final int MOST_NODES_ALL_PAINTED = 20_000;
    /** In the picture's pixels: a plain edge is this wide, and takes no more than half the room of a leaf. */
    private static final double USUAL_LINE = 1.2;

    private static final double THINNEST_SHARE = 0.5;

    private final double thinning;
    private final @Nullable InkMap ink;
    private boolean inTree;

    DensePainter(Painter target, Transform move, Fitted fitted, Tree<?> tree) {
        super(target, move, fitted.scale());
        // Widths that show a value must stay as the legend has them.
        thinning = tree.has(Attribute.EDGE_LINE)
                ? 1
                : Doubles.constrainToRange(fitted.pitch() / 2 / (USUAL_LINE * fitted.scale()), THINNEST_SHARE, 1);
        ink = tree.size() > MOST_NODES_ALL_PAINTED
                ? new InkMap(fitted.composition().taken(), THINNEST_LINE / fitted.scale())
                : null;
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
        } else if (ink == null || ink.add(curve, pen.color() + 31 * Double.hashCode(pen.width()))) {
            boolean plain = pen.width() <= USUAL_LINE;
            super.stroke(
                    node, curve, plain ? new Pen(pen.color(), thinning * pen.width(), pen.dash(), pen.gap()) : pen);
        }
    }

    @Override
    public void shape(int node, Shape shape, Box box, int fill, Pen pen) throws IOException {
        // Dots are told apart on a grid of a third of their size.
        double grid = box.width() / 3;
        if (!inTree
                || ink == null
                || ink.add(
                        grid * Math.rint(box.center().x() / grid),
                        grid * Math.rint(box.center().y() / grid),
                        ~fill + Double.hashCode(grid))) {
            super.shape(node, shape, box, fill, pen);
        }
    }
}
