package dev.espalier.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import dev.espalier.model.internal.Ages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Tests what is added around every layout: directions, mind maps, forests and points. */
class ArrangingTest {
    private static final Sketch STAIRS = Sketch.stairsAnd((tree, placement) -> {});
    private static final Options BOTH = Options.of(Layout.DIRECTION, Direction.BOTH);

    /** Labels point down from their nodes, and a guide runs left from the root. */
    private static final Sketch ADORNED = Sketch.stairsAnd((tree, placement) -> {
        placement.placeLabels(
                node -> node == 0 ? null : new LabelSpot(new Point(placement.x(node), placement.y(node)), Math.PI / 2));
        placement.addGuide(new Guide(Guide.Kind.LINE, Curve.segment(0, 0, -7, 0), "guide"));
        placement.claim(Guarantee.WITHIN_ARC, tree.size(), "its size");
    });

    @ParameterizedTest
    @CsvSource({"DOWN, 10, 50, -7, 0", "UP, 10, -50, -7, 0", "RIGHT, 50, 10, 0, -7", "LEFT, -50, 10, 0, -7"})
    void labelsGuidesAndBoundsTurnWithTheTree(
            Direction direction, double labelX, double labelY, double guideX, double guideY) {
        Tree<String> tree = Sketch.tree("r(a)").withLabelSizes(node -> new Size(30, 4));
        Drawing<String> drawing = ADORNED.draw(tree, Options.of(Layout.DIRECTION, direction));
        LabelSpot spot = drawing.labelAt(1).orElseThrow();
        assertThat(spot.start().toward(spot.angle(), 30).distanceTo(new Point(labelX, labelY)))
                .isLessThan(1e-9);
        assertThat(drawing.labelAt(0)).isEmpty();
        assertThat(drawing.guides().get(0).curve().end().distanceTo(new Point(guideX, guideY)))
                .isZero();
        Box bounds = drawing.bounds();
        assertThat(new double[] {bounds.width(), bounds.height()})
                .containsExactly(
                        direction.isHorizontal() ? new double[] {50, 19} : new double[] {19, 50}, within(1e-9));
    }

    @Test
    void theBoundsHoldAnEdgeThatStrays() {
        Curve detour = Curve.from(0, 0).lineTo(-30, 5).lineTo(10, 20).build();
        Drawing<String> drawing = Sketch.stairsAnd((tree, placement) -> placement.routeEdges(node -> detour))
                .draw(Sketch.tree("r(a)"));
        assertThat(drawing.edge("a")).contains(detour);
        assertThat(drawing.bounds()).isEqualTo(new Box(-30, 0, 40, 20));
    }

    @ParameterizedTest
    @CsvSource({
        "r(a b), b",
        "r(a b c), c",
        "r(a b c d), cd",
        "r(a(x y z)b c d), bcd",
        "r(a b c(x y)), cxy",
        "r(a(b c)), ''"
    })
    void aMindMapPutsAboutHalfOfItsLeavesOnTheLeft(String text, String left) {
        Drawing<String> drawing = STAIRS.draw(Sketch.tree(text), BOTH);
        assertThat(drawing.tree().nodes().stream()
                        .filter(node -> drawing.box(node).left() < 0)
                        .collect(Collectors.joining()))
                .isEqualTo(left);
        assertEdgesJoinCentres(drawing);
    }

    @Test
    void theHalvesOfAMindMapMeetAtTheRootWhereverTheLayoutPutIt() {
        Sketch shifted = new Sketch(Set.of(Guarantee.DOWNWARD, Guarantee.PLANAR), (tree, placement) -> {
            for (int node = 0; node < tree.size(); node++) {
                placement.put(node, 100 * tree.size() + node, 7 + 20 * tree.depth(node));
            }
        });
        Drawing<String> drawing = shifted.draw(Sketch.tree("r(a(c)b)"), BOTH);
        assertEdgesJoinCentres(drawing);
        assertThat(drawing.xAt(0) - drawing.xAt(3)).isEqualTo(20);
        assertThat(drawing.guarantees())
                .contains(Guarantee.PLANAR, Guarantee.ATTACHED)
                .doesNotContain(Guarantee.DOWNWARD);
    }

