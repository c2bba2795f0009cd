package dev.espalier.picture.color;

import com.google.common.base.CharMatcher;
import dev.espalier.picture.text.Resources;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Colours as opaque {@code 0xRRGGBB} numbers. A user's text never reaches the output as a colour, only its number. */
public final class Colors {
    /** The light that each level of an sRGB channel gives. */
    private static final double[] LINEAR = new double[256];

    static {
        for (int level = 0; level < LINEAR.length; level++) {
            LINEAR[level] = level <= 10 ? level / 255.0 / 12.92 : Math.pow((level / 255.0 + 0.055) / 1.055, 2.4);
        }
    }

    private Colors() {}

    /** Returns the colour that the text names, laid over {@code paper} if it is translucent, or else {@code fallback}. */
    public static int parse(@Nullable String text, int paper, int fallback) {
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
    public static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |= (int) Math.round(((from >> shift) & 255) * (1 - share) + ((to >> shift) & 255) * share) << shift;
        }
        return mixed;
    }

    /** Returns how light a colour looks, from 0 to 1. */
    public static double lightness(int color) {
        return (0.299 * (color >> 16) + 0.587 * ((color >> 8) & 255) + 0.114 * (color & 255)) / 255;
    }

    /** Returns the contrast ratio of the web's accessibility guidelines, from 1 to 21. */
    public static double contrast(int one, int other) {
        double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
        return Math.max(ratio, 1 / ratio);
    }

    /** Returns how different two colours look: their distance in Björn Ottosson's Oklab. */
    public static double distance(int one, int other) {
        return distance(one, other, 1);
    }

    /** Returns how different two colours look apart from their lightness, which a thin tint of them loses. */
    public static double hueDistance(int one, int other) {
        return distance(one, other, 0);
    }

    private static double distance(int one, int other, double weightOfLightness) {
        double l = cone(one, 0.4122, 0.5363, 0.0514) - cone(other, 0.4122, 0.5363, 0.0514);
        double m = cone(one, 0.2119, 0.6807, 0.1074) - cone(other, 0.2119, 0.6807, 0.1074);
        double s = cone(one, 0.0883, 0.2817, 0.6300) - cone(other, 0.0883, 0.2817, 0.6300);
        double hue = Math.hypot(1.9780 * l - 2.4286 * m + 0.4506 * s, 0.0259 * l + 0.7828 * m - 0.8087 * s);
        return Math.hypot(weightOfLightness * (0.2105 * l + 0.7936 * m - 0.0041 * s), hue);
    }

    private static double cone(int color, double red, double green, double blue) {
        return Math.cbrt(red * LINEAR[color >> 16] + green * LINEAR[(color >> 8) & 255] + blue * LINEAR[color & 255]);
    }

    private static double luminance(int color) {
        return 0.2126 * LINEAR[color >> 16] + 0.7152 * LINEAR[(color >> 8) & 255] + 0.0722 * LINEAR[color & 255];
    }

    private static final class Named {
        static final Map<String, Integer> COLORS = Resources.text(Colors.class, "colors.txt")
                .lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" ", 2))
                .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> Integer.parseInt(pair[1], 16)));
    }
}
