package dev.espalier.formats.json;

import static dev.espalier.formats.common.SharedOptions.CROSS_LINKS;
import static dev.espalier.formats.common.SharedOptions.ID;
import static dev.espalier.formats.common.SharedOptions.LABEL;
import static dev.espalier.formats.common.SharedOptions.SPANNING;

import com.google.common.primitives.Ints;
import dev.espalier.formats.common.CommonFields;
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
import dev.espalier.model.internal.Guesses;
import dev.espalier.model.text.Names;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the tree in a JSON or YAML document, hands it to the reader for its shape, and reports unread values. */
public final class JsonDocuments {
    /** With more types than this, a document is taken for a syntax tree, whose types are its labels. */
    private static final int MAX_TYPES_OF_THINGS = 4;

    private final JsonValues json;
    private final int top;
    private final Options options;
    private final Consumer<String> notes;

    /** Whether the children were found under a key that commonly holds them, which is no guess. */
    private boolean hasCommonKey;

    /** The table options that apply to the shape that was found. */
    private List<Option<?>> used = List.of();

    private JsonDocuments(JsonValues json, Options options, Consumer<String> notes) {
        this.json = json;
        this.options = options;
        this.notes = notes;
        top = json.childrenOf(0).length == 1 ? 1 : 0;
    }

    /** Reads the tree, in whichever shape the document has it. */
    public static Tree<String> read(JsonValues json, Options options, Consumer<String> notes) {
        if (json.childrenOf(0).length == 0) {
            throw new InputException("the document is empty; give one with a tree in it");
        }
        JsonDocuments document = new JsonDocuments(json, options, notes);
        Tree<String> tree = options.get(SharedOptions.KEYS)
                ? new PlainJson(json, options).byKeys(document.top)
                : document.findTree();
        SharedOptions.noteUnused(options, "this shape of JSON or YAML", notes, document.used);
        json.reportUnread(document.hasCommonKey, notes);
        return tree;
    }

    /** Reads a list of objects as a table of data. */
    public static DataTable table(JsonValues json, Consumer<String> notes) {
        // The list may be nested under wrapper keys. With no list, each top-level value is a row, as in JSON Lines.
        int list = 0;
        while (json.childrenOf(list).length == 1 && (list == 0 || json.kind(list) == Kind.OBJECT)) {
            list = json.childrenOf(list)[0];
        }
        Table table = json.table(list > 0 && json.kind(list) == Kind.ARRAY ? list : 0);
        if (table.rows().isEmpty() || table.headers().isEmpty()) {
            throw new InputException("this JSON holds no rows; give a list of objects, one for each node");
        }
        return DataTables.toTable(table.headers(), table.rows(), notes);
    }

    private Tree<String> findTree() {
        Optional<Tree<String>> adjacency = AdjacencyJson.read(json, top, options, notes);
        if (adjacency.isPresent()) {
            used = List.of(LABEL, SPANNING, CROSS_LINKS);
            return adjacency.get();
        }
        Optional<Table> frame = DataFrames.table(json, top);
        if (frame.isPresent()) {
            return readTable(frame.get());
        }
        PlainJson lists = new PlainJson(json, options);
        Optional<Tree<String>> plain = lists.read(top, notes);
        if (plain.isPresent()) {
            used = lists.isTable() ? SharedOptions.TABLE_OPTIONS : used;
            return plain.get();
        }
        // PostgreSQL's query plan is a list that holds a single wrapper object.
        boolean isPlan = json.kind(top) == Kind.ARRAY
                && json.childrenOf(top).length == 1
                && json.has(top + 1, List.of("plan"), Kind.OBJECT);
        return readUnderWrappers(isPlan ? top + 1 : top);
    }

