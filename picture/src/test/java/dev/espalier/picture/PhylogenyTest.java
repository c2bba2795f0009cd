package dev.espalier.picture;

import static dev.espalier.picture.readback.Figure.assertApart;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.layout.layered.DendrogramLayout;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.layout.radial.CircularLayout;
import dev.espalier.model.Attribute;
import dev.espalier.model.Axis;
import dev.espalier.model.BranchLengths;
import dev.espalier.model.Direction;
import dev.espalier.model.Genre;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.Trees;
import dev.espalier.model.reshape.Reshaper;
import dev.espalier.picture.look.Look;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.look.SupportMarks;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.readback.Figure;
import dev.espalier.picture.readback.Painted;
import dev.espalier.picture.readback.Writing;
import dev.espalier.verify.TreeKind;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Support, intervals, axes and folds. */
class PhylogenyTest {
    private static final double EM = Style.FONT_SIZE.defaultValue();

    /** Its nodes are: root, fork, a, b, fork, c, fork, d, e. Its ages are 10, 6, 0, 2, 7, 1, 4, 0, 0. */
    private static Tree<String> tree(String... supports) {
        TreeBuilder tree = new TreeBuilder();
        int[] parents = {Tree.NONE, 0, 1, 1, 0, 4, 4, 6, 6};
        double[] lengths = {0, 4, 6, 4, 3, 6, 3, 4, 4};
        String[] labels = {"", supports[0], "a", "b", supports[1], "c", supports[2], "d", "e"};
        for (int node = 0; node < parents.length; node++) {
            tree.setLength(tree.add(parents[node], labels[node]), lengths[node]);
        }
        return tree.build().withProperty(Attribute.GENRE, Genre.PHYLOGENY);
    }

    private static Tree<String> plain() {
        return tree("", "", "");
    }

    private static Painted paint(Tree<String> tree, Layout layout, Options options, Options style) {
        return Painted.of(new Typesetter().draw(layout, tree, options), style);
    }

    private static Painted dendrogram(Tree<String> tree, Options style) {
        return paint(tree, new DendrogramLayout(), Options.DEFAULTS, style);
    }

    static Stream<Arguments> placements() {
        return Stream.concat(
                Stream.of(Direction.RIGHT, Direction.LEFT, Direction.DOWN)
                        .map(direction -> Arguments.of(new DendrogramLayout(), direction)),
                Stream.of(Arguments.of(new CircularLayout(), Direction.RIGHT)));
    }

    @ParameterizedTest
    @MethodSource("placements")
    void supportIsWrittenShortByItsForkAndCutsNoBranch(Layout layout, Direction direction) {
        Painted painted = paint(
                tree("100.00", "80.25/97:Named", "0.004"),
                layout,
                Options.of(Layout.DIRECTION, direction),
                Options.DEFAULTS);
        assertThat(painted.words(Layer.SUPPORT)).containsExactly("100", "80.2/97", "<0.01");
        assertThat(painted.words(Layer.LABELS)).containsExactly("a", "b", "Named", "c", "d", "e");
        assertApart(painted.rooms(Layer.SUPPORT), painted.rooms(Layer.EDGES, Layer.LABELS, Layer.NODES));
        assertThat(List.of(1, 4, 6))
                .allSatisfy(fork -> assertThat(painted.writings(Layer.SUPPORT, fork)
                                .get(0)
                                .room()
                                .distanceToFurthest(List.of(end(painted, fork))))
                        .isLessThan(0.75 * EM));
        assertThat(painted.rooms(Layer.LEGEND)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "95, 70, 69.9, 95 or more, 70 to 95, under 70",
        "0.95, 0.949, 0.1, 0.95 or more, 0.7 to 0.95, under 0.7",
        "1000, 700, 99, 950 or more, 700 to 950, under 700"
    })
    void dotsComeInThreeClassesThatTheLegendNames(
            String strong, String fair, String weak, String first, String second, String third) {
        Painted painted = dendrogram(tree(strong, fair, weak), Options.of(Style.SUPPORT, SupportMarks.DOTS));
        assertThat(painted.words(Layer.LEGEND)).containsExactly("Support", first, second, third);
        assertThat(painted.figures(Layer.SUPPORT))
                .extracting(Figure::fill)
                .doesNotHaveDuplicates()
                .isSorted()
                .isEqualTo(
                        painted.figures(Layer.LEGEND).stream().map(Figure::fill).toList());
        assertThat(painted.figure(Layer.SUPPORT, 4).bounds().center().distanceTo(end(painted, 4)))
                .isLessThan(0.02);
        assertThat(painted.figures(Layer.NODES))
                .as("no other dot can pass for one")
                .isEmpty();
    }

