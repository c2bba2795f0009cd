package dev.espalier.picture.color;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import dev.espalier.model.InputException;
import dev.espalier.model.text.Names;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The colours that a user asked for: a named palette or ramp, a list of colours, or colours for given values.
 *
 * @param swatches for categories in turn; empty unless a palette or a list was given
 * @param ramp for shares from 0 to 1; null unless a ramp or a list was given
 * @param byValue empty unless values were given
 * @param diverging whether it is a named ramp with a neutral middle
 */
public record PaletteChoice(
        List<Swatch> swatches, @Nullable DoubleFunction<Swatch> ramp, Map<String, Swatch> byValue, boolean diverging) {
    /** Leaves all to the defaults. */
    public static final PaletteChoice NONE = new PaletteChoice(List.of(), null, Map.of(), false);

    private static final int UNKNOWN = -1;

    /** Reads {@code NAME}, {@code COLOR,COLOR,...} or {@code VALUE=COLOR,...}. */
    public static PaletteChoice parse(String text) {
        String name = Ascii.toLowerCase(text.strip());
        List<Swatch> palette = Palettes.CATEGORICAL.get(name);
        DoubleFunction<Swatch> ramp = Palettes.ramp(name);
        if (palette != null || ramp != null) {
            return new PaletteChoice(
                    Objects.requireNonNullElse(palette, List.of()),
                    ramp,
                    Map.of(),
                    Palettes.DIVERGING.containsKey(name));
        }
        if (text.contains("=")) {
            return new PaletteChoice(List.of(), null, pairs(text), false);
        }
        if (!text.contains(",") && Colors.parse(text, 0xFFFFFF, UNKNOWN) == UNKNOWN) {
            throw new InputException("there is no palette " + Names.quote(text) + "; "
                    + Names.suggest(text, Palettes.names()) + ", or give VALUE=COLOR,...");
        }
        int[] colors = Splitter.on(',')
                .splitToStream(text)
                .mapToInt(PaletteChoice::color)
                .toArray();
        return new PaletteChoice(
                Arrays.stream(colors).mapToObj(Swatch::exactly).toList(),
                share -> Swatch.exactly(Palettes.between(colors, share)),
                Map.of(),
                false);
    }

    /** Returns whether it has colours and no ramp, so that it makes categories even of numbers. */
    public boolean isForCategories() {
        return ramp == null && !equals(NONE);
    }

    /** A value may have commas and equals signs of its own, since a colour has neither. */
    private static Map<String, Swatch> pairs(String text) {
        Map<String, Swatch> pairs = new LinkedHashMap<>();
        String pending = "";
        for (String part : Splitter.on(',').split(text)) {
            int equals = part.lastIndexOf('=');
            if (equals >= 0) {
                pairs.put(
                        (pending + part.substring(0, equals)).strip(),
                        Swatch.exactly(color(part.substring(equals + 1))));
            }
            pending = equals >= 0 ? "" : pending + part + ",";
        }
        if (!pending.replace(",", "").isBlank()) {
            throw new InputException("the palette ends in " + Names.quote(pending.substring(0, pending.length() - 1))
                    + ", which has no colour; write VALUE=COLOR");
        }
        return pairs;
    }

    private static int color(String text) {
        int color = Colors.parse(text, 0xFFFFFF, UNKNOWN);
        if (color == UNKNOWN) {
            throw new InputException(
                    Names.quote(text.strip()) + " is no colour; give a CSS name, or one such as #cc6677");
        }
        return color;
    }
}
