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
import dev.espalier.model.text.Names;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A column in which each row spells its whole path, or an outline code.
 *
 * @param column which one
 * @param separator what stands between the steps
 */
record PathColumn(int column, String separator) {
    private static final List<String> SEPARATORS = List.of("/", "\\", "->", ">", "::", "→", "»", "|", ";", ".", ":");
    private static final List<String> HEADERS =
            List.of("path", "fullpath", "hierarchy", "lineage", "code", "wbs", "outline", "id");
    private static final Pattern DATE_OR_TIME = Pattern.compile(
            "(?:\\d{4}[./]\\d\\d?[./]\\d\\d?|\\d\\d?[./]\\d\\d?[./]\\d{4}|\\d\\d?/\\d\\d?/\\d\\d|(?:\\S+ )?\\d[\\dT-]*:\\d\\d\\b.*+)(?:\\s.*+)?|\\w+://.*");
    private static final int MOST_ROWS_SAMPLED = 2000;
    private static final int MOST_STEPS_SAMPLED = 16;
    private static final double CONVINCING = 0.5;

    /** Returns the column and separator that the user gave, guessing whichever is missing, or nothing if none convinces. */
    static Optional<PathColumn> find(Table table, Options options) {
        int given = table.givenOrGuessed(options, SharedOptions.PATH, () -> Table.NO_COLUMN);
        List<String> separators =
                options.isSet(SharedOptions.SEPARATOR) ? List.of(options.get(SharedOptions.SEPARATOR)) : SEPARATORS;
        if (given != Table.NO_COLUMN && options.isSet(SharedOptions.SEPARATOR)) {
            return Optional.of(new PathColumn(given, separators.get(0)));
        }
        int likely = table.find(HEADERS);
        PathColumn best = null;
        double bestScore = given == Table.NO_COLUMN ? CONVINCING : 0;
        for (int column = 0; column < table.headers().size(); column++) {
            List<String> values = sample(table, column);
            for (String separator : given == Table.NO_COLUMN
                    ? separators
                    : column == given ? Iterables.concat(separators, List.of("-")) : List.<String>of()) {
                PathColumn candidate = new PathColumn(column, separator);
                double score =
                        candidate.score(values, column == given || column == likely) * (column == likely ? 2 : 1);
                if (score > bestScore) {
                    best = candidate;
                    bestScore = score;
                }
            }
        }
        if (best == null && given != Table.NO_COLUMN) {
            throw new InputException("cannot tell what separates the steps under "
                    + Names.quote(table.headers().get(given)) + "; give it with --separator");
        }
        return Optional.ofNullable(best);
    }

    private static List<String> sample(Table table, int column) {
        return table.rows().stream()
                .limit(MOST_ROWS_SAMPLED)
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .toList();
    }

    /** Returns the share of rows that are tied to another by a common start. Decimals and dates only look like paths. */
    private double score(List<String> values, boolean named) {
        if (values.stream().noneMatch(value -> value.contains(separator))
                || (!named
                        && values.stream()
                                .allMatch(value -> DATE_OR_TIME.matcher(value).matches()))) {
            return 0;
        }
        List<List<String>> paths = values.stream()
                .map(value -> PathTree.split(value, separator))
                .filter(path -> !path.isEmpty())
                .toList();
        Map<String, Long> starts =
                paths.stream().collect(Collectors.groupingBy(path -> path.get(0), Collectors.counting()));
        if (!named && values.stream().allMatch(Texts::isNumber)) {
            Set<String> known = Set.copyOf(values);
            if (!paths.stream().allMatch(path -> known.contains(path.get(0)))) {
                return 0;
            }
        }
        double tied = paths.stream()
                        .filter(path -> starts.getOrDefault(path.get(0), 0L) > 1)
                        .count()
                / (double) Math.max(1, paths.size());
        double steps = paths.stream()
                .mapToInt(path -> Math.min(path.size(), MOST_STEPS_SAMPLED))
                .average()
                .orElse(0);
        // A slash beats the dots of the file names between them.
        return Math.max(tied, named ? 0.3 : 0)
                * (1 + steps / 100)
                * (separator.equals(".") || separator.equals(":") ? 0.9 : 1);
    }

    Tree<String> read(Table table, Options options, Consumer<String> notes) {
        boolean codes = table.rows().stream()
                .allMatch(row -> PathTree.split(row.cell(column), separator).stream()
                        .allMatch(step -> step.length() <= 2
                                || CharMatcher.inRange('0', '9').matchesAllOf(step)));
        int label = table.givenOrGuessed(
                options,
                SharedOptions.LABEL,
                () -> codes ? LabelColumn.find(table, column) : table.find(CommonFields.LABELS, column));
        RowCopier details = new RowCopier(table, label, column, Table.NO_COLUMN, notes);
        PathTree paths = new PathTree(options);
        BitSet described = new BitSet();
        int repeats = 0;
        for (Table.Row row : table.rows()) {
            int before = paths.nodes().size();
            int node = paths.add(PathTree.split(row.cell(column), separator), separator, row.line());
            if (node == Tree.NONE) {
                throw new InputException(
                        row.line(),
                        0,
                        "this row has no path under "
                                + Names.quote(table.headers().get(column)) + "; give it one, or remove it");
            }
            // The last step of a code says nothing by itself.
            for (int added = before;
                    codes && separator.equals(".") && added < paths.nodes().size();
                    added++) {
                paths.nodes().set(added, Attribute.LABEL, paths.nodes().get(added, Attribute.ID));
            }
            if (described.get(node)) {
                repeats++;
            } else {
                described.set(node);
                details.copy(row, paths.nodes(), node);
            }
        }
        if (repeats > 0) {
            notes.accept("merged " + Texts.count(repeats, "row") + " whose path an earlier row has");
        }
        return paths.nodes().build();
    }
}
