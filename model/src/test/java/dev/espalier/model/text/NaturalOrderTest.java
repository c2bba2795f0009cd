package dev.espalier.model.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NaturalOrderTest {
    @Test
    void numbersGoByValueAndWordsIgnoreCase() {
        List<String> sorted = List.of(
                "-3",
                "0.5",
                "2",
                "10",
                "1e3",
                "",
                "1f",
                "a",
                "A1",
                "a02",
                "a2",
                "a2b",
                "a10",
                "a99999999999999999999",
                "B",
                "b");
        List<String> shuffled = new ArrayList<>(sorted);
        for (int seed = 0; seed < 20; seed++) {
            Collections.shuffle(shuffled, new Random(seed));
            assertThat(shuffled.stream().sorted(NaturalOrder.TEXT)).isEqualTo(sorted);
        }
    }
}
