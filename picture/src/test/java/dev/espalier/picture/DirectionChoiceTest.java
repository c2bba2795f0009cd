package dev.espalier.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.geometry.Size;
import dev.espalier.layout.layered.DendrogramLayout;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.picture.readback.WheelLayout;
import dev.espalier.verify.TreeKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which way the typesetter lets a tree grow. */
class DirectionChoiceTest {
    private static final Layout LAYERED = new LayeredLayout();
    private static final Tree<String> WIDE = comb(60, 1, "a label of some length");

    @ParameterizedTest(name = "{0} chains of {1} nodes labelled \"{2}\" grow {3}")
    @CsvSource({
        // What fits across a screen is left alone, however flat.
        "3, 1, a label of some length, DOWN",
        "30, 1, x, DOWN",
        "50, 1, x, RIGHT",
        "60, 1, a label of some length, RIGHT",
        // Without labels there is nothing to gain.
        "300, 1, '', DOWN",
        // Otherwise the shape nearer a page's wins.
        "12, 20, a label of some length, DOWN",
        "30, 20, some label, DOWN",
        "20, 30, a label of some length, DOWN",
        "20, 7, a label of some length, RIGHT",
        "60, 8, x, RIGHT",
        "200, 30, x, RIGHT",
        // Too many nodes to measure them all.
        "100, 200, a label of some length, DOWN",
        "400, 30, x, RIGHT",
        "12000, 1, x, RIGHT"
    })
    void aTreeGrowsTheWayThatSuitsAPage(int chains, int length, String label, Direction wanted) {
        assertThat(direction(LAYERED, comb(chains, length, label))).isEqualTo(wanted);
    }

    @Test
    void theLeavesOfALargeTreeCountWhereverTheyFall() {
        for (int stem = 0; stem < 3; stem++) {
            TreeBuilder tree = new TreeBuilder();
            for (int node = 0; node <= stem; node++) {
                tree.add(node - 1, "stem");
            }
            for (int chain = 0; chain < 4000; chain++) {
                tree.add(tree.add(tree.add(stem, "a"), "b"), "c");
            }
            assertThat(direction(LAYERED, tree.build())).isEqualTo(Direction.RIGHT);
        }
    }

    @Test
    void tallLabelsKeepATreeDownwardThatFlatOnesWouldTurn() {
        assertThat(direction(LAYERED, comb(60, 8, "x\nx\nx\nx\nx"))).isEqualTo(Direction.DOWN);
    }

    @Test
    void theCallerOverrulesTheSourceAndTheSourceTheEstimate() {
        Tree<String> upward = WIDE.with(Attribute.DIRECTION, node -> Direction.UP);
        assertThat(direction(LAYERED, upward)).isEqualTo(Direction.UP);
        assertThat(new Typesetter()
                        .draw(LAYERED, upward, Options.of(Layout.DIRECTION, Direction.LEFT))
                        .options()
                        .get(Layout.DIRECTION))
                .isEqualTo(Direction.LEFT);
        assertThat(direction(
                        new GridLayout(8, Guarantee.DOWNWARD), WIDE.with(Attribute.DIRECTION, n -> Direction.RIGHT)))
                .isEqualTo(Direction.RIGHT);
    }

    @Test
    void aMindMapIsDrawnOnlyByALayoutThatCan() {
        Tree<String> map = WIDE.with(Attribute.DIRECTION, node -> Direction.BOTH);
        assertThat(direction(LAYERED, map)).isEqualTo(Direction.BOTH);
        assertThat(direction(new GridLayout(8, Guarantee.HV), map)).isEqualTo(Direction.RIGHT);
    }

    @Test
    void labelsOutsideTheirNodesRunAcrossButARoundLayoutIsNotTurned() {
        assertThat(direction(new DendrogramLayout(), comb(2, 1, "x"))).isEqualTo(Direction.RIGHT);
        assertThat(direction(new WheelLayout(), WIDE)).isEqualTo(Direction.DOWN);
    }

    @Test
    void aTreeWithItsOwnSizesIsNotTurned() {
        assertThat(direction(LAYERED, WIDE.withSizes(node -> new Size(150, 20))))
                .isEqualTo(Direction.DOWN);
    }

    @Test
    void aSentenceIsReadAcrossUnlessItIsEndless() {
        assertThat(direction(LAYERED, comb(50, 1, "word").with(Attribute.SHAPE, node -> Shape.TEXT)))
                .isEqualTo(Direction.DOWN);
        assertThat(direction(LAYERED, comb(500, 1, "word").with(Attribute.SHAPE, node -> Shape.TEXT)))
                .isEqualTo(Direction.RIGHT);
    }

    @Test
    void aLayoutThatFoldsItsLeavesIntoAPageStaysDownward() {
        assertThat(direction(new GridLayout(4, Guarantee.DOWNWARD), WIDE)).isEqualTo(Direction.DOWN);
        assertThat(direction(new GridLayout(60, Guarantee.DOWNWARD), WIDE)).isEqualTo(Direction.RIGHT);
    }

    @Test
    void pointsAreLeftAsThePapersDrawThem() {
        Options points = Options.of(Layout.POINTS, true);
        Tree<String> tree = TreeKind.STAR.generate(80, 0);
        assertThat(new Typesetter().draw(LAYERED, tree, points).bounds())
                .isEqualTo(LAYERED.draw(tree, points).bounds());
    }

    private static Direction direction(Layout layout, Tree<String> tree) {
        return new Typesetter().draw(layout, tree).options().get(Layout.DIRECTION);
    }

    /** Returns a root with chains of nodes hanging from it. */
    private static Tree<String> comb(int chains, int length, String label) {
        TreeBuilder tree = new TreeBuilder();
        int root = tree.add(Tree.NONE, label);
        for (int node = 0; node < chains * length; node++) {
            tree.add(node % length == 0 ? root : node, label);
        }
        return tree.build();
    }
}
