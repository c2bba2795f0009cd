package dev.espalier.picture.look;

import static dev.espalier.picture.look.Figures.cards;
import static dev.espalier.picture.look.Figures.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.readback.Painted;
import dev.espalier.picture.readback.Writing;
import dev.espalier.picture.text.Face;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest {
    private static final Tree<String> TREE = tree("""
            root
             Homo_sapiens mass=1234.567 share=0.256 note=*{label}*\\n a:b=colon
             Pan mass=NA
            """);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {label:spaces}      | Homo sapiens
            {mass}              | 1234.567
            {MASS:.1f} kg       | 1234.6 kg
            {mass:f}            | 1234.57
            {mass:,d}           | 1,235
            {mass:.1e}          | 1.2e+03
            {share:%}           | 26%
            {share:.1%}         | 25.6%
            {label:.2f}         | Homo_sapiens
            {a:b}               | colon
            {note}              | *{label}*\\n
            \\*\\{x\\}\\\\ \\q  | *{x}\\ \\q
            """)
    void writesValuesAsTheirFormatSaysAndNeverAsMarkup(String template, String text) {
        assertThat(written(template, 1))
                .extracting(Writing::text, Writing::face)
                .containsExactly(tuple(text, Face.REGULAR));
    }

    @Test
    void spansFollowOneAnotherEachMeasuredInItsFace() {
        List<Writing> spans = written("ab **ab *ab***\n*ab*", 1);
        assertThat(spans)
                .extracting(Writing::face)
                .containsExactly(Face.REGULAR, Face.BOLD, Face.BOLD_ITALIC, Face.ITALIC);
        assertThat(spans.get(1).width()).isGreaterThan(spans.get(0).width());
        assertThat(spans.get(1).at(0).distanceTo(spans.get(0).at(1))).isLessThan(1e-9);
        assertThat(spans.get(3).start().y()).isGreaterThan(spans.get(0).start().y());
    }

    @Test
    void aFrameGrowsToHoldBoldText() {
        Painted plain = cards(Look.of(TREE).text("{label}"));
        Painted bold = cards(Look.of(TREE).text("**{label}**"));
        double growth = bold.writings(Layer.LABELS, 1).get(0).width()
                - plain.writings(Layer.LABELS, 1).get(0).width();
        assertThat(growth).isPositive();
        assertThat(bold.picture().boxAt(1).width() - plain.picture().boxAt(1).width())
                .isCloseTo(growth, within(1.0));
    }

    @Test
    void aLineWhoseFieldsAreAllMissingIsLeftOut() {
        assertThat(written("{label}\\n{mass} kg\\n{share}/{depth}\\nend", 2))
                .extracting(Writing::text)
                .containsExactly("Pan", "/1", "end");
    }

    @Test
    void leavesAndForksMayEachHaveTheirOwn() {
        assertThat(cards(Look.of(TREE).leafText("leaf")).words(Layer.LABELS)).containsExactly("root", "leaf", "leaf");
        assertThat(cards(Look.of(TREE).innerText("").text("any")).words(Layer.LABELS))
                .containsExactly("any", "any");
        assertThat(cards(Look.of(TREE).innerText("{leaves}")).words(Layer.LABELS))
                .containsExactly("2", "Homo_sapiens", "Pan");
    }

    @Test
    void textOnAnEdgeTakesThePlaceOfTheFiles() {
        Tree<String> labelled = TREE.with(Attribute.EDGE_LABEL, node -> node == 0 ? null : "own");
        assertThat(cards(Look.of(labelled).edgeText("{share}")).words(Layer.EDGE_LABELS))
                .containsExactly("0.256");
        assertThat(cards(Look.of(labelled).edgeText("")).words(Layer.EDGE_LABELS))
                .isEmpty();
    }

    @Test
    void aFoldedNodeKeepsItsCount() {
        Tree<String> folded = TREE.with(Attribute.FOLDED, node -> node == 2 ? 7 : null);
        assertThat(cards(Look.of(folded).text("*{label}*")).writings(Layer.LABELS, 2))
                .extracting(Writing::text, Writing::face)
                .containsExactly(tuple("Pan", Face.ITALIC), tuple(" +7", Face.REGULAR));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ab {label   | 4 | never closed
            ab label}   | 9 | closes nothing
            a *b **c**  | 3 | never closed
            a **b       | 3 | never closed
            {mas}       | 2 | did you mean
            {mass:.2x}  | 7 | is no format
            """)
    void aWrongOneIsPointedInto(String template, int character, String cause) {
        assertThatThrownBy(() -> Look.of(TREE).text(template))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("character " + character)
                .hasMessageContaining(cause);
    }

    @Test
    void aDamagedOneGivesTextOrOurOwnError() {
        String[] pieces = {
            "{", "}", "*", "**", "\\", "\\n", "\n", ":", "mass", "{mass", ".99f}", ",e}", "sum(", ")", "%", "\uD800",
            " ", "{label}"
        };
        Random random = new Random(1);
        int accepted = 0;
        for (int round = 0; round < 3000; round++) {
            String template = random.ints(1 + round % 6, 0, pieces.length)
                    .mapToObj(i -> pieces[i])
                    .collect(Collectors.joining());
            try {
                Look.of(TREE).text(template).link(template).dress();
                accepted++;
            } catch (InputException refused) {
                assertThat(refused).hasMessageContaining("character");
            }
        }
        assertThat(accepted).isBetween(300, 2700);
    }

    @Test
    void anAccentIsTheSameComposedOrNot() {
        assertThat(written("Cafe\u0301", 1)).isEqualTo(written("Caf\u00e9", 1));
    }

    @Test
    void eachLineHasTheDirectionOfItsFirstLetterOrElseOfTheLabel() {
        assertThat(written("**1 א**ב\\n**a**b\\n**1**2", 1))
                .extracting(Writing::text)
                .containsExactly("ב", "1 א", "a", "b", "2", "1");
        assertThat(written("**a**א\\n**ع**b\\n**1**2", 1))
                .extracting(Writing::text)
                .containsExactly("a", "א", "b", "ع", "1", "2");
    }

    private static List<Writing> written(String template, int node) {
        return cards(Look.of(TREE).text(template)).writings(Layer.LABELS, node);
    }
}
