package dev.espalier.formats.json;

import dev.espalier.formats.json.JsonValues.Kind;
import dev.espalier.formats.table.ParentColumns;
import dev.espalier.formats.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads tables as pandas and R write them: a list or map for each column, or "columns" and "data" as two lists. */
final class DataFrames {
    private DataFrames() {}

    /** Returns empty unless the object is such a table, and has a parent column. */
    static Optional<Table> table(JsonValues json, int object) {
        if (json.kind(object) != Kind.OBJECT) {
            return Optional.empty();
        }
        int columnNames = json.member(object, List.of("columns"), Kind.ARRAY);
        int data = json.member(object, List.of("data"), Kind.ARRAY);
        boolean byRows = columnNames != JsonValues.NONE && data != JsonValues.NONE;
        List<String> headers = Arrays.stream(json.childrenOf(byRows ? columnNames : object))
                .mapToObj(value -> byRows ? json.text(value) : json.name(value))
                .toList();
        if (!ParentColumns.hasParentColumn(headers)) {
            return Optional.empty();
        }
        int[] vectors = json.childrenOf(byRows ? data : object);
        int[][] cells = Arrays.stream(vectors).mapToObj(json::childrenOf).toArray(int[][]::new);
        if (vectors.length == 0
                || cells[0].length < 2
                || IntStream.range(0, vectors.length)
                        .anyMatch(vector -> cells[vector].length != cells[0].length
                                || json.subtreeSize(vectors[vector]) != cells[0].length + 1)) {
            return Optional.empty();
        }
        boolean sameRowNames = byRows
                || Arrays.stream(cells)
                        .allMatch(column -> IntStream.range(0, column.length)
                                .allMatch(row -> json.name(column[row]).equals(json.name(cells[0][row]))));
        if (!sameRowNames) {
            return Optional.empty();
        }
        json.consumeAll(object);
        List<Table.Row> rows = new ArrayList<>();
        for (int row = 0; row < (byRows ? vectors.length : cells[0].length); row++) {
            int rowIndex = row;
            int[] values = byRows
                    ? cells[row]
                    : Arrays.stream(cells).mapToInt(column -> column[rowIndex]).toArray();
            rows.add(new Table.Row(
                    Arrays.stream(values).mapToObj(json::text).toArray(String[]::new), json.line(values[0])));
        }
        return Optional.of(new Table(headers, rows));
    }
}
