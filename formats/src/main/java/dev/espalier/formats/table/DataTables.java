package dev.espalier.formats.table;

import com.google.common.base.CharMatcher;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.data.DataTable;
import dev.espalier.model.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Turns rows into a {@link DataTable}, and finds its headers as R and phylogenetics tools write them. */
public final class DataTables {
    private DataTables() {}

    /** Drops the leading # comments of a file's head, except a last one that has delimiters and may be the headers. */
    public static String withoutComments(String head) {
        return head.replaceFirst("\\A(?:#.*+\\R(?=#))++", "").replaceFirst("\\A#[^\\t,;|\\n]*+\\n", "");
    }

    /** Finds the header among the rows, below any remarks and title, and takes the rest as data. */
    public static DataTable toTable(List<Table.Row> all, Consumer<String> notes) {
        int first = 0;
        while (first < all.size() && all.get(first).cell(0).startsWith("#")) {
            first++;
        }
        // The last comment holds the headers if it has as many cells as the row below it.
        boolean commentIsHeader = first > 0
                && first < all.size()
                && all.get(first - 1).filled().length > 1
                && all.get(first - 1).length() == all.get(first).length();
        List<Table.Row> rows = all.subList(commentIsHeader ? first - 1 : first, all.size());
        HeaderFinder finder = new HeaderFinder(rows, Options.DEFAULTS);
        int header = rows.size() < 2 || hasRowNames(rows, finder) ? 0 : finder.afterTitle(false);
        if (header + 1 >= rows.size()) {
            throw new InputException("the table has no rows; give a line of headers, and a row for each node");
        }
        List<Table.Row> body = finder.table(header, notes).rows();
        List<String> headers = new ArrayList<>(rows.get(header).cells());
        headers.set(0, Texts.trim(CharMatcher.is('#').trimLeadingFrom(headers.get(0))));
        // R writes no header for the column of row names.
        if (body.stream().allMatch(row -> row.length() == headers.size() + 1)
                && body.stream().anyMatch(row -> !row.cell(headers.size()).isEmpty())) {
            headers.add(0, "");
        }
        Set<String> seen = new HashSet<>();
        for (int column = 0; column < headers.size(); column++) {
            String name = headers.get(column);
            if (!name.isEmpty() && !seen.add(name)) {
                throw new InputException(
                        rows.get(header).line(), 0, "two columns are called " + Names.quote(name) + "; rename one");
            }
            headers.set(column, name.isEmpty() ? "column " + (column + 1) : name);
        }
        return toTable(headers, body, notes);
    }

    /** R and pandas write a single header over row names and one column. A title has words, or headers below it. */
    private static boolean hasRowNames(List<Table.Row> rows, HeaderFinder finder) {
        Table.Row top = rows.get(0);
        boolean mayBeTitle = top.cell(0).contains(" ") || HeaderFinder.countCommonHeaders(finder.keys(1)) > 0;
        return rows.get(1).length() == 2
                && (top.length() == 1
                        ? finder.isData(1) || !mayBeTitle
                        : top.cell(0).isEmpty());
    }

    /** Builds the table from rows whose headers are known, and reports how it read their numbers. */
    public static DataTable toTable(List<String> headers, List<Table.Row> rows, Consumer<String> notes) {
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
                        : NumberColumn.normalizer(rows, column, headers.get(column), notes))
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
