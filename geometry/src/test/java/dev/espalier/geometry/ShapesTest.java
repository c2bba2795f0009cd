package dev.espalier.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShapesTest {
    private final Random random = new Random(1);

    @Test
    void anArcLiesInItsBoundsAndItsHull() {
        for (int round = 0; round < 300; round++) {
            Arc arc = new Arc(point(), point(), 12 * (random.nextDouble() - 0.5));
            Point probe = point();
            Bounds sampled = new Bounds();
            for (int i = 0; i <= 500; i++) {
                Point on = arc.pointAt(i / 500.0);
                sampled.add(on.x(), on.y());
                assertThat(on.distanceTo(probe)).isBetween(arc.nearestTo(probe) - 1e-9, arc.farthestFrom(probe) + 1e-9);
                assertThat(arc.hull().separation(new TiltedBox(on.x(), on.y(), 0, 0, 1, 0)))
                        .isLessThan(1e-9);
            }
            assertThat(arc.bounds().width()).isCloseTo(sampled.box().width(), within(1e-3 * arc.length()));
            assertThat(arc.bounds().top()).isCloseTo(sampled.box().top(), within(1e-3 * arc.length()));
        }
    }

    @Test
    void aMirroredCurveTurnsTheOtherWay() {
        Curve curve =
                Curve.from(0, 0).lineTo(0, 0).lineTo(1, 0).arcTo(2, 1, 1.5).build();
        Transform transform =
                Transform.SWAP_AXES.then(Transform.translation(5, 0)).then(Transform.scaling(2));
        Arc image = curve.transformed(transform).piece(1);
        assertThat(curve.pieceCount()).isEqualTo(2);
        assertThat(image.pointAt(0.3).distanceTo(transform.apply(curve.piece(1).pointAt(0.3))))
                .isLessThan(1e-12);
        assertThat(image.directionAt(0))
                .isCloseTo(transform.direction(curve.piece(1).directionAt(0)), within(1e-12));
    }

    @Test
    void theIndexFindsExactlyThePairsThatAllPairsFind() {
        for (int count : new int[] {0, 1, 9, 400}) {
            List<TiltedBox> boxes = Stream.generate(
                            () -> TiltedBox.along(point(), 7 * random.nextDouble(), 20 * random.nextDouble(), 1))
                    .limit(count)
                    .toList();
            IntUnaryOperator group = i -> i % 50 < 20 ? i / 50 : ShapeIndex.ALONE;
            List<List<Integer>> expected = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                for (int j = i + 1; j < count; j++) {
                    boolean paired =
                            group.applyAsInt(i) == ShapeIndex.ALONE || group.applyAsInt(i) != group.applyAsInt(j);
                    if (paired && boxes.get(i).overlaps(boxes.get(j))) {
                        expected.add(List.of(i, j));
                    }
                }
            }
            List<List<Integer>> found = new ArrayList<>();
            new ShapeIndex(count, boxes::get, group).visitPairs(0, (first, second, reach) -> {
                found.add(List.of(first, second));
                return reach;
            });
            assertThat(found).hasSameSizeAs(expected).containsAll(expected);
        }
    }

    @Test
    void theEnclosingCircleOfPointsOnAndInACircleIsThatCircle() {
        double[] xs = new double[300];
        double[] ys = new double[300];
        for (int i = 0; i < xs.length; i++) {
            Point point = new Point(1e6, -3).toward(i * 2.1, i < 7 ? 5 : 5 * random.nextDouble());
            xs[i] = point.x();
            ys[i] = point.y();
        }
        Circle circle = EnclosingCircle.of(xs, ys, xs.length);
        assertThat(new double[] {circle.x(), circle.y(), circle.radius()})
                .containsExactly(new double[] {1e6, -3, 5}, within(1e-6));
        assertThat(EnclosingCircle.of(new double[] {0, 1, 2, 1}, new double[4], 4)
                        .radius())
                .isEqualTo(1);
    }

    private Point point() {
        return new Point(100 * random.nextDouble(), 100 * random.nextDouble());
    }
}
