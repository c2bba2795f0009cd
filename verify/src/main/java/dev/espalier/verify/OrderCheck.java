package dev.espalier.verify;

import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Point;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Tree;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Checks the order of children: from left to right, or down a column, in a downward drawing, and around their parent in any other. */
final class OrderCheck {
    private static final String FAULT = "the children of %s are out of order";

    private static final double TOGETHER = 1e-12;

    private OrderCheck() {}

    static void check(View view) {
        if (view.growsDown()) {
            inRows(view);
        } else if (view.promises(Guarantee.EVEN_LEAVES)) {
            DepthChecks.evenLeaves(view);
        } else if (view.promises(Guarantee.RINGS) && !view.promises(Guarantee.STRAIGHT_EDGES)) {
            inCircles(view, node -> aboutRoot(view, node));
        } else {
            inCircles(view, node -> directions(view, node));
        }
    }

    private static void inRows(View view) {
        for (int node = 0; node < view.size(); node++) {
            int next = view.isRoot(node) ? Tree.NONE : view.tree.nextSibling(node);
            if (next != Tree.NONE) {
                boolean stacked =
                        view.same(view.box(node).left(), view.box(next).left())
                                && view.box(node).bottom() < view.box(next).top();
                view.require(stacked || view.x(node) + view.tolerance < view.x(next), FAULT, view.tree.parent(node));
            }
        }
    }

    /** Curved edges may leave a node together, so the children's angles about the root show their order. */
    private static double[] aboutRoot(View view, int node) {
        Point root = view.center(view.rootOf(node));
        DoubleStream behind = view.isRoot(node)
                ? DoubleStream.empty()
                : DoubleStream.of(view.center(node).directionTo(root));
        return DoubleStream.concat(
                        behind,
                        Arrays.stream(view.children(node)).mapToDouble(child -> root.directionTo(view.center(child))))
                .toArray();
    }

    private static void inCircles(View view, IntFunction<double[]> directionsAt) {
        boolean clockwise = true;
        boolean anticlockwise = true;
        for (int node = 0; node < view.size(); node++) {
            double[] spokes = directionsAt.apply(node);
            clockwise &= goesRound(spokes, 1);
            anticlockwise &= goesRound(spokes, -1);
            view.require(clockwise || anticlockwise, FAULT, node);
        }
    }

    /** Edges that leave together, as on a shared stem, show no order. Then the neighbours' places do. */
    private static double[] directions(View view, int node) {
        double[] spokes = view.spokes(node);
        if (spokes.length < 3 || Doubles.min(Turns.gaps(spokes)) > TOGETHER) {
            return spokes;
        }
        IntStream parent = view.isRoot(node) ? IntStream.empty() : IntStream.of(view.tree.parent(node));
        return IntStream.concat(parent, Arrays.stream(view.children(node)))
                .mapToDouble(neighbor -> view.center(node).directionTo(view.center(neighbor)))
                .toArray();
    }

    private static boolean goesRound(double[] directions, int sense) {
        double turned = 0;
        for (int i = 1; i < directions.length; i++) {
            double further = Turns.normalized(sense * (directions[i] - directions[0]));
            if (further <= turned) {
                return false;
            }
            turned = further;
        }
        return true;
    }
}
