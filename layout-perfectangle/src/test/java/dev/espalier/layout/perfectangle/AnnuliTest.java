package dev.espalier.layout.perfectangle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.geometry.Size;
import dev.espalier.layout.perfectangle.NodeDisk.CenterNode;
import dev.espalier.layout.perfectangle.NodeDisk.LightChild;
import dev.espalier.layout.perfectangle.PerfectAngleLayout.Method;
import dev.espalier.model.Drawing;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.Trees;
import dev.espalier.verify.LayoutContract;
import dev.espalier.verify.Metrics;
import dev.espalier.verify.TreeKind;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Section 2 and Appendix A of the paper. */
class AnnuliTest {
    private static final Layout LAYOUT = new PerfectAngleLayout();
    private static final Options ANNULI = Options.of(PerfectAngleLayout.METHOD, Method.ANNULI);
    private static final Options POINTS = ANNULI.with(Layout.POINTS, true);

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.5, 1, Math.PI / 2})
    void lemma21TheLargestDiskTouchesTheRimAndBothSides(double halfAngle) {
        double radius = new Wedge(halfAngle, 0, 7).largestDisk();
        assertThat((7 - radius) * Math.sin(halfAngle)).isCloseTo(radius, within(1e-12));
        assertThat(new Wedge(halfAngle, 6.99, 7).largestDisk()).isCloseTo(0.005, within(1e-12));
    }

    @Test
    void lemma22ChildrenOfAnyRadiiFitApartWithinThreeTimesTheirSum() {
        Random random = new Random(1);
        for (int round = 0; round < 3000; round++) {
            boolean isRoot = round % 5 == 0;
            double skew = random.nextDouble(6);
            List<LightChild> loads = IntStream.range(0, 1 + round % 23)
                    .mapToObj(i -> new LightChild(
                            i,
                            Math.exp(skew * random.nextDouble()),
                            random.nextInt(4) == 0 ? random.nextDouble(20) : 0))
                    .sorted(LightChild.LARGEST_FIRST)
                    .toList();
            CenterNode center = new CenterNode(loads.size() + (isRoot ? 1 : 2), isRoot, random.nextDouble(0.1, 9));
            NodeDisk disk = NodeDisk.of(center, loads, random.nextBoolean(), random.nextBoolean());
            assertThat(disk.radius)
                    .isLessThanOrEqualTo(center.reach()
                            + 1.5 * loads.stream().mapToDouble(LightChild::span).sum()
                            + 1e-9);
            assertThat(disk.spokes).doesNotHaveDuplicates().doesNotContain(center.heavySpoke(), isRoot ? -1 : 0);
            assertWedgesApart(center, loads, disk);
        }
    }

    private static void assertWedgesApart(CenterNode center, List<LightChild> loads, NodeDisk disk) {
        for (int i = 0; i < loads.size(); i++) {
            Wedge one = disk.wedge(i);
            assertThat(one.nearest(loads.get(i).radius()) + loads.get(i).forwardExtent())
                    .isLessThan(one.outer() * (1 + 1e-8));
            assertThat(between(center, disk.spokes[i], center.heavySpoke())).isGreaterThan(one.halfAngle() - 1e-8);
            for (int j = 0; j < i; j++) {
                Wedge other = disk.wedge(j);
                assertThat(between(center, disk.spokes[i], disk.spokes[j]) > one.halfAngle() + other.halfAngle() - 1e-8
                                || one.inner() >= other.outer()
                                || other.inner() >= one.outer())
                        .isTrue();
            }
        }
    }

    private static double between(CenterNode center, int one, int other) {
        return Math.abs(Math.IEEEremainder(2 * Math.PI * (one - other) / center.degree(), 2 * Math.PI));
    }

    @Test
    void smallChildrenStayInsideUntilTheFirstRefinement() {
        List<LightChild> loads = IntStream.range(0, 10)
                .mapToObj(i -> new LightChild(i, i == 0 ? 50 : 1, 0))
                .toList();
        CenterNode center = new CenterNode(12, false, 1);
        NodeDisk plain = NodeDisk.of(center, loads, false, false);
        NodeDisk refined = NodeDisk.of(center, loads, true, false);
        assertThat(IntStream.range(0, 10).filter(i -> plain.wedge(i).outer() == plain.radius))
                .containsExactly(0);
        assertThat(IntStream.range(0, 10)).allMatch(i -> refined.wedge(i).outer() == refined.radius);
    }

    /** Paths of degree 3 whose disks differ greatly in size are those on which the paper's annuli fail. */
    @Test
    void lemma23NoHeavyEdgeEntersAnotherNodesDisk() {
        for (int seed = 0; seed < 1500; seed++) {
            Random random = new Random(seed);
            Tree<String> tree = (seed % 3 == 0 ? TreeKind.STRINGY : TreeKind.CATERPILLAR)
                    .generate(21, seed)
                    .withSizes(node -> {
                        double side = random.nextInt(3) == 0 ? Math.pow(3, node / 2.0) * random.nextDouble() : 1;
                        return new Size(side, side);
                    });
            Drawing<String> drawing = LayoutContract.assertGuarantees(
                    LAYOUT, tree, ANNULI.with(Layout.GAP, 0.1).with(Layout.LEVEL_GAP, 0.1));
            for (int node = 2; seed % 3 > 0 && node < 19; node += 2) {
                double offAxis = drawing.edgeAt(node).piece(0).directionAt(0)
                        - drawing.edgeAt(2).piece(0).directionAt(0);
                assertThat(Math.cos(offAxis)).isGreaterThan(0.5 - 1e-6);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void theorem24HoldsWithAnyNumberOfRefinements(int refinements) {
        for (int seed = 0; seed < 240; seed++) {
            Tree<String> tree = TreeKind.values()[seed % TreeKind.values().length].generate(3 + seed / 2, seed);
            Options options = ANNULI.with(PerfectAngleLayout.REFINEMENTS, refinements);
            Drawing<String> points = LayoutContract.assertGuarantees(LAYOUT, tree, options.with(Layout.POINTS, true));
            assertThat(points.claims().get(0).reason()).startsWith("2·8^h·n");
            assertThat(points.warnings()).isEmpty();
            LayoutContract.assertGuarantees(LAYOUT, tree.withLabelSizes(node -> new Size(node * 37 % 90, 12)), options);
        }
    }

    @Test
    void theSecondAndThirdRefinementsEachAtLeastHalveTheSpreadOfAFiveAryTree() {
        Tree<Integer> tree = Trees.of(
                        0,
                        node -> node > 30
                                ? List.<Integer>of()
                                : IntStream.rangeClosed(5 * node + 1, 5 * node + 5)
                                        .boxed()
                                        .toList())
                .build();
        double[] spreads = IntStream.rangeClosed(1, 3)
                .mapToDouble(count -> Metrics.of(LAYOUT.draw(tree, POINTS.with(PerfectAngleLayout.REFINEMENTS, count)))
                        .spread())
                .toArray();
        assertThat(spreads[1]).isLessThan(spreads[0] / 2).isGreaterThan(2 * spreads[2]);
    }

    @Test
    void aSmallSubtreeGrowsToFillItsWedge() {
        Map<String, List<String>> children = Map.of(
                "root", List.of("heavy", "large", "small"),
                "heavy", List.of("1", "2", "3", "4", "5", "6", "7", "8", "9", "10"),
                "large", List.of("a", "b", "c", "d", "e", "f", "g", "h", "i"),
                "small", List.of("tip"));
        Tree<String> tree =
                Trees.of("root", node -> children.getOrDefault(node, List.of())).build();
        assertThat(LAYOUT.draw(tree, POINTS).edge("tip").orElseThrow().length()).isGreaterThan(1.5);
        assertThat(LAYOUT.draw(tree, POINTS.with(PerfectAngleLayout.REFINEMENTS, 1))
                        .edge("tip")
                        .orElseThrow()
                        .length())
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void refinementsOfAnotherMethodAreWarnedOf() {
        assertThat(LAYOUT.draw(TreeKind.STAR.generate(3, 0), Options.of(PerfectAngleLayout.REFINEMENTS, 1))
                        .warnings())
                .singleElement()
                .asString()
                .contains("method=annuli");
    }
}
