package dev.espalier.picture.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmountsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0|0",
                "999|999",
                "1234567.891|1,234,567.89",
                "-123456|-123,456",
                "0.012345|0.0123",
                "1e-9|1e-9",
                "1.5e20|1.5e20",
                "1e12|1,000,000,000,000"
            })
    void aNumberIsBrief(double amount, String text) {
        assertThat(Amounts.plain(amount)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"0, 0 B", "999, 999 B", "1000, 1 KiB", "1536, 1.5 KiB", "157286400, 150 MiB", "1e12, 931 GiB"})
    void bytesHaveBinaryUnitsAndAtMostThreeDigits(double amount, String text) {
        assertThat(Amounts.bytes(amount)).isEqualTo(text);
    }
}
