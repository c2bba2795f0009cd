package dev.espalier.picture.place;

import dev.espalier.geometry.Size;
import dev.espalier.model.Attribute;
import dev.espalier.model.Axis;
import dev.espalier.model.EdgeStyle;
import dev.espalier.model.Genre;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tracks;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.text.TextBlock;
import java.util.Objects;

/**
 * Chooses gaps and edges to suit the nodes' look, with room for edge labels.
 *
 * @param tree with its sizes
 * @param usualShape the shape of most nodes
 * @param plainDot the diameter of a dot that shows no value, in em
 * @param em the font size
 */
public record Spacing(Tree<?> tree, Shape usualShape, double plainDot, double em) {
    /** Returns the options with values for those that the layout honours and the caller has left open. */
    public Options complete(Layout layout, Options given) {
        boolean horizontal = given.get(Layout.DIRECTION).isHorizontal();
        Shape shape = Objects.requireNonNullElse(tree.get(Attribute.SHAPE, tree.size() - 1), usualShape);
        boolean bare = shape == Shape.TEXT;
        double gap = shape == Shape.DOT && (horizontal || layout.labels() == Labels.OUTSIDE)
                ? em * plainDot * (1 / NodeSizer.DOT_OF_STEP - 1)
                : horizontal ? em / 2 : em;
        double levelGap = bare && !horizontal ? 1.8 * em : horizontal ? 4 * em : 3 * em;
        if (layout.labels() == Labels.OUTSIDE) {
            levelGap = em * Math.max(1, Math.min(4, 60.0 / Math.max(1, tree.maxDepth())));
        }
        if (layout.tracks() == Tracks.ROWS) {
            gap = em / 4;
            levelGap = em;
        }
        boolean edgeText = Captions.hasEdgeText(tree);
        if (edgeText) {
            boolean downward = layout.guarantees(given).contains(Guarantee.DOWNWARD);
            for (int node = 0; node < tree.size(); node++) {
                Size label = edgeLabel(node);
                double across = horizontal ? label.height() - tree.height(node) : label.width() - tree.width(node);
                double along = horizontal || !downward ? label.width() : label.height();
                gap = Math.max(gap, across + em / 2);
                levelGap = Math.max(levelGap, downward ? 2 * along + 2.2 * em : along + 2 * em);
            }
        }
        boolean elbows = edgeText || (shape != Shape.DOT && !tree.has(Attribute.SIDE));
        EdgeStyle edges =
                bare || (!horizontal && !elbows) ? EdgeStyle.STRAIGHT : elbows ? EdgeStyle.ELBOW : EdgeStyle.CURVED;
        Options options = given;
        options = layout.options().contains(Layout.GAP) ? options.withDefault(Layout.GAP, Math.min(1e6, gap)) : options;
        options = layout.options().contains(Layout.LEVEL_GAP)
                ? options.withDefault(Layout.LEVEL_GAP, Math.min(1e6, levelGap))
                : options;
        if (tree.has(StyleColumns.INTERVAL) && layout.options().contains(Layout.AXIS)) {
            options = options.withDefault(Layout.AXIS, Axis.AGE);
        }
        // The words of a sentence stand on one line.
        if (tree.property(Attribute.GENRE) == Genre.PARSE_TREE
                && layout.options().contains(Layout.ALIGN)
                && layout.guarantees(options.with(Layout.ALIGN, true)).contains(Guarantee.ALIGNED_LEAVES)) {
            options = options.withDefault(Layout.ALIGN, true);
        }
        return layout.options().contains(Layout.EDGES) ? options.withDefault(Layout.EDGES, edges) : options;
    }

    private Size edgeLabel(int node) {
        TextBlock block = TextBlock.wrap(Captions.edgeText(tree, node), LabelPlacer.WRAP / 2);
        double size = LabelPlacer.EDGE_FONT * em;
        return new Size(block.widthInEm() * size, block.heightInEm() * size);
    }
}
