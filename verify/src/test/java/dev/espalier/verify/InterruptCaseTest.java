package dev.espalier.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.geometry.Progress;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class InterruptCaseTest {
    private static Layout catching(Consumer<CancellationException> handler) {
        return new LayoutContractTest.Plugin(Set.of(), (tree, placement) -> {
            try {
                Progress.step("working", 0, 1);
            } catch (CancellationException stopped) {
                handler.accept(stopped);
            }
        });
    }

    private static void wrap(CancellationException stopped) {
        throw new IllegalArgumentException(stopped);
    }

    @AfterEach
    void clearInterrupt() {
        Thread.interrupted();
    }

    @Test
    void failsALayoutThatSwallowsWrapsOrClears() {
        assertThatThrownBy(() -> InterruptCase.check(catching(stopped -> {}), Options.DEFAULTS))
                .hasMessageContaining("went on");
        assertThatThrownBy(() -> InterruptCase.check(catching(InterruptCaseTest::wrap), Options.DEFAULTS))
                .hasMessageContaining("threw java.lang.IllegalArgumentException");
        assertThatThrownBy(() -> InterruptCase.check(catching(stopped -> Thread.interrupted()), Options.DEFAULTS))
                .hasMessageContaining("cleared the interrupt");
        assertThat(Thread.currentThread().isInterrupted()).isFalse();
    }

    @Test
    void theCallerOfSuchALayoutStillGetsACancellation() {
        Progress.Listener interrupter = (stage, share) -> {
            if (stage.equals("working")) {
                Thread.currentThread().interrupt();
            }
        };
        for (Layout layout : new Layout[] {catching(stopped -> {}), catching(InterruptCaseTest::wrap)}) {
            assertThatThrownBy(() -> Progress.watching(interrupter, () -> layout.draw(TreeKind.STAR.generate(3, 0))))
                    .isInstanceOf(CancellationException.class);
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
