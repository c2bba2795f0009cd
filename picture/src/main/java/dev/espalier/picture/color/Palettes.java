package dev.espalier.picture.color;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The named colours of categories, and the named ramps of numbers. All were designed for colour-blind readers. */
public final class Palettes {
    /** After Paul Tol's muted scheme; on dark paper, his light one. */
    public static final List<Swatch> MUTED = swatches(
            new int[] {0x332288, 0xCC6677, 0x117733, 0x5FA8D3, 0x882255, 0x999933, 0x44AA99, 0xAA4499, 0xC4A93C},
            new int[] {0x77AADD, 0xEE8866, 0x44BB99, 0xEEDD88, 0xFFAABB, 0x99DDFF, 0xBBCC33, 0xDDDDDD, 0xAAAA00});

    /** For the branches of cells, which cover large areas and carry text: of middling lightness, and the clearest first. */
    public static final List<Swatch> AREAS = swatches(
            0x4F8FCB, 0xF09A45, 0x5DB071, 0xE26A6A, 0x9A7FCB, 0x4DB8B4, 0xE3C044, 0xE08BB8, 0xA9876B, 0xA3B94F,
            0x7F95AD);

    /** For the branches of a profile, which its readers know in the colours of fire. */
    public static final List<Swatch> FLAMES = swatches(0xF2762E, 0xF5B82E, 0xE8503A, 0xF79A2B, 0xDFC53A, 0xEE6550);

    /** For the categories that there is no colour left for; one for each scale that has such. */
    public static final List<Swatch> GREYS = swatches(
            new int[] {0xB4B4B4, 0x7A7A7A, 0xDCDCDC, 0x484848}, new int[] {0x6B7480, 0x9AA3AE, 0x414953, 0xBCC3CC});

    /** Okabe and Ito's, and Tol's bright and vibrant schemes, each without its black or grey. */
    public static final Map<String, List<Swatch>> CATEGORICAL = ImmutableMap.of(
            "muted", MUTED,
            "okabe-ito", swatches(0xE69F00, 0x56B4E9, 0x009E73, 0x0072B2, 0xD55E00, 0xCC79A7, 0xF0E442),
            "bright", swatches(0x4477AA, 0xEE6677, 0x228833, 0xCCBB44, 0x66CCEE, 0xAA3377),
            "vibrant", swatches(0x0077BB, 0xEE7733, 0x009988, 0xEE3377, 0x33BBEE, 0xCC3311));

    /**
     * From light to dark, in even steps of lightness: van der Walt and Smith's viridis and magma, Nuñez's cividis,
     * two of Brewer's, and greys. Each stops short of white, in which a dot would vanish.
     */
    private static final Map<String, int[]> RAMPS = ImmutableMap.of(
            "viridis",
                    new int[] {
                        0xBDDF26, 0x7AD151, 0x44BF70, 0x22A884, 0x21918C, 0x2A788E, 0x355F8D, 0x414487, 0x482475,
                        0x440154
                    },
            "magma", new int[] {0xFECF92, 0xFE9F6D, 0xF7705C, 0xDE4968, 0xB73779, 0x8C2981, 0x641A80, 0x3B0F70},
            "blues", new int[] {0xC6DBEF, 0x9ECAE1, 0x6BAED6, 0x4292C6, 0x2171B5, 0x08519C, 0x08306B},
            "oranges", new int[] {0xFDD0A2, 0xFDAE6B, 0xFD8D3C, 0xF16913, 0xD94801, 0xA63603, 0x7F2704},
            "cividis", new int[] {0xE1CC55, 0xC3B369, 0xA59C74, 0x8A8678, 0x707173, 0x575D6D, 0x3B496C, 0x123570},
            "greys", new int[] {0xD7D7D7, 0xB0B0B0, 0x8B8B8B, 0x686868, 0x474747, 0x282828});

    /**
     * Ramps with a neutral middle, after Brewer's RdBu, PuOr and BrBG. The middle is a grey, which shows on the paper.
     */
    static final Map<String, int[]> DIVERGING = ImmutableMap.of(
            "blue-red", new int[] {0x2166AC, 0x4393C3, 0x92C5DE, 0xEFEFEF, 0xF4A582, 0xD6604D, 0xB2182B},
            "purple-orange", new int[] {0x542788, 0x8073AC, 0xB2ABD2, 0xEFEFEF, 0xFDB863, 0xE08214, 0xB35806},
            "brown-teal", new int[] {0x8C510A, 0xBF812D, 0xDFC27D, 0xEFEFEF, 0x80CDC1, 0x35978F, 0x01665E});

    private static final int MIDDLE_ON_DARK = 0x2F353D;

    /** On dark paper a ramp runs from this far toward its dark end back to its light one, so that more is brighter. */
    private static final double DARKEST_ON_DARK = 0.75;

    private Palettes() {}

    /** Returns the names of the palettes, and then of the ramps. */
    public static List<String> names() {
        return Stream.of(CATEGORICAL.keySet(), RAMPS.keySet(), DIVERGING.keySet())
                .flatMap(Set::stream)
                .toList();
    }

    /** Returns the colour a share of the way up a named ramp. */
    private static Swatch onRamp(int[] stops, double share) {
        return new Swatch(between(stops, share), between(stops, DARKEST_ON_DARK * (1 - share)), true);
    }

    /** Returns the ramps that are used unasked, in turn: those with a middle, or those without. */
    public static List<DoubleFunction<Swatch>> ramps(boolean diverging) {
        return (diverging ? DIVERGING : RAMPS)
                .keySet().stream().map(name -> requireNonNull(ramp(name))).toList();
    }

    /** Returns the ramp of a name, or null. */
    static @Nullable DoubleFunction<Swatch> ramp(String name) {
        int[] stops = RAMPS.get(name);
        int[] both = DIVERGING.get(name);
        if (both == null) {
            return stops == null ? null : share -> onRamp(stops, share);
        }
        // On dark paper the middle is dark, and the ends are bright.
        int[] onDark = {both[2], both[1], MIDDLE_ON_DARK, both[5], both[4]};
        return share -> new Swatch(between(both, share), between(onDark, share), true);
    }

    static int between(int[] stops, double share) {
        double position = share * (stops.length - 1);
        int below = (int) position;
        return Colors.mix(stops[below], stops[Math.min(below + 1, stops.length - 1)], position - below);
    }

    private static List<Swatch> swatches(int... colors) {
        return swatches(colors, colors);
    }

    private static List<Swatch> swatches(int[] onLight, int[] onDark) {
        return IntStream.range(0, onLight.length)
                .mapToObj(i -> new Swatch(onLight[i], onDark[i], false))
                .toList();
    }
}
