package dev.espalier.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArcTest {
    private static final int ROUNDS = 100;
    private static final int STEPS = 400;

    private final RandomShapes randomShapes = new RandomShapes(1);

    @Test
    void followsTheCircleThatItWasCutFrom() {
        for (int round = 0; round < ROUNDS; round++) {
            Point center = randomShapes.point();
            double radius = randomShapes.between(1, 50);
            double first = randomShapes.angle();
            double sweep = randomShapes.between(-6, 6);
            double share = randomShapes.between(0, 1);
            Arc arc = new Arc(center.toward(first, radius), center.toward(first + sweep, radius), sweep);
            double tangent = first + share * sweep + Math.copySign(Math.PI / 2, sweep);
            assertThat(arc.radius()).isCloseTo(radius, within(1e-9));
            assertThat(arc.length()).isCloseTo(radius * Math.abs(sweep), within(1e-9));
            assertThat(arc.bulge()).isCloseTo(radius * (1 - Math.cos(sweep / 2)), within(1e-9));
            assertThat(arc.pointAt(share).distanceTo(center.toward(first + share * sweep, radius)))
                    .isLessThan(1e-9);
            assertThat(Math.IEEEremainder(arc.directionAt(share) - tangent, 2 * Math.PI))
                    .isCloseTo(0, within(1e-9));
            assertThat(arc.pointAt(1)).isEqualTo(arc.end());
        }
    }

    @Test
    void aSegmentIsAnArcThatDoesNotTurn() {
        Arc segment = new Arc(new Point(1, 2), new Point(4, 6), 0);
        assertThat(segment.length()).isEqualTo(5);
        assertThat(segment.radius()).isInfinite();
        assertThat(segment.bulge()).isZero();
        assertThat(segment.pointAt(0.25)).isEqualTo(new Point(1.75, 3));
    }

    @Test
    void aPartLiesOnTheWholeInEitherDirection() {
        for (int round = 0; round < ROUNDS; round++) {
            Arc arc = randomShapes.arc();
            double from = randomShapes.between(0, 1);
            double to = randomShapes.between(0, 1);
            assertThat(arc.part(from, to).pointAt(0.25).distanceTo(arc.pointAt(0.75 * from + 0.25 * to)))
                    .isLessThan(1e-9);
        }
    }

    @Test
    void theBoundsAreThoseOfItsPoints() {
        for (int round = 0; round < ROUNDS; round++) {
            Arc arc = randomShapes.arc();
            assertThat(RandomShapes.sides(arc.bounds()))
                    .containsExactly(RandomShapes.sides(RandomShapes.samples(arc, STEPS)), within(1e-5 * arc.length()));
        }
    }

    @Test
    void theHullIsParallelToTheChordAndTouchesOnAllSides() {
        for (int round = 0; round < ROUNDS; round++) {
            Arc arc = randomShapes.arc();
            double chord = arc.start().directionTo(arc.end());
            assertThat(RandomShapes.sides(turned(RandomShapes.corners(arc.hull()), -chord)))
                    .containsExactly(
                            RandomShapes.sides(turned(RandomShapes.samples(arc, STEPS), -chord)),
                            within(1e-5 * arc.length()));
        }
        Point only = new Point(3, 4);
        assertThat(new Arc(only, only, 0).hull().grown(1).bounds()).isEqualTo(new Box(2, 3, 2, 2));
    }

    @Test
    void theNearestAndFarthestDistancesAreSafeAndTight() {
        for (int round = 0; round < 3 * ROUNDS; round++) {
            Arc arc = randomShapes.arc();
            Point probe = randomShapes.point();
            DoubleSummaryStatistics sampled = RandomShapes.samples(arc, STEPS).stream()
                    .mapToDouble(probe::distanceTo)
                    .summaryStatistics();
            double slack = arc.length() / STEPS + (Math.abs(arc.sweep()) < 0.1 ? 2 * arc.bulge() : 0);
            assertThat(arc.minDistanceTo(probe)).isBetween(sampled.getMin() - slack, sampled.getMin() + 1e-9);
            assertThat(arc.maxDistanceTo(probe)).isBetween(sampled.getMax() - 1e-9, sampled.getMax() + slack);
        }
    }

    private static List<Point> turned(List<Point> points, double angle) {
        Point origin = new Point(0, 0);
        return points.stream()
                .map(point -> Point.polar(origin.distanceTo(point), origin.directionTo(point) + angle))
                .toList();
    }
}
