package dev.espalier.formats.json;

import dev.espalier.formats.common.Flags;
import dev.espalier.formats.json.JsonValues.Kind;
import dev.espalier.formats.table.DataRows;
import dev.espalier.formats.table.LinkColumns;
import dev.espalier.formats.table.Table;
import dev.espalier.formats.table.Tables;
import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.data.DataTable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds the tree in a JSON or YAML document, and accounts for the rest. */
public final class Documents {
    private Documents() {}

    /** Reads the tree, in whichever shape the document has it. */
    public static Tree<String> read(JsonValues json, Options options, Consumer<String> notes) {
        if (json.within(0).length == 0) {
            throw new InputException("the document is empty; give one with a tree in it");
        }
        int top = json.within(0).length == 1 ? 1 : 0;
        Tree<String> tree =
                options.get(Flags.KEYS) ? new PlainValues(json, options).byKeys(top) : find(json, top, options, notes);
        json.account(notes);
        return tree;
    }

    /** Reads a list of objects as a table of data. */
    public static DataTable table(JsonValues json) {
        // The list may lie under wrapper keys. Without a list, each line is a row.
        int list = 0;
        while (json.within(list).length == 1 && (list == 0 || json.kind(list) == Kind.OBJECT)) {
            list = json.within(list)[0];
        }
        Table table = json.table(list > 0 && json.kind(list) == Kind.ARRAY ? list : 0);
        if (table.rows().isEmpty() || table.headers().isEmpty()) {
            throw new InputException("this JSON holds no rows; give a list of objects, one for each node");
        }
        return DataRows.toTable(table.headers(), table.rows());
    }

    private static Tree<String> find(JsonValues json, int top, Options options, Consumer<String> notes) {
        Optional<Tree<String>> byIds = AdjacencyJson.read(json, top, options, notes);
        if (byIds.isPresent()) {
            return byIds.get();
        }
        Optional<Table> frame = DataFrames.table(json, top);
        if (frame.isPresent()) {
            return Tables.read(frame.get(), true, options, notes);
        }
        int value = top;
        Optional<Tree<String>> plain = new PlainValues(json, options).read(top, notes);
        if (plain.isPresent()) {
            return plain.get();
        }
        // A query plan comes as a list of one wrapper.
        if (json.kind(top) == Kind.ARRAY
                && json.within(top).length == 1
                && json.has(top + 1, List.of("plan"), Kind.OBJECT)) {
            value = top + 1;
        }
        while (json.kind(value) == Kind.OBJECT) {
            int rows = json.member(value, List.of("nodes", "items"), Kind.ARRAY);
            int links = json.member(value, List.of("links", "edges"), Kind.ARRAY);
            if (rows != JsonValues.NONE && links != JsonValues.NONE) {
                return NodeLinkJson.read(json, value, rows, links, options, notes);
            }
            if (rows != JsonValues.NONE && isFlat(json, rows, options)) {
                value = rows;
                break;
            }
            int wrapped = json.member(value, List.of("tree", "plan"), Kind.OBJECT);
            if (wrapped != JsonValues.NONE
                    && !json.has(value, List.of("children"), Kind.ARRAY)
                    && !JsonShape.childKeys(json, wrapped).isEmpty()) {
                value = wrapped;
                continue;
            }
            if (SyntaxTree.isAt(json, value) && !options.isSet(Flags.LABEL)) {
                return SyntaxTree.read(json, value, options);
            }
            Set<String> childKeys = JsonShape.childKeys(json, value);
            if (!childKeys.isEmpty()) {
                return nested(json, new int[] {value}, childKeys, options, notes);
            }
            int heaviest = Arrays.stream(json.within(value))
                    .boxed()
                    .max(Comparator.comparingInt(json::weight))
                    .orElse(value);
            if (heaviest == value || json.weight(heaviest) == 1) {
                return withoutChildKeys(json, top, options, notes);
            }
            value = heaviest;
        }
        return inList(json, top, value, options, notes);
    }

