package dev.espalier.app.view;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * Runs the requests of each client, such as a browser tab, so that a new one supersedes the one before. That one is
 * answered at once, and its work ends at its next call of {@link #throwIfSuperseded}.
 */
final class SupersedingExecutor implements AutoCloseable {
    /** A layout cannot be stopped halfway, so spare workers take new requests while superseded ones finish. */
    private static final int WORKERS = 3;

    private final ExecutorService workers = Executors.newFixedThreadPool(
            WORKERS, new ThreadFactoryBuilder().setDaemon(true).build());
    private final Map<String, Future<Reply>> running = new ConcurrentHashMap<>();

    /** Ends the work of this thread if it has been superseded. */
    static void throwIfSuperseded() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    /** Returns the reply of some work, or status 409 as soon as the same client sends another request. */
    Reply run(String client, Supplier<Reply> work) {
        FutureTask<Reply> task = new FutureTask<>(work::get);
        Future<Reply> earlier = running.put(client, task);
        if (earlier != null) {
            earlier.cancel(true);
        }
        workers.execute(task);
        try {
            return requireNonNull(Futures.getUnchecked(task));
        } catch (CancellationException superseded) {
            return Reply.refusal(409, "A newer request took the place of this one.");
        } finally {
            running.remove(client, task);
        }
    }

    @Override
    public void close() {
        running.values().forEach(task -> task.cancel(true));
        workers.shutdownNow();
    }
}
