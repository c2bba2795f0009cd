package dev.espalier.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.Attribute;
import dev.espalier.model.Guarantee;
import dev.espalier.model.InputException;
import dev.espalier.model.LabelSpot;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Side;
import dev.espalier.model.Tree;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Plugins that each break one guarantee, and the case that must catch them. */
class LayoutContractTest {
    /** One row for each node, indented by depth, with a fault added afterward. */
    record Plugin(Set<Guarantee> promised, BiConsumer<Tree<?>, Placement> fault) implements Layout {
        @Override
        public String id() {
            return "plugin";
        }

        @Override
        public String summary() {
            return "An indented list.";
        }

        @Override
        public Set<Guarantee> guarantees(Options options) {
            return promised;
        }

        @Override
        public void place(Tree<?> tree, Options options, Placement placement) {
            for (int node = 0; node < tree.size(); node++) {
                placement.put(node, 200.0 * tree.depth(node), 200.0 * node);
            }
            placement.routeEdges(node -> Curve.from(placement.x(tree.parent(node)), placement.y(tree.parent(node)))
                    .lineTo(placement.x(tree.parent(node)), placement.y(node))
                    .lineTo(placement.x(node), placement.y(node))
                    .build());
            placement.placeLabels(node -> new LabelSpot(new Point(placement.x(node) + 5, placement.y(node)), 0));
            fault.accept(tree, placement);
        }
    }

    record Cheat(Guarantee promised, String caughtBy, String said, BiConsumer<Tree<?>, Placement> fault) {
        @Override
        public String toString() {
            return promised.id() + ": " + said;
        }
    }

    static Stream<Cheat> cheats() {
        AtomicInteger calls = new AtomicInteger();
        return Stream.of(
                new Cheat(Guarantee.PLANAR, "every tree", "breaks planar on (,);", LayoutContractTest::swerve),
                new Cheat(
                        Guarantee.OPTIMAL_ANGLES,
                        "every tree",
                        "breaks optimal-angles",
                        (tree, placement) ->
                                placement.claim(Guarantee.OPTIMAL_ANGLES, tree.size() < 3 ? Math.PI : 0, "its own")),
                new Cheat(Guarantee.HV, "every tree", "not in line", LayoutContractTest::hvUnlessAFork),
                new Cheat(
                        Guarantee.NO_OVERLAP,
                        "random families",
                        "a tree of 300 nodes",
                        (tree, placement) ->
                                IntStream.range(0, tree.size()).forEach(node -> placement.put(node, 0, 0))),
                new Cheat(
                        Guarantee.NO_OVERLAP,
                        "sized nodes",
                        "breaks no-overlap",
                        (tree, placement) -> scale(tree, placement, 0.01)),
                new Cheat(
                        Guarantee.LABELS_APART,
                        "labels",
                        "breaks labels-apart",
                        (tree, placement) -> scale(tree, placement, 0.01)),
                new Cheat(
                        Guarantee.LABELS_APART,
                        "labels",
                        "places no label",
                        (tree, placement) -> placement.placeLabels(node -> null)),
                new Cheat(Guarantee.FAITHFUL_LENGTHS, "every tree", "does not apply", (tree, placement) -> {}),
                new Cheat(
                        Guarantee.BOUNDED_SPREAD,
                        "every tree",
                        "does not apply",
                        (tree, placement) ->
                                placement.claim(Guarantee.BOUNDED_SPREAD, Double.POSITIVE_INFINITY, "any")),
                new Cheat(
                        Guarantee.GRID,
                        "every tree",
                        "withdraws grid",
                        (tree, placement) -> placement.waive(Set.of(Guarantee.GRID), "too hard")),
                new Cheat(
                        Guarantee.NO_OVERLAP,
                        "branch lengths",
                        "breaks no-overlap",
                        (tree, placement) -> IntStream.range(1, tree.size())
                                .filter(node -> tree.length(node) == 0)
                                .forEach(node -> placement.put(node, 0, 0))),
                new Cheat(
                        Guarantee.DOWNWARD,
                        "forests",
                        "breaks downward",
                        (tree, placement) -> scale(tree, placement, tree.width(0) > tree.height(0) ? -1 : 1)),
                new Cheat(
                        Guarantee.PLANAR,
                        "twice",
                        "differently the second time",
                        (tree, placement) -> scale(tree, placement, calls.incrementAndGet())));
    }

    /** Sends each first child's edge out across its siblings'. */
    private static void swerve(Tree<?> tree, Placement placement) {
        placement.routeEdges(node -> {
            int parent = tree.parent(node);
            Curve.Builder edge = Curve.from(placement.x(parent), placement.y(parent));
            if (node == parent + 1) {
                edge.lineTo(placement.x(parent) - 10, placement.y(parent) + 10)
                        .lineTo(placement.x(parent) - 10, placement.y(node));
            } else {
                edge.lineTo(placement.x(parent), placement.y(node));
            }
            return edge.lineTo(placement.x(node), placement.y(node)).build();
        });
    }

