package dev.espalier.render.print;

import dev.espalier.geometry.Box;
import java.awt.geom.AffineTransform;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Consumer;

/**
 * The page that a picture is printed on, in points from its lower left corner.
 *
 * @param bounds the picture's, in pixels
 * @param scale the points for each pixel
 */
record Paper(Box bounds, double scale) {
    private static final double POINTS_PER_PIXEL = 0.75;

    /** Shrinks a picture, with a note, if it is larger than the largest page that a format has. */
    static Paper fitting(Box bounds, double largestSide, Consumer<String> notes) {
        double fitting = largestSide / Math.max(bounds.width(), bounds.height());
        if (fitting >= POINTS_PER_PIXEL) {
            return new Paper(bounds, POINTS_PER_PIXEL);
        }
        BigDecimal percent =
                BigDecimal.valueOf(100 * fitting / POINTS_PER_PIXEL).round(new MathContext(2, RoundingMode.DOWN));
        notes.accept("the picture is shrunk to " + percent.toPlainString() + "% to fit the format's largest page");
        return new Paper(bounds, fitting);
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
