package dev.espalier.model;

import static dev.espalier.model.CellSketch.SMALL;
import static dev.espalier.model.CellSketch.icicle;
import static dev.espalier.model.CellSketch.icicleAnd;
import static dev.espalier.model.CellSketch.sector;
import static dev.espalier.model.Sketch.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cells, drawings without edges and own guarantees, as the author of a layout meets them. */
class CellsTest {
    private static final Tree<String> TREE = tree("r(a(cd)b)");

    /** Gives each cell the triangle in its top left corner, and a label room in its top left quarter. */
    private static void corners(Tree<?> tree, Placement placement) {
        Box[] boxes = IntStream.range(0, tree.size())
                .mapToObj(node -> Box.around(
                        placement.x(node),
                        placement.y(node),
                        placement.cells.widths[node],
                        placement.cells.heights[node]))
                .toArray(Box[]::new);
        placement.outlineCells(node -> Curve.from(boxes[node].left(), boxes[node].top())
                .lineTo(boxes[node].right(), boxes[node].top())
                .lineTo(boxes[node].left(), boxes[node].bottom())
                .lineTo(boxes[node].left(), boxes[node].top())
                .build());
        placement.placeLabelsInCells(node -> List.of(LabelRoom.of(
                new Box(boxes[node].left(), boxes[node].top(), boxes[node].width() / 2, boxes[node].height() / 2),
                LabelRoom.Align.LEFT)));
    }

    @ParameterizedTest
    @CsvSource({
        "DOWN, 80, 20, 40, 20, 90, 25",
        "UP, 80, -40, 40, 20, 90, -25",
        "RIGHT, 40, 40, 40, 20, 50, 45",
        "LEFT, -80, 40, 40, 20, -50, 45"
    })
    void cellsOutlinesAndRoomsTurnAndTheSizeDoesNot(
            Direction direction, double left, double top, double width, double height, double roomX, double roomY) {
        Drawing<String> drawing = icicleAnd(CellsTest::corners).draw(TREE, SMALL.with(Layout.DIRECTION, direction));
        Box box = new Box(left, top, width, height);
        assertThat(drawing.box("b")).isEqualTo(box);
        assertThat(drawing.outline("b").orElseThrow().bounds()).isEqualTo(box);
        assertThat(drawing.labelRoomsAt(4).get(0).box().bounds())
                .isEqualTo(Box.around(roomX, roomY, width / 2, height / 2));
        assertThat(new Size(drawing.bounds().width(), drawing.bounds().height()))
                .isEqualTo(new Size(120, 60));
    }

    @Test
    void aDrawingWithoutEdgesHasNoneAndPromisesClosedCellsInstead() {
        Drawing<String> drawing = icicle().draw(TREE.withSizes(node -> new Size(500, 500)), SMALL);
        assertThat(drawing.edge("b")).isEmpty();
        assertThat(drawing.edgeAt(4).bounds()).isEqualTo(new Box(100, 30, 0, 0));
        assertThat(drawing.outline("b")).isEmpty();
        assertThat(drawing.tree().width(4)).isEqualTo(40);
        assertThat(drawing.guarantees()).containsExactly(Guarantee.CLOSED_CELLS, Guarantee.NESTED);
    }

    @Test
    void cellsCannotBeAMindMap() {
        Drawing<String> drawing = icicle().draw(TREE, SMALL.with(Layout.DIRECTION, Direction.BOTH));
        assertThat(drawing.box("r")).isEqualTo(new Box(0, 0, 120, 20));
        assertThat(drawing.warnings()).singleElement().asString().contains("direction both does not apply");
    }

    @Test
    void aForestOfWeightsHasOneScale() {
        Drawing<String> drawing = icicleAnd(CellsTest::corners).draw(tree("r(ab)s(c)"), SMALL);
        assertThat(drawing.box("r")).isEqualTo(new Box(0, 0, 80, 30));
        assertThat(drawing.outline("s").orElseThrow().bounds()).isEqualTo(new Box(80, 0, 40, 30));
        assertThat(drawing.labelRoomsAt(4).get(0).box().bounds()).isEqualTo(new Box(80, 30, 20, 15));
        assertThat(drawing.bounds()).isEqualTo(new Box(0, 0, 120, 60));
    }

    @Test
    void otherForestsArePackedWithTheirOutlinesAndRooms() {
        Drawing<String> drawing =
                new CellSketch(CellSketch.WITH_EDGES, List.of(), CellsTest::corners).draw(tree("r(ab)s(c)"), SMALL);
        assertThat(drawing.box("s").width()).isEqualTo(120);
        assertThat(drawing.box("s").overlaps(drawing.box("r"))).isFalse();
        assertThat(drawing.outline("c").orElseThrow().bounds()).isEqualTo(drawing.box("c"));
        assertThat(drawing.labelRoomsAt(4).get(0).box().bounds().top())
                .isEqualTo(drawing.box("c").top());
        assertThat(drawing.edge("c")).isPresent();
    }

