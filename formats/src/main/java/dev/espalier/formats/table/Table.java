package dev.espalier.formats.table;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import dev.espalier.formats.common.IndentTree;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.text.Names;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of text under a row of headers, from any format that can hold a table. */
public final class Table {
    public static final int NO_COLUMN = -1;

    private static final int MAX_HEADERS_LISTED = 12;
    private static final int[] NO_INDENTS = {};

    private final List<String> headers;
    private final List<Row> rows;

    /** Creates a table. The rows do not include the header row. */
    public Table(List<String> headers, List<Row> rows) {
        this.headers = headers;
        this.rows = rows;
    }

    /** The names of the columns. */
    public List<String> headers() {
        return headers;
    }

    /** The rows below the header. */
    public List<Row> rows() {
        return rows;
    }

    /** Returns the headers as {@linkplain Texts#toKey keys}. */
    List<String> keys() {
        return headers.stream().map(Texts::toKey).toList();
    }

    /** Returns whether the headers are those that Espalier writes, in which case nothing needs guessing. */
    boolean isEspalierCsv() {
        return EspalierCsv.matchesStart(headers);
    }

    /** Returns the column whose {@linkplain Texts#toKey key} comes first in {@code keys}, ignoring the used ones. */
    public int find(List<String> keys, int... used) {
        List<String> headerKeys = keys();
        return keys.stream()
                .distinct()
                .mapToInt(headerKeys::indexOf)
                .filter(column -> column != NO_COLUMN && !Ints.contains(used, column))
                .findFirst()
                .orElse(NO_COLUMN);
    }

    /** Returns the column that the user named with an option, or else the one that {@code guess} finds. */
    public int givenOrGuessed(Options options, Option<String> option, IntSupplier guess) {
        return options.isSet(option) ? columnNamed(option, options.get(option)) : guess.getAsInt();
    }

    int columnNamed(Option<?> option, String name) {
        int column = headers.indexOf(Texts.trim(name));
        if (column == NO_COLUMN && !Texts.toKey(name).isEmpty()) {
            column = find(List.of(Texts.toKey(name)));
        }
        Integer number = Ints.tryParse(Texts.trim(name));
        if (column == NO_COLUMN && number != null && number >= 1 && number <= headers.size()) {
            column = number - 1;
        }
        if (column == NO_COLUMN) {
            throw new InputException(
                    "`" + option.name() + "` names no column: " + Names.quote(name) + "; " + listHeaders());
        }
        return column;
    }

    String quoted(int column) {
        return Names.quote(headers.get(column));
    }

    String listHeaders() {
        return "the columns are " + list(headers);
    }

    /** Lists quoted names for a message. */
    public static String list(List<String> names) {
        return Texts.list(Lists.transform(names, Names::quote), MAX_HEADERS_LISTED);
    }

    /** Returns about how many characters the rows were read from. */
    long length() {
        return rows.stream()
                .flatMap(row -> Arrays.stream(row.cells))
                .mapToLong(cell -> 1 + cell.length())
                .sum();
    }

    /** One row, which may be shorter than the headers. */
    public static final class Row {
        private final String[] cells;
        private final long line;
        private final int[] indents;

        /** Creates a row that starts on a given line of the file. */
        public Row(String[] cells, long line) {
            this(cells, line, NO_INDENTS);
        }

        private Row(String[] cells, long line, int[] indents) {
            this.cells = cells;
            this.line = line;
            this.indents = indents;
        }

        /** Trims the cells, and remembers how far each was indented. */
        public static Row trimmed(String[] cells, long line) {
            int[] indents = new int[cells.length];
            for (int column = 0; column < cells.length; column++) {
                indents[column] = IndentTree.column(cells[column]);
                cells[column] = Texts.trim(cells[column]);
            }
            return new Row(cells, line, Ints.max(indents) == 0 ? NO_INDENTS : indents);
        }

        /** Returns how far a cell was indented. */
        int indent(int column) {
            return column < indents.length ? indents[column] : 0;
        }

        /** Returns the columns that are not empty. */
        int[] filled() {
            return IntStream.range(0, cells.length)
                    .filter(column -> !cells[column].isEmpty())
                    .toArray();
        }

        /** Returns a cell; empty for {@link #NO_COLUMN} and past the row's end. */
        public String cell(int column) {
            return column >= 0 && column < cells.length ? cells[column] : "";
        }

        int length() {
            return cells.length;
        }

        /** Returns its cells. */
        public List<String> cells() {
            return List.of(cells);
        }

        /** Returns whether the row has text beyond the given number of columns. */
        boolean isWiderThan(int columns) {
            return Arrays.stream(cells).skip(columns).anyMatch(cell -> !cell.isEmpty());
        }

        /** The line of the file that the row starts on. */
        public long line() {
            return line;
        }
    }

    /** Returns a copy of this table with one more column. */
    Table with(String header, Function<Row, String> cell) {
        int width = headers.size();
        List<Row> longer = rows.stream()
                .map(row -> {
                    String[] cells = IntStream.rangeClosed(0, width)
                            .mapToObj(column -> column < width ? row.cell(column) : cell.apply(row))
                            .toArray(String[]::new);
                    return new Row(cells, row.line, row.indents);
                })
                .toList();
        return new Table(Stream.concat(headers.stream(), Stream.of(header)).toList(), longer);
    }
}
