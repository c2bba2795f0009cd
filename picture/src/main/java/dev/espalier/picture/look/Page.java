package dev.espalier.picture.look;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The size of a page, in pixels of 1/96 inch.
 *
 * @param width from 48 to 19,200, which is the most that PDF has
 * @param height in the same range
 * @param turns whether the two may be exchanged, where that suits the picture
 */
public record Page(double width, double height, boolean turns) {
    /** Stands for no page: the picture is as large as its tree needs. */
    public static final Page NONE = new Page(0, 0, false);
    /** 210 by 297 mm, either way round. */
    public static final Page A4 = new Page(210 * 96 / 25.4, 297 * 96 / 25.4, true);
    /** 297 by 420 mm, either way round. */
    public static final Page A3 = new Page(297 * 96 / 25.4, 420 * 96 / 25.4, true);
    /** 8.5 by 11 inches, either way round. */
    public static final Page LETTER = new Page(816, 1056, true);
    /** 1280 by 720 pixels. */
    public static final Page SLIDE = new Page(1280, 720, false);

    private static final double SHORTEST_SIDE = 48;
    private static final double LONGEST_SIDE = 19_200;

    /** Refuses sides out of range. */
    public Page {
        checkArgument(
                (width == 0 && height == 0)
                        || (Math.min(width, height) >= SHORTEST_SIDE && Math.max(width, height) <= LONGEST_SIDE),
                "the sides of a page are from 48 to 19,200 pixels");
    }

    static @Nullable Page parse(String text) {
        String lower = Ascii.toLowerCase(text).strip();
        Page named = names().get(lower);
        if (named != null) {
            return named;
        }
        Matcher size = Pattern.compile("([\\d.]+)(px|mm|cm|in|pt)? *[x×] *([\\d.]+)(px|mm|cm|in|pt)?")
                .matcher(lower);
        if (!size.matches()) {
            return null;
        }
        String unit = Objects.requireNonNullElse(size.group(4), Objects.requireNonNullElse(size.group(2), "px"));
        Page page = new Page(
                pixels(size.group(1), Objects.requireNonNullElse(size.group(2), unit)),
                pixels(size.group(3), unit),
                false);
        return page.width == 0 ? null : page;
    }

    private static double pixels(String number, String unit) {
        return Double.parseDouble(number)
                * 96
                / switch (unit) {
                    case "mm" -> 25.4;
                    case "cm" -> 2.54;
                    case "in" -> 1;
                    case "pt" -> 72;
                    default -> 96;
                };
    }

    private static Map<String, Page> names() {
        return Map.of("none", NONE, "a4", A4, "a3", A3, "letter", LETTER, "slide", SLIDE);
    }

    /** Returns its name, or else its size as the command line takes it. */
    @Override
    public String toString() {
        return names().entrySet().stream()
                .filter(entry -> entry.getValue().equals(this))
                .map(Map.Entry::getKey)
                .findAny()
                .orElse(width + "x" + height + "px");
    }
}
