package dev.espalier.layout.convexfaces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.espalier.geometry.Arc;
import dev.espalier.layout.convexfaces.ConvexLayout.Lengths;
import dev.espalier.model.ChildOrder;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Guide;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.verify.LayoutContract;
import dev.espalier.verify.TestTrees;
import dev.espalier.verify.TreeKind;
import dev.espalier.verify.Verdict;
import dev.espalier.verify.Verifier;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ConvexLayoutTest {
    private static final Layout LAYOUT = new ConvexLayout();
    private static final Options FREE = Options.of(ConvexLayout.ORDER, ChildOrder.FREE);

    @TestFactory
    Stream<DynamicTest> contract() {
        return Stream.of(
                        Options.DEFAULTS,
                        FREE.with(ConvexLayout.LENGTHS, Lengths.RADIAL).with(ConvexLayout.CENTER, "3"),
                        Options.of(ConvexLayout.ARC, 90.0).with(Layout.HEADING, 45.0),
                        Options.of(ConvexLayout.ARC, 180.0).with(ConvexLayout.FLAT_TOP, true),
                        FREE.with(ConvexLayout.ARC, 120.0).with(ConvexLayout.RAYS, true))
                .flatMap(options -> LayoutContract.of(LAYOUT, options).cases())
                .map(c -> dynamicTest(c.name(), c::run));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            (()) 1/1 1/1
            (,,) 2/3 2/3
            (,,(,(,(,)))) 5/8 2/3
            (,,(,(((,(,)),),))) 5/8 2/3
            ((,),(,),(,)) 2/3 2/3
            ((,),((,),(,(,)))) 3/5 3/5
            ((,),(,(,)),(,(,(,)))) 5/9 4/7
            (,,,,) 2/5 2/5
            (,(,),(,),(,)) 1/2 1/2
            (,,,((,),(,))) 1/2 1/2
            ((,),(,),((,),(,))) 1/2 1/2
            ((,),((,),(,)),,) 1/2 1/2
            (,,(,,),(,,)) 2/5 1/2
            """)
    void reachesTheKnownOptima(String shape, String kept, String free) {
        assertThat(resolution(parse(shape), Options.DEFAULTS)).isCloseTo(timesPi(kept), within(1e-12));
        assertThat(resolution(parse(shape), FREE)).isCloseTo(timesPi(free), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {"((,)) 2/3 2/3", "(,(,(,))) 3/5 1/2", "((,,),) 1/2 1/3"})
    void reachesTheKnownDownwardOptima(String shape, String downward, String flatTop) {
        Options down = Options.of(ConvexLayout.ARC, 180.0);
        assertThat(resolution(parse(shape), down)).isCloseTo(timesPi(downward), within(1e-12));
        assertThat(resolution(parse(shape), down.with(ConvexLayout.FLAT_TOP, true)))
                .isCloseTo(timesPi(flatTop), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"10, 360, false", "9, 180, false", "9, 180, true", "9, 135, false", "8, 90, false"})
    @Tag("large")
    void matchesALinearProgrammeOnAllSmallTrees(int nodes, double arc, boolean flatTop) {
        Options kept = Options.of(ConvexLayout.ARC, arc).with(ConvexLayout.FLAT_TOP, flatTop);
        TestTrees.allUpTo(nodes)
                .skip(1)
                .collect(Collectors.groupingBy(TestTrees::unorderedShapeOf))
                .values()
                .forEach(orders -> {
                    double best = 0;
                    for (Tree<String> tree : orders) {
                        double optimum = AngleProgramme.optimum(tree, arc, flatTop);
                        assertThat(resolution(tree, kept))
                                .as(TestTrees.shapeOf(tree))
                                .isCloseTo(optimum, within(1e-6));
                        best = Math.max(best, optimum);
                    }
                    for (Tree<String> tree : flatTop ? List.<Tree<String>>of() : orders) {
                        assertThat(resolution(tree, kept.with(ConvexLayout.ORDER, ChildOrder.FREE)))
                                .as(TestTrees.shapeOf(tree))
                                .isCloseTo(best, within(1e-6));
                    }
                });
    }

    @ParameterizedTest
    @EnumSource(TreeKind.class)
    void noLengthsMakeEdgesCross(TreeKind kind) {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            Tree<String> tree = kind.generate(5 + 7 * seed, seed);
            Drawing<String> drawing = Slopes.of(tree, seed % 2 == 0 ? Options.DEFAULTS : FREE)
                    .draw(node -> Math.exp(8 * random.nextDouble()));
            assertThat(Verifier.check(drawing)).allMatch(Verdict::holds);
            for (Lengths lengths : Lengths.values()) {
                LayoutContract.assertGuarantees(
                        LAYOUT,
                        TestTrees.withRandomLengths(tree, seed % 2 * 0.2, seed),
                        Options.of(ConvexLayout.LENGTHS, lengths));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(TreeKind.class)
    void inTheQuadrantNoEdgePointsLeftOrUp(TreeKind kind) {
        Tree<String> tree = kind.generate(60, 1);
        Drawing<String> drawing = LayoutContract.assertGuarantees(
                LAYOUT, tree, Options.of(ConvexLayout.ARC, 90.0).with(Layout.HEADING, 45.0));
        for (int node = 1; node < tree.size(); node++) {
            assertThat(drawing.xAt(node) - drawing.xAt(tree.parent(node))).isGreaterThan(-1e-9);
            assertThat(drawing.yAt(node) - drawing.yAt(tree.parent(node))).isGreaterThan(-1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource({"360, 90, -90", "360, 0, 180", "180, 90, 180", "60, -90, -60"})
    void theHeadingTurnsTheFirstLeaf(double arc, double heading, double direction) {
        Slopes<String> slopes =
                Slopes.of(parse("(,,,)"), Options.of(ConvexLayout.ARC, arc).with(Layout.HEADING, heading));
        assertThat(Math.IEEEremainder(Math.toDegrees(slopes.directionAt(1)) - direction, 360))
                .isCloseTo(0, within(1e-9));
    }

    @Test
    void slopesGiveTheReasonAndTakeExactLengths() {
        Slopes<String> slopes = Slopes.of(TreeKind.STAR.generate(8, 0));
        assertThat(slopes.reason()).isEqualTo("2π/7: 7 forks");
        assertThat(slopes.draw(Double::parseDouble).edgeAt(5).length()).isCloseTo(5, within(1e-12));
        assertThatThrownBy(() -> slopes.draw(node -> 0)).hasMessageContainingAll("node 1", "positive");
    }

    @Test
    void aZeroWeightGetsAStandInAndAWarning() {
        Drawing<String> drawing = LAYOUT.draw(
                TestTrees.forest(List.of(parse("(,,)")), node -> node - 1),
                Options.of(ConvexLayout.LENGTHS, Lengths.WEIGHTS));
        assertThat(drawing.warnings()).singleElement().asString().contains("thousandth", "node 1");
        assertThat(drawing.edgeAt(3).length()).isCloseTo(2 * drawing.edgeAt(2).length(), within(1e-9));
        assertThat(drawing.guarantees()).doesNotContain(Guarantee.FAITHFUL_LENGTHS);
    }

    @ParameterizedTest
    @EnumSource(names = {"PATH", "STAR", "RAKE", "RANDOM"})
    void theTintedFacesFillTheirCircleExactly(TreeKind kind) {
        Drawing<String> drawing = LAYOUT.draw(kind.generate(40, 1), Options.of(ConvexLayout.RAYS, true));
        double area = 0;
        for (Guide face : drawing.guides().stream()
                .filter(guide -> guide.kind() == Guide.Kind.REGION)
                .toList()) {
            double own = 0;
            for (int i = 0; i < face.curve().pieceCount(); i++) {
                Arc arc = face.curve().piece(i);
                own += (arc.start().x() * arc.end().y()
                                - arc.start().y() * arc.end().x())
                        / 2;
                own += arc.isStraight() ? 0 : arc.radius() * arc.radius() * (arc.sweep() - Math.sin(arc.sweep())) / 2;
            }
            area += Math.abs(own);
        }
        assertThat(area / Math.pow(drawing.bounds().width() / 2, 2)).isCloseTo(Math.PI, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"STAR, 999999 forks", "RAKE, a rake", "PATH, a path"})
    @Tag("large")
    void takesAMillionNodes(TreeKind kind, String reason) {
        assertThat(LAYOUT.draw(kind.generate(1_000_000, 1), FREE).claims())
                .singleElement()
                .matches(claim -> claim.reason().contains(reason));
    }

    /** The guarantees tie the drawing's measured angle to the claimed one. */
    private static double resolution(Tree<?> tree, Options options) {
        return LayoutContract.assertGuarantees(LAYOUT, tree, options)
                .claims()
                .get(0)
                .value();
    }

    private static double timesPi(String fraction) {
        return Math.PI * (fraction.charAt(0) - '0') / (fraction.charAt(2) - '0');
    }

    private static Tree<String> parse(String shape) {
        TreeBuilder tree = new TreeBuilder();
        int node = tree.add(Tree.NONE);
        for (char c : shape.toCharArray()) {
            node = c == '(' ? tree.add(node) : c == ',' ? tree.add(tree.parent(node)) : tree.parent(node);
        }
        return tree.build();
    }
}
