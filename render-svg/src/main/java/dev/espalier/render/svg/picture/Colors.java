package dev.espalier.render.svg.picture;

import com.google.common.base.CharMatcher;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Colours as opaque {@code 0xRRGGBB} numbers. A user's text never reaches the output as a colour, only its number. */
public final class Colors {
    /** No colour: nothing is painted. */
    public static final int NONE = -1;

    private Colors() {}

    /** Returns the colour that the text names, laid over {@code paper} if it is translucent, or else {@code fallback}. */
    static int parse(@Nullable String text, int paper, int fallback) {
        if (text == null) {
            return fallback;
        }
        String name = text.strip().toLowerCase(Locale.ROOT);
        if (!name.startsWith("#")) {
            return Named.COLORS.getOrDefault(name, fallback);
        }
        String digits = name.length() == 4 ? name.substring(1).replaceAll("\\w", "$0$0") : name.substring(1);
        if ((digits.length() != 6 && digits.length() != 8)
                || !CharMatcher.anyOf("0123456789abcdef").matchesAllOf(digits)) {
            return fallback;
        }
        int color = Integer.parseInt(digits.substring(0, 6), 16);
        return digits.length() == 6 ? color : mix(paper, color, Integer.parseInt(digits.substring(6), 16) / 255.0);
    }

    /** Returns the colour a share of the way from one to another. */
    static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |= (int) Math.round(((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share) << shift;
        }
        return mixed;
    }

    /** Returns how light a colour looks, from 0 to 1. */
    static double lightness(int color) {
        return (0.299 * (color >> 16) + 0.587 * ((color >> 8) & 255) + 0.114 * (color & 255)) / 255;
    }

    /** Returns {@code #rrggbb}, or {@code none}. */
    public static String css(int color) {
        return color == NONE
                ? "none"
                : "#".concat(Integer.toHexString(color | 1 << 24).substring(1));
    }

    private static final class Named {
        static final Map<String, Integer> COLORS = Resources.text(Colors.class, "colors.txt")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" ", 2))
                .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> Integer.parseInt(pair[1], 16)));
    }
}
