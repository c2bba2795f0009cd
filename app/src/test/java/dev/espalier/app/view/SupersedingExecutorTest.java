package dev.espalier.app.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.espalier.geometry.Progress;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class SupersedingExecutorTest {
    @Test
    void aNewerRequestAnswersTheOlderAtOnceAndDoesNotWaitForItsWork() throws Exception {
        CountDownLatch begun = new CountDownLatch(1);
        CountDownLatch release = new CountDownLatch(1);
        CompletableFuture<Throwable> atItsCheck = new CompletableFuture<>();
        try (SupersedingExecutor executor = new SupersedingExecutor()) {
            CompletableFuture<Reply> older = CompletableFuture.supplyAsync(() -> executor.run("tab", () -> {
                Progress.step("packing", 1, 4);
                begun.countDown();
                Uninterruptibles.awaitUninterruptibly(release);
                atItsCheck.complete(catchThrowable(Progress::check));
                return Reply.refusal(200, "older");
            }));
            begun.await();
            assertThat(executor.run("other tab", () -> Reply.refusal(201, "")).status())
                    .isEqualTo(201);
            assertThat(older).isNotDone();
            assertThat(executor.stageOf("tab")).isEqualTo(new SupersedingExecutor.Stage("packing", 0.25));
            assertThat(executor.stageOf("other tab")).isEqualTo(SupersedingExecutor.Stage.NONE);
            assertThat(executor.run("tab", () -> Reply.refusal(202, "")).status())
                    .isEqualTo(202);
            assertThat(older.get(1, TimeUnit.MINUTES).status()).isEqualTo(409);
            assertThat(executor.stageOf("tab")).isEqualTo(SupersedingExecutor.Stage.NONE);
            release.countDown();
            assertThat(atItsCheck.get()).isInstanceOf(CancellationException.class);
        }
    }
}
