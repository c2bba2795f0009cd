package dev.espalier.picture.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PageBreaksTest {
    @Test
    void everyStretchLiesWholeInAWindowAndNothingIsSkipped() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            double longest = 1 + random.nextInt(99);
            List<double[]> stretches = random.doubles(random.nextInt(200), 0, 900)
                    .mapToObj(start -> new double[] {start, start + longest * random.nextDouble()})
                    .toList();
            PageBreaks cuts = new PageBreaks(stretches, 0, 1000, 100);
            assertThat(stretches).allMatch(stretch -> cuts.end(cuts.last(stretch[0])) >= stretch[1] - 1e-5);
            for (int window = 0; window < cuts.count(); window++) {
                assertThat(cuts.end(window) - cuts.start(window)).isBetween(0.0, 100.001);
                assertThat(cuts.start(window)).isLessThanOrEqualTo(window == 0 ? 0 : cuts.end(window - 1));
            }
            assertThat(cuts.end(cuts.count() - 1)).isEqualTo(1000);
        }
    }

    @Test
    void rowsWithGapsAreCutInAGap() {
        PageBreaks cuts = new PageBreaks(
                IntStream.range(0, 30)
                        .mapToObj(row -> new double[] {15 * row, 15 * row + 12})
                        .toList(),
                0,
                447,
                100);
        assertThat(IntStream.range(0, cuts.count()).mapToObj(window -> cuts.start(window) + " " + cuts.end(window)))
                .containsExactly("0.0 90.0", "90.0 180.0", "180.0 270.0", "270.0 360.0", "360.0 447.0");
    }
}
