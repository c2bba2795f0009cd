package dev.espalier.picture.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.picture.mark.TextLine;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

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
            TextBlock again =
                    TextBlock.fit(Styled.plain(round % 3 == 0 ? text.replaceAll("[ 木]", "") : text), first.widthInEm());
            assertThat(again.widthInEm()).isLessThanOrEqualTo(first.widthInEm() + 1e-9);
            assertThat(again.lines().size()).isLessThanOrEqualTo(first.lines().size());
        }
    }
}