    /** Descends through wrapper objects until a known shape appears. */
    private Tree<String> readUnderWrappers(int start) {
        int value = start;
        while (json.kind(value) == Kind.OBJECT) {
            int rows = json.member(value, List.of("nodes", "items"), Kind.ARRAY);
            int links = json.member(value, List.of("links", "edges"), Kind.ARRAY);
            if (rows != JsonValues.NONE && links != JsonValues.NONE) {
                used = List.of(ID, LABEL, SPANNING, CROSS_LINKS);
                return NodeLinkJson.read(json, value, rows, links, options, notes);
            }
            if (rows != JsonValues.NONE && isTable(rows)) {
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
            if (SyntaxTree.isRoot(json, value) && !options.isSet(LABEL)) {
                Tree<String> tree = SyntaxTree.read(json, value, options);
                Guesses.in(notes).tookLabels(otherLabels(tree, value));
                return tree;
            }
            Set<String> childKeys = NestedKeys.childKeys(json, value);
            if (!childKeys.isEmpty()) {
                return readNested(new int[] {value}, childKeys);
            }
            int largest = Arrays.stream(json.childrenOf(value))
                    .boxed()
                    .max(Comparator.comparingInt(json::subtreeSize))
                    .orElse(value);
            if (largest == value || json.subtreeSize(largest) == 1) {
                return readWithoutChildKeys();
            }
            // Members that hold their children under the same key, as the folders of bookmarks do, are all roots.
            Set<String> rootKeys = json.kind(largest) == Kind.OBJECT ? NestedKeys.childKeys(json, largest) : Set.of();
            int[] roots = Arrays.stream(json.childrenOf(value))
                    .filter(root -> json.kind(root) == Kind.OBJECT && !NestedKeys.isMetadata(json, root))
                    .filter(root -> json.has(root, NestedKeys.NAMES, Kind.SCALAR) || !NestedKeys.hasLabel(json, root))
                    .filter(root -> !Collections.disjoint(rootKeys, NestedKeys.childKeys(json, root)))
                    .toArray();
            if (roots.length > 1 && Ints.contains(roots, largest)) {
                return readNested(roots, rootKeys);
            }
            value = largest;
        }
        return readList(value);
    }

    /** Reads a list at or below the top value, either as the rows of a table or as the roots of nested trees. */
    private Tree<String> readList(int value) {
        if (json.kind(value) != Kind.ARRAY || json.subtreeSize(value) == 1) {
            throw new InputException(
                    "this document holds no nodes; give an object with \"children\", or a list of rows");
        }
        if (isTable(value)) {
            return readTable(json.table(value));
        }
        Set<String> childKeys = new HashSet<>();
        Arrays.stream(json.childrenOf(value))
                .filter(root -> json.kind(root) == Kind.OBJECT)
                .forEach(root -> childKeys.addAll(NestedKeys.childKeys(json, root)));
        if (childKeys.isEmpty() && value != top) {
            return readWithoutChildKeys();
        }
        if (childKeys.isEmpty() && json.childrenOf(value).length > 1) {
            boolean rows = Arrays.stream(json.childrenOf(value))
                    .allMatch(row -> json.kind(row) == Kind.OBJECT
                            && (json.childrenOf(row).length > 1 || json.has(row, List.of("path"), Kind.SCALAR)));
            return rows ? readTable(json.table(value)) : new PlainJson(json, options).byKeys(top);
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
        return readNested(roots, childKeys);
    }

    private Tree<String> readTable(Table table) {
        used = SharedOptions.TABLE_OPTIONS;
        return Tables.read(table, true, options, notes);
    }

    private Tree<String> readWithoutChildKeys() {
        boolean singleNode = json.kind(top) == Kind.OBJECT
                && (json.subtreeSize(top) == 1
                        || (NestedKeys.hasLabel(json, top)
                                && Arrays.stream(json.childrenOf(top))
                                        .allMatch(member -> NestedKeys.isMetadata(json, member))));
        return singleNode ? readNested(new int[] {top}, Set.of()) : new PlainJson(json, options).byKeys(top);
    }

    private Tree<String> readNested(int[] roots, Set<String> childKeys) {
        used = List.of(LABEL);
        hasCommonKey = childKeys.contains("children");
        Tree<String> tree = nested(roots, childKeys, options);
        List<Options> others = otherLabels(tree, roots[0]);
        // A field that tells the nodes apart beats a few types, or the first text, that many of them share.
        String key = json.name(Math.max(0, json.member(roots[0], NestedKeys.LABELS, Kind.SCALAR)));
        if (!others.isEmpty() && (key.isEmpty() || key.equals("type")) && hasFewLabels(tree)) {
            notes.accept(
                    "took the labels from " + Names.quote(others.get(0).get(LABEL)) + "; `label` chooses another key");
            tree = nested(roots, childKeys, options.with(others.get(0)));
        } else {
            Guesses.in(notes).tookLabels(others);
        }
        return Auspice.withLengths(tree, json, roots[0]);
    }

    private static boolean hasFewLabels(Tree<String> tree) {
        long labels =
                IntStream.range(0, tree.size()).mapToObj(tree::label).distinct().count();
        return labels <= Math.min(MAX_TYPES_OF_THINGS, tree.size() / 2);
    }

    /** A root's {@code name}, which is what Espalier writes, is no guess. */
    private List<Options> otherLabels(Tree<String> tree, int root) {
        boolean named = json.key(Math.max(0, json.member(root, NestedKeys.NAMES, Kind.SCALAR)))
                .equals("name");
        IntStream scalars = Arrays.stream(json.childrenOf(root)).filter(member -> !json.isContainer(member));
        return named || options.isSet(LABEL) ? List.of() : CommonFields.otherLabels(scalars.mapToObj(json::name), tree);
    }

    /** A guessed key that gives one level, with named objects left over, means that each level has a key of its own. */
    private Tree<String> nested(int[] roots, Set<String> childKeys, Options given) {
        Tree<String> tree = new NestedJson(json, given).read(roots, childKeys);
        int name = json.member(roots[0], SharedOptions.labelKeys(given, NestedKeys.NAMES), Kind.SCALAR);
        if (hasCommonKey || tree.maxDepth() > 1 || name == JsonValues.NONE) {
            return tree;
        }
        boolean namesLeftOver = Arrays.stream(roots)
                .flatMap(root -> IntStream.range(root, root + json.subtreeSize(root)))
                .anyMatch(value -> json.kind(value) == Kind.SCALAR
                        && !json.isConsumed(value)
                        && json.key(value).equals(json.key(name)));
        if (!namesLeftOver) {
            return tree;
        }
        notes.accept(
                "read each object with the key " + Names.quote(json.name(name)) + " as a node; `by-keys` draws all");
        return new NestedJson(json, given).readNamed(roots, List.of(json.key(name)));
    }

    /** Returns whether an array is a table: its objects name their parents, and do not contain their children. */
    private boolean isTable(int array) {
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
