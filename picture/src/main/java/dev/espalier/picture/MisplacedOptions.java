package dev.espalier.picture;

import dev.espalier.model.Drawing;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.picture.look.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Finds options that were given to a step that does not read them. There is no warning if the right step got the same value. */
final class MisplacedOptions {
    private MisplacedOptions() {}

    static List<String> atTypesetter(Options style, Drawing<?> drawing) {
        return style.given().stream()
                .filter(option -> !isOfStyle(option) && !isInEffect(option, style, drawing.options()))
                .map(option -> warning(
                        option,
                        "the typesetter",
                        isOfLayout(option, drawing)
                                ? "give it to Typesetter.draw, with the layout"
                                : "it reads only the options of Style"))
                .toList();
    }

    /** {@code isForeign} picks the options that the renderer does not read. Those of the style are never warned of for that. */
    static List<String> atPicture(
            Options options, Drawing<?> drawing, Options typesetWith, Predicate<Option<?>> isForeign) {
        List<String> warnings = new ArrayList<>();
        for (Option<?> option : options.given()) {
            if (option.equals(Style.SHAPE) || option.equals(Style.WRAP)) {
                if (!isInEffect(option, options, typesetWith)) {
                    warnings.add(warning(option, "a finished drawing", "give it to the Typesetter"));
                }
            } else if (isForeign.test(option)
                    && !isOfStyle(option)
                    && !isInEffect(option, options, drawing.options())) {
                warnings.add(warning(
                        option,
                        "a finished drawing",
                        isOfLayout(option, drawing) ? "give it to the layout" : "this renderer has no such option"));
            }
        }
        return warnings;
    }

    static boolean isOfLayout(Option<?> option, Drawing<?> drawing) {
        return option.equals(Layout.DIRECTION)
                || option.equals(Layout.POINTS)
                || drawing.layout().options().contains(option);
    }

    private static boolean isOfStyle(Option<?> option) {
        return Style.PAINTING.contains(option) || Style.TYPESETTING.contains(option) || option.equals(Style.PAGES);
    }

    private static boolean isInEffect(Option<?> option, Options given, Options used) {
        return used.isSet(option) && used.get(option).equals(given.get(option));
    }

    private static String warning(Option<?> option, String step, String cure) {
        return "`" + option.name() + "` does not apply to " + step + "; " + cure;
    }
}