    @Test
    void aTreeOfAForestThatLeavesItsRoomsToUsStillHasThem() {
        Layout some = new CellSketch(CellSketch.WITH_EDGES, List.of(), (tree, placement) -> {
            if (tree.size() > 2) {
                corners(tree, placement);
            }
        });
        Drawing<String> drawing = some.draw(tree("r(ab)s(c)"), SMALL);
        assertThat(drawing.labelRoomsAt(4)).containsExactly(LabelRoom.of(drawing.box("c"), LabelRoom.Align.CENTER));
    }

    @Test
    void paintNeedsNoNewLayoutButAmountsDo() {
        Drawing<String> drawing = icicle().draw(TREE, SMALL.with(Layout.DIRECTION, Direction.LEFT));
        Attribute<String> paint = Attribute.<String>named("paint").forPainting();
        Drawing<String> painted =
                drawing.repainted(TREE.with(paint, node -> "red")).orElseThrow();
        assertThat(painted.box("a")).isEqualTo(drawing.box("a"));
        assertThat(painted.tree().get(paint, 1)).isEqualTo("red");
        assertThat(drawing.repainted(Weights.by(TREE, name -> 2))).isEmpty();
    }

    @Test
    void aBoxIsItsOwnLabelRoomUnlessItEnclosesOthers() {
        Drawing<String> drawing = new CellSketch(
                        CellSketch.WEIGHED.withCells(Traits.Cells.ENCLOSING), List.of(), (tree, placement) -> {})
                .draw(TREE, SMALL);
        assertThat(drawing.labelRoomsAt(1)).isEmpty();
        assertThat(drawing.labelRoomsAt(4)).containsExactly(LabelRoom.of(drawing.box("b"), LabelRoom.Align.CENTER));
    }

    static Stream<Curve> outlines() {
        return Stream.of(
                Curve.circle(7, 9, 20),
                sector(0, 90, 1),
                sector(60, 100, 0.7),
                sector(60, 100, Math.PI),
                sector(60, 100, 6),
                Curve.from(0, 0).lineTo(90, 0).lineTo(0, 90).lineTo(0, 0).build());
    }

