package dev.espalier.picture.look;

import static dev.espalier.picture.look.Figures.dendrogram;
import static dev.espalier.picture.look.Figures.notes;
import static dev.espalier.picture.look.Figures.paint;
import static dev.espalier.picture.look.Figures.sample;
import static dev.espalier.picture.look.Figures.tree;
import static dev.espalier.picture.look.Figures.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Streams;
import dev.espalier.geometry.Point;
import dev.espalier.layout.layered.DendrogramLayout;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.color.Colors;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.readback.Figure;
import dev.espalier.picture.readback.Mark;
import dev.espalier.picture.readback.Painted;
import dev.espalier.verify.TreeKind;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColorTest {
    private static final Tree<String> CLADES = tree("""
            -
             -
              a kind=x
              b kind=x
             -
              c kind=x
              d kind=y
              e
            """);

    @Test
    void aCategoryColorsDotAndEdgeAndClimbsWhileChildrenAgree() {
        Painted painted = dendrogram(Look.of(CLADES).colorBy("kind"));
        int x = sample(painted, "x").fill();
        int y = sample(painted, "y").fill();
        int none = dot(painted, 7);
        assertThat(List.of(x, y, none)).doesNotHaveDuplicates();
        assertThat(IntStream.range(0, 8).map(node -> dot(painted, node)))
                .containsExactly(none, x, x, x, none, x, y, none);
        assertThat(IntStream.range(1, 8))
                .allMatch(node -> painted.figure(Layer.EDGES, node).pen().color() == dot(painted, node));
        assertThat(painted.words(Layer.LEGEND)).containsExactly("kind", "x", "y");
    }

    @Test
    void aFunctionDoesWhatAFieldDoes() {
        Map<String, String> kinds = Map.of("a", "x", "b", "x", "c", "x", "d", "y");
        assertThat(dendrogram(Look.of(CLADES).colorBy("kind", kinds::get))
                        .sheet()
                        .figures())
                .map(Figure::toString)
                .isEqualTo(dendrogram(Look.of(CLADES).colorBy("kind")).sheet().figures().stream()
                        .map(Figure::toString)
                        .toList());
    }

    @ParameterizedTest
    @EnumSource(Theme.class)
    void textOnAFillKeepsItsContrastAndTheLegendShowsTheFill(Theme theme) {
        for (Look<String> look : List.of(
                Look.of(values(0, 1, 2, 3, 4, 5, 6, 7)).colorBy("v"),
                Look.of(values("a", "b", "c", "d")).colorBy("v").palette("black,white,#777,navy"),
                Look.of(values("a", "b", "c", "d")).colorBy("v"))) {
            Painted painted = paint(look, new LayeredLayout(), Direction.DOWN, Options.of(Style.THEME, theme));
            for (int node = 1; node < painted.picture().tree().size(); node++) {
                Figure frame = painted.figure(Layer.NODES, node);
                assertThat(Colors.contrast(
                                painted.writings(Layer.LABELS, node).get(0).color(), frame.fill()))
                        .isGreaterThanOrEqualTo(4.5);
                assertThat(Colors.contrast(
                                frame.pen().color(), painted.picture().paper()))
                        .isGreaterThan(1.2);
            }
            if (painted.words(Layer.LEGEND).contains("a")) {
                assertThat(sample(painted, "b").fill())
                        .isEqualTo(painted.figure(Layer.NODES, 2).fill());
                assertThat(sample(painted, "b").pen())
                        .isEqualTo(painted.figure(Layer.NODES, 2).pen());
            }
        }
    }

    @Test
    void contrastIsThatOfTheGuidelines() {
        assertThat(Colors.contrast(0, 0xFFFFFF)).isCloseTo(21, within(1e-9));
        assertThat(Stream.of(0x767676, 0xFF0000, 0x00FF00, 0x0000FF, 0x0A0A0A)
                        .map(color -> Math.round(100 * Colors.contrast(0xFFFFFF, color))))
                .containsExactly(454L, 400L, 137L, 859L, 1980L);
    }

    @Test
    void bareTextTakesTheColorItself() {
        Painted painted = paint(
                Look.of(values("a", "b")).colorBy("v").palette("a=navy,b=yellow"),
                new LayeredLayout(),
                Direction.DOWN,
                Options.of(Style.SHAPE, Shape.TEXT));
        assertThat(painted.writings(Layer.LABELS, 1).get(0).color()).isEqualTo(0x000080);
        int darkened = painted.writings(Layer.LABELS, 2).get(0).color();
        assertThat(Colors.contrast(darkened, 0xFFFFFF)).isBetween(4.5, 7.0);
        assertThat(darkened & 0xFF).as("still a yellow").isZero();
    }

    @Test
    void pastThePaletteTheRarestShareOneColorWithANote() {
        Object[] kinds = Stream.concat(
                        IntStream.rangeClosed(1, 12).boxed(),
                        IntStream.rangeClosed(4, 12).boxed())
                .map(i -> "k" + i)
                .toArray();
        Look<String> look = Look.of(values(kinds)).colorBy("v");
        Painted painted = dendrogram(look);
        assertThat(painted.words(Layer.LEGEND))
                .containsExactly("v", "k4", "k5", "k6", "k7", "k8", "k9", "k10", "k11", "k12", "3 others");
        assertThat(IntStream.rangeClosed(3, 12).map(node -> dot(painted, node))).doesNotHaveDuplicates();
        assertThat(IntStream.rangeClosed(1, 3).map(node -> dot(painted, node)))
                .containsOnly(sample(painted, "3 others").fill());
        assertThat(notes(look)).singleElement().asString().contains("3 rarest of the 12");
    }

    @Test
    void oneValuePastThePaletteKeepsItsName() {
        Look<String> look = Look.of(values("a", "a", "b")).colorBy("v").palette("red");
        assertThat(dendrogram(look).words(Layer.LEGEND)).containsExactly("v", "a", "b");
        assertThat(notes(look)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"viridis", "magma", "cividis", "blues", "oranges", "greys"})
    void aRampIsEvenInLightnessAndMoreStandsOutMore(String ramp) {
        for (Theme theme : List.of(Theme.LIGHT, Theme.DARK)) {
            Painted painted = paint(
                    Look.of(values(10, 20, 30, 40, 50)).colorBy("v").palette(ramp),
                    new DendrogramLayout(),
                    Direction.RIGHT,
                    Options.of(Style.THEME, theme));
            // The cube root of luminance is the lightness of CIELAB, but for its scale.
            double[] lightness = IntStream.rangeClosed(1, 5)
                    .mapToDouble(node -> Math.cbrt(Colors.contrast(0, dot(painted, node)) - 1))
                    .toArray();
            double step = (lightness[4] - lightness[0]) / 4;
            assertThat(Math.signum(step)).isEqualTo(theme == Theme.DARK ? 1 : -1);
            assertThat(IntStream.range(0, 4))
                    .allSatisfy(i ->
                            assertThat((lightness[i + 1] - lightness[i]) / step).isBetween(0.7, 1.3));
        }
    }

    @Test
    void aRampsTicksStandAtTheColorsOfTheirValues() {
        Painted painted =
                dendrogram(Look.of(values(-3, 0, 10, 20, 22)).colorBy("v").palette("black,white"));
        assertThat(painted.words(Layer.LEGEND)).containsExactly("v", "0", "5", "10", "15", "20");
        for (Map.Entry<String, Integer> tick : Map.of("0", 2, "10", 3, "20", 4).entrySet()) {
            Point end = sample(painted, tick.getKey()).samples().get(0);
            Figure top = Streams.findLast(painted.figures(Layer.LEGEND).stream()
                            .filter(step -> step.fill() != Mark.NO_COLOR
                                    && step.outline().contains(end.x() - 1, end.y())))
                    .orElseThrow();
            assertThat(top.fill() & 0xFF).isCloseTo(dot(painted, tick.getValue()) & 0xFF, within(6));
        }
        assertThat(List.of(dot(painted, 1), dot(painted, 5))).containsExactly(0, 0xFFFFFF);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            7      | 7     | 7
            0.1    | 0.3   | 0.1 0.15 0.2 0.25 0.3
            1995   | 2012  | 1995 2000 2005 2010
            0      | 21000 | 0 5,000 10,000 15,000 20,000
            -1e308 | 1e308 | -1E+308 -5E+307 0 5E+307 1E+308
            """)
    void ticksAreRoundNumbers(String least, String most, String ticks) {
        assertThat(String.join(
                        " ",
                        dendrogram(Look.of(values(least, most)).colorBy("v")).words(Layer.LEGEND)))
                .isEqualTo("v " + ticks);
    }

    @Test
    void onesOwnColorsAreExactInTheirOrderAndMakeCategoriesOfNumbers() {
        Look<String> look = Look.of(values(1, 2, "3")).colorBy("v").palette("2=#123456, 1=red, 9,x=y=blue");
        Painted painted = dendrogram(look);
        assertThat(List.of(dot(painted, 1), dot(painted, 2))).containsExactly(0xFF0000, 0x123456);
        assertThat(painted.words(Layer.LEGEND)).containsExactly("v", "2", "1", "3");
        assertThat(notes(look)).singleElement().asString().contains("no node has", "9,x=y");
    }

    @Test
    void aNamedPaletteMakesCategoriesOfNumbersAndARampOrdersCategories() {
        assertThat(dot(dendrogram(Look.of(values(1, 2)).colorBy("v").palette("Okabe-Ito")), 1))
                .isEqualTo(0xE69F00);
        Painted ordered = dendrogram(Look.of(values("a", "b", "c")).colorBy("v").palette("greys"));
        assertThat(List.of(dot(ordered, 1), dot(ordered, 2), dot(ordered, 3)))
                .containsExactly(0xD7D7D7, 0x7A7A7A, 0x282828);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            virdis     | did you mean
            red,bleu   | is no colour
            a=#12      | is no colour
            a=red,b    | which has no colour
            """)
    void aWrongPaletteIsRefused(String palette, String cause) {
        assertThatThrownBy(() -> Look.of(CLADES).palette(palette))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void whatCannotShowIsSaid() {
        assertThat(notes(Look.of(CLADES).palette("magma")))
                .singleElement()
                .asString()
                .contains("not used");
        assertThat(notes(Look.of(CLADES).highlight("kind=z")))
                .singleElement()
                .asString()
                .contains("kind=z");
        assertThatThrownBy(() -> Look.of(values("?")).colorBy("v"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no node has a value");
    }

    @Test
    void aSecondLookReplacesTheFirstsColorsAndKeepsTheRest() {
        Tree<String> first = Look.of(CLADES).colorBy("depth").sizeBy("leaves").dress();
        assertThat(dendrogram(Look.of(first).colorBy("kind")).words(Layer.LEGEND))
                .contains("leaves", "kind")
                .doesNotContain("depth");
    }

    @Test
    @Tag("large")
    void aLargeTreeIsPaintedColorByColor() {
        Tree<String> tree = TreeKind.COMPLETE.generate(20_001, 0).with(Attribute.LABEL, node -> "");
        List<Integer> fills = dendrogram(Look.of(tree).colorBy("depth")).figures(Layer.NODES).stream()
                .map(Figure::fill)
                .toList();
        assertThat(fills).hasSize(tree.size()).isSorted();
    }

    private static int dot(Painted painted, int node) {
        return painted.figure(Layer.NODES, node).fill();
    }
}
