package dev.espalier.formats.json;

import dev.espalier.formats.json.JsonValues.Kind;
import dev.espalier.formats.table.ParentColumns;
import dev.espalier.formats.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Tables as data frames write them: a list or a map for each column, or the headers apart from the rows. */
final class DataFrames {
    private DataFrames() {}

    /** Returns nothing unless the object is such a table, with a column of parents. */
    static Optional<Table> table(JsonValues json, int object) {
        if (json.kind(object) != Kind.OBJECT) {
            return Optional.empty();
        }
        int names = json.member(object, List.of("columns"), Kind.ARRAY);
        int data = json.member(object, List.of("data"), Kind.ARRAY);
        boolean byRows = names != JsonValues.NONE && data != JsonValues.NONE;
        List<String> headers = Arrays.stream(json.childrenOf(byRows ? names : object))
                .mapToObj(value -> byRows ? json.text(value) : json.name(value))
                .toList();
        if (!ParentColumns.hasParentColumn(headers)) {
            return Optional.empty();
        }
        int[] lines = json.childrenOf(byRows ? data : object);
        int[][] cells = Arrays.stream(lines).mapToObj(json::childrenOf).toArray(int[][]::new);
        if (lines.length == 0
                || cells[0].length < 2
                || IntStream.range(0, lines.length)
                        .anyMatch(line -> cells[line].length != cells[0].length
                                || json.subtreeSize(lines[line]) != cells[0].length + 1)) {
            return Optional.empty();
        }
        boolean sameRows = byRows
                || Arrays.stream(cells)
                        .allMatch(column -> IntStream.range(0, column.length)
                                .allMatch(row -> json.name(column[row]).equals(json.name(cells[0][row]))));
        if (!sameRows) {
            return Optional.empty();
        }
        json.consumeAll(object);
        List<Table.Row> rows = new ArrayList<>();
        for (int row = 0; row < (byRows ? lines.length : cells[0].length); row++) {
            int number = row;
            int[] values = byRows
                    ? cells[row]
                    : Arrays.stream(cells).mapToInt(column -> column[number]).toArray();
            rows.add(new Table.Row(
                    Arrays.stream(values).mapToObj(json::text).toArray(String[]::new), json.line(values[0])));
        }
        return Optional.of(new Table(headers, rows));
    }
}
