package dev.espalier.verify;

import com.google.common.primitives.Ints;
import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.Size;
import dev.espalier.geometry.Transform;
import dev.espalier.model.Attribute;
import dev.espalier.model.Side;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.Weights;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks that equal subtrees are drawn alike, and that the reversed tree is drawn as the mirror image. */
final class SymmetryChecks {
    private SymmetryChecks() {}

    static void congruent(DownwardView view) {
        Map<SubtreeKey, Integer> firstWithKey = new HashMap<>();
        int[] twins = new int[view.size()];
        for (int node = view.size() - 1; node >= 0; node--) {
            Progress.check();
            int[] children = view.children(node);
            Side side = children.length == 1 ? view.tree.get(Attribute.SIDE, children[0]) : null;
            List<Integer> below = Ints.asList(
                    Arrays.stream(children).map(child -> twins[child]).toArray());
            SubtreeKey key = new SubtreeKey(view.width(node), view.height(node), side, below);
            int twin = Objects.requireNonNullElse(firstWithKey.putIfAbsent(key, node), node);
            twins[node] = twin;
            for (int child : children) {
                int counterpart = twin + child - node;
                view.require(
                        view.same(view.x(child) - view.x(node), view.x(counterpart) - view.x(twin))
                                && view.same(view.y(child) - view.y(node), view.y(counterpart) - view.y(twin))
                                && (twin == node
                                        || alike(
                                                edgeFrom(view, node, child),
                                                edgeFrom(view, twin, counterpart),
                                                view.negligibleLength())),
                        "the equal subtrees of %s and %s are drawn differently",
                        node,
                        twin);
            }
        }
    }

    static void symmetric(DownwardView view) {
        Tree<?> tree = view.tree;
        DownwardView image = new DownwardView(view.drawing.layout().draw(reversed(tree), view.drawing.options()));
        // Rounding errors add up along a row of siblings, and in the opposite order in the mirror image.
        double tolerance = (view.tolerance + image.tolerance) * Math.sqrt(tree.size());
        for (int node = 0; node < tree.size(); node++) {
            int root = view.rootOf(node);
            int twin = reversedIndex(tree, node);
            int twinRoot = image.rootOf(twin);
            view.require(
                    Math.abs(view.x(node) - view.x(root) + image.x(twin) - image.x(twinRoot)) <= tolerance
                            && Math.abs(view.y(node) - view.y(root) - image.y(twin) + image.y(twinRoot)) <= tolerance
                            && Math.abs(view.width(node) - image.width(twin)) <= tolerance
                            && Math.abs(view.height(node) - image.height(twin)) <= tolerance,
                    "in the reversed tree, %s is not at its mirror image",
                    node);
            view.require(
                    node == root
                            || alike(
                                    edgeFrom(view, root, node).transformed(Transform.FLIP_X),
                                    edgeFrom(image, twinRoot, twin),
                                    4 * tolerance),
                    "in the reversed tree, the edge to %s is not its mirror image",
                    node);
        }
    }

    /** Returns the edge above a node, relative to the position of the node {@code origin}. */
    private static Curve edgeFrom(DownwardView view, int origin, int node) {
        return view.edge(node).transformed(Transform.translation(-view.x(origin), -view.y(origin)));
    }

    /** Compares points at equal arc length, because rounding may give one curve a tiny piece that the other lacks. */
    private static boolean alike(Curve one, Curve other, double tolerance) {
        boolean alike = Math.abs(one.length() - other.length()) <= tolerance;
        double before = 0;
        for (int i = 0; alike && i < one.pieceCount(); i++) {
            Arc piece = one.piece(i);
            for (double fraction : new double[] {0, 0.5, 1}) {
                alike &= piece.pointAt(fraction).distanceTo(pointAlong(other, before + fraction * piece.length()))
                        <= tolerance;
            }
            before += piece.length();
        }
        return alike;
    }

    private static Point pointAlong(Curve curve, double length) {
        double remaining = length;
        for (int i = 0; i < curve.pieceCount(); i++) {
            Arc piece = curve.piece(i);
            if (remaining < piece.length()) {
                return piece.pointAt(remaining / piece.length());
            }
            remaining -= piece.length();
        }
        return curve.end();
    }

    /** In the reversed tree's preorder, a node comes after its ancestors and all nodes that followed its subtree. */
    private static int reversedIndex(Tree<?> tree, int node) {
        return tree.depth(node) + tree.size() - tree.subtreeEnd(node);
    }

    private static Tree<String> reversed(Tree<?> tree) {
        int[] originals = new int[tree.size()];
        for (int node = 0; node < tree.size(); node++) {
            originals[reversedIndex(tree, node)] = node;
        }
        TreeBuilder builder = new TreeBuilder();
        for (int node : originals) {
            int twin = builder.add(tree.parent(node) == Tree.NONE ? Tree.NONE : reversedIndex(tree, tree.parent(node)));
            Side side = tree.get(Attribute.SIDE, node);
            if (side != null) {
                builder.set(twin, Attribute.SIDE, side == Side.LEFT ? Side.RIGHT : Side.LEFT);
            }
            if (tree.has(Weights.AMOUNT)) {
                builder.set(twin, Weights.AMOUNT, tree.get(Weights.AMOUNT, node));
            }
            if (tree.hasLength(node)) {
                builder.setLength(twin, tree.length(node));
            }
        }
        return builder.build()
                .withSizes(twin -> new Size(tree.width(originals[twin]), tree.height(originals[twin])))
                .withLabelSizes(twin -> new Size(tree.labelWidth(originals[twin]), tree.labelHeight(originals[twin])));
    }

    /** All that a subtree's drawing may depend on. A child is represented by the first subtree equal to its own. */
    private record SubtreeKey(
            double width, double height, @Nullable Side onlyChildSide, List<Integer> children) {}
}
