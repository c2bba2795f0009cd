package dev.espalier.model;

import dev.espalier.geometry.Transform;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Lays a tree out in two halves that grow away from its root. If depth shows length, they share one scale. */
final class MindMap {
    private static final Set<Guide.Kind> RULERS = Set.of(Guide.Kind.SCALE_BAR, Guide.Kind.AXIS, Guide.Kind.TICK);
    private static final double TOLERANCE = 1e-6;

    private MindMap() {}

    /**
     * Places a tree whose root has several children.
     *
     * @param toScale whether the layout guarantees that depth shows length
     */
    static Placement place(Tree<?> tree, Function<Tree<?>, Placement> layout, boolean toScale) {
        int split = balancedSplit(tree);
        MindMapHalf first = new MindMapHalf(tree, split, true);
        MindMapHalf second = new MindMapHalf(tree, split, false);
        Placement one = layout.apply(treeOf(first));
        Placement other = layout.apply(treeOf(second));
        if (toScale || showsScale(one) || showsScale(other)) {
            Placement whole = layout.apply(tree);
            if (!hasDepthsOf(whole, first, one) || !hasDepthsOf(whole, second, other)) {
                // The layout scales each tree by itself, so both halves are cut from one drawing.
                one = cut(whole, first);
                other = cut(whole, second);
            }
            if (one.guides.stream().anyMatch(guide -> guide.kind() == Guide.Kind.SCALE_BAR)) {
                other.guides.removeIf(guide -> guide.kind() == Guide.Kind.SCALE_BAR);
            }
        }
        return Part.join(tree, List.of(part(first, one), part(second, other)));
    }

    /** Returns the child of the root that splits the leaves most evenly into those before it and the rest. */
    private static int balancedSplit(Tree<?> tree) {
        int best = Tree.NONE;
        long leastImbalance = Long.MAX_VALUE;
        long leavesBefore = 0;
        for (int node = 1; node < tree.size(); node++) {
            long imbalance = Math.abs(2 * leavesBefore - tree.leafCount());
            if (node > 1 && tree.parent(node) == 0 && imbalance <= leastImbalance) {
                best = node;
                leastImbalance = imbalance;
            }
            leavesBefore += tree.isLeaf(node) ? 1 : 0;
        }
        return best;
    }

    private static Tree<?> treeOf(MindMapHalf half) {
        return half.whole()
                .select(IntStream.range(0, half.size()).map(half::inWhole).toArray())
                .withProperty(MindMapHalf.KEY, half);
    }

    private static boolean showsScale(Placement placement) {
        return placement.promised.contains(Guarantee.FAITHFUL_DEPTHS)
                || placement.ruler.beyond(0, 0) != null
                || placement.guides.stream().anyMatch(guide -> RULERS.contains(guide.kind()));
    }

    private static boolean hasDepthsOf(Placement whole, MindMapHalf half, Placement own) {
        return IntStream.range(0, half.size()).allMatch(node -> {
            double depth = whole.y(half.inWhole(node)) - whole.y(0);
            return Math.abs(own.y(node) - own.y(0) - depth) <= TOLERANCE * (1 + Math.abs(depth));
        });
    }

    /** Takes a half out of the drawing of the whole. Of the guides it keeps the rulers, as the others may span both. */
    private static Placement cut(Placement whole, MindMapHalf half) {
        Placement own = whole.select(treeOf(half), half::inWhole);
        whole.guides.stream().filter(guide -> RULERS.contains(guide.kind())).forEach(own::addGuide);
        if (whole.leafAxes.size() == 1 && whole.leafAxes.get(0).from() == 1) {
            LeafAxis axis = whole.leafAxes.get(0);
            own.addLeafAxis(new LeafAxis(0, 1, half.size(), axis.outward(), axis.turn()));
        }
        own.warnings.addAll(whole.warnings);
        own.remarks.addAll(whole.remarks);
        own.promised.addAll(whole.promised);
        own.waived.addAll(whole.waived);
        return own;
    }

    /** Moves the root to the origin, and turns the second half over. */
    private static Part part(MindMapHalf half, Placement placement) {
        return new Part(
                placement,
                half::inWhole,
                Transform.translation(-placement.x(0), -placement.y(0))
                        .then(half.isFirst() ? Transform.IDENTITY : Transform.FLIP_Y));
    }
}
