package dev.espalier.picture;

import dev.espalier.picture.fit.LayoutRunner;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Spares a program that draws one tree again and again the cost of its layout. A {@link Typesetter} with a cache gives the
 * drawing that it would give without, but runs no layout if only colours, theme or highlights changed since its last
 * drawing. The cache holds that drawing in memory, and is safe to share between threads.
 */
public final class LayoutCache {
    private volatile List<LayoutRunner.Run> runs = List.of();

    /** Starts empty. */
    public LayoutCache() {}

    <T> T use(Function<LayoutRunner, T> work) {
        List<LayoutRunner.Run> latest = new ArrayList<>();
        T result = work.apply(new LayoutRunner(runs, latest::add));
        runs = latest;
        return result;
    }
}