    @Test
    void theHalvesShareAScaleAndABarEvenIfTheLayoutScalesEachTreeByItself() {
        Sketch scaling = new Sketch(Set.of(Guarantee.DOWNWARD), (tree, placement) -> {
            double[] distances = Ages.distances(tree);
            double furthest = Arrays.stream(distances).max().orElseThrow();
            for (int node = 0; node < tree.size(); node++) {
                placement.put(node, node, 100 * distances[node] / furthest);
            }
            placement.addGuide(new Guide(Guide.Kind.SCALE_BAR, Curve.segment(9, 0, 9, 100 / furthest), "1"));
        });
        Drawing<String> drawing = scaling.draw(Sketch.tree("r(a1(b1)c10(d10))"), BOTH);
        assertThat(Stream.of("a", "b", "c", "d").map(node -> drawing.box(node).left()))
                .containsExactly(5.0, 10.0, -50.0, -100.0);
        assertThat(drawing.guides()).extracting(guide -> guide.curve().length()).containsExactly(5.0);
        assertEdgesJoinCentres(drawing);
    }

    @Test
    void aLayoutThatDoesNotGrowDownMakesNoMindMap() {
        Drawing<String> drawing = new Sketch(Set.of(), Sketch::stairs).draw(Sketch.tree("r(a b)"), BOTH);
        assertThat(drawing.warnings()).singleElement().asString().contains("direction both does not apply");
        assertThat(drawing.box("b").center()).isEqualTo(new Point(20, 20));
    }

    @Test
    void eachTreeOfAForestBringsItsLabelsGuidesAndClaims() {
        Drawing<String> drawing = ADORNED.draw(Sketch.tree("r(a) s(b c)"));
        assertEdgesJoinCentres(drawing);
        assertThat(drawing.labelAt(4).orElseThrow().start())
                .isEqualTo(drawing.box("c").center());
        assertThat(drawing.labelAt(2)).isEmpty();
        assertThat(drawing.guides())
                .extracting(guide -> guide.curve().start())
                .containsExactly(drawing.box("r").center(), drawing.box("s").center());
        assertThat(drawing.claims())
                .containsExactly(
                        new Claim(Guarantee.WITHIN_ARC, 0, 2, "its size"),
                        new Claim(Guarantee.WITHIN_ARC, 2, 3, "its size"));
    }

    @Test
    void aForestPromisesOnlyWhatAllItsTreesDo() {
        Sketch choosy = Sketch.stairsAnd((tree, placement) -> {
            placement.promise(Guarantee.GRID);
            placement.warn("said once");
            if (tree.size() == 2) {
                placement.promise(Guarantee.ORDERED);
            } else {
                placement.waive(Set.of(Guarantee.PLANAR), "too large");
            }
        });
        Drawing<String> drawing = choosy.draw(Sketch.tree("r(a) s(b c)"));
        assertThat(drawing.guarantees())
                .containsExactlyInAnyOrder(Guarantee.ATTACHED, Guarantee.DOWNWARD, Guarantee.GRID);
        assertThat(drawing.warnings()).containsExactly("said once", "too large");
    }

