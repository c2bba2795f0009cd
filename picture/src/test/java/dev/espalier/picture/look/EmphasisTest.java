package dev.espalier.picture.look;

import static dev.espalier.picture.look.Figures.cards;
import static dev.espalier.picture.look.Figures.dendrogram;
import static dev.espalier.picture.look.Figures.paint;
import static dev.espalier.picture.look.Figures.tree;
import static dev.espalier.picture.readback.Figure.assertApart;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.layout.layered.DendrogramLayout;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.layout.radial.CircularLayout;
import dev.espalier.layout.radial.RadialLayout;
import dev.espalier.model.Direction;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.picture.PinnedLayout;
import dev.espalier.picture.Typesetter;
import dev.espalier.picture.color.Colors;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.readback.Figure;
import dev.espalier.picture.readback.Mark;
import dev.espalier.picture.readback.Painted;
import dev.espalier.picture.readback.Stroke;
import dev.espalier.picture.readback.Writing;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class EmphasisTest {
    private static final Tree<String> TREE = tree("""
            root
             Left
              a
              Inner
               b
               c
             Right
              d
              e
             f
            """);

    static Stream<Arguments> placements() {
        return Stream.of(new LayeredLayout(), new DendrogramLayout(), new CircularLayout(), new RadialLayout())
                .flatMap(layout -> Stream.of(Direction.DOWN, Direction.RIGHT)
                        .map(direction -> Arguments.of(Named.named(layout.id(), layout), direction)));
    }

    @ParameterizedTest
    @EnumSource(Theme.class)
    void pathsFromTheRootAreStrongAndOnTop(Theme theme) {
        Painted painted = paint(
                Look.of(TREE).highlight("b").highlight("d"::equals),
                new DendrogramLayout(),
                Direction.RIGHT,
                Options.of(Style.THEME, theme));
        List<Figure> edges = painted.figures(Layer.EDGES);
        Stroke plain = edges.get(0).pen();
        assertThat(edges.subList(0, 4)).allMatch(edge -> edge.pen().equals(plain));
        assertThat(edges.subList(4, 9))
                .isEqualTo(Stream.of(1, 3, 4, 6, 7)
                        .map(node -> painted.figure(Layer.EDGES, node))
                        .toList())
                .allMatch(edge ->
                        edge.pen().width() > 2 * plain.width() && edge.pen().color() != plain.color());
        assertThat(painted.figure(Layer.NODES, 4).fill())
                .isEqualTo(edges.get(8).pen().color());
    }

    @Test
    void aHighlightedCardKeepsTheColorOfItsValue() {
        Figure plain = cards(Look.of(TREE).colorBy("label")).figure(Layer.NODES, 2);
        Figure marked = cards(Look.of(TREE).colorBy("label").highlight("a")).figure(Layer.NODES, 2);
        assertThat(marked.fill()).isEqualTo(plain.fill());
        assertThat(marked.pen().width()).isGreaterThan(2 * plain.pen().width());
    }

    @ParameterizedTest
    @MethodSource("placements")
    void aTintLiesBehindItsWholeSubtreeAndNoOtherNodeAndItsNameCoversNothing(Layout layout, Direction direction) {
        Painted painted =
                paint(Look.of(TREE).shade("depth=1").shade("Right"::equals), layout, direction, Options.DEFAULTS);
        assertThat(painted.notes()).isEmpty();
        List<Set<Integer>> tints = IntStream.range(0, TREE.size())
                .mapToObj(node -> tintsAt(
                        painted, painted.figure(Layer.NODES, node).bounds().center()))
                .toList();
        assertThat(tints.get(0)).isEmpty();
        assertThat(List.of(tints.get(1), tints.get(6), tints.get(9)))
                .doesNotHaveDuplicates()
                .allMatch(colors -> colors.size() == 1);
        for (int node = 1; node < TREE.size(); node++) {
            Set<Integer> own = tints.get(node < 6 ? 1 : node < 9 ? 6 : 9);
            assertThat(tints.get(node)).isEqualTo(own);
            assertThat(painted.writings(Layer.LABELS, node).get(0).room().samples())
                    .allMatch(point -> tintsAt(painted, point).containsAll(own));
        }
        assertThat(painted.words(Layer.SHADES)).containsExactly("Left", "Right");
        assertApart(
                painted.writings(Layer.SHADES).stream().map(Writing::room).toList(),
                painted.rooms(Layer.NODES, Layer.LABELS));
        assertThat(painted.writings(Layer.SHADES)).zipSatisfy(List.of(tints.get(1), tints.get(6)), (name, own) -> {
            int tint = own.iterator().next();
            assertThat(tintsAt(painted, name.at(0.5))).isSubsetOf(own);
            assertThat(Colors.contrast(name.color(), tint)).isGreaterThanOrEqualTo(4.5);
            assertThat(painted.figures(Layer.SHADES))
                    .anyMatch(figure -> figure.fill() == tint
                            && figure.distanceToFurthest(List.of(name.at(0.5))) < name.width() + name.size());
            assertThat(Colors.contrast(tint, painted.picture().paper())).isBetween(1.05, 1.6);
        });
    }

    @Test
    void subtreesUnderOneNameShareATintAndTheLargestBearsIt() {
        Painted painted = dendrogram(Look.of(TREE).shade("label~^(a|Right)$", "Both"));
        assertThat(painted.figures(Layer.SHADES))
                .hasSize(2)
                .extracting(Figure::fill)
                .containsOnly(painted.figures(Layer.SHADES).get(0).fill());
        assertThat(painted.writings(Layer.SHADES)).singleElement().satisfies(name -> {
            assertThat(name.text()).isEqualTo("Both");
            assertThat(name.room().samples())
                    .allMatch(painted.figures(Layer.SHADES).get(1).bounds()::contains);
        });
    }

    @Test
    void aSubtreeThatWrapsRoundOthersIsShadedAlongItsEdges() {
        Tree<String> tree = tree("r\n top\n  a\n  b\n  c\n within");
        double[][] places = {{0, -100}, {0, 0}, {-100, 10}, {100, 10}, {0, 200}, {30, 60}};
        Painted painted = paint(Look.of(tree).shade("top"), new PinnedLayout(places), Direction.DOWN, Options.DEFAULTS);
        assertThat(IntStream.range(0, 6)
                        .map(node -> tintsAt(
                                        painted,
                                        painted.figure(Layer.NODES, node)
                                                .bounds()
                                                .center())
                                .size()))
                .containsExactly(0, 1, 1, 1, 1, 0);
        assertThat(painted.figures(Layer.SHADES))
                .filteredOn(figure -> figure.pen().width() > 10)
                .hasSize(3);
    }

    private static Set<Integer> tintsAt(Painted painted, Point point) {
        return painted.figures(Layer.SHADES).stream()
                .filter(tint -> tint.fill() != Mark.NO_COLOR && tint.outline().contains(point.x(), point.y()))
                .map(Figure::fill)
                .collect(Collectors.toSet());
    }

    @Test
    void aBandSpansItsLeavesRowsFromItsEdgeToJustPastItsName() {
        Painted painted = dendrogram(Look.of(TREE).innerText("").shade("Right"));
        double em = painted.picture().fontSize();
        Box band = painted.figure(Layer.SHADES, Painter.NO_NODE).bounds();
        Point first = painted.figure(Layer.NODES, 7).bounds().center();
        Point last = painted.figure(Layer.NODES, 8).bounds().center();
        assertThat(List.of(first.y() - band.top(), band.bottom() - last.y()))
                .allSatisfy(margin -> assertThat(margin).isCloseTo((last.y() - first.y()) / 2, within(0.01)));
        assertThat(painted.figure(Layer.EDGES, 6).bounds().right() - band.left())
                .isBetween(em / 2, em);
        Writing name = painted.writings(Layer.SHADES).get(0);
        assertThat(name.at(0).y()).isCloseTo(band.center().y(), within(0.01));
        assertThat(name.start().x()
                        - painted.writings(Layer.LABELS, 7).get(0).at(1).x())
                .isBetween(em / 2, em);
        assertThat(band.right() - name.at(1).x()).isBetween(em / 4, em / 2);
    }

    @Test
    void aBoxHasItsNameInAFreeCornerOrElseJustAboveOrBelowIt() {
        Painted painted = cards(Look.of(TREE).shade("Left").shade("f", "A name too long"));
        double em = painted.picture().fontSize();
        Box roomy = painted.figures(Layer.SHADES).get(0).bounds();
        Box corner = painted.writings(Layer.SHADES).get(0).room().bounds();
        assertThat(Math.min(corner.left() - roomy.left(), roomy.right() - corner.right()))
                .isBetween(em / 3, em / 2);
        assertThat(Math.min(corner.top() - roomy.top(), roomy.bottom() - corner.bottom()))
                .isBetween(em / 3, 0.6 * em);
        assertThat(painted.figure(Layer.NODES, 1).bounds().top() - roomy.top()).isBetween(em / 3, em / 2);
        Box tight = painted.figures(Layer.SHADES).get(1).bounds();
        Box outside = painted.writings(Layer.SHADES).get(1).room().bounds();
        assertThat(Math.min(
                        Math.abs(outside.center().x() - tight.center().x()),
                        Math.abs(outside.center().y() - tight.center().y())))
                .isLessThan(0.01);
        assertThat(Math.max(
                        Math.max(outside.top() - tight.bottom(), tight.top() - outside.bottom()),
                        outside.left() - tight.right()))
                .isBetween(em / 5, 0.6 * em);
    }

    @Test
    void neighbouringBoxesShareTheGapBetweenThem() {
        Tree<String> tree = Look.of(tree("r\n a\n b")).shade("a").shade("b").dress();
        Painted painted = Painted.of(new Typesetter().draw(new LayeredLayout(), tree, Options.of(Layout.GAP, 5.0)));
        List<Figure> tints = painted.figures(Layer.SHADES);
        assertThat(tints.get(1).bounds().left() - tints.get(0).bounds().right()).isCloseTo(1, within(0.01));
        assertThat(tints.get(0).bounds().right()
                        - painted.figure(Layer.NODES, 1).bounds().right())
                .isCloseTo(2, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"300, 0", "-300, 0", "0, 300", "200, -200"})
    void aHullHasItsNameJustOutsideOnTheFarSideFromItsParent(double x, double y) {
        double[][] places = {{0, 0}, {x, y}, {1.2 * x + y / 9, 1.2 * y - x / 9}, {1.2 * x - y / 9, 1.2 * y + x / 9}};
        Painted painted = paint(
                Look.of(tree("r\n top\n  a\n  b")).text("").shade("top"),
                new PinnedLayout(places),
                Direction.DOWN,
                Options.DEFAULTS);
        Figure hull = painted.figure(Layer.SHADES, Painter.NO_NODE);
        Writing name = painted.writings(Layer.SHADES).get(0);
        Point root = painted.figure(Layer.NODES, 0).bounds().center();
        assertApart(List.of(name.room()), List.of(hull));
        assertThat(name.room().samples().stream()
                        .mapToDouble(point -> hull.distanceToFurthest(List.of(point)))
                        .min()
                        .orElseThrow())
                .isLessThan(name.size());
        assertThat(root.distanceTo(name.at(0.5))).isGreaterThan(1.2 * Math.hypot(x, y));
    }
}
