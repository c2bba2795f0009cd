package dev.espalier.model;

import static dev.espalier.model.CellSketch.SMALL;
import static dev.espalier.model.CellSketch.all;
import static dev.espalier.model.CellSketch.icicle;
import static dev.espalier.model.CellSketch.sector;
import static dev.espalier.model.Sketch.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Cells in {@link Drawing#stretchedTo} and {@link Drawing#blend}. */
class MovingCellTest {
    private static final Tree<String> TREE = tree("r(a(cd)b)");

    private static void assertNear(Box actual, Box expected) {
        assertThat(new double[] {actual.left(), actual.top(), actual.width(), actual.height()})
                .containsExactly(
                        new double[] {expected.left(), expected.top(), expected.width(), expected.height()},
                        within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(names = {"DOWN", "LEFT"})
    void stretchedCellsAndTheirRoomsFillTheFrame(Direction direction) {
        Box frame = new Box(10, 20, 60, 300);
        Drawing<String> stretched =
                icicle().draw(TREE, SMALL.with(Layout.DIRECTION, direction)).stretchedTo(frame);
        assertNear(stretched.bounds(), frame);
        assertNear(
                stretched.box("b"),
                direction == Direction.DOWN ? new Box(50, 120, 20, 100) : new Box(30, 220, 20, 100));
        assertNear(stretched.labelRoomsAt(4).get(0).box().bounds(), stretched.box("b"));
        assertThat(stretched.guarantees()).containsExactly(Guarantee.CLOSED_CELLS);
    }

    @Test
    void aCircleStaysOneOrBecomesAnEllipse() {
        Drawing<String> circle = all(Curve.circle(0, 0, 5)).draw(TREE);
        assertThat(circle.stretchedTo(new Box(0, 0, 30, 30))
                        .outlineAt(0)
                        .orElseThrow()
                        .length())
                .isCloseTo(30 * Math.PI, within(1e-9));
        Curve ellipse =
                circle.stretchedTo(new Box(-20, -10, 40, 20)).outlineAt(0).orElseThrow();
        assertThat(ellipse.encloses(new Point(14, 7))).isTrue();
        assertThat(ellipse.encloses(new Point(14.4, 7.2))).isFalse();
        assertNear(
                circle.stretchedTo(new Box(3, 3, 0, 0))
                        .outlineAt(0)
                        .orElseThrow()
                        .bounds(),
                new Box(3, 3, 0, 0));
    }

    @Test
    void aBoxBlendsIntoABoxInAnotherDirection() {
        Drawing<String> frame = Drawing.blend(
                icicle().draw(TREE, SMALL), icicle().draw(TREE, SMALL.with(Layout.DIRECTION, Direction.RIGHT)), 0.25);
        assertNear(frame.box("r"), new Box(0, 0, 100, 30));
        assertThat(frame.outline("r")).isEmpty();
    }

    @Test
    void aBoxRoundsOffIntoACircleEitherWay() {
        Drawing<String> square = icicle().draw(tree("r"), Options.of(Layout.SIZE, new Size(20, 20)));
        Drawing<String> circle = all(Curve.circle(10, 10, 10)).draw(tree("r"));
        for (Drawing<String> frame : List.of(Drawing.blend(square, circle, 0.5), Drawing.blend(circle, square, 0.5))) {
            Curve outline = frame.outline("r").orElseThrow();
            assertNear(outline.bounds(), new Box(0, 0, 20, 20));
            assertThat(outline.encloses(new Point(2, 2))).isTrue();
            assertThat(outline.encloses(new Point(1, 1))).isFalse();
        }
    }

    @Test
    void aSectorBlendsIntoASectorBetweenThem() {
        Curve outline = Drawing.blend(
                        all(sector(10, 20, 1)).draw(TREE),
                        all(sector(30, 60, 1)).draw(TREE),
                        0.5)
                .outlineAt(0)
                .orElseThrow();
        assertThat(outline.pieceCount()).isEqualTo(4);
        assertNear(outline.bounds(), sector(20, 40, 1).bounds());
    }

    @Test
    void aNodeThatComesOrGoesShrinksToItsAncestor() {
        Drawing<String> whole = icicle().draw(TREE, SMALL);
        Drawing<String> cut = icicle().draw(TREE.foldedBelow(1), SMALL);
        for (Drawing<String> frame : List.of(Drawing.blend(whole, cut, 0.75), Drawing.blend(cut, whole, 0.25))) {
            assertNear(frame.box("c"), Box.around(35, 46.25, 10, 5));
            assertThat(frame.tree().get(Attribute.PRESENCE, 2)).isEqualTo(0.25);
        }
    }

    @Test
    void cellsBlendWithALayoutWithoutAny() {
        Drawing<String> cells = icicle().draw(TREE, SMALL);
        Drawing<String> boxes = Sketch.stairsAnd((tree, placement) -> {}).draw(TREE.withSizes(node -> new Size(4, 4)));
        Drawing<String> toCells = Drawing.blend(boxes, cells, 0.5);
        assertNear(toCells.box("b"), Box.around(70, 25, 22, 12));
        assertThat(toCells.edge("b")).isEmpty();
        assertNear(Drawing.blend(cells, boxes, 0.5).box("b"), toCells.box("b"));
    }

    @Test
    void edgesStayOnCellsThatShrink() {
        Layout joined = new CellSketch(
                CellSketch.WITH_EDGES,
                List.of(),
                (tree, placement) -> placement.routeEdges(node -> Curve.segment(
                        placement.x(node), placement.y(node) - 15, placement.x(node), placement.y(node) - 5)));
        Drawing<String> drawing = joined.draw(TREE, SMALL);
        Curve edge = drawing.stretchedTo(new Box(0, 0, 12, 6)).edge("b").orElseThrow();
        assertNear(edge.bounds(), new Box(10, 1.5, 0, 1));
    }
}
