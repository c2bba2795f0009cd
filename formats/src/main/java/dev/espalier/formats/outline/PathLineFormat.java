package dev.espalier.formats.outline;

import dev.espalier.formats.common.PathTree;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Tree;
import dev.espalier.model.Weights;
import dev.espalier.model.internal.Sums;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The forms of a line in a list of paths, which may carry a number. */
public enum PathLineFormat {
    /** Only a path. */
    PLAIN("(?<number>)(?<path>.*+)", ""),
    /** A size and then a path, as {@code du} writes. */
    SIZES("(?<number>\\d[\\d.,]*+[BKMGTP]?+)(?:\\t| {2,}+)(?<path>[^\\t]++)", "size"),
    /** A stack and then a count, as in a profiler's folded stacks. */
    STACKS("(?<path>\\S.*) (?<number>\\d++(?:\\.\\d++)?)", "count");

    private static final String UNITS = "BKMGTP";

    private final Pattern pattern;
    private final String field;

    PathLineFormat(String pattern, String field) {
        this.pattern = Pattern.compile(pattern, Pattern.DOTALL);
        this.field = field;
    }

    /** Returns the form that all lines of a file's head have. */
    public static PathLineFormat of(String head) {
        if (!head.contains("/") && !head.contains(";")) {
            return PLAIN;
        }
        List<String> lines = Texts.completeLines(head).stream().map(Texts::trim).toList();
        if (SIZES.fits(lines, "/")) {
            return SIZES;
        }
        return STACKS.fits(lines, ";") && lines.stream().noneMatch(line -> line.matches(".*; *+[\\d.]++"))
                ? STACKS
                : PLAIN;
    }

    /** Returns the name of the field that its numbers become. */
    public String field() {
        return field;
    }

    /** Returns a line without its number. */
    public String pathIn(String line) {
        Matcher parts = pattern.matcher(Texts.trim(line));
        return parts.matches() ? parts.group("path") : line;
    }

    /**
     * Returns a tree of such lines with their numbers as its amounts. Sizes are totals if they seem so, as those of {@code du}
     * do and those of {@code find -printf} do not. They are known to be bytes only if they have units.
     */
    public Tree<String> withAmounts(Tree<String> tree, String head) {
        if (this == PLAIN) {
            return tree;
        }
        double[] numbers = IntStream.range(0, tree.size())
                .mapToObj(node -> tree.get(Attribute.DATA, node))
                .mapToDouble(data -> data == null ? Double.NaN : Texts.parseNumber(data.getOrDefault(field, "")))
                .toArray();
        boolean hasUnits = head.lines().anyMatch(line -> line.matches("(?s)\\s*+[\\d.,]++[" + UNITS + "]\\s.*"));
        Weights.Unit unit = this == STACKS ? Weights.Unit.SAMPLES : hasUnits ? Weights.Unit.BYTES : Weights.Unit.PLAIN;
        boolean totals = this == SIZES && Sums.areTotals(tree, node -> numbers[node]);
        return Weights.with(tree, node -> numbers[node], new Weights.Source(field, totals, unit));
    }

    private boolean fits(List<String> lines, String separator) {
        return lines.stream().allMatch(line -> pattern.matcher(line).matches())
                && 2 * lines.stream().filter(line -> line.contains(separator)).count() >= lines.size();
    }

    /** Adds a line's path, with its number as a field. Repeated paths are summed, and units are converted to bytes. */
    public void add(
            String text, Function<String, List<String>> split, String separator, PathTree paths, long lineNumber) {
        Matcher parts = pattern.matcher(text);
        if (!parts.matches()) {
            throw new InputException(
                    lineNumber,
                    0,
                    "this line has no " + field + ", and those above it have; give it one, or remove it");
        }
        int node = paths.add(split.apply(parts.group("path")), separator, lineNumber);
        String digits = parts.group("number").replace(',', '.');
        if (node == Tree.NONE || digits.isEmpty()) {
            return;
        }
        int unit = UNITS.indexOf(digits.charAt(digits.length() - 1));
        double value = unit < 0
                ? Texts.parseNumber(digits)
                : Math.rint(Texts.parseNumber(digits.substring(0, digits.length() - 1)) * Math.pow(1024, unit));
        Map<String, String> existing = paths.nodes().get(node, Attribute.DATA);
        double sum = value + (existing == null ? 0 : Texts.parseNumber(existing.getOrDefault(field, "0")));
        String total = Double.isFinite(sum)
                ? BigDecimal.valueOf(sum).stripTrailingZeros().toPlainString()
                : digits;
        paths.nodes().set(node, Attribute.DATA, Map.of(field, total));
    }
}
