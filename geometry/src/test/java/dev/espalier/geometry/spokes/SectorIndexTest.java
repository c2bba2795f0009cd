package dev.espalier.geometry.spokes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.geometry.spokes.SectorIndex.Sector;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SectorIndexTest {
    private final Random random = new Random(1);

    @Test
    void findsJustTheSpokesThatTryingEachWould() {
        for (int degree = 1; degree < 70; degree++) {
            SectorIndex sectors = new SectorIndex(degree);
            Sector[] standing = new Sector[degree];
            for (int change = 0; change < 3 * degree; change++) {
                int spoke = random.nextInt(degree);
                standing[spoke] = random.nextInt(4) == 0 ? null : near(Math.PI + 2 * Math.PI * spoke / degree);
                if (standing[spoke] == null) {
                    sectors.clear(spoke);
                } else {
                    sectors.put(spoke, standing[spoke], standing[spoke]);
                }
                Sector asked = near(random.nextDouble(Math.PI, 3 * Math.PI));
                List<Integer> found = new ArrayList<>();
                assertThat(sectors.anyMeeting(asked, met -> !found.add(met))).isFalse();
                assertThat(sectors.anyMeeting(asked, met -> true)).isEqualTo(!found.isEmpty());
                assertThat(found)
                        .isEqualTo(IntStream.range(0, degree)
                                .filter(i -> meet(standing[i], asked))
                                .boxed()
                                .toList());
            }
        }
    }

    private Sector near(double angle) {
        double inner = random.nextDouble(10);
        return new Sector(
                angle - random.nextDouble(0.5), angle + random.nextDouble(0.5), inner, inner + random.nextDouble(5));
    }

    private static boolean meet(Sector standing, Sector asked) {
        return standing != null
                && standing.outer() > asked.inner()
                && IntStream.rangeClosed(-1, 1)
                        .anyMatch(turns -> standing.from() + 2 * Math.PI * turns <= asked.to()
                                && asked.from() <= standing.to() + 2 * Math.PI * turns);
    }
}
