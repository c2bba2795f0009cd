package dev.espalier.picture.color;

/**
 * A colour that stands for a value. All nodes with that value share one.
 *
 * @param onLight for light paper
 * @param onDark for dark paper
 * @param solid whether it fills a frame as it is; if not, a tint of it does
 */
public record Swatch(int onLight, int onDark, boolean solid) {
    /** Returns a colour that somebody chose, which is the same on any paper. */
    public static Swatch exactly(int color) {
        return new Swatch(color, color, true);
    }
}
