package dev.espalier.layout.lombardi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.espalier.geometry.Point;
import dev.espalier.geometry.spokes.Frames;
import dev.espalier.geometry.spokes.GreedyPacker;
import dev.espalier.geometry.spokes.Hulls;
import dev.espalier.geometry.spokes.Search;
import dev.espalier.geometry.spokes.Search.Costs;
import dev.espalier.geometry.spokes.Spokes;
import dev.espalier.layout.lombardi.LombardiLayout.Method;
import dev.espalier.model.Angles;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Tree;
import dev.espalier.model.Trees;
import dev.espalier.model.internal.SpokeNodes;
import dev.espalier.verify.LayoutContract;
import dev.espalier.verify.Metrics;
import dev.espalier.verify.TestTrees;
import dev.espalier.verify.TreeKind;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LombardiLayoutTest {
    private static final Layout LAYOUT = new LombardiLayout();
    private static final Options POINTS = Options.of(Layout.POINTS, true);

    @TestFactory
    Stream<DynamicTest> contract() {
        Stream<Options> even = Arrays.stream(Method.values()).map(method -> Options.of(LombardiLayout.METHOD, method));
        Stream<LayoutContract.Case> uneven = Arrays.stream(Method.values())
                .flatMap(method -> LayoutContract.of(
                                LAYOUT,
                                Options.of(LombardiLayout.METHOD, method).with(Layout.ANGLES, Angles.LEAVES))
                        .cases())
                // A path has no angles to vary.
                .filter(c -> !c.name().contains("a path of"));
        return Stream.concat(
                        even.flatMap(
                                options -> LayoutContract.of(LAYOUT, options).cases()),
                        uneven)
                .map(c -> dynamicTest(c.name(), c::run));
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    @Tag("large")
    void holdsOnAllSmallTreesAndThousandsOfRandomOnes(Method method) {
        Stream<Tree<String>> random = IntStream.range(0, 1500)
                .mapToObj(seed -> TreeKind.values()[seed % TreeKind.values().length].generate(11 + seed % 47, seed));
        Stream.concat(TestTrees.allUpTo(10), random)
                .forEach(tree ->
                        LayoutContract.assertGuarantees(LAYOUT, tree, POINTS.with(LombardiLayout.METHOD, method)));
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void anyAnglesAtAllAreDrawnWithinTheSameBound(Method method) {
        for (int seed = 0; seed < (method == Method.COMPACT ? 120 : 600); seed++) {
            Tree<String> tree = TreeKind.values()[seed % TreeKind.values().length].generate(3 + seed % 53, seed);
            double skew = seed % 11;
            Angles angles = Angles.of((String id) -> {
                int node = tree.indexOf(id);
                return new Random(31L * node + tree.size())
                        .doubles(tree.childCount(node) + Math.min(node, 1L))
                        .map(share -> Math.exp(skew * share))
                        .toArray();
            });
            Drawing<String> drawing = LayoutContract.assertGuarantees(
                    LAYOUT, tree, POINTS.with(LombardiLayout.METHOD, method).with(Layout.ANGLES, angles));
            assertThat(drawing.guarantees())
                    .contains(Guarantee.PRESCRIBED_ANGLES, Guarantee.BOUNDED_SPREAD)
                    .doesNotContain(Guarantee.PERFECT_ANGLES);
        }
    }

    @Test
    void weightsFollowTheCallersNodesThroughAForest() {
        Tree<String> forest =
                TestTrees.forest(List.of(TreeKind.STAR.generate(4, 0), TreeKind.STAR.generate(4, 0)), node -> 1);
        Angles angles = Angles.byWeight((String id) -> id.equals("5") ? 1 : 0);
        Drawing<String> drawing = LayoutContract.assertGuarantees(LAYOUT, forest, POINTS.with(Layout.ANGLES, angles));
        assertThat(Math.toDegrees(Metrics.of(drawing).angularResolution())).isCloseTo(30, within(1e-6));
    }

    @Test
    void aFallbackIsRemarkedOn() {
        // Two leaves have almost the same spoke, so straight edges would have to be very long.
        Angles narrow = Angles.of(node -> new double[] {1e-4, 1, 1});
        Tree<String> star = TreeKind.STAR.generate(4, 0);
        assertThat(LAYOUT.draw(star, POINTS).remarks()).isEmpty();
        assertThat(LAYOUT.draw(star, POINTS.with(Layout.ANGLES, narrow)).remarks())
                .singleElement()
                .asString()
                .contains("a fallback drew 3 of the 3 edges", "method=two-disk");
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 300})
    void theSpreadTakesNoLeapAsADegreeRises(int degree) {
        assertThat(spreadOfSpider(degree + 1)).isLessThan(1.1 * spreadOfSpider(degree - 1));
    }

    private static double spreadOfSpider(int legs) {
        Tree<Integer> spider = Trees.of(
                        0,
                        node -> node == 0
                                ? IntStream.range(0, legs)
                                        .mapToObj(leg -> 10 * leg + 1)
                                        .toList()
                                : node % 10 == 6 ? List.<Integer>of() : List.of(node + 1))
                .build();
        return Metrics.of(LayoutContract.assertGuarantees(LAYOUT, spider, POINTS))
                .spread();
    }

    @Test
    void aSubtreeThatIsRedrawnStillFitsAmongGreedyOnes() {
        for (int seed = 0; seed < 1000; seed++) {
            Tree<String> tree = TreeKind.values()[seed % TreeKind.values().length].generate(10 + seed % 70, seed);
            LayoutContract.assertGuarantees(
                    new ProvokedFallbacks(seed),
                    seed % 4 == 0 ? TestTrees.withRandomSizes(tree, seed) : tree,
                    Options.DEFAULTS);
        }
    }

    @ParameterizedTest
    @CsvSource({"COMPACT, 15", "TWO_DISK, 7.5", "HEAVY_PATH, 1920"})
    void claimsItsBound(Method method, double bound) {
        assertThat(LAYOUT.draw(TreeKind.COMPLETE.generate(15, 0), POINTS.with(LombardiLayout.METHOD, method))
                        .claims()
                        .get(0)
                        .value())
                .isEqualTo(bound);
    }

    @Test
    void aHeavyPathLiesOnCirclesRoundItsLeaf() {
        Tree<String> tree = TreeKind.CATERPILLAR.generate(42, 0);
        Drawing<String> drawing = LAYOUT.draw(tree, POINTS.with(LombardiLayout.METHOD, Method.HEAVY_PATH));
        Point leaf = drawing.boxAt(41).center();
        for (int node = 2; node < 40; node += 2) {
            double outward = leaf.directionTo(drawing.boxAt(node).center());
            double toParent = drawing.edgeAt(node).piece(0).directionAt(1) + Math.PI;
            double toHeavyChild = drawing.edgeAt(node + 2).piece(0).directionAt(0);
            assertThat(Math.cos(toParent - outward))
                    .isPositive()
                    .isCloseTo(-Math.cos(toHeavyChild - outward), within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource({"COMPLETE, 1023, 39", "STAR, 101, 16", "FIBONACCI, 201, 22", "FIBONACCI, 4001, 600"})
    void compactIsCompact(TreeKind kind, int nodes, double spread) {
        assertThat(Metrics.of(LayoutContract.assertGuarantees(LAYOUT, kind.generate(nodes, 0), POINTS))
                        .spread())
                .isLessThan(spread);
    }

    /** The compact method, made to abandon its heavy path at every seventh node. */
    private record ProvokedFallbacks(int seed) implements Layout, GreedyPacker.Rules {
        @Override
        public String id() {
            return "provoked";
        }

        @Override
        public String summary() {
            return "Falls back for no reason.";
        }

        @Override
        public Set<Guarantee> guarantees(Options options) {
            return LAYOUT.guarantees(options);
        }

        @Override
        public void place(Tree<?> tree, Options options, Placement placement) {
            SpokeNodes nodes = new SpokeNodes(tree, options);
            nodes.place(
                    GreedyPacker.pack(nodes, List.of(Search.curved(new Costs(1, 0.3, seed % 2 == 1))), this),
                    false,
                    placement);
        }

        @Override
        public Spokes spokes(Frames frames, int node) {
            return Spokes.inOrder(frames.tree(), node);
        }

        @Override
        public boolean shouldAbandon(Frames frames, int node) {
            return (node + seed) % 7 == 0;
        }

        @Override
        public void review(Frames frames, Hulls hulls, int head) {
            if (Double.isInfinite(frames.disk(head).radius())) {
                new TwoDisks(frames).draw(head);
                hulls.encloseAgain(head);
            }
        }
    }
}
