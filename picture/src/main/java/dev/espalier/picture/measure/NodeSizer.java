package dev.espalier.picture.measure;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import dev.espalier.geometry.Size;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Genre;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Subtrees;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.LegendsAndTracks;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.encode.TrackColumn;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.text.TextBlock;
import java.util.List;
import java.util.stream.IntStream;

/** Gives each node a shape and a box, and its label room inside or outside. */
final class NodeSizer {
    /** Where labels are this many lines high, they read better in frames. */
    private static final int LINES_THAT_NEED_A_FRAME = 3;

    /** In em: the dot of a fork without a name, which only marks where edges meet. */
    private static final double JOINT = 0.2;

    /** In em: leaves without text move closer until their row is this long, but never closer than the second figure. */
    private static final double LONGEST_BARE_ROW = 250;

    private static final double CLOSEST_BARE_LEAVES = 0.15;

    private final Labels labels;
    private final boolean rows;
    private final List<TrackColumn> tracks;
    private final TextMetrics metrics;
    private final Direction direction;
    private final boolean shapeGiven;
    private final boolean hasCells;
    private final boolean hasImages;
    private final boolean labelsTurn;
    private final double em;
    private final Shape usualShape;

    /** In em. */
    private final double plainDot;

    NodeSizer(Tree<?> tree, Layout layout, Options options, TextMetrics metrics, Options style) {
        this.metrics = metrics;
        Traits traits = layout.traits(options);
        labels = layout.labels();
        rows = traits.hasRows();
        // Subtrees with layouts of their own leave no row of leaves for tracks.
        tracks = Subtrees.areIn(tree)
                ? List.of()
                : LegendsAndTracks.of(tree).tracks(traits).columns();
        direction = options.get(Layout.DIRECTION);
        shapeGiven = style.isSet(Style.SHAPE);
        hasCells = Captions.hasCells(tree);
        hasImages = tree.has(StyleColumns.IMAGE);
        labelsTurn = labels == Labels.OUTSIDE && traits.growth() == Traits.Growth.ALL_ROUND;
        em = metrics.fontSize();
        boolean bareLeaves = labels == Labels.OUTSIDE
                && !rows
                && !hasImages
                && tree.has(StyleColumns.TEXT)
                && !tree.has(StyleColumns.DIAMETER)
                && !hasWordsTrack()
                && IntStream.range(0, tree.size()).allMatch(node -> !tree.isLeaf(node) || Captions.isBlank(tree, node));
        double step = Math.max(CLOSEST_BARE_LEAVES, LONGEST_BARE_ROW / tree.leafCount());
        plainDot = bareLeaves ? Math.min(StyleColumns.PLAIN_DOT, NodeBoxes.DOT_OF_STEP * step) : StyleColumns.PLAIN_DOT;
        if (shapeGiven) {
            usualShape = style.get(Style.SHAPE);
        } else if (labels == Labels.OUTSIDE) {
            usualShape = Shape.DOT;
        } else {
            boolean framed = tree.has(Attribute.FILL)
                    || Genre.isChart(tree)
                    || (hasImages && ImageSizes.suitCards(tree))
                    || CharMatcher.is('\n').countIn(Captions.caption(tree, 0).text()) + 1 >= LINES_THAT_NEED_A_FRAME;
            Shape frame =
                    !direction.isHorizontal() && Textbook.isBinaryWithShortLabels(tree) ? Shape.CIRCLE : Shape.ROUNDED;
            usualShape = labels == Labels.INLINE && direction.isHorizontal() && !framed ? Shape.DOT : frame;
        }
    }

    private boolean hasWordsTrack() {
        return tracks.stream().anyMatch(TrackColumn.Words.class::isInstance);
    }

    /** Returns what chooses the gaps for a tree that this has sized. */
    Spacing spacing(Tree<?> sized) {
        return new Spacing(sized, usualShape, plainDot, em);
    }

    /** Returns the tree with its shapes, boxes and the sizes of labels outside them. */
    <N> Tree<N> size(Tree<N> tree) {
        Tree<N> framed = tree.with(Attribute.SHAPE, node -> shapeOf(tree, node));
        framed = hasImages ? ImageSizes.addRooms(framed, labelsTurn) : framed;
        Tree<N> shaped = hasCells ? CellRow.withExits(framed) : framed;
        Tree<N> fitted = SizeRules.applyTo(
                shaped.withSizes(node -> boxOf(shaped, node)),
                usualShape == Shape.CIRCLE && !shapeGiven ? node -> tree.get(Attribute.SHAPE, node) == null : null);
        boolean hasCards =
                Genre.isChart(tree) || ((hasImages || tree.has(StyleColumns.TEXT)) && !tree.has(StyleColumns.SUPPORT));
        Tree<N> boxed = hasCards && labels != Labels.OUTSIDE ? Cards.alike(fitted, tree) : fitted;
        if (labels != Labels.OUTSIDE) {
            return boxed;
        }
        Tree<N> labelled = boxed.withLabelSizes(node -> {
            TextBlock block = boxed.get(Attribute.SHAPE, node) == Shape.DOT ? wrap(boxed, node, Shape.DOT) : null;
            double size = StyleColumns.fontSize(tree, node, em);
            return block == null
                    ? Size.ZERO
                    : new Size(block.widthInEm() * size, NodeBoxes.unframedHeight(block) * size);
        });
        Tree<N> roomy = tracks.isEmpty() ? labelled : withRoomForTracks(labelled);
        return tree.has(Attribute.FOLD) && Captions.isPhylogeny(tree) && !rows ? FoldSizes.reserve(roomy, em) : roomy;
    }

