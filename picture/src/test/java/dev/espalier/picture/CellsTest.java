package dev.espalier.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.model.Direction;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.Weights;
import dev.espalier.picture.color.Colors;
import dev.espalier.picture.look.Look;
import dev.espalier.picture.look.Page;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.readback.Figure;
import dev.espalier.picture.readback.Painted;
import dev.espalier.picture.readback.Writing;
import dev.espalier.verify.TreeKind;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How the cells of any layout are painted and named. */
class CellsTest {
    private static final Layout STRIPS = new StripLayout(false);
    private static final Map<String, Double> HARVEST = Map.of(
            "apple",
            3000.0,
            "pear",
            1500.0,
            "plum",
            1200.0,
            "SourMorelloCherry",
            700.0,
            "Prunusspinosavulgaris",
            500.0,
            "sloe",
            1.0);
    private static final Tree<String> FRUIT = fruit();

    private static Tree<String> fruit() {
        TreeBuilder tree = new TreeBuilder();
        int root = tree.add(Tree.NONE, "fruit");
        int pome = tree.add(root, "pome");
        List.of("apple", "pear").forEach(name -> tree.add(pome, name));
        int stone = tree.add(root, "stone");
        List.of("plum", "SourMorelloCherry", "Prunusspinosavulgaris", "sloe").forEach(name -> tree.add(stone, name));
        Tree<String> built = tree.build();
        return Weights.by(built, id -> HARVEST.getOrDefault(built.label(built.indexOf(id)), Double.NaN));
    }

    private static int at(String label) {
        return FRUIT.indexOf(FRUIT.find(label).orElseThrow());
    }

    private static Painted painted(Tree<String> tree, Options style) {
        return Painted.of(new Typesetter(style).draw(STRIPS, tree));
    }

    private static List<String> lines(Painted painted, String label) {
        return painted.writings(Layer.LABELS, at(label)).stream()
                .map(Writing::text)
                .toList();
    }

    private static int fill(Painted painted, String label) {
        return painted.figure(Layer.NODES, at(label)).fill();
    }