    @ParameterizedTest
    @MethodSource("outlines")
    void theUsualRoomsOfAnOutlineAreLargeAndInsideIt(Curve outline) {
        assertThat(CellSketch.all(outline).draw(TREE).labelRoomsAt(0))
                .hasSize(3)
                .allSatisfy(room -> {
                    Box box = room.box().bounds();
                    assertThat(box.width()).isGreaterThan(24);
                    assertThat(IntStream.range(0, 441)
                                    .mapToObj(i -> new Point(
                                            box.left() + box.width() * (i % 21) / 20,
                                            box.top() + box.height() * Math.floorDiv(i, 21) / 20)))
                            .allMatch(outline::encloses);
                });
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, Math.PI, 6})
    void aSectorEnclosesThePointsOfItsAnglesAndRadii(double angle) {
        for (double radius = 0.05; radius < 3; radius += 0.1) {
            for (double direction = 0.03; direction < 6.28; direction += 0.1) {
                Point point = Point.polar(radius, direction);
                assertThat(sector(1, 2, angle).encloses(point))
                        .isEqualTo(radius > 1 && radius < 2 && direction < angle);
                assertThat(Curve.circle(0, 0, 2).encloses(point)).isEqualTo(radius < 2);
            }
        }
        assertThat(Curve.circle(0, 0, 2).encloses(new Point(1, 0)))
                .as("on the chord")
                .isTrue();
        assertThat(Curve.circle(0, 0, 2).encloses(new Point(3, 0))).isFalse();
    }

    @Test
    void anOutlineAloneGivesACellItsBox() {
        Drawing<String> drawing = bare(
                        CellSketch.WEIGHED,
                        (tree, placement) -> placement.outlineCells(node -> Curve.circle(node, 0, 3)))
                .draw(TREE);
        assertThat(drawing.xAt(4)).isCloseTo(4, within(1e-12));
        assertThat(drawing.box("b").height()).isCloseTo(6, within(1e-12));
    }

    /** Returns a layout that does only what the test says. */
    private static Layout bare(Traits traits, BiConsumer<Tree<?>, Placement> placer) {
        return new CellSketch(traits, List.of(), (tree, placement) -> {
            placement.cells = null;
            placer.accept(tree, placement);
        });
    }

    record Mistake(Traits traits, String said, BiConsumer<Tree<?>, Placement> placer) {}

    static Stream<Mistake> mistakes() {
        Traits plain = Traits.of(Traits.Growth.ONE_WAY, Traits.Root.ON_TOP);
        Traits cells = CellSketch.WEIGHED;
        Box box = new Box(0, 0, 1, 1);
        return Stream.of(
                new Mistake(
                        plain,
                        "null for the edge above 'a'.*Traits.withoutEdges",
                        (tree, out) -> out.routeEdges(node -> null)),
                new Mistake(
                        plain, "attached cannot be waived", (tree, out) -> out.waive(Set.of(Guarantee.ATTACHED), "no")),
                new Mistake(
                        cells,
                        "closed-cells cannot be waived",
                        (tree, out) -> out.waive(Set.of(Guarantee.CLOSED_CELLS), "no")),
                new Mistake(plain, "waive each OwnGuarantee", (tree, out) -> out.waive(Set.of(Guarantee.OWN), "no")),
                new Mistake(
                        plain,
                        "waives stray, which is not among",
                        (tree, out) -> out.waiveOwn(OwnGuarantee.of("stray", "", any -> Optional.empty()), "no")),
                new Mistake(plain, "state Traits.withCells", (tree, out) -> out.putCell(0, box)),
                new Mistake(cells, "gave 'a'.* no cell", (tree, out) -> out.putCell(0, box)),
                new Mistake(cells, "cell of 'r'.* is -1.0 by 1.0", (tree, out) -> out.putCell(0, new Box(0, 0, -1, 1))),
                new Mistake(
                        cells, "cell of 'r'.* is NaN by", (tree, out) -> out.putCell(0, new Box(0, 0, Double.NaN, 1))),
                new Mistake(
                        plain,
                        "planar is the id of a Guarantee",
                        (tree, out) -> OwnGuarantee.of("planar", "", any -> Optional.empty())),
                new Mistake(
                        plain,
                        "only lower case",
                        (tree, out) -> OwnGuarantee.of("My Own", "", any -> Optional.empty())));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeIsNamedWithItsCure(Mistake mistake) {
        assertThatThrownBy(() ->
                        bare(mistake.traits(), mistake.placer()).draw(TREE).bounds())
                .hasMessageFindingMatch(mistake.said());
    }

    @Test
    void anOwnCheckGetsEachTreeGrowingDownOrAForestOfWeightsWhole() {
        List<String> seen = new ArrayList<>();
        OwnGuarantee spy = OwnGuarantee.of("spy", "", drawing -> {
            seen.add(drawing.tree().size() + " nodes, " + drawing.boxAt(0).width() + " wide, "
                    + (drawing.yAt(1) - drawing.yAt(0)) + " down");
            return Optional.of("second").filter(any -> seen.size() == 2);
        });
        Options left = SMALL.with(Layout.DIRECTION, Direction.LEFT);
        Tree<String> forest = tree("r(ab)s(c)");
        assertThat(spy.violationIn(
                        new CellSketch(CellSketch.WITH_EDGES, List.of(spy), CellsTest::corners).draw(forest, left)))
                .contains("second");
        assertThat(spy.violationIn(icicle().draw(forest, left))).isEmpty();
        assertThat(seen)
                .containsExactly(
                        "3 nodes, 60.0 wide, 60.0 down",
                        "2 nodes, 60.0 wide, 60.0 down",
                        "5 nodes, 40.0 wide, 60.0 down");
    }

    @Test
    void anOwnGuaranteeThatOneTreeWaivesIsGoneWithAWarning() {
        OwnGuarantee own = OwnGuarantee.of("own-way", "", any -> Optional.empty());
        Layout layout = new CellSketch(CellSketch.WITH_EDGES, List.of(own), (tree, placement) -> {
            if (tree.size() == 2) {
                placement.waiveOwn(own, "too small");
            }
        });
        assertThat(layout.draw(TREE).ownGuarantees()).containsExactly(own);
        assertThat(layout.draw(tree("r(ab)s(c)")).ownGuarantees()).isEmpty();
        assertThat(layout.draw(tree("r(ab)s(c)")).warnings()).containsExactly("too small");
    }

    @ParameterizedTest
    @ValueSource(strings = {"800", "800x", "0x5", "5x1000001", "ax5", "1x2x3", "-5x5", "NaNx5", "5xInfinity"})
    void aSizeIsTwoSidesWithinLimits(String text) {
        assertThat(Layout.SIZE.parse("800X600.5")).isEqualTo(new Size(800, 600.5));
        assertThat(Layout.SIZE.format(new Size(800, 600.5))).isEqualTo("800x600.5");
        assertThatThrownBy(() -> Layout.SIZE.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("WIDTHxHEIGHT");
    }
}
