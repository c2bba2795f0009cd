package dev.espalier.picture.measure;

import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Size;
import dev.espalier.model.Assistants;
import dev.espalier.model.Attribute;
import dev.espalier.model.Axis;
import dev.espalier.model.EdgeStyle;
import dev.espalier.model.Genre;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Subtrees;
import dev.espalier.model.Traits;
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
record Spacing(Tree<?> tree, Shape usualShape, double plainDot, double em) {
    /** Returns the options with values for those that the layout honours and the caller has left open. */
    Options complete(Layout layout, Options given) {
        boolean horizontal = given.get(Layout.DIRECTION).isHorizontal();
        Traits traits = layout.traits(given);
        Shape shape = Objects.requireNonNullElse(tree.get(Attribute.SHAPE, tree.size() - 1), usualShape);
        double gap = horizontal ? em / 2 : em;
        if (shape == Shape.DOT && (horizontal || layout.labels() == Labels.OUTSIDE)) {
            gap = em * plainDot * (1 / NodeBoxes.DOT_OF_STEP - 1);
        }
        boolean slim = shape == Shape.TEXT || Frames.isCircle(NodeBoxes.shape(tree, 0));
        double levelGap = em * (horizontal ? 4 : slim ? 1.8 : 3);
        boolean fillsShape = layout.options().contains(Layout.ASPECT);
        double stemGap = given.isSet(Layout.GAP) ? given.get(Layout.GAP) : em;
        if (fillsShape) {
            gap = 0.75 * em;
            levelGap = 2.5 * em;
        } else if (traits.hasRows()) {
            gap = em / 4;
            levelGap = em;
        } else if (layout.labels() == Labels.OUTSIDE) {
            levelGap = em * Doubles.constrainToRange(60.0 / Math.max(1, tree.maxDepth()), 1, 4);
        }
        if (Subtrees.areIn(tree) && !traits.hasRows()) {
            // Neighbours may be whole subtrees.
            gap = Math.max(gap, em);
        }
        boolean edgeText = Captions.hasEdgeText(tree);
        boolean inLevels = traits.root() == Traits.Root.ON_TOP;
        double size = TextMetrics.EDGE_FONT * em;
        for (int node = 0; edgeText && node < tree.size(); node++) {
            TextBlock block = TextBlock.wrap(Captions.edgeText(tree, node), TextMetrics.WRAP_ON_EDGES);
            Size label = new Size(block.widthInEm() * size, block.heightInEm() * size);
            double across = horizontal ? label.height() - tree.height(node) : label.width() - tree.width(node);
            double along = horizontal || !inLevels ? label.width() : label.height();
            gap = Math.max(gap, across + em / 2);
            levelGap = Math.max(levelGap, inLevels ? 2 * along + 2.2 * em : along + 2 * em);
            stemGap = Math.max(stemGap, (horizontal ? label.height() : label.width()) + 1.5 * em);
        }
        Options options = offer(layout, given, Layout.GAP, Math.min(1e6, gap));
        options = offer(layout, options, Layout.LEVEL_GAP, Math.min(1e6, levelGap));
        if (fillsShape || Assistants.anyIn(tree)) {
            options = offer(layout, options, Layout.STEM_GAP, Math.min(1e6, stemGap));
        }
        if (tree.has(StyleColumns.INTERVAL) && !given.isSet(Layout.LATEST)) {
            options = offer(layout, options, Layout.AXIS, Axis.AGE);
        }
        // The words of a sentence stand on one line.
        if (tree.property(Attribute.GENRE) == Genre.PARSE_TREE
                && layout.options().contains(Layout.ALIGN)
                && layout.guarantees(options.with(Layout.ALIGN, true)).contains(Guarantee.ALIGNED_LEAVES)) {
            options = options.withDefault(Layout.ALIGN, true);
        }
        return offer(layout, options, Layout.EDGES, edges(shape, horizontal, edgeText));
    }

    private EdgeStyle edges(Shape shape, boolean horizontal, boolean edgeText) {
        if (shape == Shape.TEXT
                || tree.has(Attribute.EXIT)
                || Frames.suitsStraightEdges(NodeBoxes.shape(tree, 0))
                || Frames.suitsStraightEdges(shape)) {
            return EdgeStyle.STRAIGHT;
        }
        if (edgeText || (shape != Shape.DOT && !tree.has(Attribute.SIDE))) {
            return EdgeStyle.ELBOW;
        }
        return horizontal ? EdgeStyle.CURVED : EdgeStyle.STRAIGHT;
    }

    private static <T> Options offer(Layout layout, Options options, Option<T> option, T value) {
        return layout.options().contains(option) ? options.withDefault(option, value) : options;
    }
}
