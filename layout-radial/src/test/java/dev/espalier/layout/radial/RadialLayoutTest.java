package dev.espalier.layout.radial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import dev.espalier.model.Drawing;
import dev.espalier.model.LabelSpot;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.Trees;
import dev.espalier.verify.LayoutContract;
import dev.espalier.verify.Metrics;
import dev.espalier.verify.TestTrees;
import dev.espalier.verify.TreeKind;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RadialLayoutTest {
    private static final Layout LAYOUT = new RadialLayout();
    private static final Options POINTS = Options.of(Layout.POINTS, true);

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

    @ParameterizedTest
    @EnumSource(TreeKind.class)
    void circlesOneApartTakeAnAreaQuadraticInTheHeightAlone(TreeKind kind) {
        Tree<String> tree = kind.generate(120, 1);
        Drawing<String> drawing =
                LayoutContract.assertGuarantees(LAYOUT, tree, POINTS.with(RadialLayout.RADII, List.of(1.0)));
        assertThat(outerRadius(drawing)).isCloseTo(tree.maxDepth(), within(1e-9));
        assertThat(Metrics.of(drawing).shortestEdge()).isGreaterThan(1 - 1e-9);
    }

    @Test
    void nodesOneApartCannotKeepToTheTheoremsArea() {
        int height = 12;
        Tree<String> complete = TreeKind.COMPLETE.generate((2 << height) - 1, 0);
        double least = (1 << height) / (2 * Math.PI);
        assertThat(least).isGreaterThan(10 * 3 * height);
        // Clipping at the first circle cuts the leaves' wedges to two thirds.
        assertThat(outerRadius(LAYOUT.draw(complete, POINTS))).isBetween(least, 1.52 * least);
    }

    @ParameterizedTest
    @EnumSource(TreeKind.class)
    void nodesOneApartTakeARadiusOfAtMostSizeTimesHeight(TreeKind kind) {
        for (int nodes = 2; nodes < 3000; nodes *= 3) {
            Tree<String> tree = kind.generate(nodes, nodes);
            Drawing<String> drawing = LAYOUT.draw(tree, POINTS);
            assertThat(outerRadius(drawing)).isLessThanOrEqualTo((double) nodes * tree.maxDepth());
            assertThat(Metrics.of(drawing).spread()).isLessThanOrEqualTo(outerRadius(drawing) * (1 + 1e-9));
        }
    }

    private static double outerRadius(Drawing<?> drawing) {
        return IntStream.range(0, drawing.tree().size())
                .mapToDouble(node -> Math.hypot(drawing.xAt(node), drawing.yAt(node)))
                .max()
                .orElseThrow();
    }

    /** The limits are 2% above the radius reached, so that a plan that gets worse is noticed. */
    @ParameterizedTest
    @CsvSource({
        "RANDOM, 40, 441",
        "RANDOM, 300, 2870",
        "BINARY, 150, 1050",
        "COMPLETE, 255, 887",
        "HUBS, 200, 2580",
        "BUSHY, 300, 1470",
        "STRINGY, 100, 1220",
        "CATERPILLAR, 60, 1810",
        "BROOM, 60, 1890"
    })
    void labelledTreesStayCompact(TreeKind kind, int nodes, double limit) {
        assertThat(outerRadius(
                        LayoutContract.assertGuarantees(LAYOUT, labelled(kind.generate(nodes, 1)), Options.DEFAULTS)))
                .isLessThan(limit);
    }

    @Test
    void aForksLabelLiesBesideItsEdgeAndNotOnIt() {
        Tree<String> tree = labelled(TreeKind.COMPLETE.generate(15, 0));
        Drawing<String> drawing = LAYOUT.draw(tree);
        for (int node = 1; node < tree.size(); node++) {
            LabelSpot spot = drawing.labelAt(node).orElseThrow();
            Point at = drawing.boxAt(node).center();
            double outward = Math.atan2(at.y(), at.x());
            double aside = at.distanceTo(spot.start()) * Math.sin(at.directionTo(spot.start()) - outward);
            double parentAside =
                    Math.sin(at.directionTo(drawing.boxAt(tree.parent(node)).center()) - outward);
            assertThat(Math.cos(spot.angle() - outward)).isCloseTo(tree.isLeaf(node) ? 1 : -1, within(1e-9));
            assertThat(Math.abs(aside)).isCloseTo(tree.isLeaf(node) ? 0 : 7, within(1e-9));
            assertThat(aside * parentAside).isLessThan(1e-9);
        }
    }

    @Test
    void theRootsLabelTakesTheMiddleOfTheWidestGap() {
        for (int seed = 0; seed < 20; seed++) {
            Tree<String> tree = labelled(TreeKind.RANDOM.generate(25, seed));
            Drawing<String> drawing = LAYOUT.draw(tree);
            double[] rays = IntStream.range(1, tree.size())
                    .filter(node -> tree.parent(node) == 0)
                    .mapToDouble(node -> Math.atan2(drawing.yAt(node), drawing.xAt(node)))
                    .toArray();
            double taken = clearance(rays, drawing.labelAt(0).orElseThrow().angle());
            assertThat(IntStream.range(0, 360))
                    .allMatch(degrees -> clearance(rays, Math.toRadians(degrees)) <= taken + 1e-9);
        }
    }

    private static double clearance(double[] rays, double angle) {
        return Arrays.stream(rays)
                .map(ray -> Math.abs(Math.IEEEremainder(ray - angle, 2 * Math.PI)))
                .min()
                .orElseThrow();
    }

    private static Tree<String> labelled(Tree<String> tree) {
        return tree.withSizes(node -> new Size(6, 6)).withLabelSizes(node -> new Size(40, 14));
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
        Tree<String> tree = labelled(kind.generate(nodes, 1));
        Box bounds = LAYOUT.draw(tree).bounds();
        return Math.max(bounds.width(), bounds.height());
    }
}
