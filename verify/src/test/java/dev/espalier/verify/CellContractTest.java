package dev.espalier.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.LabelRoom;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.OwnGuarantee;
import dev.espalier.model.Placement;
import dev.espalier.model.Tree;
import dev.espalier.model.Weights;
import dev.espalier.verify.CellPlugin.Kind;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The contract, the verdicts and the metrics, as the author of a layout with cells meets them. */
class CellContractTest {
    private static final OwnGuarantee LOW = OwnGuarantee.of(
            "low",
            "it is low",
            drawing -> Optional.of("it is: high")
                    .filter(any ->
                            drawing.bounds().height() > 20 * (drawing.tree().maxDepth() + 1)));

    @TestFactory
    Stream<DynamicTest> aPlainIciclePassesEveryCase() {
        return LayoutContract.of(new CellPlugin(Kind.ICICLE, List.of(LOW), (tree, placement) -> {}))
                .cases()
                .map(c -> dynamicTest(c.name(), c::run));
    }

    @ParameterizedTest
    @EnumSource(names = {"SUNBURST", "SLICES", "SLANTED"})
    void otherPlainCellsPassWithAnyAmounts(Kind kind) {
        run(CellPlugin.of(kind), "amounts");
    }

    private static void run(Layout layout, String name) {
        LayoutContract.of(layout)
                .cases()
                .filter(c -> c.name().contains(name))
                .findFirst()
                .orElseThrow()
                .run();
    }

    record Cheat(String caughtBy, String said, BiConsumer<Tree<?>, Placement> fault) {}

    static Stream<Cheat> cheats() {
        AtomicInteger calls = new AtomicInteger();
        return Stream.of(
                new Cheat("every tree", "withdraws low", (tree, placement) -> placement.waiveOwn(LOW, "too hard")),
                new Cheat(
                        "every tree",
                        "breaks low on ;: it is: high",
                        (tree, placement) -> placement.putCell(0, new Box(0, -1, 1000, 21))),
                new Cheat(
                        "labels",
                        "reaches out of its cell",
                        (tree, placement) -> placement.placeLabelsInCells(node -> List.of(LabelRoom.of(
                                Box.around(placement.x(node), placement.y(node), tree.labelWidth(node), 9),
                                LabelRoom.Align.LEFT)))),
                new Cheat("twice", "differently", (tree, placement) -> {
                    Curve outline = Curve.circle(0, 0, calls.incrementAndGet());
                    placement.outlineCells(node -> outline);
                }),
                new Cheat("twice", "differently", (tree, placement) -> {
                    LabelRoom room = LabelRoom.of(new Box(0, 0, calls.incrementAndGet(), 1), LabelRoom.Align.LEFT);
                    placement.placeLabelsInCells(node -> List.of(room));
                }),
                new Cheat("amounts", "breaks true-spans", (tree, placement) -> {
                    Weights weights = Weights.of(tree);
                    if (weights.total(tree.size() - 1) < 1e-15 * weights.total(0)) {
                        placement.putCell(
                                tree.size() - 1,
                                Box.around(placement.x(tree.size() - 1), placement.y(tree.size() - 1), 1e-3, 20));
                    }
                }));
    }

    @ParameterizedTest
    @MethodSource("cheats")
    void failsThePlugin(Cheat cheat) {
        assertThatThrownBy(() -> run(new CellPlugin(Kind.ICICLE, List.of(LOW), cheat.fault()), cheat.caughtBy()))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(cheat.said());
    }

    @Test
    void cellsMustLieAsTheTraitsSay() {
        assertThatThrownBy(() -> TraitChecks.check(
                        CellChecksTest.treemap().box(0, 1, 0, 100, 9, 9).drawing(Direction.DOWN)))
                .hasMessageContaining("reaches out of");
        assertThatThrownBy(() -> TraitChecks.check(
                        CellChecksTest.icicle().box(0, 1, 0, 0, 9, 9).drawing(Direction.DOWN)))
                .hasMessageContaining("overlaps");
    }

    @Test
    void eachOwnGuaranteeHasAVerdictUnderItsId() {
        OwnGuarantee never = OwnGuarantee.of("never", "it cannot be", drawing -> Optional.of("does not apply: no"));
        Drawing<String> drawing = CellChecksTest.icicle()
                .box(0, 1, 0, 10, 9, 9)
                .promising(LOW)
                .promising(never)
                .drawing(Direction.LEFT);
        assertThat(Verifier.check(drawing))
                .allMatch(Verdict::applies)
                .extracting(verdict -> verdict.id() + "/" + verdict.holds() + "/" + verdict.finding())
                .containsExactly(
                        "closed-cells/true/every cell is closed, and fills its box",
                        "low/true/it is low",
                        "never/false/does not apply: no");
    }

