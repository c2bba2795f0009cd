package dev.espalier.render.print;

import dev.espalier.geometry.Box;
import java.util.Locale;
import java.util.function.Consumer;

/** Fits a picture on the largest page that a format has. */
final class Paper {
    private static final double POINTS_PER_PIXEL = 0.75;

    private Paper() {}

    static double pointsPerPixel(Box bounds, double largestSide, Consumer<String> notes) {
        double fitting = largestSide / Math.max(bounds.width(), bounds.height());
        if (fitting < POINTS_PER_PIXEL) {
            notes.accept(String.format(
                    Locale.ROOT,
                    "the picture is shrunk to %.2g%% to fit the format's largest page",
                    100 * fitting / POINTS_PER_PIXEL));
        }
        return Math.min(POINTS_PER_PIXEL, fitting);
    }
}
