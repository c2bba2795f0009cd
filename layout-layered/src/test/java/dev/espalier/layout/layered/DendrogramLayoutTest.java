package dev.espalier.layout.layered;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.espalier.geometry.Size;
import dev.espalier.model.Attribute;
import dev.espalier.model.Axis;
import dev.espalier.model.BranchLengths;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Gaps;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Guide;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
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

class DendrogramLayoutTest {
    private static final Layout LAYOUT = new DendrogramLayout();

    @TestFactory
    Stream<DynamicTest> contract() {
        return Stream.of(
                        Options.DEFAULTS,
                        Options.of(Layout.ALIGN, true).with(Layout.AXIS, Axis.AGE),
                        Options.of(Layout.COUSIN_GAP, 25.0).with(DendrogramLayout.FORK, DendrogramLayout.Fork.MEAN))
                .flatMap(options -> LayoutContract.of(LAYOUT, options).cases())
                .map(c -> dynamicTest(c.name(), c::run));
    }

    /** The numbers are those of d3-hierarchy 3.1.3, from {@code cluster().nodeSize([10, 30])}. */
    @Test
    void givesTheCoordinatesOfD3sCluster() {
        TreeBuilder builder = new TreeBuilder();
        IntStream.of(-1, 0, 1, 1, 1, 0, 0, 6, 7, 7, 6).forEach(builder::add);
        Drawing<String> drawing = LAYOUT.draw(
                builder.build(),
                Options.of(Layout.POINTS, true)
                        .with(DendrogramLayout.FORK, DendrogramLayout.Fork.MEAN)
                        .with(Layout.GAP, 10.0)
                        .with(Layout.COUSIN_GAP, 20.0)
                        .with(Layout.LEVEL_GAP, 30.0));
        assertThat(IntStream.range(0, 11)
                        .mapToDouble(node -> drawing.xAt(node) - drawing.xAt(0))
                        .toArray())
                .containsExactly(
                        new double[] {0, -32.5, -42.5, -32.5, -22.5, -2.5, 35, 22.5, 17.5, 27.5, 47.5}, within(1e-9));
        assertThat(IntStream.range(0, 11).mapToDouble(drawing::yAt).toArray())
                .containsExactly(0, 60, 90, 90, 90, 90, 30, 60, 90, 90, 90);
    }

    @Test
    void aTreesOwnGapsAreKeptAndLeavesAreThenNotEven() {
        Tree<String> plain = TreeKind.COMPLETE.generate(7, 0);
        Tree<String> tree =
                Gaps.aboveLevels(Gaps.between(plain, (left, right) -> plain.indexOf(left)), depth -> 100 * depth);
        Drawing<String> drawing = LayoutContract.assertGuarantees(LAYOUT, tree, Options.DEFAULTS);
        assertThat(IntStream.of(2, 3, 5, 6).mapToDouble(drawing::xAt).toArray())
                .containsExactly(new double[] {0, 2, 5, 10}, within(1e-9));
        assertThat(IntStream.of(0, 1, 2).mapToObj(drawing::yAt)).containsExactly(0.0, 100.0, 300.0);
        assertThat(drawing.guarantees()).doesNotContain(Guarantee.EVEN_LEAVES).contains(Guarantee.NO_OVERLAP);
        assertThat(drawing.warnings()).isEmpty();
        assertThat(LAYOUT.draw(Gaps.aboveLevels(TestTrees.withRandomLengths(plain, 0, 1), depth -> 100))
                        .warnings())
                .singleElement()
                .asString()
                .contains("depth shows branch lengths");
    }

