package dev.espalier.picture.look;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.geometry.Curve;
import dev.espalier.layout.layered.DendrogramLayout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.picture.Picture;
import dev.espalier.picture.Typesetter;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Text;
import dev.espalier.verify.TreeKind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Within a figure, a colour has one meaning. */
class OneMeaningTest {
    private static final Tree<String> TREE = TreeKind.STAR.generate(61, 0);

    private static Function<String, String> kinds(String prefix, int count) {
        return id -> prefix + Math.floorMod(TREE.indexOf(id), count);
    }

    private static List<Integer> samples(Tree<String> tree, Theme theme, Layer layer) throws IOException {
        List<Integer> colors = new ArrayList<>();
        Picture.of(new Typesetter(Options.of(Style.THEME, theme)).draw(new DendrogramLayout(), tree))
                .paint(new Painter() {
                    private Layer current;

                    @Override
                    public void begin(Layer next) {
                        current = next;
                    }

                    @Override
                    public void stroke(int node, Curve curve, Pen pen) {}

                    @Override
                    public void fill(int node, Curve outline, int color) {
                        if (current == layer) {
                            colors.add(color);
                        }
                    }

                    @Override
                    public void text(int node, Text text) {}
                });
        return colors;
    }

    @ParameterizedTest
    @CsvSource({
        "3, 20, 4, '', 17",
        "12, 12, 3, '', 23",
        "5, 6, 2, muted, 13",
        "4, 5, 5, bright, 14",
        "2, 4, 4, 'a0=#cc6677,a1=#332288', 10"
    })
    void noTwoEntriesOfTheLegendsShareAColour(int first, int second, int third, String palette, int entries)
            throws IOException {
        Look<String> look = Look.of(TREE)
                .colorBy("a", kinds("a", first))
                .track("b", kinds("b", second), Track.STRIP)
                .track("c", kinds("c", third), Track.STRIP);
        Tree<String> tree = (palette.isEmpty() ? look : look.palette(palette)).dress();
        for (Theme theme : Theme.values()) {
            assertThat(samples(tree, theme, Layer.LEGEND)).hasSize(entries).doesNotHaveDuplicates();
        }
    }

    @Test
    void theRampOfARuleIsNotUsedByAnotherScale() throws IOException {
        Tree<String> tree = Look.of(TREE)
                .colorBy("n", TREE::indexOf)
                .track("m", id -> -TREE.indexOf(id), Track.HEAT)
                .colorScale("m as palette=viridis")
                .dress();
        assertThat(samples(tree, Theme.LIGHT, Layer.LEGEND)).doesNotHaveDuplicates();
    }

    @Test
    void aLaterLookKeepsOffTheColoursOfATrackAndKeepsItsLegend() throws IOException {
        Tree<String> first = Look.of(TREE)
                .colorBy("a", kinds("a", 3))
                .track("a", Track.STRIP)
                .dress();
        assertThat(samples(first, Theme.LIGHT, Layer.LEGEND)).hasSize(3);
        assertThat(samples(Look.of(first).colorBy("b", kinds("b", 4)).dress(), Theme.LIGHT, Layer.LEGEND))
                .hasSize(7)
                .doesNotHaveDuplicates();
    }

    @Test
    void aShadeHasNoColourOfAScale() throws IOException {
        Look<String> plain = Look.of(TREE).shade(TREE.node(1)::equals);
        Look<String> colored = Look.of(TREE).shade(TREE.node(1)::equals).colorBy("a", kinds("a", 5));
        assertThat(samples(colored.dress(), Theme.LIGHT, Layer.SHADES))
                .hasSize(1)
                .isNotEqualTo(samples(plain.dress(), Theme.LIGHT, Layer.SHADES));
    }

    @Test
    void aPaletteOfCategoriesWaitsForTheFirstStrip() throws IOException {
        Tree<String> tree = Look.of(TREE)
                .palette("okabe-ito")
                .track("n", TREE::indexOf, Track.HEAT)
                .track("a", kinds("a", 2), Track.STRIP)
                .dress();
        assertThat(samples(tree, Theme.LIGHT, Layer.LEGEND)).contains(0xE69F00, 0x56B4E9);
    }
}
