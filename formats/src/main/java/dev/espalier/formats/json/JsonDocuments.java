package dev.espalier.formats.json;

import dev.espalier.formats.common.SharedOptions;
import dev.espalier.formats.json.JsonValues.Kind;
import dev.espalier.formats.table.DataTables;
import dev.espalier.formats.table.ParentColumns;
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

/** Finds the tree in a JSON or YAML document, hands it to the reader for its shape, and reports unread values. */
public final class JsonDocuments {
    private JsonDocuments() {}

    /** Reads the tree, in whichever shape the document has it. */
    public static Tree<String> read(JsonValues json, Options options, Consumer<String> notes) {
        if (json.childrenOf(0).length == 0) {
            throw new InputException("the document is empty; give one with a tree in it");
        }
        int top = json.childrenOf(0).length == 1 ? 1 : 0;
        Tree<String> tree = options.get(SharedOptions.KEYS)
                ? new PlainJson(json, options).byKeys(top)
                : findTree(json, top, options, notes);
        json.reportUnread(notes);
        return tree;
    }

    /** Reads a list of objects as a table of data. */
    public static DataTable table(JsonValues json) {
        // The list may be nested under wrapper keys. With no list, each top-level value is a row, as in JSON Lines.
        int list = 0;
        while (json.childrenOf(list).length == 1 && (list == 0 || json.kind(list) == Kind.OBJECT)) {
            list = json.childrenOf(list)[0];
        }
        Table table = json.table(list > 0 && json.kind(list) == Kind.ARRAY ? list : 0);
        if (table.rows().isEmpty() || table.headers().isEmpty()) {
            throw new InputException("this JSON holds no rows; give a list of objects, one for each node");
        }
        return DataTables.toTable(table.headers(), table.rows());
    }

    private static Tree<String> findTree(JsonValues json, int top, Options options, Consumer<String> notes) {
        Optional<Tree<String>> adjacency = AdjacencyJson.read(json, top, options, notes);
        if (adjacency.isPresent()) {
            return adjacency.get();
        }
        Optional<Table> frame = DataFrames.table(json, top);
        if (frame.isPresent()) {
            return Tables.read(frame.get(), true, options, notes);
        }
        int value = top;
        Optional<Tree<String>> plain = new PlainJson(json, options).read(top, notes);
        if (plain.isPresent()) {
            return plain.get();
        }
        // PostgreSQL's query plan is a list that holds a single wrapper object.
        if (json.kind(top) == Kind.ARRAY
                && json.childrenOf(top).length == 1
                && json.has(top + 1, List.of("plan"), Kind.OBJECT)) {
            value = top + 1;
        }
        // Descend through wrapper objects until a known shape appears.
        while (json.kind(value) == Kind.OBJECT) {
            int rows = json.member(value, List.of("nodes", "items"), Kind.ARRAY);
            int links = json.member(value, List.of("links", "edges"), Kind.ARRAY);
            if (rows != JsonValues.NONE && links != JsonValues.NONE) {
                return NodeLinkJson.read(json, value, rows, links, options, notes);
            }
            if (rows != JsonValues.NONE && isTable(json, rows, options)) {
                value = rows;
                break;
            }
            int wrapped = json.member(value, List.of("tree", "plan"), Kind.OBJECT);
            if (wrapped != JsonValues.NONE
                    && !json.has(value, List.of("children"), Kind.ARRAY)
                    && !NestedKeys.childKeys(json, wrapped).isEmpty()) {
                value = wrapped;
                continue;
            }
            if (SyntaxTree.isRoot(json, value) && !options.isSet(SharedOptions.LABEL)) {
                return SyntaxTree.read(json, value, options);
            }
            Set<String> childKeys = NestedKeys.childKeys(json, value);
            if (!childKeys.isEmpty()) {
                return readNested(json, new int[] {value}, childKeys, options, notes);
            }
            int largest = Arrays.stream(json.childrenOf(value))
                    .boxed()
                    .max(Comparator.comparingInt(json::subtreeSize))
                    .orElse(value);
            if (largest == value || json.subtreeSize(largest) == 1) {
                return readWithoutChildKeys(json, top, options, notes);
            }
            value = largest;
        }
        return readList(json, top, value, options, notes);
    }

