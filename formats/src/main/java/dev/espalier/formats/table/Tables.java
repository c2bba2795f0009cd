package dev.espalier.formats.table;

import dev.espalier.formats.common.SharedOptions;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Guesses;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Works out how a table encodes its tree: by parents, by paths, by depths, or by a column for each level. */
public final class Tables {
    private Tables() {}

    /** Reads raw rows, which may begin with a title and a header row. */
    public static Tree<String> read(List<Table.Row> rows, Options options, Consumer<String> notes) {
        if (rows.isEmpty()) {
            throw new InputException("the table is empty; add a row for each node");
        }
        Optional<Tree<String>> clustering = options.given().stream().anyMatch(SharedOptions.TABLE_OPTIONS::contains)
                ? Optional.empty()
                : LinkageMatrix.read(rows, options);
        if (clustering.isPresent()) {
            return clustering.get();
        }
        HeaderFinder headers = new HeaderFinder(rows, options);
        int header = headers.find();
        Table table = headers.table(header, notes);
        int width = header == HeaderFinder.NONE
                ? table.headers().size()
                : rows.get(header).length();
        List<Table.Row> overlong =
                table.rows().stream().filter(row -> row.isWiderThan(width)).toList();
        if (!overlong.isEmpty()) {
            notes.accept("line " + overlong.get(0).line() + " has more cells than there are headers, as "
                    + (overlong.size() == 1 ? "no other row does" : "do " + overlong.size() + " in all")
                    + "; put quotes round a cell with a comma in it");
        }
        return read(table, header != HeaderFinder.NONE, options, notes);
    }

    /** Adds a column that joins first and last names, since labels and references to managers use the full name. */
    private static Table withFullNames(Table table) {
        int first = table.find(List.of("firstname", "givenname", "forename"));
        int last = table.find(List.of("lastname", "surname", "familyname"));
        boolean hasFullNames = table.find(List.of("name", "fullname")) != Table.NO_COLUMN;
        if (first == Table.NO_COLUMN || last == Table.NO_COLUMN || hasFullNames || table.isEspalierCsv()) {
            return table;
        }
        return table.with("Name", row -> Texts.trim(row.cell(first) + " " + row.cell(last)));
    }

    /** {@code hasHeaders} is false if the headers are only the columns' numbers. */
    public static Tree<String> read(Table given, boolean hasHeaders, Options options, Consumer<String> notes) {
        Table table = withFullNames(given);
        if (table.rows().isEmpty()) {
            throw new InputException("the table has headers and no rows; add a row for each node");
        }
        Table.Row last = table.rows().get(table.rows().size() - 1);
        if (!table.isEspalierCsv()
                && table.rows().size() > 1
                && Texts.toKey(last.cell(0)).matches("(?:grand)?totals?|sum")) {
            notes.accept(
                    "the last row, on line " + last.line() + ", was read as a node; remove it if it is only a total");
        }
        boolean byParent = options.isSet(SharedOptions.PARENT) || options.isSet(SharedOptions.ID);
        boolean byPath = options.isSet(SharedOptions.PATH) || options.isSet(SharedOptions.SEPARATOR);
        boolean byLevels = options.isSet(SharedOptions.LEVELS);
        if (Stream.of(byParent, byPath, byLevels).filter(chosen -> chosen).count() > 1) {
            throw new InputException(
                    "`id` and `parent`, `path` and `separator`, and `levels` are three ways to read a table; give one");
        }
        Optional<ParentTable> parentTable = byPath || byLevels ? Optional.empty() : ParentColumns.find(table, options);
        if (parentTable.isPresent()) {
            return parentTable.get().read(options, notes);
        }
        int[] levels = byPath || byParent ? new int[0] : LevelColumns.find(table, options);
        if (levels.length > 0) {
            return withoutLinks(LevelColumns.read(table, levels, options, notes), options, notes);
        }
        DepthColumn depths = new DepthColumn(table, options, notes);
        boolean mayGuess = !byPath && !byParent;
        Optional<Tree<String>> byDepth = mayGuess ? depths.byNumbers() : Optional.empty();
        parentTable = byPath || byDepth.isPresent() ? Optional.empty() : ParentColumns.guess(table, hasHeaders);
        if (parentTable.isPresent()) {
            Guesses.in(notes)
                    .tookShape("read column " + (parentTable.get().parent() + 1) + " as the parent of column "
                            + (parentTable.get().id() + 1) + "; `id` and `parent` choose others");
            return parentTable.get().read(options, notes);
        }
        Optional<PathColumn> paths =
                byParent || byDepth.isPresent() ? Optional.empty() : PathColumn.find(table, options);
        // Outline codes give the same tree as the indents beside them, and ids too.
        boolean namedPaths = paths.isPresent() && paths.get().isNamedIn(table);
        return byDepth.or(() -> mayGuess && !namedPaths ? depths.byIndents() : Optional.empty())
                .or(() -> paths.map(column -> column.read(table, options, notes)))
                .or(() -> mayGuess ? depths.byCodes() : Optional.empty())
                .map(found -> withoutLinks(found, options, notes))
                .or(() -> mayGuess
                        ? ParentColumns.byBoss(table).map(staff -> staff.read(options, notes))
                        : Optional.empty())
                .orElseThrow(
                        () -> new InputException("no column names a parent or holds paths, and " + table.listHeaders()
                                + "; say which with `id` and `parent`, with `path` and `separator`, or with `levels`"));
    }

    private static Tree<String> withoutLinks(Tree<String> tree, Options options, Consumer<String> notes) {
        Stream.of(SharedOptions.SPANNING, SharedOptions.CROSS_LINKS)
                .filter(options::get)
                .forEach(option -> notes.accept("`" + option.name() + "` does not apply to a table without parents"));
        return tree;
    }
}
