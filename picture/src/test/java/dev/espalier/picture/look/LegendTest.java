package dev.espalier.picture.look;

import static dev.espalier.picture.look.Figures.cards;
import static dev.espalier.picture.look.Figures.dendrogram;
import static dev.espalier.picture.look.Figures.paint;
import static dev.espalier.picture.look.Figures.sample;
import static dev.espalier.picture.look.Figures.tree;
import static dev.espalier.picture.look.Figures.values;
import static dev.espalier.picture.readback.Figure.assertApart;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Box;
import dev.espalier.layout.layered.DendrogramLayout;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.layout.radial.CircularLayout;
import dev.espalier.model.Direction;
import dev.espalier.model.Options;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.readback.Figure;
import dev.espalier.picture.readback.Mark;
import dev.espalier.picture.readback.Painted;
import dev.espalier.picture.readback.Writing;
import dev.espalier.picture.text.Face;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LegendTest {
    @ParameterizedTest
    @EnumSource(names = {"DOWN", "RIGHT"})
    void keysStandBesideATallTreeOrBelowAFlatOneAndCoverNothing(Direction direction) {
        Object[] numbers = IntStream.rangeClosed(1, 40).boxed().toArray();
        String colors = IntStream.rangeClosed(1, 40)
                .mapToObj(i -> i + "=#" + (100 + 20 * i))
                .collect(Collectors.joining(","));
        Look<String> look = Look.of(values(numbers))
                .colorBy("v")
                .palette(colors)
                .sizeBy("A title so long that it must go on to a second line of its own", id -> 1)
                .widthBy("sum(v)");
        Painted painted = paint(look, new LayeredLayout(), direction, Options.of(Style.HEADING, "A heading"));
        List<Figure> legend = painted.rooms(Layer.LEGEND);
        assertApart(legend, legend);
        Box keys = bounds(legend);
        Box tree = bounds(painted.rooms(Layer.GUIDES, Layer.EDGES, Layer.NODES, Layer.LABELS, Layer.EDGE_LABELS));
        assertThat(direction == Direction.DOWN ? keys.top() - tree.bottom() : keys.left() - tree.right())
                .isBetween(10.0, 40.0);
        assertThat(direction == Direction.DOWN ? keys.height() : keys.width())
                .as("columns keep it compact")
                .isLessThan(250);
        assertThat(painted.words(Layer.LEGEND).subList(1, 41))
                .isEqualTo(Stream.of(numbers).map(String::valueOf).toList());
        Box heading = bounds(painted.rooms(Layer.HEADING));
        assertThat(Math.min(tree.top(), keys.top()) - heading.bottom()).isBetween(5.0, 40.0);
        assertThat(heading.left()).isCloseTo(tree.left(), within(5.0));
    }

    @Test
    void itCanBeTurnedOff() {
        Painted painted = paint(
                Look.of(values("a", "b")).colorBy("v"),
                new DendrogramLayout(),
                Direction.RIGHT,
                Options.of(Style.LEGEND, Legend.OFF));
        assertThat(painted.rooms(Layer.LEGEND)).isEmpty();
    }

    @Test
    void whatExplainsALargePictureGrowsWithIt() {
        Look<String> look = Look.of(values(
                        IntStream.range(0, 600).mapToObj(i -> "k" + i % 2).toArray()))
                .track("v", Track.STRIP);
        Painted painted = paint(look, new CircularLayout(), Direction.DOWN, Options.of(Style.HEADING, "A heading"));
        double size = painted.writings(Layer.LEGEND).get(0).size();
        assertThat(painted.sheet().height() / size).isBetween(90.0, 115.0);
        assertThat(painted.writings(Layer.HEADING).get(0).size()).isCloseTo(1.5 * size, within(0.01));
    }

    @Test
    void theHeadingNamesThePictureAndStartsWhereItsScriptDoes() {
        Look<String> look = Look.of(tree("root\n a\n b\n c\n d\n e\n f"));
        assertThat(cards(look).picture().title()).isEqualTo("root");
        assertThat(cards(Look.of(values(1))).picture().title()).isEqualTo("Tree of 2 nodes");
        Painted painted = paint(look, new LayeredLayout(), Direction.DOWN, Options.of(Style.HEADING, "עץ"));
        assertThat(painted.picture().title()).isEqualTo("עץ");
        assertThat(bounds(painted.rooms(Layer.HEADING)).right())
                .isCloseTo(bounds(painted.rooms(Layer.NODES)).right(), within(1.0));
    }

    private static Box bounds(List<Figure> figures) {
        Bounds all = new Bounds();
        figures.forEach(figure -> all.add(figure.bounds()));
        return all.box();
    }

    @Test
    void samplesAndTheirWordsStandInTidyRows() {
        Painted painted = dendrogram(Look.of(values(
                        IntStream.range(0, 40).map(i -> 1 + i % 4 * 33).boxed().toArray()))
                .colorBy("kind", id -> "k" + id.length())
                .sizeBy("v")
                .widthBy("depth")
                .track("v", Track.BAR)
                .track("tag", id -> "t", Track.STRIP));
        double em = painted.picture().fontSize();
        List<Writing> words = painted.writings(Layer.LEGEND);
        assertThat(words).map(line -> line.start().y()).isSorted();
        double left = words.get(0).start().x();
        assertThat(words)
                .filteredOn(line -> line.face() == Face.BOLD)
                .hasSize(5)
                .allMatch(title -> title.start().x() == left);
        for (int i = 1; i < words.size(); i++) {
            double step = words.get(i).start().y() - words.get(i - 1).start().y();
            assertThat(step).isBetween(words.get(i).face() == Face.BOLD ? 2.5 * em : 1.49 * em, 3.5 * em);
        }
        Figure color = sample(painted, "k2");
        Figure cell = sample(painted, "t");
        assertThat(List.of(color.bounds().left(), cell.bounds().left()))
                .allSatisfy(side -> assertThat(side).isCloseTo(left, within(0.02)));
        assertThat(color.samples()).as("a dot, as on the tree").hasSizeGreaterThan(30);
        assertThat(cell.samples()).as("a square, as in the track").hasSizeLessThan(20);
        assertThat(cell.bounds().height())
                .isCloseTo(cell.bounds().width(), within(0.01))
                .isBetween(em, 1.2 * em);
        assertThat(words.stream()
                        .filter(line -> line.text().equals("t"))
                        .findFirst()
                        .orElseThrow())
                .satisfies(line ->
                        assertThat(line.start().x() - cell.bounds().right()).isCloseTo(em / 2, within(0.01)));
        Figure line = painted.figures(Layer.LEGEND).stream()
                .filter(figure -> figure.fill() == Mark.NO_COLOR)
                .findFirst()
                .orElseThrow();
        assertThat(line.bounds().left() - line.pen().width() / 2)
                .as("its round end")
                .isCloseTo(left, within(0.01));
        assertThat(line.bounds().width() + line.pen().width()).isCloseTo(2.5 * em, within(0.01));
    }
}