    /** Reads a list at or below the top value, either as the rows of a table or as the roots of nested trees. */
    private static Tree<String> readList(JsonValues json, int top, int value, Options options, Consumer<String> notes) {
        if (json.kind(value) != Kind.ARRAY || json.subtreeSize(value) == 1) {
            throw new InputException(
                    "this document holds no nodes; give an object with \"children\", or a list of rows");
        }
        if (isTable(json, value, options)) {
            return Tables.read(json.table(value), true, options, notes);
        }
        Set<String> childKeys = new HashSet<>();
        Arrays.stream(json.childrenOf(value))
                .filter(root -> json.kind(root) == Kind.OBJECT)
                .forEach(root -> childKeys.addAll(NestedKeys.childKeys(json, root)));
        if (childKeys.isEmpty() && value != top) {
            return readWithoutChildKeys(json, top, options, notes);
        }
        if (childKeys.isEmpty() && json.childrenOf(value).length > 1) {
            boolean rows = Arrays.stream(json.childrenOf(value))
                    .allMatch(row -> json.kind(row) == Kind.OBJECT
                            && (json.childrenOf(row).length > 1 || json.has(row, List.of("path"), Kind.SCALAR)));
            return rows
                    ? Tables.read(json.table(value), true, options, notes)
                    : new PlainJson(json, options).byKeys(top);
        }
        // "tree -J" ends with a summary.
        int[] roots = Arrays.stream(json.childrenOf(value))
                .filter(root -> !childKeys.contains("contents")
                        || !json.scalar(root, List.of("type")).equals("report"))
                .toArray();
        if (roots.length == 0) {
            throw new InputException("this listing has only its summary; give one with a folder in it");
        }
        Arrays.stream(json.childrenOf(value))
                .filter(entry -> Arrays.binarySearch(roots, entry) < 0)
                .forEach(json::consumeAll);
        return readNested(json, roots, childKeys, options, notes);
    }

    private static Tree<String> readWithoutChildKeys(
            JsonValues json, int top, Options options, Consumer<String> notes) {
        boolean singleNode = json.kind(top) == Kind.OBJECT
                && (json.subtreeSize(top) == 1
                        || (NestedKeys.hasLabel(json, top)
                                && Arrays.stream(json.childrenOf(top))
                                        .allMatch(member -> NestedKeys.isMetadata(json, member))));
        return singleNode
                ? readNested(json, new int[] {top}, Set.of(), options, notes)
                : new PlainJson(json, options).byKeys(top);
    }

    private static Tree<String> readNested(
            JsonValues json, int[] roots, Set<String> childKeys, Options options, Consumer<String> notes) {
        for (Option<?> tableOption : SharedOptions.TABLE_OPTIONS) {
            if (!tableOption.equals(SharedOptions.LABEL) && options.isSet(tableOption)) {
                notes.accept("`" + tableOption.name() + "` does not apply to nested JSON");
            }
        }
        return Auspice.withLengths(new NestedJson(json, options).read(roots, childKeys), json, roots[0]);
    }

    /** Returns whether an array is a table: its objects name their parents, and do not contain their children. */
    private static boolean isTable(JsonValues json, int array, Options options) {
        boolean namesParents = Stream.of(SharedOptions.PARENT, SharedOptions.PATH, SharedOptions.LEVELS)
                .anyMatch(options::isSet);
        for (int row : json.childrenOf(array)) {
            boolean hasTarget = json.has(row, List.of("target", "to"), Kind.SCALAR);
            for (int member : json.kind(row) == Kind.OBJECT ? json.childrenOf(row) : new int[0]) {
                boolean holdsObjects = json.subtreeSize(member) > 1 && json.kind(member + 1) == Kind.OBJECT;
                if (holdsObjects && json.key(member).equals("children")) {
                    return false;
                }
                namesParents |= json.subtreeSize(member) == 1
                        && json.kind(member) != Kind.ARRAY
                        && namesParent(json.key(member), hasTarget);
            }
        }
        return namesParents;
    }

    private static boolean namesParent(String key, boolean rowHasTarget) {
        return (key.equals("source") || key.equals("from")) ? rowHasTarget : ParentColumns.isParentKey(key);
    }
}
