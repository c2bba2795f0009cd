package dev.espalier.picture.encode;

import dev.espalier.picture.color.Colors;
import dev.espalier.picture.mark.Bitmap;
import org.jspecify.annotations.Nullable;

/**
 * A node's image. A silhouette in black or white has its negative too, for a background on which it would vanish.
 *
 * @param onLight what to show on a light background
 * @param onDark what to show on a dark one
 * @param square its crop for a frame; null if it has transparent parts, and so an outline of its own
 */
public record NodeImage(
        Bitmap onLight, Bitmap onDark, @Nullable Bitmap square) {
    /** Returns its width over its height, in a frame or not. */
    public double aspect(boolean framed) {
        return framed && square != null ? 1 : (double) onLight.width() / onLight.height();
    }

    /** Returns what to show on a colour, in a frame or not. */
    public Bitmap on(int background, boolean framed) {
        if (framed && square != null) {
            return square;
        }
        return Colors.lightness(background) < 0.4 ? onDark : onLight;
    }

    /** Says why an image is left out, in words that follow its name. */
    static final class Refused extends Exception {
        private static final long serialVersionUID = 1;

        Refused(String reason) {
            this(reason, null);
        }

        Refused(String reason, @Nullable Throwable cause) {
            super(reason, cause);
        }
    }
}
