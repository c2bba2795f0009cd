package dev.espalier.app.view;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import dev.espalier.geometry.Progress;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * Runs the requests of each client, such as a browser tab, so that a new one supersedes the one before. That one is
 * answered at once, and its worker is interrupted, which ends the work at its next call of {@link Progress}.
 */
final class SupersedingExecutor implements AutoCloseable {
    /** Spare workers serve other tabs, and take new requests while a reader or a plugin is slow to stop. */
    private static final int WORKERS = 3;

    private final ExecutorService workers = Executors.newFixedThreadPool(
            WORKERS, new ThreadFactoryBuilder().setDaemon(true).build());
    private final Map<String, Request> running = new ConcurrentHashMap<>();

    /** Returns how far a client's request is. The stage has no name if there is no request, or it has reported nothing. */
    Stage stageOf(String client) {
        Request request = running.get(client);
        return request == null ? Stage.NONE : request.stage;
    }

    /** Returns the reply of some work, or status 409 as soon as the same client sends another request. */
    Reply run(String client, Supplier<Reply> work) {
        Request request = new Request(work);
        Request earlier = running.put(client, request);
        if (earlier != null) {
            earlier.task.cancel(true);
        }
        workers.execute(request.task);
        try {
            return requireNonNull(Futures.getUnchecked(request.task));
        } catch (CancellationException superseded) {
            return Reply.refusal(409, "A newer request took the place of this one.");
        } finally {
            running.remove(client, request);
        }
    }

    @Override
    public void close() {
        running.values().forEach(request -> request.task.cancel(true));
        workers.shutdownNow();
    }

    /** What a request last reported. */
    record Stage(String name, double share) {
        static final Stage NONE = new Stage("", 0);
    }

    private static final class Request {
        final FutureTask<Reply> task;
        volatile Stage stage = Stage.NONE;

        Request(Supplier<Reply> work) {
            task = new FutureTask<>(
                    () -> Progress.watching((name, share) -> stage = new Stage(name, share), work::get));
        }
    }
}
