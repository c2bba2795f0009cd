package dev.espalier.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.geometry.Box;
import dev.espalier.layout.layered.DendrogramLayout;
import dev.espalier.layout.layered.IndentedLayout;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.layout.radial.CircularLayout;
import dev.espalier.layout.radial.RadialLayout;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.picture.look.Look;
import dev.espalier.picture.look.Page;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.look.Track;
import dev.espalier.picture.mark.Layer;
import dev.espalier.verify.TreeKind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PageTest {
    private static final Options A4 = Options.of(Style.PAGE, Page.A4);
    private static final double FIVE_POINTS = 20.0 / 3;

    static Stream<Named<Layout>> layouts() {
        return Stream.of(
                        new LayeredLayout(),
                        new DendrogramLayout(),
                        new IndentedLayout(),
                        new RadialLayout(),
                        new CircularLayout())
                .map(layout -> Named.of(layout.id(), layout));
    }

    private static Tree<String> named(TreeKind kind, int nodes) {
        return Look.of(kind.generate(nodes, 1))
                .field("name", id -> "taxon " + id)
                .field("group", id -> id.hashCode() % 3 == 0 ? "a" : "b")
                .text("{name}")
                .colorBy("group")
                .dress();
    }

    @ParameterizedTest
    @CsvSource({
        "A4, 793.70, 1122.52, true",
        "slide, 1280, 720, false",
        "2x3in, 192, 288, false",
        "25.4mm x 72pt, 96, 96, false",
        "100x50, 100, 50, false"
    })
    void sizesAreReadInTheirUnits(String text, double width, double height, boolean turns) {
        Page page = Style.PAGE.parse(text);
        assertThat(new double[] {page.width(), page.height()})
                .containsExactly(new double[] {width, height}, within(0.005));
        assertThat(page.turns()).isEqualTo(turns);
        assertThat(Style.PAGE.parse(Style.PAGE.format(page))).isEqualTo(page);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a9", "0x0", "10x10px", "300x1in", "1.2.3x400", "100"})
    void otherSizesAreRefused(String text) {
        assertThatThrownBy(() -> Style.PAGE.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("WxH");
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void anyTreeFillsItsPageLegiblyWithNoLabelOnAnother(Layout layout) throws IOException {
        for (TreeKind kind : List.of(TreeKind.RANDOM, TreeKind.BINARY, TreeKind.STAR, TreeKind.CATERPILLAR)) {
            for (int nodes : new int[] {40, 2500}) {
                for (Page page : List.of(Page.A4, Page.SLIDE)) {
                    Seen seen = Seen.of(new Typesetter(Options.of(Style.PAGE, page)).draw(layout, named(kind, nodes)));
                    String name = kind + " " + nodes + " " + page;
                    Box sheet = seen.picture.bounds();
                    Box ink = seen.ink.box();
                    assertThat(List.of(sheet.width(), sheet.height()))
                            .containsExactlyInAnyOrder(page.width(), page.height());
                    assertThat(Math.min(
                                    Math.min(ink.left(), ink.top()),
                                    Math.min(sheet.width() - ink.right(), sheet.height() - ink.bottom())))
                            .as(name)
                            .isGreaterThan(20);
                    assertThat(Math.max(ink.width() / sheet.width(), ink.height() / sheet.height()))
                            .as(name)
                            .isGreaterThan(0.75);
                    assertThat(seen.texts).as(name).allMatch(text -> text.size() >= FIVE_POINTS);
                    assertThat(seen.thinnest).isGreaterThanOrEqualTo(1.0 / 3);
                    assertThat(seen.overlaps()).as(name).isZero();
                    int lost = nodes - seen.labels.size();
                    assertThat(seen.labels.size()).as(name).isGreaterThanOrEqualTo(nodes == 40 ? 20 : 1);
                    assertThat(seen.notes.stream().filter(note -> note.contains("left out " + lost + " label")))
                            .as(name)
                            .hasSize(Math.min(1, lost));
                }
            }
        }
    }

    @Test
    void theLabelsThatStayAreTheImportantOnesWellSpread() throws IOException {
        Tree<String> plain = TreeKind.COMPLETE.generate(4095, 0);
        Tree<String> tree = Look.of(named(TreeKind.COMPLETE, 4095))
                .highlight(id -> id.equals(plain.id(2000)) || id.equals(plain.id(3001)))
                .dress();
        Seen seen = Seen.of(new Typesetter(A4).draw(new DendrogramLayout(), tree));
        assertThat(seen.labels).containsKeys(1, plain.nextSibling(1), 2000, 3001);
        double[] rows = seen.labels.entrySet().stream()
                .filter(label -> tree.isLeaf(label.getKey()))
                .mapToDouble(label -> label.getValue().at().y())
                .sorted()
                .toArray();
        assertThat(rows.length).isGreaterThan(110);
        assertThat(IntStream.range(1, rows.length)).allMatch(i -> rows[i] - rows[i - 1] < 3 * FIVE_POINTS);
    }

    @Test
    void aHugeTreeIsPaintedInFewerMarksThanItHasNodesAndKeepsItsTrack() throws IOException {
        Tree<String> tree = Look.of(TreeKind.BINARY.generate(60_000, 1))
                .track("depth", Track.HEAT)
                .dress();
        Seen seen = Seen.of(new Typesetter(A4).draw(new DendrogramLayout(), tree));
        assertThat(seen.marks.count(Layer.EDGES)).isBetween(3000, 30_000);
        assertThat(seen.marks.count(Layer.TRACKS)).isBetween(1000, 5000);
        assertThat(seen.marks.count(Layer.LEGEND)).isPositive();
    }

    @Test
    void anotherLayoutIsTakenOnlyForLargerTextAndNeverLosesLengths() {
        Map<Layout, Options> offers = new LinkedHashMap<>();
        Stream.of(new DendrogramLayout(), new IndentedLayout()).forEach(layout -> offers.put(layout, Options.DEFAULTS));
        Tree<String> tree = named(TreeKind.RANDOM, 200);
        Typesetter typesetter = new Typesetter(A4);
        assertThat(Stream.of(named(TreeKind.RANDOM, 12), tree, tree.withLengths(node -> 1))
                        .map(each -> typesetter.drawBest(offers, each).layout().id()))
                .containsExactly("dendrogram", "indented", "dendrogram");
    }

    @Test
    void whatTheUserGaveStays() throws IOException {
        Options given = Options.of(Layout.DIRECTION, Direction.UP).with(Layout.GAP, 7.0);
        Drawing<String> drawing = new Typesetter(A4.with(Style.FONT_SIZE, 9.0))
                .draw(new LayeredLayout(), TreeKind.RANDOM.generate(20, 1), given);
        assertThat(List.of(
                        drawing.options().get(Layout.DIRECTION),
                        drawing.options().get(Layout.GAP)))
                .containsExactly(Direction.UP, 7.0);
        Seen seen = Seen.of(drawing);
        assertThat(seen.picture.fontSize()).isEqualTo(9);
        assertThat(seen.notes)
                .singleElement()
                .asString()
                .contains("`level-gap=")
                .doesNotContain("`direction=", "`gap=");
    }

    @Test
    void aPageGivenToTheRendererAloneSetsTheTreeAgain() {
        Tree<String> tree = named(TreeKind.RANDOM, 150);
        assertThat(Picture.of(new Typesetter().draw(new IndentedLayout(), tree), A4, note -> {})
                        .fontSize())
                .isEqualTo(Picture.of(new Typesetter(A4).draw(new IndentedLayout(), tree), Options.DEFAULTS, note -> {})
                        .fontSize())
                .isGreaterThan(10);
    }

    @Test
    void aPageTooSmallForTheLegendSaysWhatToDo() {
        Drawing<String> drawing = new Typesetter(Options.of(Style.PAGE, new Page(60, 60, false)))
                .draw(new LayeredLayout(), named(TreeKind.RANDOM, 100));
        assertThatThrownBy(() -> Seen.of(drawing))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("`legend=off`");
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void severalPagesHaveEveryLabelWholeAndEachMarkAgainWhereItSays(Layout layout) throws IOException {
        Tree<String> plain = TreeKind.BINARY.generate(700, 3);
        Tree<String> tree = Look.of(plain)
                .field("name", id -> "taxon " + id)
                .leafText("{name}")
                .innerText("")
                .dress();
        List<Picture> pages = Seen.of(new Typesetter(Options.of(Style.PAGES, true)).draw(layout, tree))
                .picture
                .pages();
        Set<Integer> labelled = new HashSet<>();
        List<Seen> all = new ArrayList<>();
        for (Picture page : pages) {
            Seen seen = new Seen(page, List.of());
            all.add(seen);
            labelled.addAll(seen.labels.keySet());
            assertThat(seen.texts)
                    .map(text -> text.room().bounds())
                    .allMatch(box -> box.left() > 0
                            && box.top() > 0
                            && box.right() < page.bounds().width()
                            && box.bottom() < page.bounds().height());
            assertThat(seen.words()).contains(all.size() + " / " + pages.size());
        }
        assertThat(pages.size()).isBetween(2, 60);
        assertThat(labelled).hasSize(tree.leafCount());
        assertThat(all.stream().flatMap(Seen::words).filter(word -> word.matches("[A-Z]+ p\\.\\d+")))
                .isNotEmpty()
                .allSatisfy(mark -> {
                    int dot = mark.indexOf('.');
                    Seen other = all.get(Integer.parseInt(mark.substring(dot + 1)) - 1);
                    if (layout.guarantees(Options.DEFAULTS).contains(Guarantee.DOWNWARD)) {
                        assertThat(other.words()).anyMatch(word -> word.startsWith(mark.substring(0, dot)));
                    }
                });
    }

    @Test
    void withNoPageALongSmallTreeComesOutLikeAScreen() {
        Tree<String> tree = named(TreeKind.RANDOM, 400);
        for (Layout layout : List.of(new LayeredLayout(), new IndentedLayout())) {
            Box bounds = new Typesetter()
                    .drawBest(Map.of(layout, Options.DEFAULTS), tree)
                    .bounds();
            assertThat(bounds.width() / bounds.height()).as(layout.id()).isBetween(0.55, 3.0);
            assertThat(new Typesetter().draw(layout, tree).guarantees()).contains(Guarantee.DOWNWARD);
        }
    }

    @Test
    void rowsHaveCellsForEveryNodeInEveryColumn() throws IOException {
        Tree<String> tree = Look.of(TreeKind.RANDOM.generate(60, 1))
                .track("leaves", Track.BAR)
                .track("depth", Track.TEXT)
                .dress();
        Seen seen = Seen.of(new Typesetter().draw(new IndentedLayout(), tree, Options.of(IndentedLayout.COLUMNS, 3)));
        assertThat(seen.words().filter("depth"::equals)).hasSize(3);
        assertThat(seen.cells).hasSize(60);
        seen.cells.forEach((node, cell) -> assertThat(cell.center().y())
                .isCloseTo(seen.picture.boxAt(node).center().y(), within(1e-6)));
        assertThat(seen.cells.get(0).width() / seen.cells.get(59).width()).isCloseTo(tree.leafCount(), within(1e-3));
        assertThat(seen.overlaps()).isZero();
    }
}
