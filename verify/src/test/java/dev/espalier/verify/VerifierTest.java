package dev.espalier.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Predicates;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VerifierTest {
    /** For a guarantee: a drawing that keeps it, a close one that does not, and a node that the verdict must name. */
    record Pair(Guarantee guarantee, Sketch good, Sketch broken, String named) {}

    static Sketch fork() {
        return new Sketch().node(0, -1, 1).node(0, 1, 1);
    }

    static Stream<Pair> pairs() {
        return Stream.of(clearancePairs(), positionPairs(), anglePairs()).flatMap(pairs -> pairs);
    }

    private static Stream<Pair> clearancePairs() {
        return Stream.of(
                new Pair(Guarantee.ATTACHED, fork(), fork().edge(Curve.segment(0, 0, 1, 0.9)), "'c'"),
                new Pair(Guarantee.PLANAR, fork().node(2, 0, 2), fork().node(2, -2, 0), "'d'"),
                new Pair(Guarantee.PLANAR, fork().node(0, 2, 2.1), fork().node(0, 2, 2), "'d'"),
                new Pair(Guarantee.PLANAR, fork().node(2, 0.5, 0.6), fork().node(2, 0.5, 0.5), "'d'"),
                new Pair(Guarantee.PLANAR, fork().node(2, -0.9, 1), fork().node(2, -1, 1), "'b'"),
                new Pair(
                        Guarantee.PLANAR,
                        fork().node(0, 0.5, 3).bent(-0.5),
                        fork().node(0, 0.5, 3).bent(2),
                        "'d'"),
                new Pair(
                        Guarantee.PLANAR,
                        fork().node(2, -2, 1.5).bent(1),
                        fork().node(2, -2, 1.5).bent(-2),
                        "'d'"),
                new Pair(
                        Guarantee.NO_OVERLAP,
                        fork().sized(1, 1).node(2, 2, 1).sized(1, 1),
                        fork().sized(1, 1).node(2, 1.9, 1).sized(1, 1),
                        "'d'"),
                new Pair(
                        Guarantee.NO_OVERLAP,
                        fork().sized(1, 1).node(0, 0, 3),
                        fork().sized(1, 1).node(0, 1.5, 3),
                        "'c'"),
                new Pair(
                        Guarantee.LABELS_APART,
                        fork().label(0).node(2, 1, 4).label(0),
                        fork().label(0).node(2, 1, 4).label(-1),
                        "'c'"));
    }

    /** Three children in order round the root, on rings, which may have curved edges. */
    private static Sketch bowed() {
        return new Sketch().node(0, -1, 0).node(0, 0, -1).node(0, 0.5, 1).promising(Guarantee.RINGS);
    }

    private static Stream<Pair> positionPairs() {
        return Stream.of(
                new Pair(
                        Guarantee.ORDERED,
                        fork().node(0, 1, -1),
                        fork().node(2, 0, 2).node(2, 2, 2).node(0, 0, 1),
                        "'c'"),
                new Pair(
                        Guarantee.ORDERED,
                        fork().promising(Guarantee.DOWNWARD),
                        fork().node(0, 0, 1).promising(Guarantee.DOWNWARD),
                        "'a'"),
                new Pair(
                        Guarantee.OWN_ROWS,
                        new Sketch().node(0, 1, 1).node(0, 1, 2),
                        new Sketch().node(0, 1, 1).node(0, 1, 1.9),
                        "'c'"),
                new Pair(
                        Guarantee.OWN_ROWS,
                        new Sketch().node(0, 1, 1).node(1, 2, 2),
                        new Sketch().node(0, 1, 1).node(1, 1, 2),
                        "'c'"),
                new Pair(
                        Guarantee.ORDERED,
                        bowed().node(3, 1, 2).node(3, 0.9, 2.1),
                        bowed().node(3, 0.9, 2.1).node(3, 1, 2),
                        "'d'"),
                new Pair(Guarantee.STRAIGHT_EDGES, fork(), fork().bent(0.01), "'c'"),
                new Pair(Guarantee.DOWNWARD, fork(), fork().node(2, 2, 1), "'d'"),
                new Pair(Guarantee.LAYERED, fork().node(0, 2, 1), fork().node(0, 1.9, 1), "'d'"),
                new Pair(Guarantee.LAYERED, fork(), fork().node(0, 3, 1.01), "'d'"),
                new Pair(Guarantee.CENTERED, fork(), fork().sized(1, 0), "'a'"),
                new Pair(Guarantee.CONGRUENT, twins(1), twins(1.01), "'b'"),
                new Pair(
                        Guarantee.SYMMETRIC, fork(), new Sketch().node(0, -1, 1).node(0, 2, 1), "'b'"),
                new Pair(Guarantee.PORTED, hung(31), hung(29), "'b'"),
                new Pair(Guarantee.PORTED, hung(31), hung(31).sized(2, 2), "'b'"),
                new Pair(Guarantee.HANGING, hung(30), hung(31), "'b'"),
                new Pair(Guarantee.HV, corner().node(2, 2, 5), corner().node(2, 3, 1), "'d'"),
                new Pair(
                        Guarantee.HV,
                        corner(),
                        new Sketch().node(0, 0, 1).node(1, 3, 1).node(0, 2, 0).node(3, 2, 2),
                        "'a'"),
                new Pair(Guarantee.LOGARITHMIC_HEIGHT, corner(), corner().node(2, 2, 99), "'d'"),
                new Pair(Guarantee.RINGS, fork().node(2, 0, 3), fork().node(2, 1, 0), "'d'"),
                new Pair(Guarantee.RINGS, fork(), fork().node(0, 0, 1), "'d'"),
                new Pair(Guarantee.EVEN_LEAVES, fork().node(0, 1, -1), fork().node(0, 1, 0), "not at its turn"),
                new Pair(Guarantee.ALIGNED_LEAVES, fork(), fork().node(0, 0, 1), "'d'"),
                new Pair(Guarantee.FAITHFUL_DEPTHS, weighed(6), weighed(5), "'b'"),
                new Pair(Guarantee.FAITHFUL_LENGTHS, weighed(Math.sqrt(35)), weighed(6), "'b'"));
    }

    private static Stream<Pair> anglePairs() {
        return Stream.of(
                new Pair(Guarantee.PRESCRIBED_ANGLES, new Sketch().node(0, 1, 0).node(0, -1, 0), fork(), "'a'"),
                new Pair(
                        Guarantee.SINGLE_ARCS,
                        fork().bent(1),
                        fork().edge(Curve.from(0, 0).lineTo(1, 0).lineTo(1, 1).build()),
                        "'c'"),
                new Pair(Guarantee.PERFECT_ANGLES, fork().bent(Math.PI), fork().bent(3.1415), "'a'"),
                new Pair(
                        Guarantee.BOUNDED_SPREAD,
                        fork().claiming(Guarantee.BOUNDED_SPREAD, 0.71),
                        fork().claiming(Guarantee.BOUNDED_SPREAD, 0.7),
                        "0.707"),
                new Pair(Guarantee.CONVEX_FACES, fork().node(0, 0, -1), fork(), "'a'"),
                new Pair(Guarantee.CONVEX_INNER_FACES, fork(), fork().node(2, 1, 2), "'c'"),
                new Pair(Guarantee.CONVEX_INNER_FACES, pincers(-1.1), pincers(-0.9), "closes up"),
                new Pair(
                        Guarantee.OPTIMAL_ANGLES,
                        new Sketch().node(0, -1, 0).node(0, 1, 0).claiming(Guarantee.OPTIMAL_ANGLES, Math.PI),
                        fork().claiming(Guarantee.OPTIMAL_ANGLES, Math.PI / 2),
                        "'a'"),
                new Pair(
                        Guarantee.WITHIN_ARC,
                        fork().claiming(Guarantee.WITHIN_ARC, Math.PI / 2),
                        fork().claiming(Guarantee.WITHIN_ARC, 1.5),
                        "'b'"),
                new Pair(Guarantee.ORTHOGONAL_EDGES, corner(), fork(), "'b'"),
                new Pair(Guarantee.COLUMN_ORDER, fork(), fork().node(0, 0, 1), "'d'"),
                new Pair(Guarantee.ASSISTANTS_BESIDE, hung(2).node(0, -1, 1).assistant(), fork().assistant(), "'c'"),
                new Pair(Guarantee.GRID, fork(), fork().node(2, 1.5, 2), "'d'"));
    }

    private static Sketch hung(double y) {
        return new Sketch().node(0, 3, y);
    }

    private static Sketch corner() {
        return new Sketch().node(0, 0, 1).node(0, 2, 0);
    }

    private static Sketch weighed(double y) {
        return new Sketch().node(0, 0, 2).length(1).node(0, 1, y).length(3).promising(Guarantee.DOWNWARD);
    }

    /** Two forks whose inner leaves run side by side if {@code x} is -1. */
    private static Sketch pincers(double x) {
        return new Sketch()
                .node(0, -1, 1)
                .node(1, -2, 1)
                .node(1, x, 2)
                .node(0, 1, 1)
                .node(4, 1, 2)
                .node(4, 2, 1);
    }

    private static Sketch twins(double x) {
        return new Sketch().node(0, -1, 1).node(1, -1, 2).node(0, 1, 1).node(3, x, 2);
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void passesTheGoodDrawingAndFailsTheBrokenOne(Pair pair) {
        assertThat(Verifier.check(pair.good().drawing(), pair.guarantee())).matches(Verdict::holds);
        Verdict verdict = Verifier.check(pair.broken().drawing(), pair.guarantee());
        assertThat(verdict.holds()).as("%s", pair.guarantee()).isFalse();
        assertThat(verdict.detail()).contains(pair.named());
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void aVerdictIsTheSameInAForestThatGrowsUp(Pair pair) {
        assertThat(Verifier.check(pair.good().twice(Direction.UP), pair.guarantee()))
                .matches(Verdict::holds);
        assertThat(Verifier.check(pair.broken().twice(Direction.UP), pair.guarantee()))
                .matches(verdict -> !verdict.holds());
    }

    @Test
    void everyGuaranteeHasABrokenDrawing() {
        assertThat(Stream.concat(
                        pairs().map(Pair::guarantee), CellChecksTest.pairs().map(CellChecksTest.Pair::guarantee)))
                .contains(Guarantee.values());
    }

    @Test
    void crossingsAgreeWithTryingEveryPair() {
        Random random = new Random(3);
        int crossed = 0;
        for (int round = 0; round < 1500; round++) {
            Tree<String> tree = TreeKind.HUBS.generate(3 + round % 4, round);
            Sketch sketch = new Sketch();
            for (int node = 1; node < tree.size(); node++) {
                sketch.node(tree.parent(node), random.nextGaussian(), random.nextGaussian())
                        .bent(round % 2 * 7 * (random.nextDouble() - 0.5));
            }
            Drawing<String> drawing = sketch.drawing();
            boolean meet = false;
            for (int one = 1; one < tree.size(); one++) {
                for (int other = 1; other < one; other++) {
                    meet |= Predicates.meet(withoutTips(drawing, one), withoutTips(drawing, other), 1e-12);
                }
            }
            crossed += meet ? 1 : 0;
            assertThat(Verifier.check(drawing, Guarantee.PLANAR).holds())
                    .as("round %d", round)
                    .isEqualTo(!meet);
        }
        assertThat(crossed).isBetween(200, 1300);
    }

    private static Arc withoutTips(Drawing<?> drawing, int node) {
        return drawing.edgeAt(node).piece(0).part(1e-6, 1 - 1e-6);
    }

    @Test
    void measures() {
        Metrics metrics = Metrics.of(
                new Sketch().node(0, -3, 4).node(0, 3, 4).node(2, 3, 5).drawing());
        assertThat(new double[] {
                    metrics.area(),
                    metrics.aspectRatio(),
                    metrics.shortestEdge(),
                    metrics.meanEdge(),
                    metrics.longestEdge()
                })
                .containsExactly(new double[] {30, 1.2, 1, 11.0 / 3, 5}, within(1e-12));
        assertThat(metrics.angularResolution()).isCloseTo(2 * Math.atan(0.75), within(1e-12));
        assertThat(Metrics.of(new Sketch()
                                .node(0, 10, 0)
                                .node(0, 0, 0.5)
                                .node(0, -10, 0)
                                .drawing())
                        .spread())
                .isCloseTo(20, within(1e-9));
    }

    @Test
    void theContractFailsALayoutThatBreaksItsWord() {
        Sketch crossing = fork().node(2, -2, 0).promising(Guarantee.PLANAR);
        assertThatThrownBy(() -> LayoutContract.assertGuarantees(
                        crossing, crossing.drawing().tree(), Options.DEFAULTS))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("planar", "(,());");
    }
}
