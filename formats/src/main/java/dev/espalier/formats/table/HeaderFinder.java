package dev.espalier.formats.table;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.common.SharedOptions;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the header row, if there is one, among a table's first rows. A title may come before it. */
public final class HeaderFinder {
    static final int NONE = -1;

    private static final int ROWS_SEARCHED = 10;
    private static final int ROWS_COMPARED = 2000;
    private static final Set<String> OTHER_COMMON_HEADERS = Set.of("path", "value", "size", "count", "description");

    private final List<Table.Row> rows;
    private final Set<String> requestedKeys = new HashSet<>();

    HeaderFinder(List<Table.Row> rows, Options options) {
        this.rows = rows;
        for (Option<String> option : List.of(
                SharedOptions.ID,
                SharedOptions.PARENT,
                SharedOptions.LABEL,
                SharedOptions.PATH,
                SharedOptions.LEVELS)) {
            Splitter.on(',')
                    .splitToStream(options.get(option))
                    .filter(name -> !Texts.isNumber(name))
                    .map(Texts::toKey)
                    .forEach(requestedKeys::add);
        }
        requestedKeys.remove("");
    }

    /** Returns the table below a header row, and reports the rows above. A column without a header is numbered. */
    Table table(int header, Consumer<String> notes) {
        int first = header == NONE ? afterTitle(true) : header;
        if (first > 0) {
            notes.accept("left out " + Texts.count(first, "row") + " above the table, which starts on line "
                    + rows.get(first).line());
        }
        int width = rows.stream().mapToInt(Table.Row::length).max().orElse(0);
        List<String> names = IntStream.range(0, width)
                .mapToObj(column -> {
                    String name = header == NONE ? "" : rows.get(header).cell(column);
                    return name.isEmpty() ? "column " + (column + 1) : name;
                })
                .toList();
        return new Table(names, rows.subList(header == NONE ? first : header + 1, rows.size()));
    }

    int find() {
        if (EspalierCsv.matchesStart(filledCells(0))) {
            return 0;
        }
        for (int row = 0; row < Math.min(rows.size(), ROWS_SEARCHED); row++) {
            List<String> keys = keys(row);
            boolean commonHeaders = keys.stream().anyMatch(ParentColumns::isParentKey)
                    || keys.contains("path")
                    || keys.stream().filter(LevelColumns::isLevelKey).count() > 1;
            boolean candidate =
                    requestedKeys.isEmpty() ? commonHeaders && keys.size() > 1 : keys.containsAll(requestedKeys);
            if (candidate && ((row == 0 && countCommonHeaders(keys) > 1) || !isData(row))) {
                return row;
            }
        }
        int first = afterTitle(true);
        boolean isRoot = first + 1 < rows.size() && isAbove(rows.get(first), rows.get(first + 1));
        return countCommonHeaders(keys(first)) * 2 > keys(first).size() || !(isRoot || isData(first)) ? first : NONE;
    }

    /** Returns whether the next row is set in, by an indent or by a column, as a child is below its parent. */
    private static boolean isAbove(Table.Row row, Table.Row next) {
        int[] filled = row.filled();
        int first = filled.length == 0 ? 0 : filled[0];
        boolean indented = next.indent(first) > row.indent(first) + 1 && !Texts.isNumber(next.cell(first));
        return indented || (filled.length == 1 && Arrays.equals(next.filled(), new int[] {first + 1}));
    }

    /**
     * Returns the first row below a title. A title's rows have one cell, or half as many as the headers below them. In a
     * tree, a single cell that occurs again is the root.
     */
    int afterTitle(boolean mayBeRoot) {
        int widest = 0;
        int first = 0;
        for (int row = 0; row < Math.min(rows.size(), ROWS_SEARCHED + 1); row++) {
            int width = filledCells(row).size();
            if (widest > 0 && width >= 2 * widest && (widest == 1 || !isData(row))) {
                first = row;
            }
            if (mayBeRoot && width == 1 && isData(row)) {
                break;
            }
            widest = Math.max(widest, width);
        }
        return first;
    }

    /** Counts the keys that commonly head a column of ids, parents, levels or names. */
    public static long countCommonHeaders(List<String> keys) {
        return keys.stream()
                .filter(key -> ParentColumns.isParentKey(key)
                        || ParentColumns.isIdKey(key)
                        || LevelColumns.isLevelKey(key)
                        || CommonFields.LABELS.contains(key)
                        || OTHER_COMMON_HEADERS.contains(key))
                .count();
    }

    /** A row is data if it has a number, or a value that occurs again below, alone or as the start of a path. */
    boolean isData(int row) {
        List<String> cells = filledCells(row);
        if (cells.stream().anyMatch(cell -> Texts.isNumber(cell) || cell.matches("[\\d.]++"))) {
            return true;
        }
        Set<String> starts = cells.stream().map(HeaderFinder::firstSegment).collect(Collectors.toSet());
        return IntStream.range(row + 1, Math.min(rows.size(), ROWS_COMPARED))
                .mapToObj(this::filledCells)
                .flatMap(List::stream)
                .anyMatch(cell -> starts.contains(firstSegment(cell)));
    }

    private static String firstSegment(String cell) {
        int end = CharMatcher.anyOf("/\\>|.:-").indexIn(cell, 1);
        return Texts.trim(end < 0 ? cell : cell.substring(0, end));
    }

    private List<String> filledCells(int row) {
        return rows.get(row).cells().stream().filter(cell -> !cell.isEmpty()).toList();
    }

    List<String> keys(int row) {
        return filledCells(row).stream().map(Texts::toKey).toList();
    }
}
