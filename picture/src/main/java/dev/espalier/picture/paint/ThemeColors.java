package dev.espalier.picture.paint;

import dev.espalier.picture.color.Colors;
import dev.espalier.picture.color.Palettes;
import dev.espalier.picture.color.Swatch;
import dev.espalier.picture.look.Theme;

/**
 * The colours of a theme.
 *
 * @param paper the background
 * @param ink the text
 * @param line edges and outlines
 * @param highlight differs clearly from the line and from every colour of the default palette
 * @param dark whether the paper is dark
 */
public record ThemeColors(int paper, int ink, int line, int highlight, boolean dark) {
    static ThemeColors of(Theme theme) {
        return switch (theme) {
            case LIGHT -> new ThemeColors(0xFFFFFF, 0x1F2933, 0x66727F, 0xE03E00, false);
            case DARK -> new ThemeColors(0x161B22, 0xE6EDF3, 0x8B98A5, 0xFF4D5E, true);
            case PRINT -> new ThemeColors(0xFFFFFF, 0x000000, 0x000000, 0xE03E00, false);
        };
    }

    /** Returns a value's colour on this paper. */
    public int of(Swatch swatch) {
        return dark ? swatch.onDark() : swatch.onLight();
    }

    /** Returns a colour of the default palette, which repeats. */
    public int accent(int number) {
        return of(Palettes.MUTED.get(number % Palettes.MUTED.size()));
    }

    /** Returns a colour laid thinly over the paper. */
    public int tint(int color, double strength) {
        return Colors.mix(paper, color, strength);
    }
}