    @Test
    void aLabelIsWholeOrBrokenAtItsJointsOrCutOrCounted() {
        Painted painted = painted(FRUIT, Options.DEFAULTS);
        assertThat(lines(painted, "apple")).containsExactly("apple", "3,000");
        assertThat(lines(painted, "SourMorelloCherry")).containsExactly("Sour", "Morello", "Cherry", "700");
        assertThat(String.join("", lines(painted, "Prunusspinosavulgaris"))).matches("Pru.*…");
        assertThat(lines(painted, "sloe")).isEmpty();
        assertThat(painted.notes()).singleElement().asString().startsWith("left out 1 label ");
        assertThat(painted.picture().tooltip(at("sloe"))).isEqualTo("sloe\n1 (<0.1%)");
        assertThat(painted.figures(Layer.EDGES)).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"DOWN", "UP", "LEFT", "RIGHT"})
    void everyLabelIsInsideItsCellAndNoneIsUpsideDown(Direction direction) {
        for (Layout layout : List.of(STRIPS, new StripLayout(true))) {
            Painted painted = Painted.of(new Typesetter().draw(layout, FRUIT, Options.of(Layout.DIRECTION, direction)));
            assertThat(painted.writings(Layer.LABELS)).hasSizeGreaterThan(4);
            for (int node = 0; node < FRUIT.size(); node++) {
                Figure cell = painted.figures(Layer.NODES, node).get(0);
                assertThat(painted.writings(Layer.LABELS, node)).allSatisfy(line -> {
                    assertThat(Math.cos(line.angle())).isGreaterThan(-1e-9);
                    assertThat(line.room().samples())
                            .allMatch(point -> cell.outline().contains(point.x(), point.y()));
                });
            }
        }
    }

    @Test
    void aTemplateReplacesNameAndAmount() {
        Painted painted = painted(Look.of(FRUIT).text("{label}: {weight:bytes}").dress(), Options.DEFAULTS);
        assertThat(lines(painted, "pome")).containsExactly("pome: 4.4 KiB");
    }

    @Test
    void eachBranchHasAColourThatGrowsLighterWithDepth() {
        Painted painted = painted(FRUIT, Options.DEFAULTS);
        assertThat(fill(painted, "apple")).isEqualTo(fill(painted, "pear")).isNotEqualTo(fill(painted, "plum"));
        assertThat(Colors.lightness(fill(painted, "apple"))).isGreaterThan(Colors.lightness(fill(painted, "pome")));
    }

    @Test
    void aFieldsColoursAreThoseOfItsLegend() {
        Painted painted = painted(
                Look.of(FRUIT)
                        .colorBy("kind", id -> FRUIT.label(FRUIT.indexOf(id)).startsWith("p") ? "p" : "other")
                        .dress(),
                Options.DEFAULTS);
        assertThat(painted.figures(Layer.LEGEND))
                .extracting(Figure::fill)
                .containsExactlyInAnyOrder(fill(painted, "pear"), fill(painted, "apple"));
        assertThat(fill(painted, "plum")).isEqualTo(fill(painted, "pear"));
    }

    @Test
    void highlightedCellsAreOutlinedAndAShadeIsNamedInTheLegend() {
        Painted painted =
                painted(Look.of(FRUIT).highlight("pear").shade("stone").dress(), Options.DEFAULTS);
        assertThat(painted.figures(Layer.NODES, Painter.NO_NODE))
                .extracting(Figure::bounds)
                .containsExactlyElementsOf(Stream.of("fruit", "pome", "pear", "stone")
                        .map(name -> painted.figure(Layer.NODES, at(name)).bounds())
                        .toList());
        assertThat(painted.words(Layer.LEGEND)).contains("stone");
        assertThat(painted.figures(Layer.LEGEND))
                .singleElement()
                .extracting(Figure::fill)
                .isEqualTo(fill(painted, "plum"));
    }

    @Test
    void whatCellsCannotShowHasANoteAndNoLegend() {
        Painted painted =
                painted(Look.of(FRUIT).sizeBy("leaves").widthBy("leaves").dress(), Options.DEFAULTS);
        assertThat(painted.notes()).anyMatch(note -> note.endsWith("cannot show `Look.sizeBy` or `Look.widthBy`"));
        assertThat(painted.words(Layer.LEGEND)).isEmpty();
        assertThat(painted(Look.of(FRUIT).style("pear as shape=circle").dress(), Options.DEFAULTS)
                        .notes())
                .anyMatch(note -> note.endsWith("cannot show the shapes of nodes"));
    }

    @Test
    void aPointFindsTheCellWhoseOutlineHoldsIt() {
        Picture picture =
                Picture.of(new Typesetter(Options.of(Style.PAGE, Page.A4)).draw(new StripLayout(true), FRUIT));
        Box apple = picture.boxAt(at("apple"));
        assertThat(picture.nodeAt(apple.center())).isEqualTo(at("apple"));
        assertThat(picture.nodeAt(new Point(apple.left() + 5, apple.top() + 5))).isEqualTo(Tree.NONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"slide", "a4", "300x300"})
    void cellsFillAPageBesideItsLegendWhileTextKeepsItsSize(String page) {
        Options style = Options.DEFAULTS.withText(Style.PAGE, page).with(Style.HEADING, "Harvest");
        Painted painted = painted(Look.of(FRUIT).colorBy("depth").dress(), style);
        Bounds all = new Bounds();
        painted.rooms(Layer.NODES, Layer.LEGEND, Layer.HEADING).forEach(mark -> all.add(mark.bounds()));
        assertThat(all.box().width() / painted.sheet().width()).isBetween(0.9, 0.97);
        assertThat(all.box().left()).isPositive();
        assertThat(painted.writings(Layer.LABELS, 0)).extracting(Writing::size).containsOnly(12.0);
    }

    @Test
    void severalPagesBecomeOneWithANote() {
        Painted painted = painted(FRUIT, Options.of(Style.PAGES, true));
        assertThat(painted.picture().pages()).hasSize(1);
        assertThat(Painted.of(new Typesetter().draw(STRIPS, FRUIT), Options.of(Style.PAGES, true))
                        .notes())
                .anyMatch(note -> note.startsWith("`pages` does not apply"));
        assertThat(painted.notes()).anyMatch(note -> note.startsWith("`pages` does not apply"));
    }

    @Test
    void theMarksOfALargeTreeGrowWithThePictureAndLeaveNoGap() {
        Painted painted = painted(TreeKind.STAR.generate(50_000, 1), Options.DEFAULTS);
        List<Figure> slivers = painted.figures(Layer.NODES, Painter.NO_NODE);
        assertThat(slivers).hasSizeBetween((int) StripLayout.WIDTH, 3 * (int) StripLayout.WIDTH);
        assertThat(slivers)
                .extracting(Figure::fill)
                .containsOnly(painted.figure(Layer.NODES, 0).fill());
    }
}
