package dev.espalier.picture.measure;

import dev.espalier.geometry.Size;
import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.StyleColumns;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Makes the boxes of a chart, or those that hold a template's text, look like a set of cards. */
final class Cards {
    private Cards() {}

    /** Gives siblings one width, and makes no card smaller than one below it. {@code given} has the sizes that are the user's own. */
    static <N> Tree<N> alike(Tree<N> fitted, Tree<N> given) {
        IntPredicate isCard = node -> !given.hasSize(node)
                && (fitted.get(Attribute.SHAPE, node) == Shape.ROUNDED
                        || fitted.get(Attribute.SHAPE, node) == Shape.BOX)
                && fitted.get(StyleColumns.SIZE_GROUP, node) == null
                && fitted.get(StyleColumns.LEAST_SIZE, node) == null
                && Captions.cells(fitted, node).isEmpty();
        // The heads of a chart's departments also get one height, so that what hangs from them is level.
        IntPredicate isHead = isCard.and(node -> !fitted.isLeaf(node) && Genre.isChart(fitted));
        double[] widths = sides(fitted, fitted::width, isCard, isCard);
        double[] heights = sides(fitted, fitted::height, isCard, isHead);
        return fitted.withSizes(node -> new Size(widths[node], heights[node]));
    }

    private static double[] sides(
            Tree<?> tree, IntToDoubleFunction own, IntPredicate isCard, IntPredicate likeSiblings) {
        double[] sides = IntStream.range(0, tree.size()).mapToDouble(own).toArray();
        double[] ofChildren = new double[tree.size()];
        for (int node = tree.size() - 1; node > 0; node--) {
            int parent = tree.parent(node);
            if (parent != Tree.NONE && isCard.test(node)) {
                sides[parent] = isCard.test(parent) ? Math.max(sides[parent], sides[node]) : sides[parent];
                ofChildren[parent] =
                        likeSiblings.test(node) ? Math.max(ofChildren[parent], sides[node]) : ofChildren[parent];
            }
        }
        for (int node = 0; node < tree.size(); node++) {
            sides[node] = tree.depth(node) > 0 && likeSiblings.test(node) ? ofChildren[tree.parent(node)] : sides[node];
        }
        return sides;
    }
}
