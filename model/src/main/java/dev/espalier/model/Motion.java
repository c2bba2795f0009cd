package dev.espalier.model;

import com.google.common.primitives.Doubles;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Transform;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Makes drawings by moving the nodes of others. Edges and labels go along with their nodes. */
final class Motion {
    private static final int HALVINGS = 60;

    private Motion() {}

    static <N> Drawing<N> stretch(Drawing<N> drawing, Box frame) {
        Tree<N> tree = drawing.tree();
        boolean cells = drawing.traits().hasCells();
        Box bounds = drawing.bounds();
        DoubleUnaryOperator x = cells
                ? linear(bounds.left(), bounds.width(), frame.left(), frame.width())
                : spread(tree.size(), drawing::xAt, tree::width, frame.left(), frame.width());
        DoubleUnaryOperator y = cells
                ? linear(bounds.top(), bounds.height(), frame.top(), frame.height())
                : spread(tree.size(), drawing::yAt, tree::height, frame.top(), frame.height());
        UnaryOperator<Point> map = point -> new Point(x.applyAsDouble(point.x()), y.applyAsDouble(point.y()));
        IntFunction<Point> centers = node -> map.apply(center(drawing, node));
        return moved(
                drawing,
                tree,
                centers,
                node -> MovingCell.stretched(drawing, node, map),
                node -> mapped(drawing.edgeAt(node), map),
                drawing.guides().stream()
                        .map(guide -> new Guide(guide.kind(), mapped(guide.curve(), map), guide.text()))
                        .toList());
    }

    private static DoubleUnaryOperator linear(double from, double length, double newFrom, double newLength) {
        return place -> newFrom + newLength * (length == 0 ? 0.5 : (place - from) / length);
    }

    /** Returns the map of one axis that has the greatest factor with which all boxes fit. */
    private static DoubleUnaryOperator spread(
            int count, IntToDoubleFunction center, IntToDoubleFunction size, double start, double length) {
        DoubleFunction<DoubleSummaryStatistics> extent = factor -> {
            DoubleSummaryStatistics ends = new DoubleSummaryStatistics();
            for (int node = 0; node < count; node++) {
                ends.accept(factor * center.applyAsDouble(node) - size.applyAsDouble(node) / 2);
                ends.accept(factor * center.applyAsDouble(node) + size.applyAsDouble(node) / 2);
            }
            return ends;
        };
        DoubleSummaryStatistics centers =
                IntStream.range(0, count).mapToDouble(center).summaryStatistics();
        double fits = 0;
        double tooMuch = centers.getMax() > centers.getMin() ? length / (centers.getMax() - centers.getMin()) : 0;
        for (int i = 0; i < HALVINGS && fits < tooMuch; i++) {
            double factor = i == 0 ? tooMuch : (fits + tooMuch) / 2;
            DoubleSummaryStatistics ends = extent.apply(factor);
            boolean within = ends.getMax() - ends.getMin() <= length;
            fits = within ? factor : fits;
            tooMuch = within ? tooMuch : factor;
        }
        double factor = fits;
        DoubleSummaryStatistics ends = extent.apply(factor);
        return place -> factor * place + start + (length - ends.getMin() - ends.getMax()) / 2;
    }

    static <N> Drawing<N> toward(Drawing<N> own, Drawing<N> other, double share) {
        Tree<N> tree = own.tree();
        int[] twins = new int[tree.size()];
        Point[] centers = new Point[tree.size()];
        int[] anchors = new int[tree.size()];
        for (int node = 0; node < tree.size(); node++) {
            twins[node] = other.tree().indexOf(tree.node(node));
            anchors[node] =
                    twins[node] != Tree.NONE || tree.depth(node) == 0 ? twins[node] : anchors[tree.parent(node)];
            centers[node] = anchors[node] == Tree.NONE
                    ? center(own, node)
                    : mix(center(own, node), center(other, anchors[node]), share);
        }
        IntFunction<Curve> edges = node -> {
            Curve edge = own.edgeAt(node);
            int twin = twins[node];
            boolean kept = twin != Tree.NONE
                    && other.tree().depth(twin) > 0
                    && other.tree().parent(twin) == twins[tree.parent(node)];
            return kept
                    ? mix(edge, other.edgeAt(twin), share)
                    : mapped(edge, point -> mix(point, centers[node], share));
        };
        return moved(
                own,
                tree.with(Attribute.PRESENCE, node -> twins[node] == Tree.NONE ? 1 - share : 1),
                node -> centers[node],
                node -> MovingCell.toward(own, node, other, twins[node], centers[node], share),
                edges,
                own.guides());
    }

