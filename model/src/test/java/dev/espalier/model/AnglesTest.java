package dev.espalier.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnglesTest {
    private static final Map<String, List<String>> CHILDREN =
            Map.of("root", List.of("fork", "b", "c"), "fork", List.of("d", "fan"), "fan", List.of("e", "f", "g"));
    private static final Tree<String> TREE = Trees.of("root", node -> CHILDREN.getOrDefault(node, List.of()))
            .label(node -> node)
            .build();

    @Test
    void evenAnglesDivideTheTurnByTheDegree() {
        assertDegrees(Angles.EVEN, "root", 120, 120, 120);
        assertDegrees(Angles.EVEN, "fan", 90, 90, 90, 90);
        assertDegrees(Angles.EVEN, "b", 360);
    }

    @Test
    void childrenShareTheirRoomByLeavesAndTheParentKeepsItsOwn() {
        // Sectors of 210, 75 and 75 degrees; and of 120, 75 and 165.
        assertDegrees(Angles.LEAVES, "root", 142.5, 75, 142.5);
        assertDegrees(Angles.LEAVES, "fork", 97.5, 120, 142.5);
        assertDegrees(Angles.LEAVES, "fan", 90, 90, 90, 90);
    }

    @Test
    void aWeightOfZeroStillLeavesAnAngle() {
        assertDegrees(Angles.byWeight((String node) -> node.equals("fork") ? 1e308 : 0), "root", 165, 30, 165);
        assertDegrees(Angles.byWeight(node -> 0), "root", 120, 120, 120);
    }

    @Test
    void givenCornersAreScaledToAFullTurnAndLeavesAreNotAsked() {
        Angles angles = Angles.of(node -> new double[] {1, 2, 9});
        assertDegrees(angles, "fork", 30, 60, 270);
        assertDegrees(angles, "b", 360);
    }

    static Stream<double[]> badCorners() {
        return Stream.of(
                new double[] {1, 1},
                new double[] {1, 0, 1},
                new double[] {-1, -1, -1},
                new double[] {1, 1e-7, 1},
                new double[] {1, Double.NaN, 1},
                new double[] {1, Double.POSITIVE_INFINITY, 1});
    }

    @ParameterizedTest
    @MethodSource("badCorners")
    void cornersThatCannotBeDrawnAreRefused(double[] corners) {
        assertThatThrownBy(() -> Angles.of(node -> corners).in(TREE).apply(1))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'fork'", "3 positive numbers");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
    void weightsThatCannotBeDrawnAreRefused(double weight) {
        assertThatThrownBy(() -> Angles.byWeight(node -> weight).in(TREE).apply(1))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("'d'", "0 or more");
    }

    @Test
    void theOptionTakesItsTwoNamesAndAnyFunction() {
        assertThat(Layout.ANGLES.parse("Leaves")).isSameAs(Angles.LEAVES);
        assertThat(Layout.ANGLES.parse("even")).isSameAs(Options.DEFAULTS.get(Layout.ANGLES));
        assertThat(Options.of(Layout.ANGLES, Angles.byWeight(node -> 1))).hasToString("angles=by-weight");
        assertThatThrownBy(() -> Layout.ANGLES.parse("by-weight")).hasMessageContaining("even, leaves");
    }

    private static void assertDegrees(Angles angles, String node, double... degrees) {
        assertThat(Arrays.stream(angles.in(TREE).apply(TREE.indexOf(node)))
                        .map(Math::toDegrees)
                        .toArray())
                .containsExactly(degrees, within(1e-9));
    }
}
