package dev.espalier.layout.hv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.espalier.geometry.Size;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Only trees too large for a quick test are thinned, so the promise in the warning is tested here. */
class ParetoFrontTest {
    @Test
    void thinningKeepsTheExtremesAndLosesJustTheFactorThatItReports() {
        Random random = new Random(1);
        for (int size = 3; size < 60; size++) {
            ParetoFront front = staircase(size, random);
            List<Size> all = rectangles(front);
            double margin = random.nextDouble(1, 20);
            front.thin(margin);
            List<Size> kept = rectangles(front);
            assertThat(kept).hasSize(size / 2 + 1).startsWith(all.get(0)).endsWith(all.get(size - 1));
            assertThat(IntStream.range(0, front.size).mapToObj(i -> all.get((int) front.recipes[i])))
                    .isEqualTo(kept);
            assertThat(front.errorFactor).isCloseTo(worstLoss(all, kept, margin), within(1e-12));
            front.thin(margin);
            assertThat(front.errorFactor).isGreaterThan(worstLoss(all, rectangles(front), margin) - 1e-12);
        }
    }

    private static double worstLoss(List<Size> all, List<Size> kept, double margin) {
        return all.stream()
                .mapToDouble(wanted -> kept.stream()
                        .mapToDouble(offered -> Math.max(
                                (offered.width() + margin) / (wanted.width() + margin),
                                (offered.height() + margin) / (wanted.height() + margin)))
                        .min()
                        .orElseThrow())
                .max()
                .orElseThrow();
    }

    private static ParetoFront staircase(int size, Random random) {
        ParetoFront front = new ParetoFront();
        for (int step = 0; step < size; step++) {
            front.offer(10 * step + random.nextInt(10), 10 * (size - step) - random.nextInt(10), step);
        }
        return front;
    }

    private static List<Size> rectangles(ParetoFront front) {
        return IntStream.range(0, front.size)
                .mapToObj(i -> new Size(front.right[i], front.down[i]))
                .toList();
    }
}
