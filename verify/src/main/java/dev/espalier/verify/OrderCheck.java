package dev.espalier.verify;

import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Traits;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Checks the order of children. In a downward drawing they must run from left to right, or down a column. In any other
 * they must run around their parent.
 */
final class OrderCheck {
    private static final String MESSAGE = "the children of %s are out of order";

    private static final double SAME_DIRECTION = 1e-12;

    private OrderCheck() {}

    static void check(DownwardView view) {
        if (view.drawing.traits().cells() == Traits.Cells.ADJOINING) {
            bySpans(view);
        } else if (view.growsDown()) {
            inRows(view);
        } else if (view.promises(Guarantee.EVEN_LEAVES)) {
            DepthChecks.evenLeaves(view);
        } else if (view.promises(Guarantee.RINGS) && !view.promises(Guarantee.STRAIGHT_EDGES)) {
            inCircles(view, node -> anglesAroundRoot(view, node));
        } else {
            inCircles(view, node -> directions(view, node));
        }
    }

    /** Cells of no span are in order anywhere. */
    private static void bySpans(DownwardView view) {
        Spans spans = new Spans(view);
        boolean forward = true;
        boolean backward = spans.isRound();
        for (int node = 0; node < view.size(); node++) {
            double[] middles = Arrays.stream(view.children(node))
                    .mapToObj(spans::of)
                    .filter(span -> span.width() > 4 * span.widthError())
                    .mapToDouble(span -> span.start() + span.width() / 2)
                    .toArray();
            if (!spans.isRound()) {
                forward = IntStream.range(1, middles.length).allMatch(i -> middles[i - 1] < middles[i]);
            } else if (middles.length > 1) {
                Spans.Span own = spans.of(node);
                boolean whole = own.width() + 4 * own.widthError() >= Directions.FULL_TURN;
                double[] around = whole ? middles : Doubles.concat(new double[] {own.start()}, middles);
                forward &= isInCircularOrder(around, 1);
                backward &= isInCircularOrder(around, -1);
            }
            view.require(forward || backward, MESSAGE, node);
        }
    }

    private static void inRows(DownwardView view) {
        for (int node = 0; node < view.size(); node++) {
            int[] children = ChartChecks.withoutAssistants(view, node);
            for (int i = 1; i < children.length; i++) {
                Box before = view.box(children[i - 1]);
                Box box = view.box(children[i]);
                boolean stacked = view.same(before.left(), box.left()) && before.bottom() < box.top();
                view.require(stacked || view.x(children[i - 1]) + view.tolerance < view.x(children[i]), MESSAGE, node);
            }
        }
    }

    /** Curved edges may leave a node in the same direction, so this uses the children's angles around the root. */
    private static double[] anglesAroundRoot(DownwardView view, int node) {
        Point root = view.center(view.rootOf(node));
        DoubleStream towardRoot = view.isRoot(node)
                ? DoubleStream.empty()
                : DoubleStream.of(view.center(node).directionTo(root));
        return DoubleStream.concat(
                        towardRoot,
                        Arrays.stream(view.children(node)).mapToDouble(child -> root.directionTo(view.center(child))))
                .toArray();
    }

    private static void inCircles(DownwardView view, IntFunction<double[]> directionsAt) {
        boolean clockwise = true;
        boolean anticlockwise = true;
        for (int node = 0; node < view.size(); node++) {
            double[] spokes = directionsAt.apply(node);
            clockwise &= isInCircularOrder(spokes, 1);
            anticlockwise &= isInCircularOrder(spokes, -1);
            view.require(clockwise || anticlockwise, MESSAGE, node);
        }
    }

    /** Returns the edges' directions or, if there are none or some leave together, the directions to the neighbours. */
    private static double[] directions(DownwardView view, int node) {
        double[] spokes = view.edgeDirections(node);
        if (view.drawing.traits().hasEdges()
                && (spokes.length < 3 || Doubles.min(Directions.gaps(spokes)) > SAME_DIRECTION)) {
            return spokes;
        }
        IntStream parent = view.isRoot(node) ? IntStream.empty() : IntStream.of(view.tree.parent(node));
        return IntStream.concat(parent, Arrays.stream(view.children(node)))
                .mapToDouble(neighbor -> view.center(node).directionTo(view.center(neighbor)))
                .toArray();
    }

    private static boolean isInCircularOrder(double[] directions, int sense) {
        double turned = 0;
        for (int i = 1; i < directions.length; i++) {
            double further = Directions.normalized(sense * (directions[i] - directions[0]));
            if (further <= turned) {
                return false;
            }
            turned = further;
        }
        return true;
    }
}
