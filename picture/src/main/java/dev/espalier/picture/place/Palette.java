package dev.espalier.picture.place;

import dev.espalier.picture.encode.Colors;
import dev.espalier.picture.encode.Palettes;
import dev.espalier.picture.encode.Swatch;
import dev.espalier.picture.look.Theme;

/**
 * The colours of a theme.
 *
 * @param paper the background
 * @param ink the text
 * @param line edges and outlines
 * @param highlight stands out from the line and from every colour of the usual palette
 * @param dark whether the paper is
 */
public record Palette(int paper, int ink, int line, int highlight, boolean dark) {
    static Palette of(Theme theme) {
        return switch (theme) {
            case LIGHT -> new Palette(0xFFFFFF, 0x1F2933, 0x66727F, 0xE03E00, false);
            case DARK -> new Palette(0x161B22, 0xE6EDF3, 0x8B98A5, 0xFF4D5E, true);
            case PRINT -> new Palette(0xFFFFFF, 0x000000, 0x000000, 0xE03E00, false);
        };
    }

    int of(Swatch swatch) {
        return dark ? swatch.onDark() : swatch.onLight();
    }

    int accent(int number) {
        return of(Palettes.MUTED.get(number % Palettes.MUTED.size()));
    }

    /** Returns a colour laid thinly over the paper. */
    int tint(int color, double strength) {
        return Colors.mix(paper, color, strength);
    }
}
