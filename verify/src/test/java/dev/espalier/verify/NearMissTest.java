package dev.espalier.verify;

import static dev.espalier.model.Guarantee.ATTACHED;
import static dev.espalier.model.Guarantee.BOUNDED_SPREAD;
import static dev.espalier.model.Guarantee.CONVEX_FACES;
import static dev.espalier.model.Guarantee.CONVEX_INNER_FACES;
import static dev.espalier.model.Guarantee.FAITHFUL_DEPTHS;
import static dev.espalier.model.Guarantee.FAITHFUL_LENGTHS;
import static dev.espalier.model.Guarantee.LABELS_APART;
import static dev.espalier.model.Guarantee.OPTIMAL_ANGLES;
import static dev.espalier.model.Guarantee.PLANAR;
import static dev.espalier.model.Guarantee.WITHIN_ARC;
import static dev.espalier.verify.VerifierTest.fork;
import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.model.Direction;
import dev.espalier.model.Guarantee;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Broken drawings that an exemption, a tolerance or an empty check might wrongly let pass. */
class NearMissTest {
    /** A drawing that keeps a guarantee, a similar one that breaks it, and what the verdict must say. */
    record NearMiss(String name, Guarantee guarantee, Sketch good, Sketch broken, String said) {
        @Override
        public String toString() {
            return guarantee.id() + ": " + name;
        }
    }

    static Stream<NearMiss> nearMisses() {
        return Stream.of(
                        EdgeNearMisses.ofEdges(),
                        EdgeNearMisses.ofZeroLengths(),
                        PositionNearMisses.ofBoxes(),
                        PositionNearMisses.ofPlaces(),
                        ChartNearMisses.all(),
                        AngleNearMisses.ofLeaves(),
                        AngleNearMisses.ofAngles(),
                        AngleNearMisses.ofRequests(),
                        EdgeNearMisses.ofSharedStarts(),
                        AngleNearMisses.ofFaces())
                .flatMap(nearMisses -> nearMisses);
    }

    @ParameterizedTest
    @MethodSource("nearMisses")
    void failsTheNearMiss(NearMiss nearMiss) {
        assertThat(nearMiss.good().verdict(nearMiss.guarantee()))
                .matches(Verdict::holds)
                .matches(Verdict::applies);
        Verdict verdict = nearMiss.broken().verdict(nearMiss.guarantee());
        assertThat(verdict).matches(found -> !found.holds()).matches(Verdict::applies);
        assertThat(verdict.detail().replaceAll(" \\(node \\d+\\)", "")).contains(nearMiss.said());
    }

    @ParameterizedTest
    @MethodSource("nearMisses")
    void failsTheNearMissInAForestToo(NearMiss nearMiss) {
        assertThat(Verifier.check(nearMiss.good().twice(Direction.DOWN), nearMiss.guarantee()))
                .matches(Verdict::holds);
        assertThat(Verifier.check(nearMiss.broken().twice(Direction.DOWN), nearMiss.guarantee()))
                .matches(verdict -> !verdict.holds());
    }

    static Stream<Verdict> withNothingToJudge() {
        return Stream.of(
                fork().verdict(LABELS_APART),
                fork().verdict(FAITHFUL_DEPTHS),
                fork().length(0).verdict(FAITHFUL_LENGTHS),
                fork().verdict(WITHIN_ARC),
                fork().claiming(Guarantee.RINGS, 3).verdict(Guarantee.RINGS),
                fork().claiming(WITHIN_ARC, 2 * Math.PI).verdict(WITHIN_ARC),
                fork().verdict(BOUNDED_SPREAD),
                fork().claiming(BOUNDED_SPREAD, Double.POSITIVE_INFINITY).verdict(BOUNDED_SPREAD),
                fork().claiming(BOUNDED_SPREAD, Double.NaN).verdict(BOUNDED_SPREAD),
                fork().promising(CONVEX_INNER_FACES).verdict(OPTIMAL_ANGLES),
                fork().claiming(WITHIN_ARC, 2).verdict(OPTIMAL_ANGLES),
                fork().claiming(WITHIN_ARC, 4).promising(CONVEX_INNER_FACES).verdict(OPTIMAL_ANGLES),
                fork().claiming(WITHIN_ARC, Math.PI).promising(CONVEX_FACES).verdict(OPTIMAL_ANGLES));
    }

    @ParameterizedTest
    @MethodSource("withNothingToJudge")
    void aCheckThatDoesNotApplySaysSoAndNeverHolds(Verdict verdict) {
        assertThat(verdict).matches(found -> !found.holds() && !found.applies());
        assertThat(verdict.detail()).startsWith("does not apply: ");
    }

    @Test
    void aDrawingIsSoundWithoutLabelsButNotWithAPromiseThatCannotBeChecked() {
        assertThat(Verifier.check(fork().promising(LABELS_APART).drawing()))
                .extracting(Verdict::guarantee)
                .containsExactly(ATTACHED);
        assertThat(Verifier.check(fork().promising(FAITHFUL_DEPTHS).drawing()))
                .extracting(Verdict::holds)
                .containsExactly(true, false);
    }

    @Test
    void aVerdictThatHoldsGivesTheLayoutsReason() {
        assertThat(fork().claiming(BOUNDED_SPREAD, 1).verdict(BOUNDED_SPREAD).detail())
                .isEqualTo("the spread is within its bound (claimed)");
        assertThat(fork().claiming(BOUNDED_SPREAD, 1).verdict(PLANAR).detail()).isEqualTo("no two edges cross");
    }
}
