package dev.espalier.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PredicatesTest {
    private final RandomShapes randomShapes = new RandomShapes(5);

    @Test
    void orientationIsExactNextToALine() {
        Point b = new Point(12, 12);
        Point c = new Point(24, 24);
        for (int i = 0; i < 32; i++) {
            for (int j = 0; j < 32; j++) {
                Point a = new Point(0.5 + i * Math.ulp(0.5), 0.5 + j * Math.ulp(0.5));
                assertThat(Predicates.orientation(a, b, c)).isEqualTo(Integer.compare(j, i));
            }
        }
    }

    @Test
    void arcsMeetAsArcsAndNotAsChords() {
        Arc dome = new Arc(new Point(-1, 0), new Point(1, 0), Math.PI);
        assertThat(dome.pointAt(0.5).y()).isCloseTo(-1, within(1e-12));
        assertThat(Predicates.meet(dome, segment(0, -0.5, 0, 0.5), 1e-9)).isFalse();
        assertThat(Predicates.meet(dome, segment(0, -1.5, 0, -0.5), 1e-9)).isTrue();
        assertThat(Predicates.meet(dome, segment(-1, -1, 1, -1), 1e-9)).isTrue();
        assertThat(Predicates.meet(dome, segment(-1, -1.000001, 1, -1.000001), 1e-9))
                .isFalse();
    }

    @Test
    void anArcMeetsATiltedBoxItLiesInOrCrosses() {
        TiltedBox diagonal = TiltedBox.along(new Point(0, 0), Math.PI / 4, 10, 2);
        assertThat(Predicates.meet(segment(2, 2, 3, 3), diagonal, 1e-9)).isTrue();
        assertThat(Predicates.meet(segment(0, 5, 5, 0), diagonal, 1e-9)).isTrue();
        assertThat(Predicates.meet(segment(4, 0, 7, 3), diagonal, 1e-9)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0x1p-540, 0x1p520})
    void orientationIsThatOfWholeNumbersEvenWhereProductsUnderflowOrOverflow(double scale) {
        for (int round = 0; round < 300; round++) {
            int[] v =
                    IntStream.generate(() -> randomShapes.below(5) - 2).limit(6).toArray();
            int area = v[0] * (v[3] - v[5]) + v[2] * (v[5] - v[1]) + v[4] * (v[1] - v[3]);
            assertThat(Predicates.orientation(
                            new Point(v[0] * scale, v[1] * scale),
                            new Point(v[2] * scale, v[3] * scale),
                            new Point(v[4] * scale, v[5] * scale)))
                    .isEqualTo(Integer.signum(area));
        }
    }

    @Test
    void segmentsOnAGridMeetIfTheyCrossTouchOrOverlap() {
        for (int round = 0; round < 2000; round++) {
            int[] v = IntStream.generate(() -> randomShapes.below(5)).limit(8).toArray();
            Arc one = segment(v[0], v[1], v[2], v[3]);
            Arc other = segment(v[4], v[5], v[6], v[7]);
            // The reference implementation cannot handle segments of zero length.
            if (one.chord() > 0 && other.chord() > 0) {
                assertThat(Predicates.meet(one, other, 1e-9))
                        .isEqualTo(Line2D.linesIntersect(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]));
                assertThat(Predicates.distanceToSegment(other.start(), one.start(), one.end()))
                        .isCloseTo(Line2D.ptSegDist(v[0], v[1], v[2], v[3], v[4], v[5]), within(1e-7));
            }
        }
        assertThat(Predicates.distanceToSegment(new Point(4, 5), new Point(1, 1), new Point(1, 1)))
                .isEqualTo(5);
        assertThat(Predicates.meet(segment(0, 0, 4, 0), segment(2, 1, 2, 3), 1)).isTrue();
    }

    /** Allow twice the tolerance for flattening, and one step's length for sampling. */
    @Test
    void arcsMeetIfTheirPointsComeWithinTheTolerance() {
        int steps = 150;
        for (int round = 0; round < 200; round++) {
            Arc one = randomShapes.arc();
            Arc other = randomShapes.arc();
            List<Point> others = RandomShapes.samples(other, steps);
            double sampled = RandomShapes.samples(one, steps).stream()
                    .mapToDouble(point ->
                            others.stream().mapToDouble(point::distanceTo).min().orElseThrow())
                    .min()
                    .orElseThrow();
            double atLeast = sampled - (one.length() + other.length()) / steps;
            assertThat(Predicates.meet(one, other, sampled + 1e-9)).isTrue();
            if (atLeast > 0) {
                assertThat(Predicates.meet(one, other, atLeast / 3)).isFalse();
            }
        }
    }

    @Test
    void arcsOfNestedCirclesMeetOnlyIfTheGapIsWithinTheTolerance() {
        Arc inner = new Arc(Point.polar(100, 0), Point.polar(100, 4), 4);
        Arc outer = new Arc(Point.polar(100.001, 1), Point.polar(100.001, 5), 4);
        assertThat(Predicates.meet(inner, outer, 0.0011)).isTrue();
        assertThat(Predicates.meet(inner, outer, 0.0001)).isFalse();
        Arc grazing = new Arc(Point.polar(100 + 1e-9, 1), Point.polar(100 + 1e-9, 5), 4);
        assertThat(Predicates.meet(inner, grazing, 1e-11)).isFalse();
    }

    @Test
    void aLoopSmallerThanTheToleranceMeetsOnlyWhatIsNearIt() {
        Arc loop = new Arc(new Point(0, 0), new Point(1e-4, 0), 5);
        assertThat(Predicates.meet(loop, segment(50, 0, 50, 9), 0.01)).isFalse();
        assertThat(Predicates.meet(loop, segment(0.005, 0, 50, 9), 0.01)).isTrue();
    }

    @Test
    void anArcMeetsABoxIfOneOfItsPointsIsInside() {
        int steps = 300;
        for (int round = 0; round < 400; round++) {
            TiltedBox box = randomShapes.tiltedBox();
            Arc arc = randomShapes.arc().part(0, round % 2 == 0 ? 1 : 0.05);
            double nearest = RandomShapes.samples(arc, steps).stream()
                    .mapToDouble(point -> box.separation(new TiltedBox(point.x(), point.y(), 0, 0, 1, 0)))
                    .min()
                    .orElseThrow();
            if (nearest < 0 || nearest > arc.length() / steps) {
                assertThat(Predicates.meet(arc, box, 1e-6)).isEqualTo(nearest < 0);
            }
        }
    }

    private static Arc segment(double x1, double y1, double x2, double y2) {
        return new Arc(new Point(x1, y1), new Point(x2, y2), 0);
    }
}
