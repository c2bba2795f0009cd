package dev.espalier.geometry.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.TiltedBox;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OccupancyTest {
    @Test
    void findsWhatComparingEveryPairFinds() {
        Random random = new Random(1);
        Occupancy taken = new Occupancy(10, Box.around(0, 0, 1e6, 1e6));
        List<TiltedBox> placed = new ArrayList<>();
        for (int round = 0; round < 1500; round++) {
            Point start = new Point(600 * random.nextGaussian(), 600 * random.nextGaussian());
            TiltedBox box = TiltedBox.along(
                    start,
                    7 * random.nextDouble(),
                    Math.exp(7 * random.nextDouble()),
                    Math.exp(4 * random.nextDouble()));
            boolean free = placed.stream().noneMatch(box::overlaps);
            assertThat(taken.isFree(box)).isEqualTo(free);
            if (free) {
                taken.add(box);
                placed.add(box);
                assertThat(List.of(taken.isFree(box), taken.isFree(box, box))).containsExactly(false, true);
            }
        }
        assertThat(placed).hasSizeBetween(200, 1300);
    }
}
