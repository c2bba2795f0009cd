package dev.espalier.render.svg.picture;

import dev.espalier.render.svg.style.Theme;
import java.util.List;

/**
 * The colours of a theme.
 *
 * @param paper the background
 * @param ink the text
 * @param line edges and outlines
 * @param accents for branches and depths; people with any common colour blindness can tell them apart
 */
public record Palette(int paper, int ink, int line, List<Integer> accents) {
    /** Paul Tol's muted and light schemes. */
    private static final List<Integer> ON_LIGHT =
            List.of(0x332288, 0xCC6677, 0x117733, 0x5FA8D3, 0x882255, 0x999933, 0x44AA99, 0xAA4499, 0xC4A93C);

    private static final List<Integer> ON_DARK =
            List.of(0x77AADD, 0xEE8866, 0x44BB99, 0xEEDD88, 0xFFAABB, 0x99DDFF, 0xBBCC33, 0xDDDDDD, 0xAAAA00);

    static Palette of(Theme theme) {
        return switch (theme) {
            case LIGHT -> new Palette(0xFFFFFF, 0x1F2933, 0x66727F, ON_LIGHT);
            case DARK -> new Palette(0x161B22, 0xE6EDF3, 0x8B98A5, ON_DARK);
            case PRINT -> new Palette(0xFFFFFF, 0x000000, 0x000000, ON_LIGHT);
        };
    }

    int accent(int number) {
        return accents.get(number % accents.size());
    }
}