    @ParameterizedTest
    @CsvSource({"10, 30, 30", "25, 30, 50"})
    void aFewTreesStandInOneRowWithRoomBetween(double gap, double levelGap, double room) {
        Tree<String> forest = Sketch.tree("a b c d").withSizes(node -> new Size(400, 2 + 2 * node));
        Drawing<String> drawing =
                STAIRS.draw(forest, Options.of(Layout.GAP, gap).with(Layout.LEVEL_GAP, levelGap));
        for (int node = 1; node < 4; node++) {
            assertThat(drawing.boxAt(node).left() - drawing.boxAt(node - 1).right())
                    .isEqualTo(room);
            assertThat(drawing.boxAt(node).top()).isEqualTo(drawing.boxAt(0).top());
        }
        assertThat(drawing.warnings()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"DOWN", "RIGHT"})
    void manyTreesFillAWidePageAndKeepTheirDistance(Direction direction) {
        Random random = new Random(1);
        Tree<Integer> forest = Trees.forest(IntStream.range(0, 80).boxed().toList(), n -> List.<Integer>of())
                .size(n -> new Size(5 + random.nextInt(40), 5 + random.nextInt(40)))
                .build();
        Drawing<Integer> drawing = STAIRS.draw(forest, Options.of(Layout.DIRECTION, direction));
        assertThat(drawing.bounds().width() / drawing.bounds().height()).isBetween(1.0, 2.2);
        for (int node = 0; node < forest.size(); node++) {
            Box withRoom = drawing.boxAt(node).grown(29.9);
            assertThat(IntStream.range(0, node).mapToObj(drawing::boxAt)).noneMatch(withRoom::overlaps);
        }
    }

    @Test
    void pointsHaveNoSizeAndGapsOfOneUnlessGiven() {
        Tree<String> sized =
                Sketch.tree("r(a)").withSizes(node -> new Size(8, 2)).withLabelSizes(node -> new Size(9, 3));
        Drawing<String> drawing =
                ADORNED.draw(sized, Options.of(Layout.POINTS, true).with(Layout.GAP, 4.0));
        assertThat(drawing.bounds()).isEqualTo(new Box(-7, 0, 17, 20));
        assertThat(drawing.options().get(Layout.GAP)).isEqualTo(4);
        assertThat(drawing.options().get(Layout.LEVEL_GAP)).isEqualTo(1);
        assertThat(drawing.warnings()).isEmpty();
    }

    @Test
    void aDrawingSaysWhatItIsAndWhatItLacks() {
        Drawing<String> drawing = STAIRS.draw(Sketch.tree("r(a)"));
        assertThat(drawing).hasToString("sketch drawing of 2 nodes");
        assertThat(drawing.layout().labels()).isEqualTo(Labels.INSIDE);
        assertThat(STAIRS.bid(drawing.tree())).isEmpty();
        assertThatThrownBy(() -> drawing.box("z")).hasMessageContaining("not in the tree");
        assertThatThrownBy(() -> drawing.edgeAt(0)).hasMessageContaining("is a root");
        assertThat(Guarantee.NO_OVERLAP.id()).isEqualTo("no-overlap");
        assertThat(Guarantee.PLANAR.summary()).contains("cross");
    }

    @Test
    void nothingCanBeAddedToAFinishedDrawing() {
        List<Placement> kept = new ArrayList<>();
        Sketch.stairsAnd((tree, placement) -> kept.add(placement)).draw(Sketch.tree("r(a)"));
        Placement late = kept.get(0);
        assertThat(List.<Runnable>of(
                        () -> late.routeEdges(node -> Curve.circle(0, 0, 1)),
                        () -> late.placeLabels(node -> null),
                        () -> late.addGuide(new Guide(Guide.Kind.REGION, Curve.circle(0, 0, 1), "")),
                        () -> late.promise(Guarantee.GRID),
                        () -> late.claim(Guarantee.WITHIN_ARC, 1, ""),
                        () -> late.waive(Set.of(), "")))
                .allSatisfy(change -> assertThatThrownBy(change::run).hasMessageContaining("finished"));
    }

    private static void assertEdgesJoinCentres(Drawing<String> drawing) {
        Tree<String> tree = drawing.tree();
        for (int node = 0; node < tree.size(); node++) {
            if (tree.parent(node) != Tree.NONE) {
                Curve edge = drawing.edgeAt(node);
                assertThat(edge.start()
                                .distanceTo(drawing.boxAt(tree.parent(node)).center()))
                        .isZero();
                assertThat(edge.end().distanceTo(drawing.boxAt(node).center())).isZero();
            }
        }
    }
}
