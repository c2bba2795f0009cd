package dev.espalier.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeStyleTest {
    @ParameterizedTest
    @EnumSource
    void aChildStraightBelowGetsOneSegment(EdgeStyle style) {
        assertThat(style.route(5, 1, 10, 30, 5, 40)).isEqualTo(Curve.segment(5, 1, 5, 40));
    }

    @Test
    void anElbowCrossesHalfwayDownTheBand() {
        assertThat(EdgeStyle.ELBOW.route(5, 1, 10, 30, -8, 40))
                .isEqualTo(Curve.from(5, 1)
                        .lineTo(5, 20)
                        .lineTo(-8, 20)
                        .lineTo(-8, 40)
                        .build());
    }

    @Test
    void aStraightEdgeSlantsOnlyWithinTheBandAndLeavesNoSlivers() {
        assertThat(EdgeStyle.STRAIGHT.route(5, 1, 10, 30, -8, 40))
                .isEqualTo(Curve.from(5, 1)
                        .lineTo(5, 10)
                        .lineTo(-8, 30)
                        .lineTo(-8, 40)
                        .build());
        assertThat(EdgeStyle.STRAIGHT.route(5, 10 - 1e-6, 10, 30, -8, 30 + 1e-6))
                .isEqualTo(Curve.segment(5, 10 - 1e-6, -8, 30 + 1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-300, -20, -3, 0.5, 12, 20, 90})
    void aCurvedEdgeHasNoCornerAndStaysBetweenItsPorts(double across) {
        Curve edge = EdgeStyle.CURVED.route(5, 1, 10, 30, 5 + across, 40);
        assertThat(List.of(edge.start(), edge.end())).containsExactly(new Point(5, 1), new Point(5 + across, 40));
        double heading = Math.PI / 2;
        for (int piece = 0; piece < edge.pieceCount(); piece++) {
            double chord = Math.atan2(edge.y(piece + 1) - edge.y(piece), edge.x(piece + 1) - edge.x(piece));
            assertThat(chord - edge.sweep(piece) / 2).isCloseTo(heading, within(1e-9));
            heading += edge.sweep(piece);
            assertThat((edge.x(piece) - 5) / across).isBetween(-0.0, 1.0);
            assertThat(edge.y(piece + 1)).isGreaterThan(edge.y(piece));
        }
        assertThat(heading).isCloseTo(Math.PI / 2, within(1e-9));
    }
}
