package dev.espalier.formats.table;

import com.google.common.collect.Sets;
import dev.espalier.formats.common.SharedOptions;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.internal.Charts;
import dev.espalier.model.text.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the id and parent columns of a table in which each row names its parent. */
public final class ParentColumns {
    private static final List<String> PARENTS = List.of(
            "parentid",
            "parent",
            "parents",
            "parentids",
            "ppid",
            "pid",
            "idparent",
            "parentkey",
            "parentcode",
            "parentname",
            "parentnode",
            "parentnodeid",
            "managerid",
            "reportsto",
            "reportstoid",
            "supervisorid",
            "manager",
            "supervisor",
            "bossid",
            "boss",
            "mgr",
            "broader",
            "superclass",
            "source",
            "from");

    private static final List<String> IDS = List.of(
            "id",
            "ids",
            "child",
            "childid",
            "childname",
            "children",
            "nodeid",
            "node",
            "uniqueid",
            "uid",
            "key",
            "code",
            "employeeid",
            "target",
            "to",
            "name",
            "names",
            "label",
            "labels");

    private static final int MAX_COLUMNS_COMPARED = 40;

    private ParentColumns() {}

    /** Whether a column of this name usually holds a row's parent. */
    public static boolean isParentKey(String key) {
        return PARENTS.contains(key) || key.startsWith("parent") || key.endsWith("parentid");
    }

    /** Whether there is a column of parents among several. */
    public static boolean hasParentColumn(Collection<String> headers) {
        return headers.size() > 1 && headers.stream().map(Texts::toKey).anyMatch(ParentColumns::isParentKey);
    }

    static boolean isCodeKey(String key) {
        return key.endsWith("id")
                || List.of("ids", "key", "code", "node", "number", "no").contains(key)
                || key.startsWith("column");
    }

    static boolean isIdKey(String key) {
        return IDS.contains(key);
    }

    /** Finds the two columns from the options or the headers. Returns empty if no parent column is found. */
    static Optional<ParentTable> find(Table table, Options options) {
        List<String> keys = table.keys();
        List<String> parentKeys = new ArrayList<>(PARENTS);
        keys.stream().filter(ParentColumns::isParentKey).forEach(parentKeys::add);
        if (!keys.contains("target") && !keys.contains("to")) {
            parentKeys.removeAll(List.of("source", "from"));
        }
        int parent = table.givenOrGuessed(
                options, SharedOptions.PARENT, () -> table.isEspalierCsv() ? 1 : table.find(parentKeys));
        if (parent == Table.NO_COLUMN) {
            return Optional.empty();
        }
        int id = table.givenOrGuessed(
                options,
                SharedOptions.ID,
                () -> table.isEspalierCsv() && parent == 1 ? 0 : findIdColumn(table, parent));
        if (id == Table.NO_COLUMN || id == parent) {
            throw new InputException("no column identifies the rows that "
                    + Names.quote(table.headers().get(parent)) + " refers to; name it with `id`: "
                    + table.listHeaders());
        }
        return Optional.of(new ParentTable(table, id, parent));
    }

    /** Finds a column of managers under a rarer name. It may be mere data, so every other way to read a table goes first. */
    static Optional<ParentTable> byBoss(Table table) {
        for (int parent = 0; parent < Math.min(table.headers().size(), MAX_COLUMNS_COMPARED); parent++) {
            int id = Charts.namesBoss(table.headers().get(parent)) ? findIdColumn(table, parent) : Table.NO_COLUMN;
            if (id != Table.NO_COLUMN && countReferences(table, id, parent, distinctValues(table, parent)) > 0) {
                return Optional.of(new ParentTable(table, id, parent));
            }
        }
        return Optional.empty();
    }

    /** When the headers do not help, looks for a column whose values refer to a column of unique values. */
    static Optional<ParentTable> guess(Table table, boolean hasHeaders) {
        int columns = table.headers().size();
        for (int parent = 0; parent < Math.min(columns, 3) && (!hasHeaders || columns == 2); parent++) {
            Set<String> parents = distinctValues(table, parent);
            boolean numeric = parents.stream().allMatch(Texts::isNumber);
            for (int id = 0; id < Math.min(columns, 3); id++) {
                Set<String> ids = distinctValues(table, id);
                int unknown = Sets.difference(parents, ids).size();
                // In a table with headers, numbers that happen to match ids are more likely to be counts.
                boolean counts = hasHeaders && numeric;
                boolean sameValues = unknown == 0 && parents.size() == ids.size();
                boolean mostlyKnown = unknown < parents.size() && unknown <= Math.max(1, parents.size() / 3);
                boolean star = !hasHeaders && columns == 2 && parents.size() == 1 && !numeric;
                boolean refers = mostlyKnown || star;
                if (id != parent && ids.size() == table.rows().size() && refers && !counts && !sameValues) {
                    return Optional.of(new ParentTable(table, id, parent));
                }
            }
        }
        return Optional.empty();
    }

    /** Picks the column that the most parents refer to. The header only breaks ties. */
    private static int findIdColumn(Table table, int parent) {
        Set<String> parents = distinctValues(table, parent);
        List.copyOf(parents).forEach(name -> parents.add(ParentTable.asWholeNumber(name)));
        int best = table.find(IDS, parent);
        if (best == Table.NO_COLUMN && table.headers().size() == 2) {
            return 1 - parent;
        }
        if (best == Table.NO_COLUMN) {
            // Names may repeat, so here no column needs unique values.
            return IntStream.range(0, Math.min(table.headers().size(), MAX_COLUMNS_COMPARED))
                    .boxed()
                    .filter(column -> column != parent && countReferences(table, column, parent, parents) > 0)
                    .max(Comparator.comparing((Integer column) -> countReferences(table, column, parent, parents))
                            .thenComparing(
                                    column -> distinctValues(table, column).size()))
                    .orElse(Table.NO_COLUMN);
        }
        long mostFound = countReferences(table, best, parent, parents);
        // Stop once every parent is found, since no other column can do better.
        int columns = Math.min(table.headers().size(), MAX_COLUMNS_COMPARED);
        for (int column = 0; column < columns && mostFound < parents.size(); column++) {
            long found = column == parent ? 0 : countReferences(table, column, parent, parents);
            if (found > mostFound
                    && distinctValues(table, column).size() == table.rows().size()) {
                best = column;
                mostFound = found;
            }
        }
        return best;
    }

    private static long countReferences(Table table, int column, int parent, Set<String> parents) {
        return table.rows().stream()
                .filter(row -> !row.cell(column).equals(row.cell(parent))
                        || table.rows().size() == 1)
                .map(row -> row.cell(column))
                .filter(parents::contains)
                .distinct()
                .count();
    }

    static Set<String> distinctValues(Table table, int column) {
        return table.rows().stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.toCollection(HashSet::new));
    }
}
