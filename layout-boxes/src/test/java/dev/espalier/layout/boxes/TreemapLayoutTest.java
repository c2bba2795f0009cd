package dev.espalier.layout.boxes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import dev.espalier.layout.boxes.TreemapLayout.Method;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.LabelRoom;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.Weights;
import dev.espalier.verify.LayoutContract;
import dev.espalier.verify.TreeKind;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TreemapLayoutTest {
    private static final Layout LAYOUT = new TreemapLayout();

    @TestFactory
    Stream<DynamicTest> contract() {
        return Arrays.stream(Method.values())
                .flatMap(method -> LayoutContract.of(LAYOUT, Options.of(TreemapLayout.METHOD, method))
                        .cases())
                .map(c -> dynamicTest(c.name(), c::run));
    }

    @ParameterizedTest
    @EnumSource(TreeKind.class)
    void everyCellIsTrueUnderHeadersThatLeaveSeventyPercent(TreeKind kind) {
        for (int seed = 0; seed < 24; seed++) {
            Size size = seed % 5 == 0 ? new Size(200, 120) : new Size(1200, 750);
            Tree<String> tree = weighted(kind, 20 + 15 * seed, seed % 2 == 0 ? 2 : 21, seed);
            Options options = Options.of(TreemapLayout.METHOD, Method.values()[seed % 3])
                    .with(Layout.SIZE, size)
                    .with(Layout.DIRECTION, Direction.values()[seed / 6]);
            Drawing<String> drawing = LayoutContract.assertGuarantees(LAYOUT, tree, options);
            assertThat(drawing.bounds().width()).isCloseTo(size.width(), within(1e-9));
            assertThat(drawing.bounds().height()).isCloseTo(size.height(), within(1e-9));
            Weights weights = Weights.of(tree);
            // The verifier allows for rounding, which excuses the smallest cells; this does not.
            double[] wholes = IntStream.range(0, tree.size())
                    .filter(node -> tree.isLeaf(node) && weights.total(node) > 0)
                    .mapToDouble(node -> area(drawing.boxAt(node)) / weights.total(node) * weights.total(0))
                    .sorted()
                    .toArray();
            assertThat(wholes[wholes.length - 1] / wholes[0]).isLessThan(1 + 1e-8);
            assertThat(wholes[0]).isGreaterThan(0.7 * size.width() * size.height());
            assertRoomsAreFree(drawing);
        }
    }

    private static void assertRoomsAreFree(Drawing<String> drawing) {
        Tree<String> tree = drawing.tree();
        for (int node = 0; node < tree.size(); node++) {
            for (LabelRoom room : drawing.labelRoomsAt(node)) {
                Box box = room.box().bounds();
                Box cell = drawing.boxAt(node).grown(1e-6);
                assertThat(cell.contains(new Point(box.left(), box.top()))
                                && cell.contains(new Point(box.right(), box.bottom())))
                        .isTrue();
                if (room.align() == LabelRoom.Align.LEFT) {
                    assertThat(box.top()).isCloseTo(cell.top(), within(1e-5));
                    assertThat(box.height()).isCloseTo(18, within(1e-9));
                }
                for (int child = tree.firstChild(node); child != Tree.NONE; child = tree.nextSibling(child)) {
                    assertThat(box.grown(-1e-6).overlaps(drawing.boxAt(child))).isFalse();
                }
            }
        }
    }

    @Test
    void squarifiesThePapersExample() {
        double[] amounts = {0, 6, 6, 4, 3, 2, 2, 1};
        Tree<String> star = TreeKind.STAR.generate(8, 0);
        Drawing<String> drawing = LAYOUT.draw(
                Weights.by(star, node -> amounts[star.indexOf(node)]), Options.of(Layout.SIZE, new Size(6, 4)));
        assertThat(IntStream.range(1, 8)
                        .mapToDouble(node -> drawing.boxAt(node).width())
                        .toArray())
                .containsExactly(new double[] {3, 3, 12.0 / 7, 9.0 / 7, 1.2, 1.2, 0.6}, within(1e-12));
    }

    @Test
    void cellsAreNearToSquaresUnlessTheyAreSlices() {
        Tree<String> tree = weighted(TreeKind.STAR, 300, 1, 1);
        assertThat(meanAspect(tree, Method.SQUARIFY)).isLessThan(1.2);
        assertThat(meanAspect(tree, Method.ORDERED)).isLessThan(2.2);
        assertThat(meanAspect(tree, Method.SLICE)).isGreaterThan(100);
    }

    private static double meanAspect(Tree<String> tree, Method method) {
        Drawing<String> drawing = LAYOUT.draw(tree, Options.of(TreemapLayout.METHOD, method));
        return IntStream.range(1, tree.size())
                .mapToObj(drawing::boxAt)
                .filter(box -> area(box) > 0)
                .mapToDouble(box -> Math.max(box.width() / box.height(), box.height() / box.width()))
                .average()
                .orElseThrow();
    }

    @Test
    void anOrderedCellIsRightOfEachEarlierOneOrBelowIt() {
        Drawing<String> drawing =
                LAYOUT.draw(weighted(TreeKind.STAR, 60, 2, 1), Options.of(TreemapLayout.METHOD, Method.ORDERED));
        List<Box> boxes = IntStream.range(1, 60)
                .mapToObj(drawing::boxAt)
                .filter(box -> area(box) > 0)
                .toList();
        for (int i = 0; i < boxes.size(); i++) {
            Box earlier = boxes.get(i);
            assertThat(boxes.subList(i + 1, boxes.size()))
                    .allMatch(box -> box.left() > earlier.right() - 1e-9 || box.top() > earlier.bottom() - 1e-9);
        }
    }

    @Test
    void theTopBranchesHaveHeadersUnlessTheyAreTurnedOff() {
        Tree<String> tree = named(TreeKind.BUSHY.generate(2000, 1));
        Drawing<String> with = LAYOUT.draw(tree);
        Drawing<String> without = LAYOUT.draw(tree, Options.of(TreemapLayout.HEADERS, false));
        assertThat(IntStream.range(0, tree.size()).filter(node -> tree.depth(node) <= 1 && !tree.isLeaf(node)))
                .hasSizeGreaterThan(2)
                .allMatch(node -> with.labelRoomsAt(node).size() == 1
                        && without.labelRoomsAt(node).isEmpty());
    }

    @Test
    void aChainHasOneHeaderAtItsLastInnerNode() {
        Drawing<String> drawing = LAYOUT.draw(named(TreeKind.PATH.generate(5, 0)));
        assertThat(IntStream.range(0, 5).map(node -> drawing.labelRoomsAt(node).size()))
                .containsExactly(0, 0, 0, 1, 1);
        assertThat(drawing.boxAt(4)).isEqualTo(new Box(2, 18, 1196, 730));
    }

    @Test
    void bidsForAmountsThatAreNoProfile() {
        Tree<String> tree = TreeKind.STAR.generate(3, 0);
        assertThat(LAYOUT.bid(tree)).isEmpty();
        assertThat(LAYOUT.bid(Weights.by(tree, node -> 1))).contains(new Layout.Bid(0, Options.DEFAULTS));
        assertThat(LAYOUT.bid(Weights.with(tree, node -> 1, new Weights.Source("", false, Weights.Unit.SAMPLES))))
                .isEmpty();
    }

    private static double area(Box box) {
        return box.width() * box.height();
    }

    /** Amounts over some powers of ten. Some inner nodes have their own, and some leaves have none. */
    private static Tree<String> weighted(TreeKind kind, int nodes, double decades, long seed) {
        Random random = new Random(seed);
        Tree<String> tree = named(kind.generate(nodes, seed));
        return Weights.by(
                tree,
                node -> tree.indexOf(node) == tree.size() - 1
                                || tree.isLeaf(tree.indexOf(node)) == (random.nextInt(8) > 0)
                        ? 1e-9 * Math.pow(10, decades * random.nextDouble())
                        : 0);
    }

    private static Tree<String> named(Tree<String> tree) {
        return tree.withLabelSizes(node -> new Size(40, 14));
    }
}