    @Test
    void anOwnCheckThatThrowsIsAFaultUnlessItWasStopped() {
        Drawing<String> drawing = CellPlugin.of(Kind.ICICLE).draw(TreeKind.STAR.generate(3, 0));
        assertThatThrownBy(() ->
                        Verifier.check(drawing, OwnGuarantee.of("odd", "", any -> Optional.of("at " + any.xAt(9)))))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("the plugin layout's check of odd threw");
        assertThatThrownBy(() -> Verifier.check(drawing, OwnGuarantee.of("slow", "", any -> {
                    throw new CancellationException();
                })))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void checksOfEdgesNeedEdgesAndChecksOfCellsNeedCells() {
        Drawing<String> icicle = CellPlugin.of(Kind.ICICLE)
                .draw(CellCases.weighed(TreeKind.HUBS.generate(30, 0))
                        .findFirst()
                        .orElseThrow());
        assertThat(List.of(Guarantee.ATTACHED, Guarantee.PLANAR, Guarantee.PERFECT_ANGLES, Guarantee.OWN))
                .noneMatch(guarantee -> Verifier.check(icicle, guarantee).applies());
        assertThat(List.of(Guarantee.NO_OVERLAP, Guarantee.DOWNWARD))
                .allMatch(guarantee -> Verifier.check(icicle, guarantee).holds());
        assertThat(List.of(Guarantee.CLOSED_CELLS, Guarantee.TRUE_AREAS, Guarantee.TRUE_SPANS, Guarantee.NESTED))
                .noneMatch(guarantee -> VerifierTest.fork().verdict(guarantee).applies());
        Tree<String> leavesOnly = TreeKind.STAR.generate(5, 0).with(Weights.AMOUNT, node -> (double) node);
        assertThat(Verifier.check(CellPlugin.of(Kind.ICICLE).draw(leavesOnly), Guarantee.SYMMETRIC))
                .matches(Verdict::holds);
    }

    @Test
    void metricsOfCellsAreAboutTheirLeaves() {
        Metrics treemap = Metrics.of(CellChecksTest.treemap()
                .box(0, 1, 0, 0, 10, 50)
                .box(0, 0, 10, 0, 0, 50)
                .shape(0, 1, Curve.circle(70, 70, 10))
                .drawing(Direction.LEFT));
        assertThat(treemap.leafShare()).isCloseTo(0.05 + Math.PI / 100, within(1e-12));
        assertThat(treemap.meanLeafAspectRatio()).isCloseTo(3, within(1e-12));
        assertThat(treemap.longestEdge()).isZero();
        assertThat(treemap.angularResolution()).isEqualTo(2 * Math.PI);
        assertThat(Metrics.of(CellChecksTest.icicle().box(0, 1, 0, 10, 100, 30).drawing(Direction.UP))
                        .leafShare())
                .isEqualTo(0.75);
    }

    @ParameterizedTest
    @EnumSource
    void stretchedAndBlendedCellsAreStillClosed(Kind kind) {
        Tree<String> tree =
                CellCases.weighed(TreeKind.HUBS.generate(25, 2)).findFirst().orElseThrow();
        Drawing<String> drawing = CellPlugin.of(kind).draw(tree, Options.of(Layout.DIRECTION, Direction.LEFT));
        Stream<Drawing<String>> stretched = Stream.of(new Box(5, 7, 300, 40), new Box(0, 0, 0, 0), new Box(0, 0, 9, 0))
                .map(drawing::stretchedTo);
        Stream<Drawing<String>> blended = Stream.of(Kind.values())
                .flatMap(other -> Stream.of(tree, tree.foldedBelow(1)).map(CellPlugin.of(other)::draw))
                .flatMap(other -> Stream.of(Drawing.blend(drawing, other, 0.3), Drawing.blend(other, drawing, 0.3)));
        assertThat(Stream.concat(stretched, blended).flatMap(moved -> Verifier.check(moved).stream()))
                .isNotEmpty()
                .allMatch(Verdict::holds);
    }

    /** Would take very long if every two thin cells, whose boxes all overlap, were compared. */
    @Tag("large")
    @ParameterizedTest
    @EnumSource
    void aWideStarIsChecked(Kind kind) {
        Random random = new Random(1);
        Tree<String> star = TreeKind.STAR.generate(20_000, 0).with(Weights.AMOUNT, node -> random.nextDouble());
        assertThat(Verifier.check(CellPlugin.of(kind).draw(star))).allMatch(Verdict::holds);
    }
}
