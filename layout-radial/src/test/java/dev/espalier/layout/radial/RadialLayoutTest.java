package dev.espalier.layout.radial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import dev.espalier.model.Drawing;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.Trees;
import dev.espalier.verify.LayoutContract;
import dev.espalier.verify.Metrics;
import dev.espalier.verify.TestTrees;
import dev.espalier.verify.TreeKind;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RadialLayoutTest {
    private static final Layout LAYOUT = new RadialLayout();

    @TestFactory
    Stream<DynamicTest> contract() {
        return Stream.of(
                        LayoutContract.of(LAYOUT),
                        LayoutContract.of(LAYOUT, Options.of(RadialLayout.RADII, List.of(50.0, 51.0, 80.0, 81.0))))
                .flatMap(LayoutContract::cases)
                .map(c -> dynamicTest(c.name(), c::run));
    }

    @ParameterizedTest
    @EnumSource(names = {"STRINGY", "BINARY", "RAKE", "HUBS"})
    void deepTreesNeitherCrossNorOverlap(TreeKind kind) {
        for (int seed = 0; seed < 12; seed++) {
            Tree<String> tree = kind.generate(700, seed);
            assertThat(Metrics.of(LayoutContract.assertGuarantees(LAYOUT, tree, Options.of(Layout.POINTS, true)))
                            .shortestEdge())
                    .isGreaterThan(0.999);
            LayoutContract.assertGuarantees(
                    LAYOUT,
                    TestTrees.withRandomSizes(tree, seed),
                    Options.of(Layout.GAP, 0.01).with(Layout.LEVEL_GAP, 1.0));
        }
    }

    @Test
    void wedgesFollowSubtreeSizesAndAreClipped() {
        Tree<Integer> tree = Trees.of(0, n -> n == 0 ? List.of(1, 2) : n == 1 ? List.of(3, 4) : List.<Integer>of())
                .build();
        Drawing<Integer> drawing = LAYOUT.draw(
                tree, Options.of(RadialLayout.RADII, List.of(1.0, 2.0)).with(RadialLayout.GUIDES, true));
        Point center = new Point(0, 0);
        assertThat(Stream.of(1, 3, 4, 2)
                        .mapToDouble(n ->
                                Math.toDegrees(center.directionTo(drawing.box(n).center())))
                        .toArray())
                .containsExactly(new double[] {45, 15, 75, -135}, within(1e-9));
        assertThat(drawing.guides()).hasSize(2);
    }

    @Test
    void threeFansOfFortyLabelsAreCleanAndFillTheirCircle() {
        Tree<Integer> tree = Trees.of(
                        0,
                        n -> n > 3
                                ? List.<Integer>of()
                                : IntStream.range(0, n == 0 ? 3 : 40)
                                        .mapToObj(i -> 100 * n + i + 1)
                                        .toList())
                .size(n -> new Size(6, 6))
                .build()
                .withLabelSizes(node -> new Size(60, 14));
        Drawing<Integer> drawing = LayoutContract.assertGuarantees(LAYOUT, tree, Options.of(Layout.GAP, 2.0));
        assertThat(Math.hypot(drawing.xAt(2), drawing.yAt(2))).isLessThan(1.25 * 120 * 16 / (2 * Math.PI));
    }

    @Test
    void radiiMustIncrease() {
        assertThatThrownBy(() -> RadialLayout.RADII.parse("10,10")).hasMessageContaining("increasing");
    }

    @ParameterizedTest
    @EnumSource(names = {"CATERPILLAR", "FIBONACCI", "RAKE", "BROOM"})
    void twiceTheDepthTakesAtMostFourAndAHalfTimesTheWidth(TreeKind kind) {
        assertThat(labelledWidth(kind, 1200)).isLessThan(4.5 * labelledWidth(kind, 600));
    }

    private static double labelledWidth(TreeKind kind, int nodes) {
        Tree<String> tree =
                kind.generate(nodes, 1).withSizes(node -> new Size(6, 6)).withLabelSizes(node -> new Size(40, 14));
        Box bounds = LAYOUT.draw(tree).bounds();
        return Math.max(bounds.width(), bounds.height());
    }
}
