package dev.espalier.layout.perfectangle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.espalier.geometry.Size;
import dev.espalier.geometry.spokes.Frames;
import dev.espalier.geometry.spokes.GreedyPacker;
import dev.espalier.geometry.spokes.Hulls;
import dev.espalier.geometry.spokes.Search;
import dev.espalier.geometry.spokes.Search.Costs;
import dev.espalier.geometry.spokes.Spokes;
import dev.espalier.layout.perfectangle.PerfectAngleLayout.Method;
import dev.espalier.model.ChildOrder;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.SpokeNodes;
import dev.espalier.verify.LayoutContract;
import dev.espalier.verify.Metrics;
import dev.espalier.verify.TestTrees;
import dev.espalier.verify.TreeKind;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class PerfectAngleLayoutTest {
    private static final Layout LAYOUT = new PerfectAngleLayout();
    private static final Options POINTS = Options.of(Layout.POINTS, true);
    private static final Options KEEP = POINTS.with(PerfectAngleLayout.ORDER, ChildOrder.KEEP);

    @TestFactory
    Stream<DynamicTest> contract() {
        return Arrays.stream(Method.values())
                .flatMap(method -> LayoutContract.of(LAYOUT, Options.of(PerfectAngleLayout.METHOD, method))
                        .cases())
                .map(c -> dynamicTest(c.name(), c::run));
    }

    static Stream<Options> ways() {
        return Stream.of(
                POINTS,
                POINTS.with(PerfectAngleLayout.METHOD, Method.HEAVY_PATH),
                POINTS.with(PerfectAngleLayout.METHOD, Method.ANNULI),
                KEEP);
    }

    @ParameterizedTest
    @MethodSource("ways")
    @Tag("large")
    void holdsOnAllSmallTreesAndThousandsOfRandomOnes(Options options) {
        Stream<Tree<String>> random = IntStream.range(0, 1500)
                .mapToObj(seed -> TreeKind.values()[seed % TreeKind.values().length].generate(11 + seed % 47, seed));
        Stream.concat(TestTrees.allUpTo(10), random)
                .forEach(tree -> LayoutContract.assertGuarantees(LAYOUT, tree, options));
    }

    @Test
    void aPathThatIsRedrawnStillFitsAmongGreedyOnes() {
        for (int seed = 0; seed < 1000; seed++) {
            Random random = new Random(seed);
            Tree<String> tree = TreeKind.values()[seed % TreeKind.values().length].generate(10 + seed % 70, seed);
            Layout provoked = new ProvokedFallbacks(() -> random.nextInt(3) == 0);
            LayoutContract.assertGuarantees(
                    provoked, seed % 4 == 0 ? TestTrees.withRandomSizes(tree, seed) : tree, Options.DEFAULTS);
        }
    }

    @Test
    void theBoundsAreThoseOfThePaper() {
        Tree<String> tree = TreeKind.COMPLETE.generate(15, 0);
        assertThat(LAYOUT.draw(tree, POINTS).claims().get(0).value()).isEqualTo(8 * 8 * 8 * 15);
        assertThat(LAYOUT.draw(tree, POINTS.with(PerfectAngleLayout.METHOD, Method.HEAVY_PATH))
                        .claims()
                        .get(0)
                        .reason())
                .isEqualTo("2·8^h·n = 15360");
    }

    @ParameterizedTest
    @CsvSource({"COMPLETE, 1023, 49.8", "STAR, 101, 16", "FIBONACCI, 201, 18", "FIBONACCI, 4001, 330"})
    void compactIsCompact(TreeKind kind, int nodes, double spread) {
        assertThat(Metrics.of(LayoutContract.assertGuarantees(LAYOUT, kind.generate(nodes, 0), POINTS))
                        .spread())
                .isLessThan(spread);
    }

    @ParameterizedTest
    @EnumSource(names = {"HEAVY_PATH", "ANNULI"})
    void aMethodThatReordersCannotKeepTheOrder(Method method) {
        assertThatThrownBy(
                        () -> LAYOUT.draw(TreeKind.STAR.generate(4, 0), KEEP.with(PerfectAngleLayout.METHOD, method)))
                .hasMessageContainingAll(PerfectAngleLayout.METHOD.format(method), "method=compact");
    }

    @Test
    void inOrderTheFibonacciCaterpillarGrowsUntilItIsRefused() {
        double small = Metrics.of(LayoutContract.assertGuarantees(LAYOUT, TreeKind.FIBONACCI.generate(201, 0), KEEP))
                .spread();
        double large = Metrics.of(LayoutContract.assertGuarantees(LAYOUT, TreeKind.FIBONACCI.generate(401, 0), KEEP))
                .spread();
        assertThat(large).isGreaterThan(10 * small);
        assertThatThrownBy(() -> LAYOUT.draw(TreeKind.FIBONACCI.generate(8001, 0), KEEP))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("lombardi");
    }

    @Test
    @Tag("large")
    void aLadderThatOutlastsTheBudgetStaysLinearInSize() {
        Tree<String> ladder = TreeKind.CATERPILLAR
                .generate(100_000, 0)
                .withSizes(node -> new Size(6, 6))
                .withLabelSizes(node -> new Size(60, 14));
        Drawing<String> drawing = LAYOUT.draw(ladder);
        assertThat(drawing.bounds().width()).isLessThan(200.0 * ladder.size());
        assertThat(drawing.remarks()).anyMatch(remark -> remark.contains("method=heavy-path"));
    }

    /** The compact method, made to abandon heavy paths at random. */
    private record ProvokedFallbacks(BooleanSupplier provoke) implements Layout, GreedyPacker.Rules {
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
            nodes.place(GreedyPacker.pack(nodes, List.of(Search.mirroring(Costs.TIGHT)), this), true, placement);
        }

        @Override
        public Spokes spokes(Frames frames, int node) {
            return Spokes.spreadOut(frames, node).sortedBySize();
        }

        @Override
        public boolean shouldAbandon(Frames frames, int node) {
            return provoke.getAsBoolean() && provoke.getAsBoolean();
        }

        @Override
        public void review(Frames frames, Hulls hulls, int head) {
            if (Double.isInfinite(frames.disk(head).radius())) {
                HeavyPathRings.redrawIfSmaller(frames, hulls, head);
            }
        }
    }
}
