package dev.espalier.picture.look;

import static dev.espalier.picture.look.Figures.dendrogram;
import static dev.espalier.picture.look.Figures.notes;
import static dev.espalier.picture.look.Figures.sample;
import static dev.espalier.picture.look.Figures.tree;
import static dev.espalier.picture.look.Figures.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.ColumnOrder;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.readback.Figure;
import dev.espalier.picture.readback.Painted;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules for colour scales, and runs of columns. */
class ColorScaleTest {
    private static final Tree<String> MATRIX = tree("""
            -
             p a=-2 b=0 c=5 d=9 kind=low
             q a=-1 b=-7 c=2.5 d=0 kind=high
            """);

    private static List<Integer> row(Painted painted, int node) {
        return painted.figures(Layer.TRACKS, node).stream()
                .map(cell -> cell.fill() & 0xFFFFFF)
                .toList();
    }

    private static Look<String> matrix() {
        return Look.of(MATRIX).track("a..d", Track.AUTO);
    }

    @Test
    void aRunIsOneMatrixWithOneScaleAndStandsApartFromOtherTracks() {
        Painted painted = dendrogram(matrix().track("kind", Track.AUTO));
        assertThat(painted.words(Layer.TRACKS)).containsExactly("a", "b", "c", "d", "kind");
        assertThat(painted.words(Layer.LEGEND)).containsExactly("a … d", "-5", "0", "5", "kind", "high", "low");
        assertThat(row(painted, 1).get(1)).isEqualTo(row(painted, 2).get(3));
        List<Figure> cells = painted.figures(Layer.TRACKS, 1);
        assertThat(cells.get(1).bounds().left() - cells.get(0).bounds().right()).isCloseTo(1, within(0.01));
        assertThat(cells.get(4).bounds().left() - cells.get(3).bounds().right()).isGreaterThan(4);
    }

    @Test
    void theDomainHasItsColoursExactlyAndValuesBeyondItThoseOfTheEnds() {
        Painted painted = dendrogram(matrix().colorScale("a..d as palette=blue,white,red domain=-2,0,5 title=score"));
        assertThat(row(painted, 1)).containsExactly(0x0000FF, 0xFFFFFF, 0xFF0000, 0xFF0000);
        assertThat(row(painted, 2)).containsExactly(0x8080FF, 0x0000FF, 0xFF8080, 0xFFFFFF);
        assertThat(painted.words(Layer.LEGEND)).containsExactly("score", "-2 or less", "0", "5 or more");
    }

    @Test
    void aFallingDomainTurnsTheRampRoundAndALaterRuleKeepsWhatItDoesNotSet() {
        Painted painted = dendrogram(matrix().colorScale("a..d as palette=black,white domain=0,1 title=t")
                .colorScale("a,b,c,d as domain=9,-7"));
        assertThat(row(painted, 1).get(3)).isZero();
        assertThat(row(painted, 2).get(1)).isEqualTo(0xFFFFFF);
        assertThat(painted.words(Layer.LEGEND)).containsExactly("t", "-7", "0", "5", "9");
    }

    @Test
    void theMiddleOfADivergingRampIsZeroOrTheMiddleOfTheDomain() {
        assertThat(row(dendrogram(matrix().palette("blue-red")), 1).get(1)).isEqualTo(0xEFEFEF);
        assertThat(row(dendrogram(matrix().colorScale("a..d as domain=0,5,6")), 1)
                        .get(2))
                .isEqualTo(0xEFEFEF);
    }

    @Test
    void anEmptyCellIsNotTakenForAWhiteOne() {
        Look<String> look =
                Look.of(values(-1, 0, "NA", 1)).track("v", Track.HEAT).palette("blue,white,red");
        Painted painted = dendrogram(look);
        assertThat(painted.figure(Layer.TRACKS, 3).fill())
                .isEqualTo(sample(painted, "no value").fill())
                .isNotEqualTo(painted.figure(Layer.TRACKS, 2).fill());
    }

