package dev.espalier.picture.look;

import static dev.espalier.picture.look.Figures.dendrogram;
import static dev.espalier.picture.look.Figures.paint;
import static dev.espalier.picture.look.Figures.sample;
import static dev.espalier.picture.look.Figures.tree;
import static dev.espalier.picture.look.Figures.values;
import static dev.espalier.picture.readback.Figure.assertApart;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.layout.layered.DendrogramLayout;
import dev.espalier.layout.layered.LayeredLayout;
import dev.espalier.layout.radial.CircularLayout;
import dev.espalier.layout.radial.RadialLayout;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Line;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.readback.Figure;
import dev.espalier.picture.readback.Painted;
import dev.espalier.picture.readback.Stroke;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmountTest {
    private static final Tree<String> TREE = values(100, 25, 4, 0, "NA");

    @Test
    void aDotsAreaIsInProportionAndTheLegendsDotsAreToScale() {
        Painted painted = dendrogram(Look.of(TREE).sizeBy("v"));
        double largest = diameter(painted, 1);
        assertThat(List.of(diameter(painted, 2), diameter(painted, 3)))
                .zipSatisfy(
                        List.of(0.5, 0.2), (own, share) -> assertThat(own).isCloseTo(share * largest, within(0.02)));
        assertThat(diameter(painted, 4))
                .isEqualTo(diameter(painted, 5), within(0.02))
                .isBetween(0.5, 2.0);
        assertThat(painted.words(Layer.LEGEND)).containsExactly("v", "100", "20", "2");
        assertThat(sample(painted, "20").bounds().width()).isCloseTo(Math.sqrt(0.2) * largest, within(0.02));
    }

    @Test
    void theLargestDotGrowsSoThatAUsualOneStaysInSight() {
        double em = Style.FONT_SIZE.defaultValue();
        assertThat(diameter(dendrogram(Look.of(values(1, 1, 64)).sizeBy("v")), 1))
                .isCloseTo(em / 2, within(0.02));
        assertThat(diameter(dendrogram(Look.of(values(1, 1, 1e9)).sizeBy("v")), 3))
                .isCloseTo(6 * em, within(0.02));
    }

    @Test
    void largeDotsCoverNoLabelAndNoOtherDot() {
        for (Layout layout :
                List.of(new LayeredLayout(), new DendrogramLayout(), new RadialLayout(), new CircularLayout())) {
            Painted painted = paint(
                    Look.of(values(1, 1, 1, 300, 200)).sizeBy("sum(v)"), layout, Direction.RIGHT, Options.DEFAULTS);
            List<Figure> marks = painted.rooms(Layer.NODES, Layer.LABELS);
            assertThat(marks).hasSize(11);
            assertApart(marks, marks);
        }
    }

    @Test
    void anEdgesWidthIsInProportionAndKeepsItsDashes() {
        Tree<String> dashed = TREE.with(Attribute.EDGE_LINE, node -> node == 2 ? new Line(1, Line.Dash.DASHED) : null);
        Painted painted = dendrogram(Look.of(dashed).widthBy("sum(v)"));
        assertThat(pen(painted, 1).width())
                .isCloseTo(4 * pen(painted, 2).width(), within(1e-6))
                .isCloseTo(sample(painted, "100").pen().width(), within(1e-6));
        assertThat(sample(painted, "10").pen().width())
                .isCloseTo(pen(painted, 1).width() / 10, within(1e-6));
        assertThat(pen(painted, 4).width()).as("the thinnest that prints").isBetween(1.0 / 3, 0.5);
        assertThat(List.of(
                        pen(painted, 1).dashes().size(),
                        pen(painted, 2).dashes().size()))
                .containsExactly(0, 2);
    }

    @Test
    void functionsDoWhatFieldsDo() {
        Painted painted = dendrogram(
                Look.of(tree("-\n a\n bbbb")).sizeBy("letters", String::length).widthBy("more", String::length));
        assertThat(diameter(painted, 2)).isCloseTo(2 * diameter(painted, 1), within(0.02));
        assertThat(pen(painted, 2).width()).isCloseTo(4 * pen(painted, 1).width(), within(1e-6));
        assertThat(painted.words(Layer.LEGEND)).contains("letters", "more");
    }

    @ParameterizedTest
    @CsvSource({"-1, no size is negative", "0, no value above 0", "tall, is no number"})
    void whatIsNoSizeIsRefused(String value, String cause) {
        assertThatThrownBy(() -> Look.of(values(value)).sizeBy("v"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private static double diameter(Painted painted, int node) {
        return painted.figure(Layer.NODES, node).bounds().width();
    }

    private static Stroke pen(Painted painted, int node) {
        return painted.figure(Layer.EDGES, node).pen();
    }
}
