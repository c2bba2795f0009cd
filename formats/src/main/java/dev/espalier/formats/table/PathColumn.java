package dev.espalier.formats.table;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.common.PathTree;
import dev.espalier.formats.common.SharedOptions;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Guesses;
import dev.espalier.model.text.Names;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads a table with a column that holds each row's whole path, or an outline code such as 1.2.3.
 *
 * @param column the index of that column
 * @param separator the text between the segments of a path
 */
record PathColumn(int column, String separator) {
    private static final List<String> SEPARATORS = List.of("/", "\\", "->", ">", "::", "→", "»", "|", ";", ".", ":");
    private static final List<String> HEADERS =
            List.of("path", "fullpath", "hierarchy", "lineage", "code", "wbs", "outline", "id");
    private static final Pattern DATE_OR_TIME = Pattern.compile(
            "(?:\\d{4}[./]\\d\\d?[./]\\d\\d?|\\d\\d?[./]\\d\\d?[./]\\d{4}|\\d\\d?/\\d\\d?/\\d\\d|(?:\\S+ )?\\d[\\dT-]*:\\d\\d\\b.*+)(?:\\s.*+)?|\\w+://.*");
    private static final Pattern COUNT = Pattern.compile("\\d++ \\p{Ll}[^/\\\\]*+");
    private static final Pattern LONG_DECIMAL = Pattern.compile("-?\\d++\\.\\d{5,}+");
    private static final int MAX_ROWS_SAMPLED = 2000;
    private static final int MAX_SEGMENTS_COUNTED = 16;
    private static final double MIN_SCORE = 0.5;

    /** Takes the column and separator from the options, or guesses them. Empty if no guess scores enough. */
    static Optional<PathColumn> find(Table table, Options options) {
        int given = table.givenOrGuessed(options, SharedOptions.PATH, () -> Table.NO_COLUMN);
        List<String> separators =
                options.isSet(SharedOptions.SEPARATOR) ? List.of(options.get(SharedOptions.SEPARATOR)) : SEPARATORS;
        if (given != Table.NO_COLUMN && options.isSet(SharedOptions.SEPARATOR)) {
            return Optional.of(new PathColumn(given, separators.get(0)));
        }
        int likely = table.find(HEADERS);
        // A hyphen is too common in text to be tried in a column that the user did not name.
        Iterable<String> candidates =
                given == Table.NO_COLUMN ? separators : Iterables.concat(separators, List.of("-"));
        PathColumn best = null;
        double bestScore = given == Table.NO_COLUMN ? MIN_SCORE : 0;
        for (int column = 0; column < table.headers().size(); column++) {
            if (given != Table.NO_COLUMN && column != given) {
                continue;
            }
            List<String> values = sample(table, column);
            for (String separator : candidates) {
                PathColumn candidate = new PathColumn(column, separator);
                double score = candidate.score(
                                values,
                                column == given || column == likely,
                                column == given || options.isSet(SharedOptions.SEPARATOR))
                        * (column == likely ? 2 : 1);
                if (score > bestScore) {
                    best = candidate;
                    bestScore = score;
                }
            }
        }
        if (best == null && given != Table.NO_COLUMN) {
            throw new InputException(
                    "cannot tell what separates the steps under " + table.quoted(given) + "; give it with `separator`");
        }
        return Optional.ofNullable(best);
    }

    /** Returns whether the column's header says that it holds paths or codes. */
    boolean isNamedIn(Table table) {
        return column == table.find(HEADERS);
    }

    private static List<String> sample(Table table, int column) {
        return table.rows().stream()
                .limit(MAX_ROWS_SAMPLED)
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .toList();
    }

