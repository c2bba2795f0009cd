package dev.espalier.picture.look;

import static dev.espalier.picture.look.Figures.tree;
import static dev.espalier.picture.readback.Figure.assertApart;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.layout.layered.DendrogramLayout;
import dev.espalier.layout.radial.CircularLayout;
import dev.espalier.model.Attribute;
import dev.espalier.model.Axis;
import dev.espalier.model.Drawing;
import dev.espalier.model.Genre;
import dev.espalier.model.Guide;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.reshape.Reshaper;
import dev.espalier.picture.Typesetter;
import dev.espalier.picture.color.Colors;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.readback.Figure;
import dev.espalier.picture.readback.Painted;
import dev.espalier.picture.readback.Writing;
import dev.espalier.verify.LayoutContract;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fans, axes of dates, and the marks of clades: tints, triangles and dots of support. */
class FansAndCladesTest {
    /** Returns a phylogeny with a clade of each size. Each has a support, a stem of some length, and branches of length 1. */
    private static Tree<String> clades(double stem, int... sizes) {
        TreeBuilder tree = new TreeBuilder();
        int root = tree.add(Tree.NONE, "");
        for (int size : sizes) {
            int clade = tree.add(root, "99");
            tree.setLength(clade, stem);
            IntStream.range(0, size).forEach(leaf -> tree.setLength(tree.add(clade, "leaf"), 1));
        }
        return tree.build().withProperty(Attribute.GENRE, Genre.PHYLOGENY);
    }

    @ParameterizedTest
    @ValueSource(doubles = {90, 180, 270, 320, 358, 360})
    void theNamesOfRingsStandInTheOpeningIfTheyFitAndElseInTheLegend(double arc) {
        Tree<String> tree = Look.of(tree("-\n" + " a host=x site=y\n".repeat(30)))
                .track("host,site", Track.AUTO)
                .dress();
        Painted painted = Painted.of(new Typesetter()
                .draw(
                        new CircularLayout(),
                        tree,
                        Options.of(CircularLayout.ARC, arc).with(Layout.AXIS, Axis.AGE)));
        assertThat(painted.words(Layer.TRACKS)).isEqualTo(arc < 358 ? List.of("host", "site") : List.of());
        assertThat(painted.words(Layer.LEGEND).contains("Rings, from the inside"))
                .isEqualTo(arc >= 358);
        List<Figure> texts = Stream.concat(
                        painted.writings(Layer.TRACKS).stream(), painted.writings(Layer.GUIDES).stream())
                .map(Writing::room)
                .toList();
        assertApart(texts, painted.figures(Layer.TRACKS));
        assertApart(texts, painted.rooms(Layer.LABELS));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2020-07-01 | 5     | 2016 2017 2018 2019 2020
            2020-07-01 | 3.9   | 2017 2018 2019 2020
            0.8        | 1.6   | 0
            2020.5     | 300   | 1750 1800 1850 1900 1950 2000
            100        | 300   | -200 -150 -100 -50 0 50 100
            2021-02-15 | 0.4   | 2020-10 2020-11 2020-12 2021-01 2021-02
            2021-01-01 | 2     | 2019-01 2019-07 2020-01 2020-07 2021-01
            2020-03-02 | 0.009 | 2020-02-28 2020-02-29 2020-03-01 2020-03-02
            2021-02-10 | 0.08  | 2021-01-15 2021-01-22 2021-02-01 2021-02-08
            """)
    void anAxisOfDatesHasTicksAtRoundYearsMonthsOrDays(String latest, double years, String captions) {
        TreeBuilder tree = new TreeBuilder();
        tree.setLength(tree.add(tree.add(Tree.NONE)), years);
        Drawing<String> drawing = new DendrogramLayout()
                .draw(tree.build(), Options.of(Layout.LATEST, latest).with(Layout.LEVEL_GAP, 40.0));
        assertThat(drawing.guides().stream()
                        .filter(guide -> guide.kind() == Guide.Kind.TICK)
                        .map(Guide::text))
                .containsExactly(captions.split(" "));
    }

    @Test
    void anAxisOfDatesNeedsADate() {
        assertThatThrownBy(() -> new CircularLayout().draw(clades(1, 2), Options.of(Layout.AXIS, Axis.DATE)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("latest=");
        assertThatThrownBy(() -> Options.of(Layout.LATEST, "2021-02-30")).hasMessageContaining("such as 2020-07-01");
    }

    @ParameterizedTest
    @EnumSource(Theme.class)
    void neighbouringShadesDifferUnlessTheyHaveOneName(Theme theme) {
        Tree<String> tree =
                clades(1, IntStream.range(0, 19).map(clade -> 1 + clade % 2).toArray());
        List<Integer> tints = tints(Look.of(tree).shade("depth=1"), theme);
        for (int i = 0; i < tints.size(); i++) {
            assertThat(tints.get(i)).isNotEqualTo(tints.get((i + 1) % tints.size()));
        }
        for (int i = 0; i < 4; i++) {
            assertThat(Colors.hueDistance(tints.get(i), tints.get(i + 1))).isGreaterThan(0.02);
        }
        assertThat(tints(Look.of(tree).shade("depth=1", "all"), theme).stream().distinct())
                .hasSize(1);
    }

    private static List<Integer> tints(Look<String> look, Theme theme) {
        return Painted.of(new Typesetter().draw(new DendrogramLayout(), look.dress()), Options.of(Style.THEME, theme))
                .figures(Layer.SHADES)
                .stream()
                .map(band -> band.fill() & 0xFFFFFF)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFoldsTriangleGrowsWithItsLeavesAndTouchesNoOther(boolean round) {
        Tree<String> tree =
                Reshaper.of(clades(1, 2, 20, 200, 900)).fold("depth=1").tree();
        Drawing<String> drawing = new Typesetter()
                .draw(
                        round ? new CircularLayout() : new DendrogramLayout(),
                        tree,
                        round ? Options.of(CircularLayout.ARC, 40.0) : Options.DEFAULTS);
        Painted painted = Painted.of(drawing);
        double before = 0;
        for (int node = 1; node <= 4; node++) {
            Figure triangle = painted.figures(Layer.FOLDS, node).get(0);
            double base = triangle.segments()
                    .get(1)
                    .getP1()
                    .distance(triangle.segments().get(1).getP2());
            assertThat(base).isGreaterThan(before + 5);
            assertApart(List.of(triangle), painted.figures(Layer.FOLDS, node - 1));
            before = base;
        }
        LayoutContract.assertGuarantees(drawing.layout(), drawing.tree(), drawing.options());
    }

    @Test
    void dotsOfSupportShrinkWhereBranchesAreShort() {
        assertThat(dot(clades(0.001, 2, 2))).isLessThan(0.65 * dot(clades(1, 2, 2)));
    }

    private static double dot(Tree<String> tree) {
        return Painted.of(
                        new Typesetter().draw(new DendrogramLayout(), tree),
                        Options.of(Style.SUPPORT, SupportMarks.DOTS))
                .figure(Layer.SUPPORT, 1)
                .bounds()
                .width();
    }
}
