package dev.espalier.model;

import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Reads the leaf axes off the coordinates, for a plugin that has {@link Layout#tracks} but states no {@link Traits}. */
final class AssumedLeafAxes {
    private AssumedLeafAxes() {}

    static List<LeafAxis> of(Tree<?> tree, Traits traits, Placement placement) {
        if (traits.growth() == Traits.Growth.IN_ROWS) {
            return rows(tree, placement);
        }
        if (traits.leaves() == Traits.Leaves.ON_A_LINE) {
            return List.of(LeafAxis.line(tree));
        }
        boolean circle =
                traits.leaves() == Traits.Leaves.ON_A_CIRCLE && !placement.waived.contains(Guarantee.EVEN_LEAVES);
        return circle ? List.of(circle(tree, placement)) : List.of();
    }

    /** An axis ends where the rows stop following one another at equal steps. */
    private static List<LeafAxis> rows(Tree<?> tree, Placement placement) {
        IntToDoubleFunction step = node -> placement.y(node) - placement.y(node - 1);
        List<LeafAxis> axes = new ArrayList<>();
        for (int from = 0, to = 1; to <= tree.size(); to++) {
            if (to == tree.size() || Math.abs(step.applyAsDouble(to) / step.applyAsDouble(from + 1) - 1) > 1e-3) {
                axes.add(new LeafAxis(from, from, to, 0, 0));
                from = to;
            }
        }
        return axes;
    }

    /** A leaf at the centre has no angle, so the farthest ones decide where the circle starts and which way it runs. */
    private static LeafAxis circle(Tree<?> tree, Placement placement) {
        int[] leaves = IntStream.range(0, tree.size()).filter(tree::isLeaf).toArray();
        double turn = 2 * Math.PI / leaves.length;
        if (leaves.length == 1) {
            LabelSpot label = placement.labels.apply(leaves[0]);
            return LeafAxis.circle(tree, label == null ? 0 : label.angle(), turn);
        }
        Point root = new Point(placement.x(0), placement.y(0));
        List<Point> points = Arrays.stream(leaves)
                .mapToObj(leaf -> new Point(placement.x(leaf), placement.y(leaf)))
                .toList();
        double[] radii = points.stream().mapToDouble(root::distanceTo).toArray();
        double[] angles = points.stream().mapToDouble(root::directionTo).toArray();
        int farthest = Doubles.indexOf(radii, Doubles.max(radii));
        double agreement = IntStream.range(0, leaves.length)
                .mapToDouble(rank ->
                        radii[rank] * Math.sin(angles[rank] - angles[farthest]) * Math.sin((rank - farthest) * turn))
                .sum();
        double step = agreement < 0 ? -turn : turn;
        return LeafAxis.circle(tree, angles[farthest] - farthest * step, step);
    }
}
