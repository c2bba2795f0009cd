package dev.espalier.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CurveTest {
    private final RandomShapes randomShapes = new RandomShapes(2);

    @Test
    void givesBackThePiecesThatItWasBuiltFrom() {
        for (int count = 1; count < 20; count++) {
            List<Arc> pieces = chain(count);
            Curve curve = curveOf(pieces);
            assertThat(IntStream.range(0, curve.pieceCount()).mapToObj(curve::piece))
                    .containsExactlyElementsOf(pieces);
            assertThat(curve.start()).isEqualTo(pieces.get(0).start());
            assertThat(curve.end()).isEqualTo(pieces.get(count - 1).end());
            assertThat(curve.length())
                    .isCloseTo(pieces.stream().mapToDouble(Arc::length).sum(), within(1e-9));
        }
    }

    @Test
    void itsBoundsAreThoseOfItsPoints() {
        for (int round = 0; round < 60; round++) {
            List<Arc> pieces = chain(1 + round % 3);
            Bounds bounds = new Bounds();
            curveOf(pieces).addTo(bounds);
            List<Point> points = pieces.stream()
                    .flatMap(arc -> RandomShapes.samples(arc, 400).stream())
                    .toList();
            assertThat(RandomShapes.sides(bounds.box())).containsExactly(RandomShapes.sides(points), within(0.01));
        }
    }

    @Test
    void aCircleIsClosedAndRound() {
        Curve circle = Curve.circle(7, -2, 3);
        Bounds bounds = new Bounds();
        circle.addTo(bounds);
        assertThat(circle.end()).isEqualTo(circle.start());
        assertThat(circle.length()).isCloseTo(6 * Math.PI, within(1e-12));
        assertThat(RandomShapes.sides(bounds.box())).containsExactly(new double[] {4, -5, 10, 1}, within(1e-12));
    }

    @Test
    void piecesOfNoLengthAreLeftOutButOneAlwaysRemains() {
        assertThat(Curve.from(1, 2).lineTo(1, 2).lineTo(1, 5).arcTo(1, 5, 1).build())
                .isEqualTo(Curve.segment(1, 2, 1, 5));
        assertThat(Curve.from(1, 2).lineTo(1, 2).build()).isEqualTo(Curve.segment(1, 2, 1, 2));
    }

    @Test
    void isAValue() {
        Curve arc = Curve.arc(1, 2, 3, 4, 0.5);
        Curve same = Curve.from(1, 2).arcTo(3, 4, 0.5).build();
        assertThat(arc)
                .isEqualTo(same)
                .hasSameHashCodeAs(same)
                .isNotEqualTo(Curve.segment(1, 2, 3, 4))
                .isNotEqualTo(arc.piece(0));
        assertThat(arc.toString()).contains(arc.piece(0).toString());
        assertThat(Curve.segment(1, 2, 3, 4).transformed(Transform.FLIP_X)).isEqualTo(Curve.segment(-1, 2, -3, 4));
    }

    @Test
    void aChainOfTransformsActsAsItsStepsDoOneByOne() {
        Map<Transform, UnaryOperator<Point>> meanings = Map.of(
                Transform.IDENTITY,
                point -> point,
                Transform.SWAP_AXES,
                point -> new Point(point.y(), point.x()),
                Transform.FLIP_X,
                point -> new Point(-point.x(), point.y()),
                Transform.FLIP_Y,
                point -> new Point(point.x(), -point.y()),
                Transform.translation(3, -8),
                point -> new Point(point.x() + 3, point.y() - 8),
                Transform.scaling(1.5),
                point -> new Point(1.5 * point.x(), 1.5 * point.y()));
        // A map of objects without a hash code of their own has no fixed order.
        List<Transform> steps = meanings.keySet().stream()
                .sorted(Comparator.comparingDouble(step -> step.x(1, 2) + 10 * step.y(1, 2)))
                .toList();
        for (int round = 0; round < 100; round++) {
            List<Arc> pieces = chain(2);
            Point expected = pieces.get(1).pointAt(0.3);
            Transform whole = Transform.IDENTITY;
            for (int count = 0; count < 3; count++) {
                Transform one = steps.get(randomShapes.below(steps.size()));
                Transform other = steps.get(randomShapes.below(steps.size()));
                whole = whole.then(one.then(other));
                expected = meanings.get(other).apply(meanings.get(one).apply(expected));
            }
            Arc image = curveOf(pieces).transformed(whole).piece(1);
            assertThat(whole.apply(pieces.get(1).pointAt(0.3)).distanceTo(expected))
                    .isLessThan(1e-9);
            assertThat(image.pointAt(0.3).distanceTo(expected)).isLessThan(1e-9);
            assertThat(Math.cos(
                            image.directionAt(0) - whole.direction(pieces.get(1).directionAt(0))))
                    .isCloseTo(1, within(1e-12));
        }
    }

    private List<Arc> chain(int count) {
        List<Arc> pieces = new ArrayList<>(List.of(randomShapes.arc()));
        while (pieces.size() < count) {
            pieces.add(new Arc(
                    pieces.get(pieces.size() - 1).end(),
                    randomShapes.point(),
                    randomShapes.arc().sweep()));
        }
        return pieces;
    }

    private static Curve curveOf(List<Arc> pieces) {
        Curve.Builder builder =
                Curve.from(pieces.get(0).start().x(), pieces.get(0).start().y());
        pieces.forEach(piece -> builder.arcTo(piece.end().x(), piece.end().y(), piece.sweep()));
        return builder.build();
    }
}
