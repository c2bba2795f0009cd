package dev.espalier.layout.radial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.espalier.geometry.Box;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.LabelRoom;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.Weights;
import dev.espalier.verify.LayoutContract;
import dev.espalier.verify.TreeKind;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PackLayoutTest {
    private static final Layout LAYOUT = new PackLayout();
    private static final Options TIGHT = Options.of(Layout.GAP, 1e-3);

    @TestFactory
    Stream<DynamicTest> contract() {
        return LayoutContract.of(LAYOUT).cases().map(c -> dynamicTest(c.name(), c::run));
    }

    @ParameterizedTest
    @EnumSource(TreeKind.class)
    void anyAmountsGiveTrueCirclesWithRoomsThatTouchNoChild(TreeKind kind) {
        for (int seed = 0; seed < 12; seed++) {
            Tree<String> tree = CellCases.weighted(kind, 10 + 30 * seed, seed % 3 * 10 + 1, seed);
            Drawing<String> drawing = LayoutContract.assertGuarantees(
                    LAYOUT, tree, Options.of(Layout.DIRECTION, Direction.values()[seed % 4]));
            assertThat(drawing.bounds().height()).isCloseTo(750, within(1e-6));
            for (int node = 0; node < tree.size(); node++) {
                CellCases.assertRoomsAreInside(drawing, node);
                for (LabelRoom room : drawing.labelRoomsAt(node)) {
                    for (int child = tree.firstChild(node); child != Tree.NONE; child = tree.nextSibling(child)) {
                        Box box = room.box().bounds();
                        double dx = Math.max(
                                0, Math.abs(drawing.xAt(child) - box.center().x()) - box.width() / 2);
                        double dy = Math.max(
                                0, Math.abs(drawing.yAt(child) - box.center().y()) - box.height() / 2);
                        assertThat(Math.hypot(dx, dy)).isGreaterThan(radius(drawing, child) - 1e-6);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, 4, 21})
    void thousandsOfSiblingsArePackedDenselyAndApart(double decades) {
        Tree<String> star = TreeKind.STAR.generate(5000, 0);
        Random random = new Random(1);
        Tree<String> tree = Weights.by(star, node -> Math.pow(10, decades * random.nextDouble()));
        assertThat(density(LayoutContract.assertGuarantees(LAYOUT, tree, TIGHT)))
                .isGreaterThan(0.75);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7})
    void specksRoundGiantsStayApart(int giants) {
        Tree<String> star = TreeKind.STAR.generate(3000, 0);
        for (double speck : new double[] {0, 1e-9, 1e7}) {
            LayoutContract.assertGuarantees(
                    LAYOUT, Weights.by(star, node -> star.indexOf(node) <= giants ? 1e12 : speck), TIGHT);
        }
    }

    @Test
    void aParentIsTheSmallestCircleRoundItsChildren() {
        assertThat(density(LAYOUT.draw(TreeKind.STAR.generate(3, 0), TIGHT))).isCloseTo(0.5, within(1e-4));
        assertThat(density(LAYOUT.draw(TreeKind.STAR.generate(4, 0), TIGHT)))
                .isCloseTo(3 / Math.pow(1 + 2 / Math.sqrt(3), 2), within(1e-4));
    }

    @Test
    void largeCirclesKeepTheGap() {
        for (Options options : List.of(Options.DEFAULTS, Options.of(Layout.GAP, 12.0))) {
            Drawing<String> drawing = LAYOUT.draw(TreeKind.STAR.generate(3, 0), options);
            double gap = options.isSet(Layout.GAP) ? 12 : 3;
            double between =
                    drawing.boxAt(1).center().distanceTo(drawing.boxAt(2).center()) - 2 * radius(drawing, 1);
            assertThat(between).isBetween(gap, 1.1 * gap);
            assertThat(375 - 2 * radius(drawing, 1) - between / 2).isCloseTo(between, within(1e-6));
        }
    }

    @Test
    void aChainSharesOneCircle() {
        Drawing<String> drawing = LAYOUT.draw(CellCases.named(TreeKind.PATH.generate(5, 0)));
        assertThat(drawing.boxAt(3)).isEqualTo(drawing.boxAt(0));
        assertThat(drawing.labelRoomsAt(2)).isEmpty();
        assertThat(radius(drawing, 4)).isBetween(350.0, 372.0);
    }

    @ParameterizedTest
    @EnumSource(Direction.class)
    void aFullGroupHasRoomForItsNameOnTop(Direction direction) {
        Drawing<String> drawing =
                LAYOUT.draw(CellCases.named(TreeKind.STAR.generate(2000, 0)), Options.of(Layout.DIRECTION, direction));
        Box room = drawing.labelRoomsAt(0).get(0).box().bounds();
        assertThat(room.width()).isGreaterThan(44);
        assertThat(room.height()).isBetween(14.0, 18.0);
        assertThat(room.bottom()).isLessThan(-340);
    }

    private static double density(Drawing<String> star) {
        return IntStream.range(1, star.tree().size())
                .mapToDouble(node -> Math.pow(radius(star, node) / radius(star, 0), 2))
                .sum();
    }

    private static double radius(Drawing<String> drawing, int node) {
        return drawing.boxAt(node).width() / 2;
    }
}