    /** A correct h-v drawing, except that only children go diagonally if some node has three children. */
    private static void hvUnlessAFork(Tree<?> tree, Placement placement) {
        boolean aslant = IntStream.range(0, tree.size()).anyMatch(node -> tree.childCount(node) > 2);
        for (int node = 1; node < tree.size(); node++) {
            int parent = tree.parent(node);
            boolean last = tree.nextSibling(node) == Tree.NONE;
            boolean down = !last || (aslant && node == parent + 1);
            double right = node == parent + 1 && !last ? 0 : node - parent;
            placement.put(node, placement.x(parent) + right, placement.y(parent) + (down ? 1 : 0));
        }
    }

    private static void scale(Tree<?> tree, Placement placement, double factor) {
        for (int node = 0; node < tree.size(); node++) {
            placement.put(node, factor * placement.x(node), factor * placement.y(node));
        }
    }

    private static Runnable named(LayoutContract contract, String part) {
        return contract.cases().filter(c -> c.name().contains(part)).findFirst().orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("cheats")
    void failsThePlugin(Cheat cheat) {
        LayoutContract contract = LayoutContract.of(new Plugin(Set.of(cheat.promised()), cheat.fault()));
        assertThatThrownBy(named(contract, cheat.caughtBy())::run)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(cheat.said());
    }

    @Test
    void passesAnHonestPlugin() {
        AtomicInteger drawn = new AtomicInteger();
        Set<Guarantee> promised =
                Set.of(Guarantee.PLANAR, Guarantee.NO_OVERLAP, Guarantee.LABELS_APART, Guarantee.GRID);
        LayoutContract.of(new Plugin(promised, (tree, placement) -> drawn.incrementAndGet()))
                .cases()
                .forEach(Runnable::run);
        assertThat(drawn.get()).isGreaterThan(2056);
    }

    @Test
    void aLayoutForBinaryTreesMustRefuseOthers() {
        assertThatThrownBy(named(
                        LayoutContract.of(new Plugin(Set.of(), (tree, placement) -> {}))
                                .forBinaryTrees(),
                        "every tree")::run)
                .hasMessageContaining("should refuse (,,);");
        Plugin refusing = new Plugin(Set.of(Guarantee.PLANAR), (tree, placement) -> {
            if (IntStream.range(0, tree.size()).anyMatch(node -> tree.childCount(node) > 2)) {
                throw new InputException("binary trees only");
            }
        });
        named(LayoutContract.of(refusing).forBinaryTrees(), "every tree").run();
    }

    @ParameterizedTest
    @CsvSource({"0.99, 30, false", "1.01, 30, true", "1.99, 60, false", "2.01, 60, true"})
    void failsAPluginWhoseLaddersOutgrowTwentyTimesTheSquareOfTheirSize(double share, double levelGap, boolean fails) {
        Plugin vast = new Plugin(Set.of(), (tree, placement) -> scale(tree, placement, share * 20 * tree.size() / 200));
        // A mutation run leaves this case out by a property.
        Properties before = (Properties) System.getProperties().clone();
        System.clearProperty("espalier.contract.small");
        Runnable ladders = named(LayoutContract.of(vast, Options.of(Layout.LEVEL_GAP, levelGap)), "ladders");
        System.setProperties(before);
        if (fails) {
            assertThatThrownBy(ladders::run)
                    .hasMessageContaining("a labelled caterpillar of 3000 nodes with a side of");
        } else {
            assertThatCode(ladders::run).doesNotThrowAnyException();
        }
    }

    @Test
    void theMirrorImageTurnsSidesRoundAndKeepsLengths() {
        Plugin bySide = new Plugin(Set.of(Guarantee.SYMMETRIC), (tree, placement) -> {
            for (int node = 1; node < tree.size(); node++) {
                double step = tree.get(Attribute.SIDE, node) == Side.LEFT ? -1 : 1;
                placement.put(node, placement.x(node - 1) + step, placement.y(node - 1) + tree.length(node));
            }
        });
        Tree<String> zigzag = TestTrees.withRandomLengths(TreeKind.PATH.generate(6, 0), 0, 1)
                .with(Attribute.SIDE, node -> node % 3 == 0 ? Side.LEFT : Side.RIGHT);
        assertThat(Verifier.check(bySide.draw(zigzag))).allMatch(Verdict::holds);
        assertThat(Verifier.check(bySide.draw(zigzag.with(Attribute.SIDE, node -> null))))
                .anyMatch(verdict -> !verdict.holds());
    }
}
