package dev.espalier.layout.radial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import dev.espalier.geometry.TiltedBox;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.verify.LayoutContract;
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
import org.junit.jupiter.params.provider.ValueSource;

class SunburstLayoutTest {
    private static final Layout LAYOUT = new SunburstLayout();

    @TestFactory
    Stream<DynamicTest> contract() {
        return LayoutContract.of(LAYOUT).cases().map(c -> dynamicTest(c.name(), c::run));
    }

    @ParameterizedTest
    @EnumSource(TreeKind.class)
    void anyAmountsGiveTrueSectorsWithRoomsInside(TreeKind kind) {
        double[] arcs = {360, 359.9, 180, 40, 360};
        for (int seed = 0; seed < 10; seed++) {
            Tree<String> tree = CellCases.weighted(kind, 10 + 12 * seed, seed % 2 == 0 ? 2 : 21, seed);
            Options options =
                    Options.of(SunburstLayout.ARC, arcs[seed % 5]).with(Layout.DIRECTION, Direction.values()[seed % 4]);
            Drawing<String> drawing = LayoutContract.assertGuarantees(LAYOUT, tree, options);
            Box bounds = drawing.bounds();
            assertThat(Math.max(bounds.width() / 1200, bounds.height() / 750)).isCloseTo(1, within(1e-9));
            IntStream.range(0, tree.size()).forEach(node -> CellCases.assertRoomsAreInside(drawing, node));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 120, 180, 250, 360})
    void fitsItsSizeAndIsCentredOnUp(double arc) {
        for (Size size : List.of(new Size(900, 200), new Size(200, 900))) {
            Box bounds = LAYOUT.draw(
                            TreeKind.STAR.generate(8, 0),
                            Options.of(SunburstLayout.ARC, arc).with(Layout.SIZE, size))
                    .bounds();
            assertThat(Math.max(bounds.width() / size.width(), bounds.height() / size.height()))
                    .isCloseTo(1, within(1e-9));
            assertThat(bounds.center().x()).isCloseTo(0, within(1e-9));
            assertThat(bounds.center().y()).isLessThan(1e-9);
        }
    }

    @Test
    void childrenRunClockwiseFromTheTop() {
        Drawing<String> drawing = LAYOUT.draw(TreeKind.STAR.generate(5, 0));
        assertThat(drawing.boxAt(0)).isEqualTo(Box.around(0, 0, 375, 375));
        assertThat(IntStream.range(1, 5)
                        .mapToObj(node -> Math.round(drawing.xAt(node) * 2) + " " + Math.round(drawing.yAt(node) * 2)))
                .containsExactly("375 -375", "375 375", "-375 375", "-375 -375");
    }

    @Test
    void aForestLeavesOnlyASmallHole() {
        Tree<String> leaf = TreeKind.STAR.generate(1, 0);
        Curve half = LAYOUT.draw(TestTrees.forest(List.of(leaf, leaf), node -> 1))
                .outlineAt(0)
                .orElseThrow();
        assertThat(half.encloses(new Point(126, 0))).isTrue();
        assertThat(half.encloses(new Point(124, 0))).isFalse();
    }

    @Test
    void textRunsAlongALongArcUnlessTheRadiusIsMoreLevel() {
        for (int leaves : new int[] {3, 5, 30}) {
            TiltedBox room = LAYOUT.draw(CellCases.named(TreeKind.STAR.generate(leaves + 1, 0)))
                    .labelRoomsAt(1)
                    .get(0)
                    .box();
            double outward = (room.x() * room.cos() + room.y() * room.sin()) / Math.hypot(room.x(), room.y());
            assertThat(Math.abs(outward)).isCloseTo(leaves == 5 ? 0 : 1, within(1e-9));
        }
    }
}