    /** Scores by the fraction of paths that share their first segment with another. Dates and decimals score 0. */
    private double score(List<String> values, boolean expected, boolean given) {
        if (values.stream().noneMatch(value -> value.contains(separator))
                || (!expected && values.stream().allMatch(DATE_OR_TIME.asMatchPredicate()))
                || (!expected && values.stream().anyMatch(LONG_DECIMAL.asMatchPredicate()))) {
            return 0;
        }
        List<List<String>> paths = values.stream()
                .map(value -> PathTree.split(value, separator))
                .filter(path -> !path.isEmpty())
                .toList();
        Map<String, Long> firstSegments =
                paths.stream().collect(Collectors.groupingBy(path -> path.get(0), Collectors.counting()));
        if (!expected && values.stream().allMatch(Texts::isNumber)) {
            Set<String> known = Set.copyOf(values);
            if (!paths.stream().allMatch(path -> known.contains(path.get(0)))) {
                return 0;
            }
        }
        // One prefix before every code, as in "GO:0042", is a name space and no parent.
        if (!given
                && ".:".contains(separator)
                && firstSegments.size() == 1
                && paths.stream().allMatch(path -> path.size() == 2 && !Texts.isNumber(path.get(0)))) {
            return 0;
        }
        double sharingFraction = paths.stream()
                        .filter(path -> firstSegments.getOrDefault(path.get(0), 0L) > 1)
                        .count()
                / (double) Math.max(1, paths.size());
        double meanSegments = paths.stream()
                .mapToInt(path -> Math.min(path.size(), MAX_SEGMENTS_COUNTED))
                .average()
                .orElse(0);
        // Dots and colons score less, so that a slash wins over the dots in file names.
        return Math.max(sharingFraction, expected ? 0.3 : 0)
                * (1 + meanSegments / 100)
                * (separator.equals(".") || separator.equals(":") ? 0.9 : 1);
    }

    /** A listing may end in a count, such as "22 files", which has fewer cells than the row above it. */
    private List<Table.Row> withoutSummary(List<Table.Row> rows, Consumer<String> notes) {
        Table.Row last = rows.get(rows.size() - 1);
        if (rows.size() < 2
                || !COUNT.matcher(last.cell(column)).matches()
                || last.filled().length >= rows.get(rows.size() - 2).filled().length) {
            return rows;
        }
        notes.accept("left out the summary on line " + last.line());
        return rows.subList(0, rows.size() - 1);
    }

    Tree<String> read(Table table, Options options, Consumer<String> notes) {
        boolean codes = table.rows().stream()
                .allMatch(row -> PathTree.split(row.cell(column), separator).stream()
                        .allMatch(segment -> segment.length() <= 2
                                || CharMatcher.inRange('0', '9').matchesAllOf(segment)));
        if (!options.isSet(SharedOptions.PATH)) {
            Guesses.in(notes)
                    .tookShape("read the column " + table.quoted(column) + " as paths, split at "
                            + Names.quote(separator) + "; `path` and `separator`, `levels` or `parent` choose others");
        }
        IntSupplier guess = () -> codes ? LabelColumn.find(table, column) : table.find(CommonFields.LABELS, column);
        int label = LabelColumn.choose(table, options, notes, guess, column);
        Set<String> all = codes && separator.equals(".") ? ParentColumns.distinctValues(table, column) : Set.of();
        RowCopier copier = new RowCopier(table, label, column, Table.NO_COLUMN, notes);
        PathTree paths = new PathTree(options);
        BitSet hasRow = new BitSet();
        int repeats = 0;
        for (Table.Row row : withoutSummary(table.rows(), notes)) {
            int before = paths.nodes().size();
            // In an outline, 2.0 is the heading of 2.1, unless there is a 2.
            String path = LevelColumns.plainSpaces(row.cell(column));
            String heading = ParentTable.asWholeNumber(path);
            boolean isHeading = !all.isEmpty() && !all.contains(heading) && !heading.contains(".");
            int node = paths.add(PathTree.split(isHeading ? heading : path, separator), separator, row.line());
            if (node == Tree.NONE) {
                throw new InputException(
                        row.line(),
                        0,
                        "this row has no path under " + table.quoted(column) + "; give it one, or remove it");
            }
            // The last segment of a code means nothing alone, so the whole code is the label.
            for (int added = before;
                    codes && separator.equals(".") && added < paths.nodes().size();
                    added++) {
                paths.nodes().set(added, Attribute.LABEL, paths.nodes().get(added, Attribute.ID));
            }
            if (hasRow.get(node)) {
                repeats++;
            } else {
                hasRow.set(node);
                copier.copy(row, paths.nodes(), node);
            }
        }
        if (repeats > 0) {
            notes.accept("merged " + Texts.count(repeats, "row") + " whose path an earlier row has");
        }
        return paths.nodes().build();
    }
}
