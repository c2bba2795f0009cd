package dev.espalier.formats.outline;

import dev.espalier.formats.common.PathTree;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways in which a list of paths may give a number with each. */
public enum PathLineFormat {
    /** None. */
    PLAIN("(?<number>)(?<path>.*+)", ""),
    /** A size first, as from {@code du}. */
    SIZES("(?<number>\\d[\\d.,]*+[BKMGTP]?+)(?:\\t| {2,}+)(?<path>[^\\t]++)", "size"),
    /** A count last, as profilers fold their stacks. */
    STACKS("(?<path>\\S.*) (?<number>\\d++(?:\\.\\d++)?)", "count");

    private static final String UNITS = "BKMGTP";

    private final Pattern line;
    private final String field;

    PathLineFormat(String line, String field) {
        this.line = Pattern.compile(line, Pattern.DOTALL);
        this.field = field;
    }

    /** Returns the form that all lines at the start of a file have. */
    public static PathLineFormat of(String head) {
        if (!head.contains("/") && !head.contains(";")) {
            return PLAIN;
        }
        List<String> lines = Texts.completeLines(head).stream().map(Texts::trim).toList();
        if (SIZES.fits(lines, "/")) {
            return SIZES;
        }
        return STACKS.fits(lines, ";") && lines.stream().noneMatch(own -> own.matches(".*; *+[\\d.]++"))
                ? STACKS
                : PLAIN;
    }

    private boolean fits(List<String> lines, String separator) {
        return lines.stream().allMatch(own -> line.matcher(own).matches())
                && 2 * lines.stream().filter(own -> own.contains(separator)).count() >= lines.size();
    }

    /** Adds a line's path, with its number as a field. Those of one path add up, and sizes with a unit are in bytes. */
    public void add(String text, Function<String, List<String>> split, String separator, PathTree paths, long place) {
        Matcher parts = line.matcher(text);
        if (!parts.matches()) {
            throw new InputException(
                    place, 0, "this line has no " + field + ", and those above it have; give it one, or remove it");
        }
        int node = paths.add(split.apply(parts.group("path")), separator, place);
        String digits = parts.group("number").replace(',', '.');
        if (node == Tree.NONE || digits.isEmpty()) {
            return;
        }
        int unit = UNITS.indexOf(digits.charAt(digits.length() - 1));
        double value = unit < 0
                ? Texts.parseNumber(digits)
                : Math.rint(Texts.parseNumber(digits.substring(0, digits.length() - 1)) * Math.pow(1024, unit));
        Map<String, String> before = paths.nodes().get(node, Attribute.DATA);
        double sum = value + (before == null ? 0 : Texts.parseNumber(before.getOrDefault(field, "0")));
        paths.nodes()
                .set(
                        node,
                        Attribute.DATA,
                        Map.of(
                                field,
                                Double.isFinite(sum)
                                        ? BigDecimal.valueOf(sum)
                                                .stripTrailingZeros()
                                                .toPlainString()
                                        : digits));
    }
}
