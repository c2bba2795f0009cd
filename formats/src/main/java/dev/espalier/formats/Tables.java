package dev.espalier.formats;

import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Works out how a table spells its tree: by parents, by paths, by depths, or by a column for each level. */
final class Tables {
    private Tables() {}

    /** {@code hasHeaders} is false if the headers are only the columns' numbers. */
    static Tree<String> read(Table table, boolean hasHeaders, Options options, Consumer<String> notes) {
        if (table.rows().isEmpty()) {
            throw new InputException("the table has headers and no rows; add a row for each node");
        }
        boolean byParent = options.isSet(ReadOptions.PARENT) || options.isSet(ReadOptions.ID);
        boolean byPath = options.isSet(ReadOptions.PATH) || options.isSet(ReadOptions.SEPARATOR);
        boolean byLevels = options.isSet(ReadOptions.LEVELS);
        if (Stream.of(byParent, byPath, byLevels).filter(given -> given).count() > 1) {
            throw new InputException(
                    "--id and --parent, --path and --separator, and --levels are three ways to read a table; give one");
        }
        Optional<ParentTable> linked = byPath || byLevels ? Optional.empty() : LinkColumns.find(table, options);
        if (linked.isPresent()) {
            return linked.get().read(options, notes);
        }
        int[] levels = byPath || byParent ? new int[0] : LevelColumns.find(table, options);
        if (levels.length > 0) {
            if (!byLevels) {
                notes.accept("read the columns "
                        + Table.list(Arrays.stream(levels)
                                .mapToObj(table.headers()::get)
                                .toList())
                        + " as levels; --levels chooses others");
            }
            return LevelColumns.read(table, levels, options);
        }
        Optional<Tree<String>> byDepth = byPath || byParent ? Optional.empty() : DepthColumn.read(table, options);
        if (byDepth.isPresent()) {
            return byDepth.get();
        }
        linked = byPath ? Optional.empty() : LinkColumns.guess(table, hasHeaders);
        if (linked.isPresent()) {
            notes.accept("read column " + (linked.get().parent() + 1) + " as the parent of column "
                    + (linked.get().id() + 1) + "; --id and --parent choose others");
            return linked.get().read(options, notes);
        }
        return (byParent ? Optional.<PathColumn>empty() : PathColumn.find(table, options))
                .orElseThrow(
                        () -> new InputException("no column names a parent or holds paths, and " + table.listHeaders()
                                + "; say which with --id and --parent, with --path and --separator, or with --levels"))
                .read(table, options, notes);
    }
}
