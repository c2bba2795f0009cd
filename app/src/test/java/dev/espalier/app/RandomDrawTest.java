package dev.espalier.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Combines layouts, options, reshaping, looks, pages and formats at random. Give {@code -Despalier.draw.rounds} for a
 * longer search.
 */
@Tag("large")
@Timeout(value = 30, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RandomDrawTest {
    private static final int ROUNDS = Integer.getInteger("espalier.draw.rounds", 300);

    @Test
    void everyCommandGivesAPictureWithASizeOrOurOwnError() {
        int pictures = 0;
        for (int seed = 0; seed < ROUNDS; seed++) {
            pictures += check(new RandomDraw(seed)).status() == 0 ? 1 : 0;
        }
        assertThat(pictures).as("commands that were not refused").isGreaterThan(ROUNDS / 2);
    }

    static Run check(RandomDraw draw) {
        Run run = Run.of(draw.input, draw.words.toArray(String[]::new));
        String what = run.errors() + draw;
        assertThat(run.status()).as("%s", what).isIn(0, 2);
        assertThat(run.errors()).as("%s", what).doesNotContain("Exception", "NaN", "Infinity", "out of memory");
        if (run.status() == 2) {
            assertThat(run.bytes()).as("%s", what).isEmpty();
            // The last guard of every picture: nothing here should get as far as that.
            assertThat(run.errors()).as("%s", what).doesNotContain("the picture has no size");
            return run;
        }
        assertThat(size(run, draw.format)).as("%s", what).allMatch(side -> side > 0 && side < 1e15);
        if (List.of("svg", "tikz", "json").contains(draw.format)) {
            assertThat(run.out()).as("%s", what).doesNotContain("NaN", "Infinity");
        }
        return run;
    }

    private static List<Double> size(Run run, String format) {
        if (format.equals("png")) {
            ByteBuffer png = ByteBuffer.wrap(run.bytes());
            return List.of((double) png.getInt(16), (double) png.getInt(20));
        }
        String sides = switch (format) {
            case "svg" -> "<svg[^>]* width=\"([^\"]*)\" height=\"([^\"]*)\"";
            case "tikz" -> "paperwidth=(.*?)bp, paperheight=(.*?)bp";
            default -> null;
        };
        if (sides == null) {
            return List.of((double) run.bytes().length);
        }
        Matcher found = Pattern.compile(sides).matcher(run.out());
        assertThat(found.find()).as(sides).isTrue();
        return List.of(Double.valueOf(found.group(1)), Double.valueOf(found.group(2)));
    }
}
