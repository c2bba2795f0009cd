package dev.espalier.app.web;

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

/** Runs the latest request of each asker. An earlier one is answered at once, and its work ends at its next {@link #check}. */
public final class Latest implements AutoCloseable {
    /** A layout cannot be stopped halfway, so there are workers to spare while a few superseded ones run out. */
    private static final int WORKERS = 3;

    private final ExecutorService workers = Executors.newFixedThreadPool(
            WORKERS, new ThreadFactoryBuilder().setDaemon(true).build());
    private final Map<String, Future<Reply>> running = new ConcurrentHashMap<>();

    /** Ends the work of this thread if it has been superseded. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    /** Returns the reply that some work comes to, or status 409 as soon as the same asker wants another. */
    public Reply run(String asker, Supplier<Reply> work) {
        FutureTask<Reply> task = new FutureTask<>(work::get);
        Future<Reply> earlier = running.put(asker, task);
        if (earlier != null) {
            earlier.cancel(true);
        }
        workers.execute(task);
        try {
            return requireNonNull(Futures.getUnchecked(task));
        } catch (CancellationException superseded) {
            return Reply.refusal(409, "A newer request took the place of this one.");
        } finally {
            running.remove(asker, task);
        }
    }

    @Override
    public void close() {
        running.values().forEach(task -> task.cancel(true));
        workers.shutdownNow();
    }
}