    private static <N> Drawing<N> moved(
            Drawing<N> drawing,
            Tree<N> tree,
            IntFunction<Point> centers,
            IntFunction<MovingCell> cells,
            IntFunction<Curve> edges,
            List<Guide> guides) {
        Transform back = drawing.options().get(Layout.DIRECTION).fromDown().inverse();
        Placement placement = new Placement(tree);
        for (int node = 0; node < tree.size(); node++) {
            Point center = back.apply(centers.apply(node));
            placement.put(node, center.x(), center.y());
        }
        if (drawing.traits().hasCells()) {
            MovingCell.putAll(cells, back, placement);
        }
        IntFunction<UnaryOperator<Point>> withBox = node -> drawing.traits().hasCells()
                ? point -> cells.apply(node).fitted(point, drawing.boxAt(node))
                : shift(drawing, node, centers)::apply;
        placement.routeEdges(
                node -> withEnds(edges.apply(node), drawing, node, withBox).transformed(back));
        placement.placeLabels(node -> drawing.labelAt(node)
                .map(spot -> spot.transformed(shift(drawing, node, centers).then(back)))
                .orElse(null));
        guides.forEach(guide -> placement.addGuide(guide.transformed(back)));
        // Leaves that have moved still stand side by side, but no longer on a circle.
        drawing.leafAxes().stream()
                .filter(axis -> !axis.isCircle())
                .forEach(axis -> placement.addLeafAxis(axis.transformed(back)));
        placement.seal();
        return new Drawing<>(
                tree,
                drawing.layout(),
                drawing.options(),
                placement,
                new Drawing.Promises(Arranger.required(drawing.traits()), List.of(), List.of()),
                drawing.warnings(),
                drawing.properties());
    }

    private static Transform shift(Drawing<?> drawing, int node, IntFunction<Point> centers) {
        Point center = centers.apply(node);
        return Transform.translation(center.x() - drawing.xAt(node), center.y() - drawing.yAt(node));
    }

    /** Bends a curve so that its ends lie on the moved boxes where the drawing's edge had them. */
    private static Curve withEnds(
            Curve curve, Drawing<?> drawing, int node, IntFunction<UnaryOperator<Point>> withBox) {
        Curve before = drawing.edgeAt(node);
        Point start = withBox.apply(drawing.tree().parent(node)).apply(before.start());
        Point end = withBox.apply(node).apply(before.end());
        int last = curve.pieceCount();
        Curve.Builder bent = Curve.from(start.x(), start.y());
        for (int i = 1; i <= last; i++) {
            // A point that was level or plumb with an end stays so, which keeps right angles.
            double x = follow(curve.x(i), curve.x(0), curve.x(last), start.x(), end.x(), (double) i / last);
            double y = follow(curve.y(i), curve.y(0), curve.y(last), start.y(), end.y(), (double) i / last);
            bent.arcTo(i == last ? end.x() : x, i == last ? end.y() : y, curve.sweep(i - 1));
        }
        return bent.build();
    }

    private static double follow(double place, double from, double to, double newFrom, double newTo, double otherwise) {
        double share = from == to ? otherwise : Doubles.constrainToRange((place - from) / (to - from), 0, 1);
        return place + (1 - share) * (newFrom - from) + share * (newTo - to);
    }

    private static Curve mapped(Curve curve, UnaryOperator<Point> map) {
        Point start = map.apply(curve.start());
        Curve.Builder image = Curve.from(start.x(), start.y());
        for (int i = 0; i < curve.pieceCount(); i++) {
            Point next = map.apply(curve.piece(i).end());
            image.arcTo(next.x(), next.y(), curve.sweep(i));
        }
        return image.build();
    }

    /** Curves with different numbers of pieces cannot be mixed, so the nearer one stands in. */
    static Curve mix(Curve one, Curve other, double share) {
        if (one.pieceCount() != other.pieceCount()) {
            return share < 0.5 ? one : other;
        }
        Point start = mix(one.start(), other.start(), share);
        Curve.Builder mixed = Curve.from(start.x(), start.y());
        for (int i = 0; i < one.pieceCount(); i++) {
            Point next = mix(one.piece(i).end(), other.piece(i).end(), share);
            mixed.arcTo(next.x(), next.y(), one.sweep(i) + share * (other.sweep(i) - one.sweep(i)));
        }
        return mixed.build();
    }

    static Point mix(Point one, Point other, double share) {
        return new Point(one.x() + share * (other.x() - one.x()), one.y() + share * (other.y() - one.y()));
    }

    private static Point center(Drawing<?> drawing, int node) {
        return new Point(drawing.xAt(node), drawing.yAt(node));
    }
}
