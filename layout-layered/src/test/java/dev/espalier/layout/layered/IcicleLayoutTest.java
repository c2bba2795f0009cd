package dev.espalier.layout.layered;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Size;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.LabelRoom;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.Weights;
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
import org.junit.jupiter.params.provider.EnumSource;

class IcicleLayoutTest {
    private static final Layout LAYOUT = new IcicleLayout();

    @TestFactory
    Stream<DynamicTest> contract() {
        return LayoutContract.of(LAYOUT).cases().map(c -> dynamicTest(c.name(), c::run));
    }

    @ParameterizedTest
    @EnumSource(TreeKind.class)
    void fillsItsSizeWithAnyAmountsInEveryDirection(TreeKind kind) {
        for (int seed = 0; seed < 8; seed++) {
            Random random = new Random(seed);
            Tree<String> tree = Weights.by(
                    kind.generate(200, seed),
                    node -> random.nextInt(3) == 0 ? 0 : Math.pow(10, random.nextDouble(-9, 12)));
            Options options =
                    Options.of(Layout.SIZE, new Size(500, 300)).with(Layout.DIRECTION, Direction.values()[seed % 4]);
            Box bounds = LayoutContract.assertGuarantees(LAYOUT, tree, options).bounds();
            assertThat(bounds.width()).isCloseTo(500, within(1e-9));
            assertThat(bounds.height()).isCloseTo(300, within(1e-9));
        }
    }

    @Test
    void childrenKeepTheirOrderAndAnOwnAmountFollowsThem() {
        double[] amounts = {3, 1, 0, 2};
        Drawing<String> drawing = LAYOUT.draw(Weights.with(
                TreeKind.STAR.generate(4, 0),
                node -> amounts[node],
                new Weights.Source("", false, Weights.Unit.PLAIN)));
        assertThat(IntStream.range(0, 4).mapToObj(drawing::boxAt))
                .containsExactly(
                        new Box(0, 0, 1200, 375),
                        new Box(0, 375, 200, 375),
                        new Box(200, 375, 0, 375),
                        new Box(200, 375, 400, 375));
    }

    @Test
    void theRootsOfAForestAreInTheFirstRow() {
        Tree<String> star = TreeKind.STAR.generate(3, 0);
        Drawing<String> drawing = LAYOUT.draw(TestTrees.forest(List.of(star, star), node -> 1));
        assertThat(drawing.boxAt(3)).isEqualTo(new Box(600, 0, 600, 375));
    }

    @Test
    void aDeepTreeGrowsUntilItsRowsHoldTextUnlessTheSizeIsSet() {
        assertThat(path(100, Options.DEFAULTS).bounds().height()).isCloseTo(2000, within(1e-9));
        assertThat(path(100, Options.of(Layout.SIZE, new Size(900, 600)))
                        .bounds()
                        .height())
                .isCloseTo(600, within(1e-9));
        assertThat(path(100, Options.of(Layout.DIRECTION, Direction.RIGHT))
                        .bounds()
                        .width())
                .isCloseTo(1200, within(1e-9));
        assertThat(path(400, Options.DEFAULTS).bounds().height()).isCloseTo(6000, within(1e-9));
        assertThat(path(5000, Options.DEFAULTS).bounds().height()).isCloseTo(750, within(1e-9));
    }

    @Test
    void aLabelStandsAtTheTopOfACellThatIsTallOnScreen() {
        Drawing<String> flat = path(30, Options.DEFAULTS);
        assertThat(flat.labelRoomsAt(1)).containsExactly(LabelRoom.of(flat.boxAt(1), LabelRoom.Align.LEFT));
        assertThat(path(30, Options.of(Layout.DIRECTION, Direction.RIGHT))
                        .labelRoomsAt(1)
                        .get(0)
                        .align())
                .isEqualTo(LabelRoom.Align.TOP_LEFT);
    }

    @Test
    void bidsAFlameGraphForAProfile() {
        Tree<String> tree = TreeKind.STAR.generate(3, 0);
        assertThat(LAYOUT.bid(Weights.by(tree, node -> 1))).isEmpty();
        Tree<String> profile = Weights.with(tree, node -> 1, new Weights.Source("", false, Weights.Unit.SAMPLES));
        assertThat(LAYOUT.bid(profile).orElseThrow().options().get(Layout.DIRECTION))
                .isEqualTo(Direction.UP);
    }

    private static Drawing<String> path(int nodes, Options options) {
        return LAYOUT.draw(TreeKind.PATH.generate(nodes, 0).withLabelSizes(node -> new Size(40, 16)), options);
    }
}
