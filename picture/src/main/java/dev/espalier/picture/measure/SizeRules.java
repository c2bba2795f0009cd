package dev.espalier.picture.measure;

import dev.espalier.geometry.Size;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.StyleColumns;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Enlarges framed nodes to the least sizes that rules give them, and to the largest of those that share a size. */
final class SizeRules {
    private static final StyleColumns.SizeGroup UNASKED = new StyleColumns.SizeGroup();

    private SizeRules() {}

    /** The nodes that {@code alike} picks share a size, unless a rule says otherwise. */
    static <N> Tree<N> applyTo(Tree<N> fitted, @Nullable IntPredicate alike) {
        if (alike == null && !fitted.has(StyleColumns.LEAST_SIZE) && !fitted.has(StyleColumns.SIZE_GROUP)) {
            return fitted;
        }
        IntFunction<StyleColumns.@Nullable SizeGroup> groups = node -> {
            StyleColumns.SizeGroup own = fitted.get(StyleColumns.SIZE_GROUP, node);
            boolean unasked = alike != null
                    && alike.test(node)
                    && fitted.get(StyleColumns.LEAST_SIZE, node) == null
                    && fitted.get(StyleColumns.FONT_SIZE, node) == null;
            return !NodeBoxes.isFramed(fitted, node) ? null : own == null && unasked ? UNASKED : own;
        };
        Map<StyleColumns.SizeGroup, Size> largest = new HashMap<>();
        for (int node = 0; node < fitted.size(); node++) {
            StyleColumns.SizeGroup group = groups.apply(node);
            if (group != null) {
                largest.merge(
                        group, atLeast(fitted, node, fitted.get(StyleColumns.LEAST_SIZE, node)), SizeRules::larger);
            }
        }
        return fitted.withSizes(node -> {
            StyleColumns.SizeGroup group = groups.apply(node);
            return atLeast(
                    fitted, node, group != null ? largest.get(group) : fitted.get(StyleColumns.LEAST_SIZE, node));
        });
    }

    private static Size atLeast(Tree<?> tree, int node, @Nullable Size least) {
        Size own = new Size(tree.width(node), tree.height(node));
        Shape shape = NodeBoxes.shape(tree, node);
        if (least == null || shape == Shape.DOT) {
            return own;
        }
        Size size = larger(own, least);
        double longer = Math.max(size.width(), size.height());
        return Frames.isEven(shape) ? new Size(longer, longer) : size;
    }

    private static Size larger(Size one, Size other) {
        return new Size(Math.max(one.width(), other.width()), Math.max(one.height(), other.height()));
    }
}
