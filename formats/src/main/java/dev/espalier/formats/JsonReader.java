package dev.espalier.formats;

import com.google.auto.service.AutoService;
import dev.espalier.formats.JsonValues.Kind;
import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.data.DataTable;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.TreeReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads JSON at any depth: nested, <code>{"name": "a", "children": [...]}</code>, or flat, <code>[{"id": "a", "parent":
 * null}, ...]</code>. A node may have a {@code width} and {@code height}, and the {@code length} of the edge above it.
 */
@AutoService(TreeReader.class)
public final class JsonReader implements TreeReader {
    private static final Pattern COMMENTS = Pattern.compile("\\A(?:\\s*+(?:(?://|#).*+|/\\*(?s:.*?)\\*/))*+\\s*+");
    private static final Pattern START = Pattern.compile("\\s*+(?:\\[\\s*+)*+(?:\\{\\s*+[\"}]|\"[^\"]*+\"\\s*+[,\\]])");

    /** Creates the reader, which has no state. */
    public JsonReader() {}

    @Override
    public String id() {
        return "json";
    }

    @Override
    public List<String> extensions() {
        return List.of("json", "jsonl", "ndjson");
    }

    @Override
    public List<Option<?>> options() {
        return ReadOptions.OF_TABLES;
    }

    @Override
    public Match recognize(String head) {
        String start = COMMENTS.matcher(head).replaceFirst("");
        if (START.matcher(start).lookingAt() && !start.startsWith("\"")) {
            return Match.CERTAIN;
        }
        return start.startsWith("{") || start.matches("\\[\\s*]\\s*") ? Match.LIKELY : Match.NONE;
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        JsonValues json = new JsonValues(text, options);
        int top = json.within(0).length == 1 ? 1 : 0;
        Optional<Tree<String>> byIds = AdjacencyJson.read(json, top, options, notes);
        if (byIds.isPresent()) {
            return byIds.get();
        }
        int value = top;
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
        if (json.kind(value) != Kind.ARRAY || json.weight(value) == 1) {
            throw new InputException("this JSON holds no nodes; give an object with \"children\", or a list of rows");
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
            if (json.kind(value + 1) == Kind.OBJECT) {
                return Tables.read(json.table(value), true, options, notes);
            }
            throw new InputException(
                    "this list holds no objects; give one with \"children\", or rows with an id and a parent");
        }
        // "tree -J" ends with a summary.
        int[] roots = Arrays.stream(json.within(value))
                .filter(root -> !childKeys.contains("contents")
                        || !json.text(json.member(root, List.of("type"), Kind.SCALAR))
                                .equals("report"))
                .toArray();
        return nested(json, roots, childKeys, options, notes);
    }

    @Override
    public boolean readsTables() {
        return true;
    }

    @Override
    public DataTable readTable(Reader text, Options options) throws IOException {
        JsonValues json = new JsonValues(text, options);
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

    private static Tree<String> withoutChildKeys(JsonValues json, int top, Options options, Consumer<String> notes) {
        return JsonShape.hasLabel(json, top) || json.weight(top) == 1
                ? nested(json, new int[] {top}, Set.of(), options, notes)
                : new NestedJson(json, options).readKeys(top);
    }

    private static Tree<String> nested(
            JsonValues json, int[] roots, Set<String> childKeys, Options options, Consumer<String> notes) {
        for (Option<?> flatOnly : ReadOptions.OF_TABLES) {
            if (!flatOnly.equals(ReadOptions.LABEL) && options.isSet(flatOnly)) {
                notes.accept("--" + flatOnly.name() + " does not apply to nested JSON");
            }
        }
        return new NestedJson(json, options).read(roots, childKeys, notes);
    }

    /** Rows name their parents; nested objects sometimes do too, but they also hold their children. */
    private static boolean isFlat(JsonValues json, int array, Options options) {
        boolean namesParents = Stream.of(ReadOptions.PARENT, ReadOptions.PATH, ReadOptions.LEVELS)
                .anyMatch(options::isSet);
        for (int row : json.within(array)) {
            boolean hasHead = json.member(row, List.of("target", "to"), Kind.SCALAR) != JsonValues.NONE;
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