    @Test
    void ifOneValueHasNoRoomAllAreDotsUnlessTextWasAskedFor() {
        Tree<String> crowded = TreeKind.COMPLETE.generate(31, 0).withProperty(Attribute.GENRE, Genre.PHYLOGENY);
        Tree<String> tree = crowded.with(
                        Attribute.LABEL, node -> node == 0 ? "" : crowded.isLeaf(node) ? "leaf" : "100/100/100")
                .withLengths(node -> node == 30 ? 1 : 0.02);
        Painted auto = dendrogram(tree, Options.DEFAULTS);
        assertThat(auto.figures(Layer.SUPPORT)).hasSize(14);
        assertThat(auto.words(Layer.SUPPORT)).isEmpty();
        Painted asked = dendrogram(tree, Options.of(Style.SUPPORT, SupportMarks.TEXT));
        assertThat(asked.words(Layer.SUPPORT)).hasSize(14);
        assertApart(asked.rooms(Layer.SUPPORT), asked.rooms(Layer.EDGES, Layer.LABELS));
        assertThat(Iterables.concat(auto.notes(), asked.notes())).isEmpty();
    }

    @Test
    void askedForTextThatNeverHasRoomIsDotsWithANote() {
        Tree<String> path = TreeKind.PATH
                .generate(12, 0)
                .withProperty(Attribute.GENRE, Genre.PHYLOGENY)
                .with(Attribute.LABEL, node -> node == 0 ? "" : "50")
                .withLengths(node -> node == 11 ? 1 : 0);
        Painted painted = dendrogram(path, Options.of(Style.SUPPORT, SupportMarks.TEXT));
        int dots = painted.figures(Layer.SUPPORT).size();
        assertThat(painted.words(Layer.SUPPORT)).hasSize(10 - dots).isNotEmpty();
        assertThat(painted.notes()).singleElement().asString().startsWith(dots + " of 10 support values");
    }

    @Test
    void onlyALeastSupportShowsPartAndTheLegendSaysSo() {
        Tree<String> tree = tree("90", "70", "69");
        Painted painted = dendrogram(tree, Options.of(Style.MIN_SUPPORT, 70.0));
        assertThat(painted.words(Layer.SUPPORT)).containsExactly("90", "70");
        assertThat(painted.words(Layer.LEGEND)).containsExactly("Support, from 70");
        assertThat(dendrogram(tree, Options.of(Style.SUPPORT, SupportMarks.NONE))
                        .rooms(Layer.SUPPORT, Layer.LEGEND))
                .isEmpty();
        assertThat(dendrogram(tree("0.9", "1", "1"), Options.of(Style.MIN_SUPPORT, 70.0))
                        .notes())
                .singleElement()
                .asString()
                .contains("full support is 1");
        assertThat(dendrogram(plain(), Options.of(Style.SUPPORT, SupportMarks.DOTS))
                        .notes())
                .singleElement()
                .asString()
                .contains("no support values");
    }

    @Test
    void aTemplateThatRepeatsTheLabelsLeavesSupportToItsOwnMarks() {
        Painted painted = dendrogram(
                Look.of(tree("90", "70", "69")).text("*{label:spaces}*").dress(), Options.DEFAULTS);
        assertThat(painted.words(Layer.LABELS)).containsExactly("a", "b", "c", "d", "e");
        assertThat(painted.words(Layer.SUPPORT)).hasSize(3);
    }

