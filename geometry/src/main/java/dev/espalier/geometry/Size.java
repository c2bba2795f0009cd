package dev.espalier.geometry;

/**
 * A width and a height.
 *
 * @param width finite and not negative
 * @param height finite and not negative
 */
public record Size(double width, double height) {
    /** The size of a point. */
    public static final Size ZERO = new Size(0, 0);

    /** Throws {@link IllegalArgumentException} if the width or height is negative, infinite or NaN. */
    public Size {
        if (!(width >= 0 && height >= 0 && Double.isFinite(width) && Double.isFinite(height))) {
            throw new IllegalArgumentException("a size must be finite and not negative: " + width + " x " + height);
        }
    }
}
