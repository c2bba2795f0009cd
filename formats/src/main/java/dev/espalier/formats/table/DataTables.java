package dev.espalier.formats.table;

import com.google.common.base.CharMatcher;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.InputException;
import dev.espalier.model.data.DataTable;
import dev.espalier.model.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Turns rows into a {@link DataTable}, and finds its headers as R and phylogenetics tools write them. */
public final class DataTables {
    private DataTables() {}

    /** Drops the leading # comments of a file's head, except a last one that has delimiters and may be the headers. */
    public static String withoutComments(String head) {
        return head.replaceFirst("\\A(?:#.*+\\R(?=#))++", "").replaceFirst("\\A#[^\\t,;|\\n]*+\\n", "");
    }

    /** Finds the header among the rows, and takes the rest as data. */
    public static DataTable toTable(List<Table.Row> rows) {
        int first = 0;
        while (first < rows.size() && rows.get(first).cell(0).startsWith("#")) {
            first++;
        }
        // The last comment holds the headers if it has as many cells as the row below it.
        boolean commentIsHeader = first > 0
                && first < rows.size()
                && rows.get(first - 1).length() == rows.get(first).length();
        int header = commentIsHeader ? first - 1 : first;
        if (header + 1 >= rows.size()) {
            throw new InputException("the table has no rows; give a line of headers, and a row for each node");
        }
        List<Table.Row> body = rows.subList(header + 1, rows.size());
        List<String> headers = new ArrayList<>(rows.get(header).cells());
        headers.set(0, Texts.trim(CharMatcher.is('#').trimLeadingFrom(headers.get(0))));
        // R writes no header for the column of row names.
        if (body.stream().allMatch(row -> row.length() == headers.size() + 1)
                && body.stream().anyMatch(row -> !row.cell(headers.size()).isEmpty())) {
            headers.add(0, "");
        }
        for (int column = 0; column < headers.size(); column++) {
            String name = headers.get(column);
            if (!name.isEmpty() && headers.indexOf(name) < column) {
                throw new InputException(
                        rows.get(header).line(), 0, "two columns are called " + Names.quote(name) + "; rename one");
            }
            headers.set(column, name.isEmpty() ? "column " + (column + 1) : name);
        }
        return toTable(headers, body);
    }

    /** Builds the table from rows whose headers are known. */
    public static DataTable toTable(List<String> headers, List<Table.Row> rows) {
        for (Table.Row row : rows) {
            if (row.isWiderThan(headers.size())) {
                throw new InputException(
                        row.line(),
                        0,
                        "this row has more cells than the " + headers.size()
                                + " headers; put quotes round a cell with a comma, or add a header");
            }
        }
        // The first column most likely holds names, so it is never read as numbers.
        List<UnaryOperator<String>> normalizers = IntStream.range(0, headers.size())
                .mapToObj(column -> column == 0
                        ? UnaryOperator.<String>identity()
                        : NumberColumn.normalizer(rows, column, headers.get(column), note -> {}))
                .toList();
        return new DataTable(
                headers,
                rows.stream()
                        .map(row -> IntStream.range(0, Math.min(row.length(), headers.size()))
                                .mapToObj(column -> normalizers.get(column).apply(row.cell(column)))
                                .toList())
                        .toList());
    }
}
