package dev.espalier.layout.radial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import dev.espalier.model.Axis;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.verify.LayoutContract;
import dev.espalier.verify.TestTrees;
import dev.espalier.verify.TreeKind;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CircularLayoutTest {
    private static final Layout LAYOUT = new CircularLayout();

    @TestFactory
    Stream<DynamicTest> contract() {
        return Stream.of(
                        Options.DEFAULTS,
                        Options.of(CircularLayout.ALIGNED, false)
                                .with(Layout.AXIS, Axis.DISTANCE)
                                .with(CircularLayout.ARC, 250.0))
                .flatMap(options -> LayoutContract.of(LAYOUT, options).cases())
                .map(c -> dynamicTest(c.name(), c::run));
    }

    @ParameterizedTest
    @EnumSource(TreeKind.class)
    void lengthsAreFaithfulAndBarsAreArcsAboutTheRoot(TreeKind kind) {
        for (int seed = 0; seed < 10; seed++) {
            Tree<String> tree = TestTrees.withRandomLengths(kind.generate(80, seed), 0.3, seed)
                    .withLabelSizes(node -> new Size(40, 14));
            Drawing<String> drawing = LayoutContract.assertGuarantees(LAYOUT, tree, Options.DEFAULTS);
            assertThat(drawing.guarantees()).contains(Guarantee.FAITHFUL_DEPTHS, Guarantee.PLANAR);
            assertThat(IntStream.range(1, tree.size())
                            .mapToObj(node -> drawing.edgeAt(node).piece(0)))
                    .allMatch(arc -> arc.isStraight()
                            || Math.abs(arc.radius() - arc.pointAt(0.5).distanceTo(new Point(0, 0))) < 1e-6);
        }
    }

    @Test
    void leadersJoinTheShortLabelledLeavesToTheirLabelsAndTheScaleBarLiesOutside() {
        Tree<String> tree = TestTrees.forest(List.of(TreeKind.STAR.generate(5, 0)), node -> node == 4 ? 10 : node)
                .withLabelSizes(node -> node == 2 ? Size.ZERO : new Size(20 * node, 14));
        Drawing<String> drawing = LAYOUT.draw(tree, Options.of(Layout.GAP, 5.0));
        assertThat(drawing.warnings()).isEmpty();
        assertThat(drawing.guides()).hasSize(3);
        for (int leaf = 1; leaf <= 3; leaf += 2) {
            Arc leader = drawing.guides().get(leaf / 2).curve().piece(0);
            Point label = drawing.labelAt(leaf).orElseThrow().start();
            assertThat(leader.start()).isEqualTo(drawing.boxAt(leaf).center());
            assertThat(leader.end().distanceTo(label)).isBetween(1.0, 5.0);
            assertThat(leader.length()).isLessThan(leader.start().distanceTo(label));
        }
        double outside =
                new Point(0, 0).distanceTo(drawing.labelAt(4).orElseThrow().start()) + 80;
        assertThat(drawing.guides().get(2).curve().piece(0).start().distanceTo(new Point(-outside, outside + 5)))
                .isLessThan(1e-9);
    }

    @Test
    void theLeavesRunClockwiseFromTheTop() {
        Drawing<String> drawing = LAYOUT.draw(TreeKind.STAR.generate(5, 0));
        assertThat(IntStream.rangeClosed(1, 4)
                        .mapToDouble(leaf -> Math.toDegrees(Math.atan2(drawing.yAt(leaf), drawing.xAt(leaf))))
                        .toArray())
                .containsExactly(new double[] {-45, 45, 135, -135}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"180, -157.5, 45", "240, -60, 60", "20, -97.5, 5"})
    void aFanHasItsLeavesAtEqualStepsWithinItsArc(double arc, double first, double step) {
        Tree<String> tree = TreeKind.STAR.generate(5, 0).withLabelSizes(node -> new Size(40, 14));
        Drawing<String> drawing = LayoutContract.assertGuarantees(LAYOUT, tree, Options.of(CircularLayout.ARC, arc));
        for (int leaf = 1; leaf <= 4; leaf++) {
            assertThat(Math.toDegrees(Math.atan2(drawing.yAt(leaf), drawing.xAt(leaf))))
                    .isCloseTo(first + (leaf - 1) * step, within(1e-9));
        }
    }

    @Test
    void aLengthThatLeadsAboveTheRootMovesItOffTheCentre() {
        Tree<String> tree = TestTrees.forest(List.of(TreeKind.STAR.generate(3, 0)), node -> node == 1 ? -1 : 2);
        Drawing<String> drawing = LayoutContract.assertGuarantees(LAYOUT, tree, Options.DEFAULTS);
        assertThat(Math.hypot(drawing.xAt(2), drawing.yAt(2)))
                .isCloseTo(3 * Math.hypot(drawing.xAt(0), drawing.yAt(0)), within(1e-9));
        assertThat(drawing.warnings()).hasSize(2);
    }

    @ParameterizedTest
    @EnumSource(TreeKind.class)
    void lengthsNearTheLimitOfPrecisionCrossNothing(TreeKind kind) {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            Tree<String> tree = TestTrees.forest(
                    List.of(kind.generate(40, seed)),
                    node -> random.nextInt(4) == 0 ? 1 : Math.pow(10, -10 - 6 * random.nextDouble()));
            LayoutContract.assertGuarantees(LAYOUT, tree, Options.DEFAULTS);
        }
    }
}
