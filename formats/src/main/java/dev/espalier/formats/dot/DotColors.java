package dev.espalier.formats.dot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import dev.espalier.formats.common.Texts;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Converts Graphviz colours to CSS. */
final class DotColors {
    private static final Pattern GRAY = Pattern.compile("gr[ae]y(100|\\d\\d?)");

    private DotColors() {}

    /** Converts a colour, or the first of a list. Numbered shades, scheme colours and HSV become hex. */
    static @Nullable String css(Map<String, String> attributes, @Nullable String value) {
        if (value == null) {
            return null;
        }
        String name = Ascii.toLowerCase(Texts.trim(value.split("[:;]", 2)[0]));
        double[] hsv = Splitter.on(CharMatcher.anyOf(", "))
                .omitEmptyStrings()
                .splitToStream(name)
                .mapToDouble(Texts::parseNumber)
                .toArray();
        Matcher gray = GRAY.matcher(name);
        if (gray.matches()) {
            hsv = new double[] {0, 0, Integer.parseInt(gray.group(1)) / 100.0};
        }
        if (hsv.length == 3 && Arrays.stream(hsv).allMatch(part -> part >= 0 && part <= 1)) {
            return hsvToHex(hsv);
        }
        return name.startsWith("#") ? name : lookUp(name, attributes.getOrDefault("colorscheme", ""));
    }

    /** Resolves {@code red}, a shade such as {@code red3}, or a scheme's colour such as {@code /blues9/3}. */
    private static @Nullable String lookUp(String name, String defaultScheme) {
        int slash = name.lastIndexOf('/');
        String scheme =
                slash > 0 ? CharMatcher.is('/').trimFrom(name.substring(0, slash)) : Ascii.toLowerCase(defaultScheme);
        String color = name.substring(slash + 1);
        String base = CharMatcher.inRange('0', '9').trimTrailingFrom(color);
        String number = color.substring(base.length());
        String key = number.isEmpty() ? color : (base.isEmpty() ? scheme : base) + "/" + number;
        return ColorTable.COLORS.getOrDefault(key, Strings.emptyToNull(base));
    }

    private static String hsvToHex(double[] hsv) {
        StringBuilder hex = new StringBuilder("#");
        for (int offset : new int[] {5, 3, 1}) {
            double sector = (offset + 6 * hsv[0]) % 6;
            double channel = hsv[2] * (1 - hsv[1] * Math.max(0, Math.min(1, Math.min(sector, 4 - sector))));
            hex.append(String.format(Locale.ROOT, "%02x", Math.round(255 * channel)));
        }
        return hex.toString();
    }

    /** A holder class, so that the table is loaded only when a file names a colour. */
    private static final class ColorTable {
        static final Map<String, String> COLORS = read();

        private static Map<String, String> read() {
            Map<String, String> colors = new HashMap<>();
            try (BufferedReader table = new BufferedReader(
                    new InputStreamReader(requireNonNull(DotColors.class.getResourceAsStream("colors.txt")), UTF_8))) {
                table.lines()
                        .filter(line -> !line.startsWith("#"))
                        .map(line -> line.split(" ", -1))
                        .forEach(row -> {
                            for (int i = 1; i < row.length; i++) {
                                colors.put(
                                        row[0].startsWith("=") ? row[0].substring(1) : row[0] + "/" + i, "#" + row[i]);
                            }
                        });
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return colors;
        }
    }
}
