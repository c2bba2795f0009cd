package dev.espalier.render.svg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkupWriterTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final MarkupWriter markup = new MarkupWriter(out);

    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "-0.004, 0",
        "1.005001, 1.01",
        "-12.5, -12.5",
        "99.999, 100",
        "0.07, 0.07",
        "1e12, 1000000000000"
    })
    void numbersHaveTwoDecimalsAtMost(double value, String written) throws IOException {
        markup.number(value).flush();
        assertThat(out.toString(UTF_8)).isEqualTo(written);
    }

    @Test
    void aSeparatorMayFallAnywhereInTheBuffer() throws IOException {
        StringBuilder wanted = new StringBuilder();
        for (int offset = 0; offset < 5; offset++) {
            markup.raw("x".repeat(offset));
            for (int i = 0; i < 20_000; i++) {
                markup.attribute("a", "");
            }
            markup.flush();
            wanted.append("x".repeat(offset)).append(" a=\"\"".repeat(20_000));
        }
        assertThat(out.toByteArray()).isEqualTo(wanted.toString().getBytes(UTF_8));
    }

    @Test
    void nothingIsLostOrReorderedInALongDocument() throws IOException {
        Random random = new Random(1);
        StringBuilder wanted = new StringBuilder();
        for (int i = 0; i < 20_000; i++) {
            BigDecimal number = BigDecimal.valueOf(random.nextInt(), 2).stripTrailingZeros();
            String text = "é".repeat(i % 5000 == 0 ? 50_000 : random.nextInt(9));
            markup.attribute("n", number.doubleValue()).raw(text);
            wanted.append(" n=\"").append(number.toPlainString()).append('"').append(text);
        }
        markup.flush();
        assertThat(out.toByteArray()).isEqualTo(wanted.toString().getBytes(UTF_8));
    }
}
