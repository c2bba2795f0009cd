package dev.espalier.picture.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.picture.mark.TextLine;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextBlockTest {
    @Test
    void widthsAreThoseOfHelvetica() {
        assertThat(Face.REGULAR.width("Hi")).isCloseTo(0.722 + 0.222, within(0.001));
        assertThat(Face.REGULAR.width("e\u0301")).isEqualTo(Face.REGULAR.width("e"));
        assertThat(Face.REGULAR.width("木")).isGreaterThanOrEqualTo(1);
    }

    @Test
    void wrapsAtSpacesAndBetweenIdeographsButNotBeforeAFullStop() {
        assertThat(TextBlock.wrap("one two  three\nfour", 4).lines())
                .map(TextLine::text)
                .containsExactly("one two", "three", "four");
        assertThat(TextBlock.wrap("春夏秋。冬", 3.2).lines()).map(TextLine::text).containsExactly("春夏", "秋。冬");
        assertThat(TextBlock.wrap("unbreakable", 4).lines()).map(TextLine::text).containsExactly("unbreakable");
        assertThat(TextBlock.wrap("x".repeat(100), 4).widthInEm()).isLessThanOrEqualTo(10);
    }

    @Test
    void wrappingAgainAtTheWidthReachedNeedsNoMoreRoom() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            String text = random.ints(60, 0, 9)
                    .mapToObj(i -> "" + "iWm.o木 -a".charAt(i))
                    .collect(Collectors.joining())
                    .repeat(1 + round % 2);
            TextBlock first =
                    TextBlock.wrap(round % 3 == 0 ? text.replaceAll("[ 木]", "") : text, 2 + 10 * random.nextDouble());
            TextBlock again = TextBlock.fit(
                    StyledText.plain(round % 3 == 0 ? text.replaceAll("[ 木]", "") : text), first.widthInEm());
            assertThat(again.widthInEm()).isLessThanOrEqualTo(first.widthInEm() + 1e-9);
            assertThat(again.lines().size()).isLessThanOrEqualTo(first.lines().size());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ' a'             | a
        'a '             | a
        'a  b'           | a b
        'a\tb'           | a b
        'a\177b'         | a b
        'a\uD800'        | a\uFFFD
        'a\uFFFE\uFFFF'  | a\uFFFD\uFFFD
        'e\u0301'        | \u00e9
        """)
    void textHasOnlyWhatShowsAsItWasMeasured(String raw, String shown) {
        assertThat(StyledText.plain(raw).text()).isEqualTo(shown);
    }

    @Test
    void everyKindOfLineBreakIsOne() {
        assertThat(StyledText.plain("a\r\nb\rc\u2028d\u2029e").text()).isEqualTo("a\nb\nc\nd\ne");
        assertThat(TextBlock.wrap("a\n b", 9).lines()).map(TextLine::text).containsExactly("a", "b");
    }

    @Test
    void charactersOfOtherFontsGetAGenerousGuess() {
        assertThat(Stream.of("😀", "🀄", "⠿", "\uFE0F", "\u200D", "\u0E31", "ب", "ก")
                        .map(Face.REGULAR::width))
                .containsExactly(1.3, 1.3, 1.3, 0.75, 0.0, 0.0, 0.7, 1.03);
    }

    @Test
    void kanaMayBreakAnywhereButNotAfterAnOpeningBracket() {
        assertThat(TextBlock.wrap("ぁあアヺ", 1.1).lines()).hasSize(4);
        assertThat(TextBlock.wrap("あ (い)う1", 2.2).lines()).map(TextLine::text).containsExactly("あ", "(い)", "う1");
    }
}
