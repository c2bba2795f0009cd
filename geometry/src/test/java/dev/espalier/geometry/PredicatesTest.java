package dev.espalier.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PredicatesTest {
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

    private static Arc segment(double x1, double y1, double x2, double y2) {
        return new Arc(new Point(x1, y1), new Point(x2, y2), 0);
    }
}