    @Test
    void aPhylogenyIsPlainInkWithNoDotsAtItsForks() {
        Tree<Integer> bushy = Trees.of(
                        1, (Integer n) -> n < 5 ? List.of(3 * n - 1, 3 * n, 3 * n + 1) : List.<Integer>of())
                .build()
                .withLengths(node -> 1);
        Painted other = Painted.of(new Typesetter().draw(new DendrogramLayout(), bushy));
        Painted painted = Painted.of(
                new Typesetter().draw(new DendrogramLayout(), bushy.withProperty(Attribute.GENRE, Genre.PHYLOGENY)));
        assertThat(other.figures(Layer.EDGES).stream()
                        .map(edge -> edge.pen().color())
                        .distinct())
                .hasSize(3);
        assertThat(painted.figures(Layer.EDGES))
                .allMatch(edge -> edge.pen().color() == painted.picture().ink());
        assertThat(List.of(
                        other.figures(Layer.NODES).size(),
                        painted.figures(Layer.NODES).size()))
                .containsExactly(bushy.size(), bushy.leafCount());
    }

    @ParameterizedTest
    @MethodSource("placements")
    void anIntervalRunsBetweenItsAgesOnAnAxisThatSaysSo(Layout layout, Direction direction) {
        Tree<String> tree = Look.of(plain())
                .interval(
                        "age", id -> id.equals("1") ? new double[] {7, 2} : id.equals("2") ? new double[] {0, 0} : null)
                .dress();
        Painted painted = paint(tree, layout, Options.of(Layout.DIRECTION, direction), Options.DEFAULTS);
        Figure bar = painted.figure(Layer.INTERVALS, 1);
        assertThat(painted.figures(Layer.INTERVALS)).hasSize(1);
        Point root = painted.figure(Layer.EDGES, 1).samples().get(0);
        ToDoubleFunction<Point> depth = point -> layout instanceof CircularLayout
                ? root.distanceTo(point)
                : Math.abs(direction == Direction.DOWN ? point.y() - root.y() : point.x() - root.x());
        double unit = depth.applyAsDouble(end(painted, 2)) / 10;
        DoubleSummaryStatistics reach =
                bar.samples().stream().mapToDouble(depth).summaryStatistics();
        assertThat(new double[] {reach.getMin() / unit, reach.getMax() / unit})
                .containsExactly(new double[] {3, 8}, within(0.02));
        assertThat(painted.words(Layer.GUIDES)).startsWith("0").endsWith("10");
        assertThat(painted.words(Layer.LEGEND)).containsExactly("Age", "age");
        assertThat(painted.notes()).isEmpty();
    }

