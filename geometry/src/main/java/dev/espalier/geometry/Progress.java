package dev.espalier.geometry;

import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Lets long work be stopped and watched. Both belong to the thread that does the work. To stop a layout, a check or a
 * page search, interrupt its thread: it soon throws a {@link CancellationException}, and the thread stays interrupted.
 * To watch it, run it with a listener:
 *
 * <pre>{@code
 * Drawing<String> drawing = Progress.watching((stage, share) -> show(stage, share), () -> layout.draw(tree));
 * }</pre>
 *
 * <p>The author of a long loop calls {@link #step} in it, or {@link #check} if its length is unknown. Both are cheap
 * enough to call for each node.
 */
public final class Progress {
    private static final ThreadLocal<@Nullable Progress> WATCHED = new ThreadLocal<>();

    private final Listener listener;
    private String lastStage = "";
    private long lastPercent;
    private boolean withinStep;

    private Progress(Listener listener) {
        this.listener = listener;
    }

    /** Does some work on this thread, and tells a listener how far it is. An outer listener hears nothing meanwhile. */
    public static <T extends @Nullable Object, E extends Exception> T watching(Listener listener, Work<T, E> work)
            throws E {
        Progress outer = WATCHED.get();
        WATCHED.set(new Progress(listener));
        try {
            return work.run();
        } finally {
            WATCHED.set(outer);
        }
    }

    /**
     * Ends the work of an interrupted thread.
     *
     * @throws CancellationException if this thread is interrupted, which it stays
     */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the thread was interrupted");
        }
    }

    /**
     * Says that some of the steps of a stage are done, and ends the work of an interrupted thread.
     *
     * @param stage a few words for the user, such as "placing labels"
     * @param done counts up from 0, by ones; of a long stage, only some values reach the listener
     * @throws CancellationException if this thread is interrupted, which it stays
     */
    public static void step(String stage, int done, int total) {
        // The mask lets 128 to 256 steps of a stage through, which spares the rest the look-up of the listener.
        if ((done & (Integer.highestOneBit(total) - 1) >> 7) == 0) {
            report(stage, done, total);
        }
        check();
    }

    /**
     * Does one step of a stage, such as one of many layouts. The listener hears of this stage, and not of those that the
     * work has of its own.
     *
     * @throws CancellationException if this thread is interrupted, which it stays
     */
    public static <T extends @Nullable Object, E extends Exception> T step(
            String stage, int done, int total, Work<T, E> work) throws E {
        report(stage, done, total);
        check();
        Progress watched = WATCHED.get();
        if (watched == null || watched.withinStep) {
            return work.run();
        }
        watched.withinStep = true;
        try {
            return work.run();
        } finally {
            watched.withinStep = false;
        }
    }

    private static void report(String stage, int done, int total) {
        Progress watched = WATCHED.get();
        if (watched != null && !watched.withinStep) {
            long percent = Math.max(0, Math.min(100, 100L * done / Math.max(1, total)));
            if (percent != watched.lastPercent || !stage.equals(watched.lastStage)) {
                watched.lastStage = stage;
                watched.lastPercent = percent;
                watched.listener.progressed(stage, percent / 100.0);
            }
        }
    }

    /** Hears how far some work is, on the thread that does it. */
    @FunctionalInterface
    public interface Listener {
        /**
         * Is called when a stage begins, and when its share has changed by a hundredth or more. A stage may come again,
         * and may end before its share is 1.
         *
         * @param stage a few words for the user, such as "placing labels"; they may change between releases
         * @param share how much of this stage is done, from 0 to 1
         */
        void progressed(String stage, double share);
    }

    /**
     * Work that may throw a checked exception, as writing a picture does.
     *
     * @param <T> its result
     * @param <E> what it throws
     */
    @FunctionalInterface
    public interface Work<T extends @Nullable Object, E extends Exception> {
        /** Does the work. */
        T run() throws E;
    }
}