    @ParameterizedTest
    @EnumSource(Direction.class)
    void ownGapsKeepEveryGuaranteeThatIsLeft(Direction direction) {
        for (TreeKind kind : TreeKind.values()) {
            Tree<String> shape = TestTrees.withRandomLengths(kind.generate(60, 1), 0.2, 1);
            Tree<String> tree = Gaps.aboveEach(
                    Gaps.between(
                            TestTrees.withRandomSizes(shape, 2), (a, b) -> 1 + Math.floorMod((a + b).hashCode(), 40)),
                    node -> 1 + Math.floorMod(node.hashCode() * 7, 60));
            for (BranchLengths lengths : BranchLengths.values()) {
                assertThat(LayoutContract.assertGuarantees(
                                        LAYOUT,
                                        tree,
                                        Options.of(Layout.DIRECTION, direction).with(DendrogramLayout.LENGTHS, lengths))
                                .guarantees())
                        .contains(Guarantee.PLANAR);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(TreeKind.class)
    void lengthsAreFaithfulEvenWhereTheyAreZero(TreeKind kind) {
        for (int seed = 0; seed < 10; seed++) {
            Tree<String> tree = TestTrees.withRandomLengths(kind.generate(80, seed), 0.3, seed)
                    .withLabelSizes(node -> new Size(40, 14));
            assertThat(LayoutContract.assertGuarantees(LAYOUT, tree, Options.DEFAULTS)
                            .guarantees())
                    .contains(Guarantee.FAITHFUL_DEPTHS, Guarantee.PLANAR);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.001, 0.0005", "1000, 500", "1e-300, 5E-301", "8e307, 2E+307"})
    void theScaleBarIsRoundAndTrueWhateverTheUnit(double unit, String caption) {
        Drawing<String> drawing =
                LAYOUT.draw(TestTrees.forest(List.of(TreeKind.STAR.generate(3, 0)), node -> node * unit));
        Guide bar = drawing.guides().get(0);
        assertThat(drawing.yAt(2)).isCloseTo(300, within(1e-9));
        assertThat(bar.text()).isEqualTo(caption);
        assertThat(bar.curve().length()).isCloseTo(drawing.yAt(1) * (Double.parseDouble(caption) / unit), within(1e-6));
    }

    @Test
    void aNegativeLengthIsDrawnAsGivenWithAWarning() {
        Tree<String> tree = TestTrees.forest(List.of(TreeKind.STAR.generate(3, 0)), node -> node == 1 ? -1 : 2);
        Drawing<String> drawing = LayoutContract.assertGuarantees(LAYOUT, tree, Options.DEFAULTS);
        assertThat(drawing.yAt(1)).isLessThan(drawing.yAt(0));
        assertThat(drawing.warnings()).singleElement().asString().contains("negative", "node 1");
        assertThat(drawing.guarantees()).contains(Guarantee.FAITHFUL_DEPTHS).doesNotContain(Guarantee.PLANAR);
        assertThat(LAYOUT.draw(tree, Options.of(DendrogramLayout.LENGTHS, BranchLengths.NONE))
                        .guarantees())
                .contains(Guarantee.ALIGNED_LEAVES);
    }

    @ParameterizedTest
    @CsvSource({
        "15, leaves, true",
        "13, leaves, false",
        "15, leaves and three forks, true",
        "15, leaves and four forks, false",
        "17, leaves and four forks, false",
        "15, forks, false"
    })
    void bidsForALargeTreeWhoseNamesAreOnItsLeaves(int nodes, String named, boolean bids) {
        Tree<String> ladder = TreeKind.CATERPILLAR.generate(nodes, 0);
        int forks = named.equals("forks") ? nodes : named.contains("three") ? 3 : named.contains("four") ? 4 : 0;
        Tree<String> tree = ladder.with(
                Attribute.LABEL,
                node -> (ladder.isLeaf(node) ? named.contains("leaves") : node / 2 < forks) ? "x" : null);
        assertThat(LAYOUT.bid(tree).isPresent()).isEqualTo(bids);
    }

    @Test
    void outbidsTheTidyTreeForLengthsButNotForBoxes() {
        Tree<String> tree = TestTrees.withRandomLengths(TreeKind.STAR.generate(3, 0), 0, 1);
        assertThat(LAYOUT.bid(tree).orElseThrow().strength())
                .isGreaterThan(new LayeredLayout().bid(tree).orElseThrow().strength());
        assertThat(LAYOUT.bid(TestTrees.withRandomSizes(tree, 1))).isEmpty();
    }

    @Test
    void theScaleBarStandsBesideTheLeavesAndAlignedLeavesHaveNone() {
        Tree<String> tree = TestTrees.withRandomLengths(TreeKind.STAR.generate(4, 0), 0, 1);
        Drawing<String> drawing = LAYOUT.draw(tree, Options.of(Layout.GAP, 7.0));
        assertThat(drawing.guides().get(0).curve().piece(0).start().x() - drawing.xAt(3))
                .isBetween(7.0, 21.0);
        Drawing<String> aligned = LAYOUT.draw(tree, Options.of(DendrogramLayout.LENGTHS, BranchLengths.NONE));
        assertThat(aligned.guides()).isEmpty();
        assertThat(aligned.guarantees()).contains(Guarantee.NO_OVERLAP);
        assertThat(aligned.warnings()).isEmpty();
    }

    @Test
    void weightsNeedLengths() {
        assertThatThrownBy(() -> LAYOUT.draw(
                        TreeKind.STAR.generate(3, 0), Options.of(DendrogramLayout.LENGTHS, BranchLengths.WEIGHTS)))
                .hasMessageContaining("lengths=none");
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

    @ParameterizedTest
    @CsvSource({"1, 10", "10, 1", "0, 4", "4, 0"})
    void theHalvesOfAMindMapShareOneScaleAndOneBar(double right, double left) {
        Drawing<String> drawing = LAYOUT.draw(twoLeaves(right, left), Options.of(Layout.DIRECTION, Direction.BOTH));
        assertThat(drawing.guides()).hasSize(1);
        Guide bar = drawing.guides().get(0);
        double scale = bar.curve().length() / Double.parseDouble(bar.text());
        assertThat(new double[] {drawing.xAt(1), drawing.xAt(2), drawing.yAt(1), drawing.yAt(2)})
                .containsExactly(new double[] {scale * right, -scale * left, 0, 0}, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(names = {"AGE", "DISTANCE"})
    void oneAxisRunsBesideBothHalves(Axis axis) {
        Tree<String> tree = TestTrees.forest(List.of(TreeKind.STAR.generate(4, 0)), node -> node == 1 ? 4 : 10);
        Drawing<String> drawing =
                LAYOUT.draw(tree, Options.of(Layout.DIRECTION, Direction.BOTH).with(Layout.AXIS, axis));
        List<Guide> ticks = drawing.guides().stream()
                .filter(guide -> guide.kind() == Guide.Kind.TICK)
                .toList();
        assertThat(ticks).extracting(tick -> tick.curve().x(0)).doesNotHaveDuplicates();
        assertThat(ticks).hasSizeGreaterThan(4).allSatisfy(tick -> {
            double distance = 10 * Math.abs(tick.curve().x(0) / drawing.xAt(3));
            assertThat(Double.parseDouble(tick.text()))
                    .isCloseTo(axis == Axis.AGE ? 10 - distance : distance, within(1e-9));
            assertThat(tick.curve().y(0)).isCloseTo(ticks.get(0).curve().y(0), within(1e-9));
        });
    }

    @Test
    void eachTreeOfAForestShowsItsScaleOrAWarningSaysThatTheyDiffer() {
        Tree<String> star = TreeKind.STAR.generate(3, 0);
        Tree<String> forest = TestTrees.forest(List.of(star, star), node -> 1).withLengths(node -> node < 3 ? 1 : 100);
        assertThat(LAYOUT.draw(forest).guides()).extracting(Guide::text).containsExactly("0.2", "20");
        assertThat(LAYOUT.draw(forest, Options.of(Layout.AXIS, Axis.NONE)).warnings())
                .singleElement()
                .asString()
                .contains("a scale of its own");
    }

    @ParameterizedTest
    @CsvSource({"1.7e308, too large", "1e-320, too small"})
    void lengthsAtTheLimitsOfNumbersAreRefused(double length, String cause) {
        assertThatThrownBy(() -> LAYOUT.draw(twoLeaves(length, length), Options.of(Layout.AXIS, Axis.DISTANCE)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private static Tree<String> twoLeaves(double first, double second) {
        return TreeKind.STAR.generate(3, 0).withLengths(node -> node == 1 ? first : second);
    }
}
