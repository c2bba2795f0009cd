package dev.espalier.picture.look;

import static dev.espalier.picture.look.Figures.cards;
import static dev.espalier.picture.look.Figures.dendrogram;
import static dev.espalier.picture.look.Figures.paint;
import static dev.espalier.picture.look.Figures.sample;
import static dev.espalier.picture.look.Figures.tree;
import static dev.espalier.picture.readback.Figure.assertApart;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.layout.layered.DendrogramLayout;
import dev.espalier.layout.radial.CircularLayout;
import dev.espalier.model.Direction;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.readback.Figure;
import dev.espalier.picture.readback.Mark;
import dev.espalier.picture.readback.Painted;
import dev.espalier.picture.readback.Writing;
import dev.espalier.verify.TreeKind;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class TrackTest {
    private static final Tree<String> TREE = tree("""
            -
             -
              a one=x two=y other=p mass=30
              a-very-long-name one=y two=z other=q mass=-10
              c one=x other=p mass=15
             -
              d one=z two=x other=q mass=0
              e one=x two=x other=p mass=5
             f one=y two=y other=p mass=20
            """);
    private static final int[] LEAVES = {2, 3, 4, 6, 7, 8};

    static Stream<Arguments> placements() {
        return Stream.of(Direction.values())
                .flatMap(direction -> Stream.of(new DendrogramLayout(), new CircularLayout())
                        .filter(layout -> layout instanceof DendrogramLayout
                                || direction == Direction.DOWN
                                || direction == Direction.RIGHT)
                        .map(layout -> Arguments.of(Named.named(layout.id(), layout), direction)));
    }

    private static Look<String> everyKind(Tree<String> tree) {
        return Look.of(tree)
                .track("one", Track.AUTO)
                .track("mass", Track.AUTO)
                .track("mass", Track.BAR)
                .track("other", Track.TEXT)
                .shade("mrca(d,e)", "Clade");
    }

    @ParameterizedTest
    @MethodSource("placements")
    void eachMarkIsInLineWithItsLeafInTheOrderAskedAndCoversNothing(Layout layout, Direction direction) {
        Painted painted = paint(everyKind(TREE), layout, direction, Options.of(Style.HEADING, "A heading"));
        assertThat(painted.notes()).isEmpty();
        Point root = painted.figure(Layer.NODES, 0).bounds().center();
        for (int leaf : LEAVES) {
            Point dot = painted.figure(Layer.NODES, leaf).bounds().center();
            List<Point> marks = new ArrayList<>(painted.figures(Layer.TRACKS, leaf).stream()
                    .map(cell -> middle(cell, root, layout))
                    .toList());
            marks.add(painted.writings(Layer.TRACKS, leaf).get(0).at(0.5));
            assertThat(marks)
                    .hasSize(4)
                    .allSatisfy(mark -> assertThat(Math.sin(dot.directionTo(mark) - dot.directionTo(marks.get(3))))
                            .isCloseTo(0, within(0.03)));
            assertThat(marks).map(dot::distanceTo).isSorted();
        }
        List<Figure> tracks = painted.rooms(Layer.TRACKS).stream()
                .filter(mark -> mark.fill() != Mark.NO_COLOR)
                .toList();
        assertApart(tracks, tracks);
        assertApart(
                tracks,
                painted.rooms(
                        Layer.SHADES,
                        Layer.GUIDES,
                        Layer.EDGES,
                        Layer.NODES,
                        Layer.EDGE_LABELS,
                        Layer.LABELS,
                        Layer.LEGEND,
                        Layer.HEADING));
        assertThat(painted.rooms(Layer.values()))
                .allMatch(mark -> mark.samples().stream()
                        .allMatch(painted.sheet().background().bounds().grown(-2)::contains));
    }

    /** The middle of a sector is not that of its box. */
    private static Point middle(Figure cell, Point root, Layout layout) {
        if (layout.traits(Options.DEFAULTS).leaves() != Traits.Leaves.ON_A_CIRCLE) {
            return cell.bounds().center();
        }
        double some = root.directionTo(cell.samples().get(0));
        DoubleSummaryStatistics turns = cell.samples().stream()
                .mapToDouble(point -> Math.IEEEremainder(root.directionTo(point) - some, 2 * Math.PI))
                .summaryStatistics();
        return root.toward(
                some + (turns.getMin() + turns.getMax()) / 2,
                cell.samples().stream().mapToDouble(root::distanceTo).max().orElseThrow());
    }

    @Test
    void stripsWithAValueInCommonShareColorsAndOneLegend() {
        Painted painted = dendrogram(Look.of(TREE)
                .track("one", Track.AUTO)
                .track("other", Track.AUTO)
                .track("two", Track.STRIP));
        assertThat(painted.words(Layer.LEGEND)).containsExactly("one, two", "x", "y", "z", "other", "p", "q");
        assertThat(painted.figures(Layer.LEGEND)).extracting(Figure::fill).doesNotHaveDuplicates();
        assertThat(painted.figures(Layer.TRACKS, 2))
                .extracting(Figure::fill)
                .isEqualTo(Stream.of("x", "p", "y")
                        .map(value -> sample(painted, value).fill())
                        .toList());
        assertThat(painted.figures(Layer.TRACKS, 4))
                .as("a missing value has no cell")
                .hasSize(2);
    }

    @Test
    void aFieldHasOneScaleOnTheTreeAndBesideIt() {
        Painted painted = dendrogram(
                Look.of(TREE).colorBy("mass").track("mass", Track.HEAT).track("letters", String::length, Track.HEAT));
        assertThat(painted.figures(Layer.TRACKS, 3).get(0).fill())
                .isEqualTo(painted.figure(Layer.NODES, 3).fill());
        assertThat(painted.words(Layer.LEGEND)).containsOnlyOnce("mass", "letters");
        assertThat(painted.figures(Layer.TRACKS, 3).get(1).fill())
                .as("another ramp")
                .isNotEqualTo(painted.figures(Layer.TRACKS, 2).get(0).fill());
    }

    @Test
    void manyStripsGoOnToOtherPalettes() {
        Look<String> look = Look.of(TREE);
        List.of("p", "q", "r").forEach(name -> look.track(name, id -> id.equals("-") ? null : name + id, Track.STRIP));
        assertThat(dendrogram(look).figures(Layer.LEGEND))
                .extracting(Figure::fill)
                .hasSize(18)
                .doesNotHaveDuplicates();
    }

    @Test
    void barsRunFromZeroInProportion() {
        Painted painted = dendrogram(Look.of(TREE).track("mass", Track.BAR));
        Box longest = painted.figure(Layer.TRACKS, 2).bounds();
        Box negative = painted.figure(Layer.TRACKS, 3).bounds();
        assertThat(negative.right()).isCloseTo(longest.left(), within(0.01));
        assertThat(3 * negative.width()).isCloseTo(longest.width(), within(0.01));
        assertThat(sample(painted, "20").bounds().width())
                .isCloseTo(painted.figure(Layer.TRACKS, 8).bounds().width(), within(0.01));
        assertThat(painted.writings(Layer.TRACKS))
                .singleElement()
                .satisfies(title -> assertThat(title.start().x()).isCloseTo(negative.left(), within(0.01)));
    }

    @Test
    void eachColumnHasItsTitleAboveItAndRingsAreNamedInTheLegend() {
        Look<String> look = Look.of(TREE).track("one", Track.AUTO).track("other", Track.AUTO);
        Painted painted = dendrogram(look);
        assertThat(painted.writings(Layer.TRACKS)).zipSatisfy(painted.figures(Layer.TRACKS, 2), (title, cell) -> {
            assertThat(title.at(0).x()).isCloseTo(cell.bounds().center().x(), within(0.5));
            assertThat(cell.bounds().top() - title.room().bounds().bottom()).isBetween(1.0, title.size());
        });
        assertThat(painted.words(Layer.TRACKS)).containsExactly("one", "other");
        Painted round = paint(look, new CircularLayout(), Direction.DOWN, Options.DEFAULTS);
        assertThat(round.words(Layer.TRACKS)).isEmpty();
        assertThat(round.words(Layer.LEGEND)).endsWith("Rings, from the inside", "one", "other");
    }

    @Test
    void cellsFillTheirRowsAndADottedLineLeadsToThemFromAShortLabel() {
        Painted painted = dendrogram(Look.of(TREE).track("one", Track.STRIP));
        assertThat(painted.figure(Layer.TRACKS, 3).bounds().top()
                        - painted.figure(Layer.TRACKS, 2).bounds().bottom())
                .isCloseTo(1, within(0.01));
        List<Figure> leaders = painted.figures(Layer.TRACKS, Painter.NO_NODE);
        assertThat(leaders)
                .hasSize(LEAVES.length - 1)
                .allMatch(line -> !line.pen().dashes().isEmpty());
        Writing label = painted.writings(Layer.LABELS, 2).get(0);
        assertThat(leaders.get(0).bounds().left() - label.at(1).x()).isBetween(1.0, label.size());
        assertThat(painted.figure(Layer.TRACKS, 2).bounds().left()
                        - leaders.get(0).bounds().right())
                .isBetween(1.0, label.size());
    }

    @Test
    void everyTreeOfAForestHasItsOwnTracksClearOfTheOthers() {
        Tree<String> forest =
                tree("-\n a v=x\n b v=y\n c v=y\n-\n dddddd v=x\n e v=y\nalone v=x\n-\n f v=y\n g v=x\n h v=y");
        for (Layout layout : List.of(new DendrogramLayout(), new CircularLayout())) {
            Painted painted = paint(
                    Look.of(forest)
                            .track("v", Track.STRIP)
                            .track("depth", Track.BAR)
                            .track("label", Track.TEXT),
                    layout,
                    Direction.RIGHT,
                    Options.DEFAULTS);
            List<Figure> tracks = painted.rooms(Layer.TRACKS).stream()
                    .filter(mark -> mark.fill() != Mark.NO_COLOR)
                    .toList();
            assertThat(IntStream.range(0, forest.size()).filter(forest::isLeaf))
                    .allMatch(leaf -> painted.figures(Layer.TRACKS, leaf).size() == 2);
            assertApart(tracks, tracks);
            assertApart(
                    tracks,
                    painted.rooms(
                            Layer.GUIDES, Layer.EDGES, Layer.NODES, Layer.EDGE_LABELS, Layer.LABELS, Layer.LEGEND));
        }
    }

    @Test
    void aLayoutWithoutARowOfLeavesSaysThatTheTracksAreLeftOut() {
        Painted painted = cards(Look.of(TREE).track("one", Track.AUTO));
        assertThat(painted.rooms(Layer.TRACKS, Layer.LEGEND)).isEmpty();
        assertThat(painted.notes()).singleElement().asString().contains("tracks are left out", "layered");
    }

    @ParameterizedTest
    @EnumSource(names = {"HEAT", "BAR"})
    void wordsMakeNoHeatAndNoBars(Track kind) {
        assertThatThrownBy(() -> Look.of(TREE).track("one", kind))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no number");
    }

    @Test
    void aTracksLegendHasOnlyWhatTheLeavesShow() {
        Tree<String> tree = tree("- kind=inner mass=900 own=1\n a kind=x mass=1\n b kind=y mass=2");
        assertThat(dendrogram(Look.of(tree).track("kind", Track.AUTO).track("mass", Track.AUTO))
                        .words(Layer.LEGEND))
                .contains("x", "y", "2")
                .doesNotContain("inner", "800");
        assertThatThrownBy(() -> Look.of(tree).track("own", Track.AUTO))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no leaf has");
    }

    @Test
    void aScaleBarMovesJustClearOfTheRings() {
        Look<String> look =
                Look.of(TREE).track("mass", Track.BAR).track("mass", Track.BAR).track("depth", Track.BAR);
        Painted painted = paint(look, new CircularLayout(), Direction.DOWN, Options.DEFAULTS);
        Point center = painted.figure(Layer.NODES, 0).bounds().center();
        double outermost = painted.figures(Layer.TRACKS).stream()
                .flatMap(cell -> cell.samples().stream())
                .mapToDouble(center::distanceTo)
                .max()
                .orElseThrow();
        Figure bar = painted.figures(Layer.GUIDES).stream()
                .filter(guide -> guide.pen().color() == painted.picture().ink())
                .findFirst()
                .orElseThrow();
        assertThat(bar.bounds().bottom() - center.y() - outermost).isBetween(12.0, 24.0);
        assertThat(painted.sheet().height()
                        - painted.writings(Layer.EDGE_LABELS).get(0).start().y())
                .isBetween(10.0, 30.0);
    }

    @ParameterizedTest
    @EnumSource(names = {"RIGHT", "LEFT", "DOWN"})
    void aTitleLiesAlongAWideLevelColumnIfItFitsAndElseRunsAwayFromIt(Direction direction) {
        Look<String> look = Look.of(TREE)
                .track("mass", Track.BAR)
                .track("a title far too long for its column", String::length, Track.BAR);
        Painted painted = paint(look, new DendrogramLayout(), direction, Options.DEFAULTS);
        List<Writing> titles = painted.writings(Layer.TRACKS);
        assertThat(titles)
                .map(title -> Math.abs(title.angle()) < 1e-9)
                .containsExactly(true, direction == Direction.DOWN);
        assertThat(titles).zipSatisfy(painted.figures(Layer.TRACKS, 2), (title, bar) -> {
            Box room = title.room().bounds();
            assertThat(
                            direction == Direction.DOWN
                                    ? bar.bounds().left() - room.right()
                                    : bar.bounds().top() - room.bottom())
                    .isBetween(4.0, 12.0);
        });
    }

    @Test
    void aRingOfTwoLeavesIsTwoHalvesAndCrowdedCellsLeaveNoSeams() {
        Painted round = paint(
                Look.of(tree("-\n a v=x\n b v=y")).track("v", Track.STRIP),
                new CircularLayout(),
                Direction.DOWN,
                Options.DEFAULTS);
        assertThat(round.figures(Layer.TRACKS))
                .hasSize(2)
                .allSatisfy(half -> assertThat(
                                half.bounds().height() / half.bounds().width())
                        .isCloseTo(2, within(0.05)));
        Painted crowded =
                dendrogram(Look.of(TreeKind.STAR.generate(801, 0)).text("").track("depth", Track.STRIP));
        assertThat(crowded.figure(Layer.TRACKS, 1).bounds().bottom()
                        - crowded.figure(Layer.TRACKS, 2).bounds().top())
                .isCloseTo(0.5, within(0.01));
        assertThat(crowded.figures(Layer.TRACKS, Painter.NO_NODE)).isEmpty();
    }
}
