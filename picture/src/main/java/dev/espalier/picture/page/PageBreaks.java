package dev.espalier.picture.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Cuts one axis into windows, one for each page, so that no label is split. Windows overlap only where labels leave no gap. */
final class PageBreaks {
    /** The most of a window that is left unused so that it ends in a gap. */
    private static final double SLACK = 0.12;

    private static final double TOLERANCE = 1e-6;

    private final List<Double> starts = new ArrayList<>();
    private final List<Double> ends = new ArrayList<>();

    /** Each stretch is its start and its end, and none is longer than a window. */
    PageBreaks(List<double[]> stretches, double from, double to, double length) {
        List<double[]> sorted = stretches.stream()
                .sorted(Comparator.comparingDouble(stretch -> stretch[0]))
                .toList();
        double start = from;
        double coveredUpTo = from;
        int next = 0;
        while (to - start > length + TOLERANCE) {
            double limit = start + length;
            double lastGap = coveredUpTo <= limit ? Math.max(start, coveredUpTo) : start;
            while (next < sorted.size() && sorted.get(next)[1] <= limit + TOLERANCE) {
                coveredUpTo = Math.max(coveredUpTo, sorted.get(next++)[1]);
                lastGap = next == sorted.size() || sorted.get(next)[0] >= coveredUpTo
                        ? Math.min(limit, next == sorted.size() ? limit : sorted.get(next)[0])
                        : lastGap;
            }
            // The first stretch that does not fit opens the next window.
            double nextStart = Math.min(limit, next < sorted.size() ? sorted.get(next)[0] : limit);
            boolean cutsNoLabel = coveredUpTo <= nextStart;
            boolean gapIsNear = lastGap >= limit - SLACK * length && lastGap <= nextStart;
            starts.add(start);
            if (cutsNoLabel || gapIsNear) {
                start = cutsNoLabel ? nextStart : lastGap;
                ends.add(start);
            } else {
                ends.add(limit);
                start = nextStart;
            }
            while (next > 0 && sorted.get(next - 1)[0] >= start) {
                next--;
            }
        }
        starts.add(start);
        ends.add(Math.max(to, start));
    }

    int count() {
        return starts.size();
    }

    double start(int window) {
        return starts.get(window);
    }

    double end(int window) {
        return ends.get(window);
    }

    /** Returns the first window that reaches a place. */
    int first(double place) {
        int found = Collections.binarySearch(ends, place);
        return Math.min(count() - 1, found >= 0 ? found : -found - 1);
    }

    /** Returns the last window that starts at or before a place. */
    int last(double place) {
        int found = Collections.binarySearch(starts, place);
        return Math.max(0, found >= 0 ? found : -found - 2);
    }
}