    @Test
    void aDomainOfCategoriesSetsTheirColoursAndTheirOrder() {
        Look<String> look = Look.of(MATRIX)
                .track("kind", Track.AUTO)
                .colorScale("kind as domain=low,middle,high palette=lime,yellow,red");
        assertThat(dendrogram(look).words(Layer.LEGEND)).containsExactly("kind", "low", "high");
        assertThat(row(dendrogram(look), 2)).containsExactly(0xFF0000);
        assertThat(notes(look)).singleElement().asString().contains("no node has", "middle");
        assertThat(dendrogram(Look.of(MATRIX).colorBy("a").colorScale("a as kind=categories"))
                        .words(Layer.LEGEND))
                .containsExactlyInAnyOrder("a", "-1", "-2");
    }

    @Test
    void thePaletteReachesEveryScaleOfItsKindThatHasNoneOfItsOwn() {
        Look<String> ramps = Look.of(MATRIX)
                .track("a,c,d", Track.AUTO)
                .palette("black,white")
                .colorScale("d as palette=blue,red");
        assertThat(row(dendrogram(ramps), 1)).containsExactly(0x000000, 0xFFFFFF, 0xFF0000);
        Look<String> strips = Look.of(MATRIX).track("kind,a", Track.STRIP).palette("red,blue,lime,black");
        assertThat(row(dendrogram(strips), 1).get(1)).isIn(0x00FF00, 0x000000);
    }

    @Test
    void aRunOfBarsSharesItsLength() {
        List<Figure> bars = dendrogram(Look.of(MATRIX).track("c..d", Track.BAR).colorScale("c..d as palette=blues"))
                .figures(Layer.TRACKS, 1);
        assertThat(bars.get(0).bounds().width() / bars.get(1).bounds().width()).isCloseTo(5 / 9.0, within(0.001));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a..c       | a b c
            C..a       | c b a
            x..y       | x..y
            m,n        | m,n
            a,m,n,x..y | a m,n x..y
            c..x..y    | c x..y
            """)
    void runsFollowTheColumnsWhateverCellsAreEmptyAndAFieldsOwnNameWins(String list, String titles) {
        Tree<String> tree = tree("-\n p a=1 c=1 x..y=1 m,n=1 x=1 y=1\n q a=1 b=1 c=1");
        assertThat(dendrogram(Look.of(tree).track(list, Track.AUTO)).words(Layer.TRACKS))
                .containsExactly(titles.split(" "));
    }

    @Test
    void theHeadersOfAJoinedTableOrderColumnsThatNoRowHasTogether() {
        Tree<String> tree = ColumnOrder.withHeaders(tree("-\n p c=1\n q a=1\n r b=1"), List.of("a", "b", "empty", "c"));
        assertThat(dendrogram(Look.of(tree).track("a..c", Track.AUTO)).words(Layer.TRACKS))
                .containsExactly("a", "b", "c");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a as title=x colour=red            | at character 14 | palette, domain, kind, title
            a as palette=virdis title=x        | at character 6  | viridis
            a as domain=1,x title=x            | at character 6  | no number
            a as title=x domain=0,5,2          | at character 14 | all rise or all fall
            a as domain=3                      | at character 6  | two or more
            kind as kind=numbers title=x       | at character 9  | no number
            kind as domain=0,1                 | at character 9  | no number
            a as kind=numbers palette=muted    | at character 19 | name a ramp
            kind as domain=x,y,z palette=red,blue | at character 9 | a colour for each
            a..e as title=x                    | no field        | e
            a..depth as title=x                | depth           | no column
            """)
    void errorsPointIntoTheRule(String rule, String place, String cause) {
        assertThatThrownBy(() -> Look.of(MATRIX).colorScale(rule))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(place, cause);
    }

    @Test
    void aRuleThatColoursNothingGetsANote() {
        assertThat(notes(Look.of(MATRIX).colorScale("a as title=x")))
                .singleElement()
                .asString()
                .contains("is not used");
    }
}
