package dev.espalier.geometry;

/**
 * The extent of a box.
 *
 * @param width finite and not negative
 * @param height finite and not negative
 */
public record Size(double width, double height) {
    /** The size of a point. */
    public static final Size ZERO = new Size(0, 0);

    /** Refuses a negative, infinite or NaN extent with an {@link IllegalArgumentException}. */
    public Size {
        if (!(width >= 0 && height >= 0 && Double.isFinite(width) && Double.isFinite(height))) {
            throw new IllegalArgumentException("a size must be finite and not negative: " + width + " x " + height);
        }
    }
}
