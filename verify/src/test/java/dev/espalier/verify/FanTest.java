package dev.espalier.verify;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Predicates;
import dev.espalier.model.EdgeStyle;
import dev.espalier.model.Guarantee;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The bent edges of one parent, where only some pairs are tested. */
class FanTest {
    @Test
    void agreesWithTryingEveryPair() {
        Random random = new Random(5);
        int crossed = 0;
        for (int round = 0; round < 1500; round++) {
            List<Curve> edges = new ArrayList<>();
            double swirl = random.nextGaussian();
            int count = 4 + random.nextInt(8);
            for (int i = 0; i < count; i++) {
                edges.add(spiral(random, 2 * Math.PI * i / count + round, swirl, 0.9 / count, round % 2));
            }
            Collections.shuffle(edges, random);
            boolean meet = false;
            for (int one = 0; one < count; one++) {
                for (int other = 0; other < one; other++) {
                    meet |= meet(edges.get(one), edges.get(other));
                }
            }
            crossed += meet ? 1 : 0;
            assertThat(star(edges).verdict(Guarantee.PLANAR).holds())
                    .as("round %d", round)
                    .isEqualTo(!meet);
        }
        assertThat(crossed).isBetween(400, 1100);
    }

    /** Winds outward for some steps, so that short edges end between long ones that may yet cross. */
    private static Curve spiral(Random random, double start, double swirl, double wobble, int bend) {
        Curve.Builder edge = Curve.from(0, 0);
        double angle = start;
        for (int step = 1, steps = 1 + random.nextInt(4); step <= steps; step++) {
            angle += 0.5 * swirl + 2.5 * wobble * random.nextGaussian();
            Point next = Point.polar(step * step + 0.3 * random.nextDouble(), angle);
            edge.arcTo(next.x(), next.y(), bend * (0.5 * swirl + 0.2 * random.nextGaussian()));
        }
        return edge.build();
    }

    private static boolean meet(Curve one, Curve other) {
        for (int i = 0; i < one.pieceCount(); i++) {
            for (int j = 0; j < other.pieceCount(); j++) {
                if (Predicates.meet(offTheTip(one, i), offTheTip(other, j), 1e-12)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static Arc offTheTip(Curve edge, int piece) {
        return edge.piece(piece).part(piece == 0 ? 1e-6 : 0, 1);
    }

    @ParameterizedTest
    @EnumSource(EdgeStyle.class)
    void findsTheOneEdgeOfAWideFanThatDipsUnderItsNeighbor(EdgeStyle style) {
        Random random = new Random(1);
        List<Curve> edges = new ArrayList<>();
        for (int child = -200; child <= 200; child++) {
            edges.add(style.route(0, 0, 5, 35, 20 * child, 40 + random.nextInt(9)));
        }
        assertThat(star(edges).verdict(Guarantee.PLANAR)).matches(Verdict::holds);
        for (int round = 0; round < 10; round++) {
            List<Curve> changed = new ArrayList<>(edges);
            double x = 20 * (random.nextInt(398) - 199) + 10;
            changed.add(random.nextInt(400), hooked(style.route(0, 0, 5, 35, x, 38), x + 5));
            assertThat(star(changed).verdict(Guarantee.PLANAR)).matches(Verdict::holds);
            changed.add(random.nextInt(400), hooked(style.route(0, 0, 5, 35, x + 7, 39), x + 12));
            assertThat(star(changed).verdict(Guarantee.PLANAR)).matches(verdict -> !verdict.holds());
        }
    }

    private static Curve hooked(Curve edge, double x) {
        Curve.Builder longer = Curve.from(edge.x(0), edge.y(0));
        for (int piece = 0; piece < edge.pieceCount(); piece++) {
            longer.arcTo(edge.x(piece + 1), edge.y(piece + 1), edge.sweep(piece));
        }
        return longer.lineTo(x, edge.end().y()).build();
    }

    @Test
    void stubsMayBranchOffARailButNotCrossTheNext() {
        for (double stub : new double[] {-6, -4}) {
            List<Curve> edges = new ArrayList<>();
            for (int row = 2; row < 12; row++) {
                edges.add(hooked(EdgeStyle.ELBOW.route(0, 0, 0, 2, -10, row), row == 9 ? stub : -9));
                edges.add(hooked(EdgeStyle.ELBOW.route(0, 0, 0, 2, -5, row + 0.5), -4));
            }
            assertThat(star(edges).verdict(Guarantee.PLANAR).holds()).isEqualTo(stub < -5);
        }
    }

    private static Sketch star(List<Curve> edges) {
        Sketch star = new Sketch();
        edges.forEach(edge -> star.node(0, edge.end().x(), edge.end().y()).edge(edge));
        return star;
    }
}
