package dev.espalier.render.print;

import dev.espalier.geometry.Box;
import java.awt.geom.AffineTransform;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Consumer;

/**
 * Maps a picture to its page, which is measured in points from the lower left corner.
 *
 * @param bounds the picture's bounds, in pixels
 * @param scale points per pixel
 */
record PageGeometry(Box bounds, double scale) {
    private static final double POINTS_PER_PIXEL = 0.75;

    /** Returns the page for a picture. If it would exceed the format's largest page, shrinks it and adds a note. */
    static PageGeometry fitting(Box bounds, double largestSide, Consumer<String> notes) {
        double maxScale = largestSide / Math.max(bounds.width(), bounds.height());
        if (maxScale >= POINTS_PER_PIXEL) {
            return new PageGeometry(bounds, POINTS_PER_PIXEL);
        }
        BigDecimal percent =
                BigDecimal.valueOf(100 * maxScale / POINTS_PER_PIXEL).round(new MathContext(2, RoundingMode.DOWN));
        notes.accept("the picture is shrunk to " + percent.toPlainString() + "% to fit the format's largest page");
        return new PageGeometry(bounds, maxScale);
    }

    double width() {
        return bounds.width() * scale;
    }

    double height() {
        return bounds.height() * scale;
    }

    AffineTransform fromPixels() {
        return new AffineTransform(scale, 0, 0, -scale, -scale * bounds.left(), scale * bounds.bottom());
    }
}
