package dev.espalier.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import dev.espalier.layout.layered.DendrogramLayout;
import dev.espalier.layout.layered.IndentedLayout;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Gaps;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.reshape.Reshaper;
import dev.espalier.picture.look.Coloring;
import dev.espalier.picture.look.Legend;
import dev.espalier.picture.look.Look;
import dev.espalier.picture.look.Page;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.look.Theme;
import dev.espalier.verify.TreeKind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** When a layout runs, and when it must not. */
class PlanTest {
    private static final Options A4 = Options.of(Style.PAGE, Page.A4);
    private static final Options LARGE = Options.of(Style.FONT_SIZE, 20.0);

    private final CountingLayout layered = new CountingLayout(new LayeredLayout());
    private final List<String> notes = new ArrayList<>();

    private static Tree<String> named(int nodes) {
        Tree<String> tree = TreeKind.RANDOM.generate(nodes, 1);
        return tree.with(Attribute.LABEL, node -> "node " + node);
    }

    private static List<Point> centers(Picture picture) {
        return IntStream.range(0, picture.tree().size())
                .mapToObj(node -> picture.boxAt(node).center())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 5000})
    void paintingATypesetDrawingRunsNoLayoutEvenOnAPageTooSmallForItsLabels(int nodes) throws IOException {
        Drawing<String> drawing = new Typesetter(A4).draw(layered, named(nodes));
        layered.runs = 0;
        Picture light = Picture.of(drawing);
        Picture dark =
                Picture.of(drawing, Options.of(Style.THEME, Theme.DARK).with(Style.COLOR, Coloring.DEPTH), notes::add);
        assertThat(new Seen(dark, List.of()).labels).isNotEmpty();
        assertThat(dark.paper()).isNotEqualTo(light.paper());
        assertThat(centers(dark)).isEqualTo(centers(light));
        assertThat(layered.runs).isZero();
    }

    @Test
    void anUntouchedDrawingIsTypesetAgainForAnotherFontSize() {
        Picture again = Picture.of(new Typesetter().draw(layered, named(12)), LARGE, notes::add);
        assertThat(centers(again)).isEqualTo(centers(Picture.of(new Typesetter(LARGE).draw(layered, named(12)))));
        assertThat(again.fontSize()).isEqualTo(20);
        assertThat(notes).isEmpty();
    }

    @Test
    void aDrawingThatWasStretchedTurnedOrSortedIsPaintedAsItIs() {
        Drawing<String> typeset = new Typesetter().draw(layered, named(12));
        Tree<String> sorted = Reshaper.of(typeset.tree()).sort("-leaves").tree();
        for (Drawing<String> changed : List.of(
                typeset.stretchedTo(new Box(0, 0, 2000, 900)),
                layered.draw(typeset.tree(), typeset.options().with(Layout.DIRECTION, Direction.UP)),
                layered.draw(sorted, typeset.options()))) {
            layered.runs = 0;
            notes.clear();
            Picture smaller = Picture.of(changed, Options.of(Style.FONT_SIZE, 9.0), notes::add);
            assertThat(notes).isEmpty();
            Picture larger = Picture.of(changed, LARGE, notes::add);
            assertThat(notes).singleElement().asString().contains("keeps the size of 12", "Typesetter");
            assertThat(List.of(smaller.fontSize(), larger.fontSize())).containsExactly(9.0, 12.0);
            for (int node = 0; node < changed.tree().size(); node++) {
                assertThat(List.of(smaller.boxAt(node), larger.boxAt(node))).containsOnly(changed.boxAt(node));
            }
            assertThat(larger.tree().nodes()).isEqualTo(changed.tree().nodes());
            assertThat(layered.runs).isZero();
        }
    }

    @Test
    void aStretchedDrawingKeepsItsStyleAndTakesLargerLabelsWhereTheyFloat() {
        Drawing<String> stretched = new Typesetter(Options.of(Style.THEME, Theme.DARK))
                .draw(new DendrogramLayout(), named(12))
                .stretchedTo(new Box(0, 0, 2000, 900));
        Picture picture = Picture.of(stretched, LARGE, notes::add);
        assertThat(picture.paper()).isNotEqualTo(0xFFFFFF);
        assertThat(picture.fontSize()).isEqualTo(20);
        assertThat(notes).isEmpty();
    }

    @Test
    void aCallersDrawingKeepsItsShapeOnAPageTooSmallForItsLabels() throws IOException {
        Drawing<String> own =
                layered.draw(named(3000).withSizes(node -> new Size(60, 20)), Options.of(Layout.LEVEL_GAP, 3000.0));
        layered.runs = 0;
        Picture picture = Picture.of(own, A4, notes::add);
        List<Point> shown = centers(picture);
        double scale = shown.get(0).distanceTo(shown.get(1))
                / own.boxAt(0).center().distanceTo(own.boxAt(1).center());
        for (int node = 0; node < shown.size(); node++) {
            assertThat(shown.get(node).x() - shown.get(0).x())
                    .isCloseTo(scale * (own.xAt(node) - own.xAt(0)), within(1e-6));
            assertThat(shown.get(node).y() - shown.get(0).y())
                    .isCloseTo(scale * (own.yAt(node) - own.yAt(0)), within(1e-6));
        }
        assertThat(new Seen(picture, List.of()).overlaps()).isZero();
        assertThat(notes).anyMatch(note -> note.contains("shrunk to the page as it is"));
        assertThat(layered.runs).isZero();
    }

    @ParameterizedTest
    @CsvSource({"200, false", "5000, true"})
    void aCacheRunsNoLayoutForOtherPaintAndGivesTheSamePicture(int nodes, boolean onPage) throws IOException {
        Options style = onPage ? A4 : Options.DEFAULTS;
        LayoutCache cache = new LayoutCache();
        Tree<String> tree = named(nodes);
        new Typesetter(style, cache).draw(layered, tree);
        Tree<String> painted =
                Look.of(tree).colorBy("depth").highlight("depth=3").dress();
        Options other = style.with(Style.THEME, Theme.DARK).with(Style.LEGEND, Legend.OFF);
        layered.runs = 0;
        Seen cached = Seen.of(new Typesetter(other, cache).draw(layered, painted));
        assertThat(layered.runs).isZero();
        Seen fresh = Seen.of(new Typesetter(other).draw(layered, painted));
        assertThat(cached.texts).isEqualTo(fresh.texts);
        assertThat(cached.picture.tree().nodes()).isEqualTo(tree.nodes());
    }

    @Test
    void aCacheLaysOutAgainWhatWouldMove() {
        Tree<String> tree = named(20);
        Options right = Options.of(Layout.DIRECTION, Direction.RIGHT);
        List<Function<LayoutCache, Drawing<String>>> changes = List.of(
                cache -> new Typesetter(LARGE, cache).draw(layered, tree, right),
                cache -> new Typesetter(Options.DEFAULTS, cache).draw(layered, tree, right.with(Layout.GAP, 30.0)),
                cache -> new Typesetter(Options.DEFAULTS, cache).draw(layered, tree.withLengths(node -> node), right),
                cache -> new Typesetter(Options.DEFAULTS, cache)
                        .draw(layered, Gaps.aboveLevels(tree, depth -> 90), right),
                cache -> new Typesetter(Options.DEFAULTS, cache)
                        .draw(layered, Look.of(tree).text("{label}!").dress(), right));
        for (Function<LayoutCache, Drawing<String>> change : changes) {
            LayoutCache cache = new LayoutCache();
            new Typesetter(Options.DEFAULTS, cache).draw(layered, tree, right);
            layered.runs = 0;
            change.apply(cache);
            assertThat(layered.runs).isOne();
        }
    }

    @Test
    void anOptionAtTheWrongDoorEarnsAWarning() {
        Options right = Options.of(Layout.DIRECTION, Direction.RIGHT);
        assertThat(new Typesetter(right).draw(layered, named(3)).warnings())
                .containsExactly(
                        "`direction` does not apply to the typesetter; give it to Typesetter.draw, with the layout");
        assertThat(new Typesetter(right).draw(layered, named(3), right).warnings())
                .isEmpty();
        assertThat(new Typesetter(Options.of(IndentedLayout.COLUMNS, 2))
                        .draw(layered, named(3))
                        .warnings())
                .singleElement()
                .asString()
                .contains("`columns`", "only the options of Style");
        Picture.of(
                new Typesetter().draw(layered, named(3)),
                right.with(Style.WRAP, 5.0).with(Style.THEME, Theme.DARK),
                notes::add);
        assertThat(notes)
                .containsExactly(
                        "`direction` does not apply to a finished drawing; give it to the layout",
                        "`wrap` does not apply to a finished drawing; give it to the Typesetter");
    }
}
