package dev.espalier.layout.boxes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Size;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.verify.LayoutContract;
import dev.espalier.verify.TreeKind;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompactLayoutTest {
    private static final Layout LAYOUT = new CompactLayout();

    @TestFactory
    Stream<DynamicTest> contract() {
        return LayoutContract.of(LAYOUT).cases().map(c -> dynamicTest(c.name(), c::run));
    }

    static Tree<?> cards(Tree<?> tree, long seed) {
        Random random = new Random(seed);
        return tree.withSizes(node -> new Size(80 + random.nextInt(61), random.nextInt(3) == 0 ? 44 : 30));
    }

    /** Returns a root over departments with so many leaves each. */
    private static Tree<String> departments(int... staff) {
        TreeBuilder builder = new TreeBuilder();
        builder.add(Tree.NONE);
        for (int count : staff) {
            int head = builder.add(0);
            IntStream.range(0, count).forEach(leaf -> builder.add(head));
        }
        return builder.build().withSizes(node -> new Size(120, 30));
    }

    private static double scale(Drawing<?> drawing, Size shape) {
        return Math.min(
                shape.width() / drawing.bounds().width(),
                shape.height() / drawing.bounds().height());
    }

    @ParameterizedTest
    @CsvSource({"16:9, DOWN", "1:3, DOWN", "4:1, UP", "3:1, RIGHT", "1:2, LEFT", "2:1, BOTH"})
    void theFinishedDrawingHasTheShapeAskedFor(String aspect, Direction direction) {
        Options options = Options.of(Layout.DIRECTION, direction).withText(Layout.ASPECT, aspect);
        Box bounds = LayoutContract.assertGuarantees(LAYOUT, cards(TreeKind.STAR.generate(400, 0), 1), options)
                .bounds();
        Size shape = options.get(Layout.ASPECT);
        assertThat(bounds.width() / bounds.height() / (shape.width() / shape.height()))
                .isBetween(0.8, 1.25);
    }

    @Test
    void isFarLargerOnASlideThanAnyFormOfBoxes() {
        Size slide = new Size(16, 9);
        Tree<?> tree = cards(TreeKind.RANDOM.generate(200, 1), 1);
        Layout boxes = new BoxLayout();
        double best = boxes.variants(tree).stream()
                .flatMap(variant -> Stream.of(variant, variant.with(Layout.DIRECTION, Direction.RIGHT)))
                .mapToDouble(options -> scale(boxes.draw(tree, options), slide))
                .max()
                .orElseThrow();
        assertThat(scale(LAYOUT.draw(tree, Options.of(Layout.ASPECT, slide)), slide))
                .isGreaterThan(1.4 * best);
    }

    @Test
    void departmentsStandInARowUnderTheRootAndAllListTheirStaff() {
        Tree<String> tree = departments(7, 5, 3, 6);
        Drawing<String> drawing = LAYOUT.draw(tree);
        assertThat(drawing.xAt(0)).isCloseTo((drawing.xAt(1) + drawing.xAt(19)) / 2, within(1e-9));
        for (int node = 1; node < tree.size(); node++) {
            int parent = tree.parent(node);
            if (parent == 0) {
                assertThat(drawing.yAt(node)).isEqualTo(drawing.yAt(1));
            } else {
                assertThat(drawing.xAt(node) - drawing.xAt(parent)).isCloseTo(20, within(1e-9));
            }
        }
    }

    @Test
    void aFewChildrenStayInARowThoughAStackWouldBeSmaller() {
        Drawing<String> drawing = LAYOUT.draw(departments(0, 0, 0, 0));
        assertThat(IntStream.range(1, 5).mapToDouble(drawing::yAt).distinct()).hasSize(1);
    }

    @Test
    void aParentStandsStraightOverItsOnlyChild() {
        Drawing<?> drawing = LAYOUT.draw(cards(TreeKind.PATH.generate(30, 0), 1));
        IntStream.range(1, 30).forEach(node -> {
            assertThat(drawing.xAt(node)).isCloseTo(drawing.xAt(0), within(1e-9));
            assertThat(drawing.edgeAt(node).pieceCount()).isOne();
        });
    }

    @Test
    void noEdgeHasAJogShorterThanTheGap() {
        for (int seed = 0; seed < 40; seed++) {
            Tree<?> tree = cards(TreeKind.RANDOM.generate(10 + 3 * seed, seed), seed);
            Drawing<?> drawing = LAYOUT.draw(tree);
            for (int node = 1; node < tree.size(); node++) {
                Curve edge = drawing.edgeAt(node);
                for (int piece = 0; piece < edge.pieceCount(); piece++) {
                    assertThat(edge.piece(piece).length())
                            .as("seed %s, node %s", seed, node)
                            .isGreaterThan(10 - 1e-6);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"16", "0:1", "1:0", "0:0", "-4:-3", "16x9", "1:2:3", "NaN:1", "1e9:1"})
    void refusesAnAspectThatIsNoShape(String text) {
        assertThatThrownBy(() -> Layout.ASPECT.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("16:9");
    }
}