    /** Enlarges the labels to reserve room for tracks: a line for each word, and the width before the next tree or column. */
    private <N> Tree<N> withRoomForTracks(Tree<N> tree) {
        double line = hasWordsTrack() ? Text.LINE_HEIGHT * em : 0;
        double trackWidth = (TrackColumn.GAP + TrackColumn.totalWidth(tracks, 1)) * em;
        double longest = IntStream.range(0, tree.size())
                .mapToDouble(tree::labelWidth)
                .max()
                .orElseThrow();
        if (rows) {
            double tallest = IntStream.range(0, tree.size())
                    .mapToDouble(node -> Math.max(tree.height(node), tree.labelHeight(node)))
                    .max()
                    .orElseThrow();
            return tree.withLabelSizes(node -> new Size(tree.labelWidth(node) + trackWidth, Math.max(line, tallest)));
        }
        double length = tree.rootCount() > 1 ? longest + trackWidth : 0;
        return tree.withLabelSizes(node -> tree.isLeaf(node)
                ? new Size(Math.max(length, tree.labelWidth(node)), Math.max(line, tree.labelHeight(node)))
                : new Size(tree.labelWidth(node), tree.labelHeight(node)));
    }

    private Shape shapeOf(Tree<?> tree, int node) {
        Shape own = tree.get(Attribute.SHAPE, node);
        if (own == null && tree.has(StyleColumns.DIAMETER)) {
            return Shape.DOT;
        }
        if (own == null && hasCells && !Captions.cells(tree, node).isEmpty()) {
            return Shape.BOX;
        }
        Shape usualFrame = usualShape == Shape.DOT ? Shape.ROUNDED : usualShape;
        if (tree.hasSize(node) || tree.get(StyleColumns.LEAST_SIZE, node) != null) {
            return own != null ? own : usualFrame;
        }
        boolean blank = Captions.isBlank(tree, node) && tree.get(StyleColumns.IMAGE, node) == null;
        if (own == null && !blank && direction == Direction.BOTH && labels != Labels.OUTSIDE && tree.depth(node) == 0) {
            // The root of a mind map has edges on both sides.
            return usualFrame;
        }
        Shape shape = own != null ? own : blank && !shapeGiven ? Shape.DOT : usualShape;
        if (shape == Shape.TEXT && (blank || labels == Labels.OUTSIDE)) {
            return Shape.DOT;
        }
        // A dot shares a box with its label only where edges come in from the side.
        return shape == Shape.DOT && !blank && labels != Labels.OUTSIDE && !direction.isHorizontal()
                ? Shape.TEXT
                : shape;
    }

    private Size boxOf(Tree<?> shaped, int node) {
        Shape shape = requireNonNull(shaped.get(Attribute.SHAPE, node));
        boolean scaled = shape == Shape.DOT
                && (shaped.has(StyleColumns.DIAMETER) || shaped.get(StyleColumns.LEAST_SIZE, node) != null);
        if (shaped.hasSize(node) && !scaled) {
            return new Size(shaped.width(node), shaped.height(node));
        }
        boolean blank = Captions.isBlank(shaped, node);
        if (shape == Shape.DOT && (labels == Labels.OUTSIDE || blank)) {
            boolean joint = blank && labels == Labels.OUTSIDE && !rows && !shaped.isLeaf(node);
            double diameter =
                    (scaled ? NodeBoxes.dot(shaped, node, em) : joint ? Math.min(JOINT, plainDot) : plainDot) * em;
            return new Size(diameter, diameter);
        }
        CellRow row = hasCells ? CellRow.of(shaped, node) : null;
        double size = StyleColumns.fontSize(shaped, node, em);
        if (row != null) {
            return new Size(Math.ceil(row.width() * size), Math.ceil(row.height() * size));
        }
        if (blank && shaped.get(StyleColumns.LEAST_SIZE, node) != null) {
            Size least = requireNonNull(shaped.get(StyleColumns.LEAST_SIZE, node));
            return new Size(
                    least.width() > 0 ? least.width() : least.height(),
                    least.height() > 0 ? least.height() : least.width());
        }
        TextBlock text = wrap(shaped, node, shape);
        return scaled
                ? NodeBoxes.aroundDot(
                        NodeBoxes.dot(shaped, node, em) * em / size, text, !direction.isHorizontal(), size)
                : NodeBoxes.around(shape, text, size);
    }

    private TextBlock wrap(Tree<?> tree, int node, Shape shape) {
        return metrics.wrap(Captions.caption(tree, node), shape);
    }
}
