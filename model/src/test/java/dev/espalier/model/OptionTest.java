package dev.espalier.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.model.io.TreeLoader;
import dev.espalier.model.io.TreeReader;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class OptionTest {
    private static final Option<Integer> COUNT = Option.integer("count", 3, 2, 9, "How many.");
    private static final Option<Double> SHARE = Option.number("share", 0.5, 0.25, 100, "How much.");
    private static final Option<String> CODE = Option.custom(
            "code", "AB", "two letters", text -> text.length() == 2 ? text : null, text -> text, "Which.");
    private static final List<Option<?>> OF_EVERY_KIND = List.of(
            COUNT, SHARE, CODE, Layout.POINTS, Layout.DIRECTION, TreeLoader.FROM, TreeLoader.ENCODING, TreeReader.TREE);

    @Test
    void anOptionDocumentsItself() {
        assertThat(List.of(COUNT.name(), COUNT.toString(), COUNT.summary()))
                .containsExactly("count", "count", "How many.");
        assertThat(Stream.of(COUNT, TreeReader.TREE, SHARE, Layout.EDGES).map(Option::range))
                .containsExactly(
                        "a whole number from 2 to 9",
                        "a whole number from 1 up",
                        "a number from 0.25 to 100",
                        "straight|elbow|curved");
        assertThat(Layout.EDGES.choices()).containsExactly("straight", "elbow", "curved");
    }

    @Test
    void aRangeIncludesItsEndsAndNothingBeyond() {
        assertThat(List.of(COUNT.parse("2"), COUNT.parse("9"))).containsExactly(2, 9);
        assertThat(List.of(SHARE.parse(".25"), SHARE.parse("1e2"))).containsExactly(0.25, 100.0);
        for (String text : List.of("1", "10", "2.5", "99999999999", "")) {
            assertThatThrownBy(() -> COUNT.parse(text))
                    .hasMessage("count cannot be '%s'; give a whole number from 2 to 9", text);
        }
        for (String text : List.of("0.24", "100.1", "NaN", "1e999999999999", "0,5")) {
            assertThatThrownBy(() -> SHARE.parse(text)).isInstanceOf(InputException.class);
        }
    }

    @ParameterizedTest
    @CsvSource({"'', on", "ON, on", "true, on", "Yes, on", "off, off", "FALSE, off", "no, off"})
    void aSwitchTakesTheUsualWords(String text, String meant) {
        assertThat(Layout.POINTS.format(Layout.POINTS.parse(text))).isEqualTo(meant);
    }

    @Test
    void aValueFromJavaIsHeldToTheSameRange() {
        assertThat(Options.of(CODE, "xy").get(CODE)).isEqualTo("xy");
        assertThatThrownBy(() -> Options.of(CODE, "xyz")).hasMessage("code cannot be 'xyz'; give two letters");
        assertThat(Options.DEFAULTS.withText(TreeLoader.FROM, "any text")).hasToString("from=any text");
    }

    static List<Option<?>> ofEveryKind() {
        return OF_EVERY_KIND;
    }

    @ParameterizedTest
    @MethodSource("ofEveryKind")
    <T> void aDamagedValueIsRefusedInOneShortLineOrReadsBack(Option<T> option) {
        List<String> scraps = List.of(
                "",
                "-",
                "+",
                ".",
                ",",
                "e",
                "E999999999",
                "0x1p",
                "NaN",
                "Infinity",
                "9".repeat(400),
                "0",
                "7",
                " ",
                "\n",
                "\0",
                "İ",
                "٣",
                "\uD800",
                "%s",
                "_",
                "up",
                "on",
                "x".repeat(2000));
        Random random = new Random(option.name().hashCode());
        for (int round = 0; round < 300; round++) {
            StringBuilder text = new StringBuilder(option.format(option.defaultValue()));
            for (int edit = random.nextInt(3); edit >= 0; edit--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(at, at + random.nextInt(4), scraps.get(random.nextInt(scraps.size())));
            }
            T value;
            try {
                value = option.parse(text.toString());
            } catch (InputException refusal) {
                assertThat(refusal.getMessage())
                        .startsWith(option.name())
                        .contains("; ")
                        .hasLineCount(1)
                        .hasSizeLessThan(250);
                continue;
            }
            assertThat(option.parse(option.format(value))).isEqualTo(value);
        }
    }
}
