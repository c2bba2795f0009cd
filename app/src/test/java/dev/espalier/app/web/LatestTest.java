package dev.espalier.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class LatestTest {
    @Test
    void aNewerRequestAnswersTheOlderAtOnceAndDoesNotWaitForItsWork() throws Exception {
        CountDownLatch begun = new CountDownLatch(1);
        CountDownLatch release = new CountDownLatch(1);
        CompletableFuture<Throwable> atItsCheck = new CompletableFuture<>();
        try (Latest latest = new Latest()) {
            CompletableFuture<Reply> older = CompletableFuture.supplyAsync(() -> latest.run("tab", () -> {
                begun.countDown();
                Uninterruptibles.awaitUninterruptibly(release);
                atItsCheck.complete(catchThrowable(Latest::check));
                return Reply.refusal(200, "older");
            }));
            begun.await();
            assertThat(latest.run("other tab", () -> Reply.refusal(201, "")).status())
                    .isEqualTo(201);
            assertThat(older).isNotDone();
            assertThat(latest.run("tab", () -> Reply.refusal(202, "")).status()).isEqualTo(202);
            assertThat(older.get(1, TimeUnit.MINUTES).status()).isEqualTo(409);
            release.countDown();
            assertThat(atItsCheck.get()).isInstanceOf(CancellationException.class);
        }
    }
}