    @Test
    void intervalsThatCannotBeRightOrCannotBeDrawnAreSaidToBe() {
        Tree<String> tree = Look.of(plain())
                .interval(
                        "age",
                        id -> id.equals("1") ? new double[] {1990, 1995} : id.equals("6") ? new double[] {8, 9} : null)
                .dress();
        Painted painted = dendrogram(tree, Options.DEFAULTS);
        assertThat(painted.notes()).singleElement().asString().startsWith("2 of 2 intervals miss");
        assertThat(painted.figures(Layer.INTERVALS)).hasSize(1);
        assertThat(paint(tree, new LayeredLayout(), Options.DEFAULTS, Options.DEFAULTS)
                        .notes())
                .singleElement()
                .asString()
                .contains("intervals are left out");
        assertThatThrownBy(() -> Look.of(plain()).interval("label"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is no range");
    }

    @ParameterizedTest
    @EnumSource(names = {"RIGHT", "LEFT", "DOWN", "UP"})
    void ticksAreRoundAndTheirCaptionsStandBeyondThemAtTheirDepths(Direction direction) {
        Painted painted = paint(
                plain(),
                new DendrogramLayout(),
                Options.of(Layout.AXIS, Axis.DISTANCE).with(Layout.DIRECTION, direction),
                Options.DEFAULTS);
        assertThat(painted.words(Layer.GUIDES)).containsExactly("0", "2", "4", "6", "8", "10");
        Point caption = painted.writings(Layer.GUIDES).get(2).at(0.5);
        assertThat(
                        direction.isHorizontal()
                                ? caption.x() - end(painted, 1).x()
                                : caption.y() - end(painted, 1).y())
                .isCloseTo(0, within(0.02));
        List<Figure> captions =
                painted.writings(Layer.GUIDES).stream().map(Writing::room).toList();
        assertApart(captions, painted.figures(Layer.GUIDES));
        assertApart(captions, painted.rooms(Layer.EDGES, Layer.LABELS));
    }

    @ParameterizedTest
    @MethodSource("placements")
    void aFoldIsATriangleAsDeepAsItsLeavesWithANameAndACount(Layout layout, Direction direction) {
        Tree<String> tree =
                Reshaper.of(tree("90", "80:Named", "70")).fold("depth=1").tree();
        Painted painted = paint(tree, layout, Options.of(Layout.DIRECTION, direction), Options.DEFAULTS);
        assertThat(painted.words(Layer.LABELS)).containsExactly("a … (2)", "Named (3)");
        assertThat(painted.words(Layer.SUPPORT)).containsExactly("90", "80");
        List<Point> corners = painted.figures(Layer.FOLDS, 2).get(1).samples();
        Point base = corners.get(4);
        double unit = painted.figure(Layer.EDGES, 2).segments().stream()
                        .mapToDouble(line -> line.getP1().distance(line.getP2()))
                        .reduce((before, last) -> last)
                        .orElseThrow()
                / 3;
        assertThat(corners.get(0).distanceTo(end(painted, 2))).isLessThan(0.02);
        assertThat(base.distanceTo(corners.get(0))).isCloseTo(7 * unit, within(0.02));
        assertThat(painted.writings(Layer.LABELS, 2).get(0).room().distanceToFurthest(List.of(base)))
                .isBetween(1.0, EM);
        assertApart(
                painted.figures(Layer.FOLDS, 2).subList(0, 1),
                Stream.concat(painted.figures(Layer.FOLDS, 1).stream(), painted.rooms(Layer.LABELS).stream())
                        .toList());
    }

    @Test
    void withoutLengthsATriangleEndsWhereTheLeavesDo() {
        Tree<String> tree = Reshaper.of(plain()).fold("mrca(d,e)").tree();
        Painted painted = paint(
                tree,
                new DendrogramLayout(),
                Options.of(DendrogramLayout.LENGTHS, BranchLengths.NONE),
                Options.DEFAULTS);
        Box triangle = painted.figures(Layer.FOLDS).get(0).bounds();
        assertThat(triangle.right()).isCloseTo(end(painted, 2).x(), within(0.02));
        assertThat(triangle.width()).isBetween(EM, 3 * EM);
    }

    @Test
    void alignedNamesStayInLineWhenTheDrawingIsSpreadAndHaveLeaders() {
        Tree<String> tree = tree("100/100/100", "100/100/100", "100/100/100")
                .withLengths(node -> node == 2 ? 10 : node == 6 || node == 7 ? 0.01 : 1);
        Painted painted = paint(
                tree,
                new DendrogramLayout(),
                Options.of(Layout.ALIGN, true),
                Options.of(Style.SUPPORT, SupportMarks.TEXT));
        assertThat(painted.writings(Layer.LABELS))
                .allSatisfy(line ->
                        assertThat(line.start().x() - end(painted, 2).x()).isBetween(EM / 3, EM));
        assertThat(painted.figures(Layer.GUIDES))
                .filteredOn(line -> line.pen().color() != painted.picture().ink())
                .hasSize(4);
    }

    private static Point end(Painted painted, int node) {
        return Iterables.getLast(painted.figure(Layer.EDGES, node).samples());
    }
}
