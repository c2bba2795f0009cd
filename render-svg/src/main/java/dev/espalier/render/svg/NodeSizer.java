package dev.espalier.render.svg;

import static java.util.Objects.requireNonNull;

import com.google.common.base.CharMatcher;
import dev.espalier.geometry.Size;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Labels;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.render.svg.picture.Looks;
import dev.espalier.render.svg.picture.TextBlock;
import dev.espalier.render.svg.style.Style;

/** Gives each node a shape and a box, and its label room inside or outside. */
final class NodeSizer {
    static final double FRAME_WRAP = 16;

    /** Where labels are this many lines high, they read better in frames. */
    private static final int LINES_THAT_NEED_A_FRAME = 3;

    private final Labels labels;
    private final Direction direction;
    private final Options style;
    private final double em;
    private final Shape usualShape;

    NodeSizer(Tree<?> tree, Labels labels, Direction direction, Options style) {
        this.labels = labels;
        this.direction = direction;
        this.style = style;
        em = style.get(Style.FONT_SIZE);
        if (style.isSet(Style.SHAPE)) {
            usualShape = style.get(Style.SHAPE);
        } else if (labels == Labels.OUTSIDE) {
            usualShape = Shape.DOT;
        } else {
            boolean framed = tree.has(Attribute.FILL)
                    || CharMatcher.is('\n').countIn(tree.label(0)) + 1 >= LINES_THAT_NEED_A_FRAME;
            usualShape = labels == Labels.INLINE && direction.isHorizontal() && !framed ? Shape.DOT : Shape.ROUNDED;
        }
    }

    Shape usualShape() {
        return usualShape;
    }

    <N> Tree<N> size(Tree<N> tree) {
        Tree<N> shaped = tree.with(Attribute.SHAPE, node -> shapeOf(tree, node));
        Tree<N> boxed = shaped.withSizes(node -> boxOf(shaped, node));
        if (labels != Labels.OUTSIDE) {
            return boxed;
        }
        return boxed.withLabelSizes(node -> {
            TextBlock block = boxed.get(Attribute.SHAPE, node) == Shape.DOT ? wrap(tree, node, Shape.DOT) : null;
            return block == null ? Size.ZERO : new Size(block.widthInEm() * em, block.heightInEm() * em);
        });
    }

    private Shape shapeOf(Tree<?> tree, int node) {
        Shape own = tree.get(Attribute.SHAPE, node);
        if (tree.hasSize(node)) {
            return own != null ? own : usualShape == Shape.DOT ? Shape.ROUNDED : usualShape;
        }
        boolean blank = Looks.caption(tree, node).isBlank();
        if (own == null && !blank && direction == Direction.BOTH && labels != Labels.OUTSIDE && tree.depth(node) == 0) {
            return usualShape == Shape.DOT ? Shape.ROUNDED : usualShape;
        }
        Shape shape = own != null ? own : blank && !style.isSet(Style.SHAPE) ? Shape.DOT : usualShape;
        if (shape == Shape.TEXT && (blank || labels == Labels.OUTSIDE)) {
            return Shape.DOT;
        }
        // A dot shares a box with its label only where edges come in from the side.
        return shape == Shape.DOT && !blank && labels != Labels.OUTSIDE && !direction.isHorizontal()
                ? Shape.TEXT
                : shape;
    }

    private Size boxOf(Tree<?> shaped, int node) {
        if (shaped.hasSize(node)) {
            return new Size(shaped.width(node), shaped.height(node));
        }
        Shape shape = requireNonNull(shaped.get(Attribute.SHAPE, node));
        boolean blank = Looks.caption(shaped, node).isBlank();
        if (shape == Shape.DOT && (labels == Labels.OUTSIDE || blank)) {
            // A fork without a name needs no more than a joint.
            double diameter = (blank && labels == Labels.OUTSIDE && !shaped.isLeaf(node) ? 0.2 : Looks.DOT) * em;
            return new Size(diameter, diameter);
        }
        return Looks.around(shape, wrap(shaped, node, shape), em);
    }

    private TextBlock wrap(Tree<?> tree, int node, Shape shape) {
        double limit = style.isSet(Style.WRAP) || shape == Shape.DOT ? style.get(Style.WRAP) : FRAME_WRAP;
        return TextBlock.wrap(Looks.caption(tree, node), limit);
    }
}