    /** Reads a list that lies at or below the top value, as rows or as roots. */
    private static Tree<String> inList(JsonValues json, int top, int value, Options options, Consumer<String> notes) {
        if (json.kind(value) != Kind.ARRAY || json.weight(value) == 1) {
            throw new InputException(
                    "this document holds no nodes; give an object with \"children\", or a list of rows");
        }
        if (isFlat(json, value, options)) {
            return Tables.read(json.table(value), true, options, notes);
        }
        Set<String> childKeys = new HashSet<>();
        Arrays.stream(json.within(value))
                .filter(root -> json.kind(root) == Kind.OBJECT)
                .forEach(root -> childKeys.addAll(JsonShape.childKeys(json, root)));
        if (childKeys.isEmpty() && value != top) {
            return withoutChildKeys(json, top, options, notes);
        }
        if (childKeys.isEmpty() && json.within(value).length > 1) {
            boolean rows = Arrays.stream(json.within(value))
                    .allMatch(row -> json.kind(row) == Kind.OBJECT
                            && (json.within(row).length > 1 || json.has(row, List.of("path"), Kind.SCALAR)));
            return rows
                    ? Tables.read(json.table(value), true, options, notes)
                    : new PlainValues(json, options).byKeys(top);
        }
        // "tree -J" ends with a summary.
        int[] roots = Arrays.stream(json.within(value))
                .filter(root -> !childKeys.contains("contents")
                        || !json.scalar(root, List.of("type")).equals("report"))
                .toArray();
        if (roots.length == 0) {
            throw new InputException("this listing has only its summary; give one with a folder in it");
        }
        Arrays.stream(json.within(value))
                .filter(entry -> Arrays.binarySearch(roots, entry) < 0)
                .forEach(json::takeAll);
        return nested(json, roots, childKeys, options, notes);
    }

    private static Tree<String> withoutChildKeys(JsonValues json, int top, Options options, Consumer<String> notes) {
        boolean lone = json.kind(top) == Kind.OBJECT
                && (json.weight(top) == 1
                        || (JsonShape.hasLabel(json, top)
                                && Arrays.stream(json.within(top))
                                        .allMatch(member -> JsonShape.onlyDescribes(json, member))));
        return lone
                ? nested(json, new int[] {top}, Set.of(), options, notes)
                : new PlainValues(json, options).byKeys(top);
    }

    private static Tree<String> nested(
            JsonValues json, int[] roots, Set<String> childKeys, Options options, Consumer<String> notes) {
        for (Option<?> flatOnly : Flags.OF_TABLES) {
            if (!flatOnly.equals(Flags.LABEL) && options.isSet(flatOnly)) {
                notes.accept("--" + flatOnly.name() + " does not apply to nested JSON");
            }
        }
        return Auspice.withLengths(new NestedJson(json, options).read(roots, childKeys), json, roots[0]);
    }

    /** Rows name their parents; nested objects sometimes do too, but they also hold their children. */
    private static boolean isFlat(JsonValues json, int array, Options options) {
        boolean namesParents = Stream.of(Flags.PARENT, Flags.PATH, Flags.LEVELS).anyMatch(options::isSet);
        for (int row : json.within(array)) {
            boolean hasHead = json.has(row, List.of("target", "to"), Kind.SCALAR);
            for (int member : json.kind(row) == Kind.OBJECT ? json.within(row) : new int[0]) {
                boolean holdsObjects = json.weight(member) > 1 && json.kind(member + 1) == Kind.OBJECT;
                if (holdsObjects && json.key(member).equals("children")) {
                    return false;
                }
                namesParents |= json.weight(member) == 1
                        && json.kind(member) != Kind.ARRAY
                        && namesParent(json.key(member), hasHead);
            }
        }
        return namesParents;
    }

    private static boolean namesParent(String key, boolean rowHasHead) {
        return (key.equals("source") || key.equals("from")) ? rowHasHead : LinkColumns.isParentKey(key);
    }
}
