package dev.espalier.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private final List<String> heard = new ArrayList<>();
    private final Progress.Listener listener = (stage, share) -> heard.add(stage + " " + Math.round(100 * share));
    private int steps;

    @AfterEach
    void clearInterrupt() {
        Thread.interrupted();
    }

    private int count(String stage, int total) {
        for (int done = 0; done < total; done++) {
            Progress.step(stage, done, total);
            steps++;
        }
        return total;
    }

    @Test
    void aListenerHearsEachHundredthOnce() {
        assertThat(Progress.watching(listener, () -> count("long", 1_000_000) + count("short", 2)))
                .isEqualTo(1_000_002);
        assertThat(heard.subList(0, 100))
                .isEqualTo(IntStream.range(0, 100).mapToObj(i -> "long " + i).toList());
        assertThat(heard.subList(100, heard.size())).containsExactly("short 0", "short 50");
    }

    @Test
    void sharesStayBetweenZeroAndOne() {
        Progress.watching(listener, () -> {
            Progress.step("empty", 0, 0);
            Progress.step("over", 7, 2);
            Progress.step("under", -1, 2);
            return 0;
        });
        assertThat(heard).containsExactly("empty 0", "over 100", "under 0");
    }

    @Test
    void aStepHidesTheStagesWithinIt() {
        Progress.watching(
                listener,
                () -> Progress.step("outer", 1, 4, () -> Progress.step("inner", 0, 1, () -> 0) + count("inner", 9))
                        + count("next", 1));
        assertThat(heard).containsExactly("outer 25", "next 0");
    }

    @Test
    void aListenerEndsWithItsWorkEvenIfThatFails() {
        Progress.watching(listener, () -> {
            assertThatThrownBy(() -> Progress.watching((stage, share) -> heard.add("inner"), () -> {
                        count("first", 1);
                        throw new IOException();
                    }))
                    .isInstanceOf(IOException.class);
            return count("second", 1);
        });
        count("third", 1);
        assertThat(heard).containsExactly("inner", "second 0");
    }

    @Test
    void anInterruptEndsTheWorkAtItsNextStepAndStays() {
        Progress.Listener stopper = (stage, share) -> {
            if (share >= 0.5) {
                Thread.currentThread().interrupt();
            }
        };
        assertThatThrownBy(() -> Progress.watching(stopper, () -> count("work", 10)))
                .isInstanceOf(CancellationException.class);
        assertThat(steps).isEqualTo(5);
        assertThatThrownBy(Progress::check).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> Progress.step("work", 1, 1000)).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> Progress.step("work", 0, 1, () -> 0)).isInstanceOf(CancellationException.class);
        assertThat(Thread.currentThread().isInterrupted()).isTrue();
    }
}
