package dev.espalier.model.data;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Strings;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Sets;
import com.google.common.primitives.Longs;
import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.ColumnOrder;
import dev.espalier.model.text.Names;
import dev.espalier.model.text.Numbers;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table of text that can be joined to a tree, which adds its columns to the nodes as {@link Fields}. */
public final class DataTable {
    /** The column that identifies the nodes; by default the one that matches the most nodes. */
    public static final Option<String> KEY =
            Option.text("key", "The data's column that names the nodes; by default the one that matches most.");

    /** A regular expression. Only its first group, or else its whole match, in a label is compared with the key. */
    public static final Option<String> MATCH =
            Option.text("match", "Compare only this regular expression's first group of each label.");

    private static final int MAX_EXAMPLES = 3;

    private final List<String> headers;
    private final List<List<String>> rows;

    /** Creates a table. A row may have fewer cells than there are headers, but not more. */
    public DataTable(List<String> headers, List<List<String>> rows) {
        checkArgument(
                rows.stream().allMatch(row -> row.size() <= headers.size()),
                "a row has more cells than there are headers");
        this.headers = List.copyOf(headers);
        this.rows = rows.stream().map(List::copyOf).toList();
    }

    /** Returns the names of its columns. */
    public List<String> headers() {
        return headers;
    }

    /**
     * Returns a tree in which each row is added to the data of the nodes whose id or label equals the row's key. An
     * underscore matches a space. If no whole label matches, its parts between {@code |}, {@code /} or {@code _} are
     * tried, with a note. Values that a node already has are kept.
     *
     * @param options may have {@link #KEY} and {@link #MATCH}; any other is ignored with a warning
     * @param notes receives warnings, such as of rows and leaves that found no match
     * @throws InputException if no row matches, or two different rows match one node
     */
    public <N> Tree<N> joinTo(Tree<N> tree, Options options, Consumer<String> notes) {
        for (Option<?> option : Sets.difference(options.given(), Set.of(KEY, MATCH))) {
            notes.accept("`" + option.name() + "` is not an option for joining a table, and was ignored");
        }
        ListMultimap<String, Integer> nodesByName = nodesByName(tree, options);
        int key = options.isSet(KEY) ? column(options.get(KEY)) : bestKeyColumn(nodesByName);
        PartMatch byPart = options.isSet(MATCH) || namesANode(tree, nodesByName, key)
                ? null
                : bestPart(tree, options.isSet(KEY) ? key : Tree.NONE);
        if (byPart != null) {
            nodesByName = nodesByPart(tree, byPart.part);
            key = byPart.column;
            notes.accept("no whole label matches, so the column " + Names.quote(headers.get(key)) + " was matched with "
                    + byPart.part.describe() + "; `key` and `match` choose others");
        }
        int[] rowOf = new int[tree.size()];
        Arrays.fill(rowOf, Tree.NONE);
        List<String> unmatchedKeys = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            List<Integer> nodes = nodesByName.get(normalize(cell(row, key)));
            if (nodes.isEmpty()) {
                unmatchedKeys.add(cell(row, key));
            }
            for (int node : nodes) {
                requireEqualRows(tree.describe(node), rowOf[node], row, key);
                rowOf[node] = row;
            }
        }
        List<String> unmatchedLeaves = IntStream.range(0, tree.size())
                .filter(node -> tree.isLeaf(node) && rowOf[node] == Tree.NONE)
                .mapToObj(node -> tree.label(node).isEmpty() ? tree.id(node) : tree.label(node))
                .toList();
        if (unmatchedKeys.size() == rows.size()) {
            throw new InputException("no row names a node: the column " + Names.quote(headers.get(key)) + " has "
                    + examples(unmatchedKeys) + ", and the leaves are " + examples(unmatchedLeaves)
                    + "; give `key`, or `match` for a part of the label");
        }
        if (nodesByName.get(normalize(headers.get(key))).stream()
                .anyMatch(node -> tree.isLeaf(node) && rowOf[node] == Tree.NONE)) {
            notes.accept("the header " + Names.quote(headers.get(key))
                    + " names a leaf; if the table has no line of headers, add one");
        }
        report(unmatchedKeys, "rows that name no node", notes);
        report(unmatchedLeaves, "leaves without a row", notes);
        List<String> clashes =
                headers.stream().filter(Fields.dataNames(tree)::contains).toList();
        report(clashes, "columns that the tree has too, whose own values stay", notes);
        return ColumnOrder.withHeaders(tree, headers)
                .with(
                        Attribute.DATA,
                        node -> rowOf[node] == Tree.NONE
                                ? tree.get(Attribute.DATA, node)
                                : mergeRow(Fields.data(tree, node), rowOf[node]));
    }

    private static ListMultimap<String, Integer> nodesByName(Tree<?> tree, Options options) {
        Regex pattern = options.isSet(MATCH) ? new Regex(options.get(MATCH)) : null;
        ListMultimap<String, Integer> nodes = ArrayListMultimap.create(tree.size(), 1);
        for (int node = 0; node < tree.size(); node++) {
            String label = normalize(pattern == null ? tree.label(node) : matchedPart(tree.label(node), pattern));
            String id = pattern == null ? normalize(Strings.nullToEmpty(tree.get(Attribute.ID, node))) : "";
            if (!label.isEmpty()) {
                nodes.put(label, node);
            }
            if (!id.isEmpty() && !id.equals(label)) {
                nodes.put(id, node);
            }
        }
        return nodes;
    }

    /** An inner node's number does not count: a support value may equal any measurement by chance. */
    private boolean namesANode(Tree<?> tree, ListMultimap<String, Integer> nodesByName, int key) {
        return keys(key).stream()
                .anyMatch(name ->
                        nodesByName.get(name).stream().anyMatch(node -> tree.isLeaf(node) || !Numbers.isNumber(name)));
    }

    /**
     * Returns the part and column that match most, if they cover half of the rows or of the leaves. Numbers match by
     * chance too easily, so they count only in the first column or the given one.
     */
    private @Nullable PartMatch bestPart(Tree<?> tree, int givenColumn) {
        List<String> labels = IntStream.range(0, tree.size())
                .filter(tree::isLeaf)
                .mapToObj(tree::label)
                .toList();
        List<Set<String>> keys = IntStream.range(0, headers.size())
                .mapToObj(column -> givenColumn == Tree.NONE || column == givenColumn ? keys(column) : Set.<String>of())
                .toList();
        PartMatch best = null;
        long most = 0;
        for (LabelPart part : LabelPart.candidates(labels)) {
            Multiset<String> pieces = HashMultiset.create(Lists.transform(labels, label -> normalize(part.of(label))));
            for (int column = 0; column < keys.size(); column++) {
                boolean numbersCount = column == 0 || column == givenColumn;
                List<String> matched = keys.get(column).stream()
                        .filter(name -> pieces.contains(name) && (numbersCount || !Numbers.isNumber(name)))
                        .toList();
                int leaves = matched.stream().mapToInt(pieces::count).sum();
                if (matched.size() > most && (2 * matched.size() >= rows.size() || 2 * leaves >= labels.size())) {
                    best = new PartMatch(part, column);
                    most = matched.size();
                }
            }
        }
        return best;
    }

    private static ListMultimap<String, Integer> nodesByPart(Tree<?> tree, LabelPart part) {
        ListMultimap<String, Integer> nodes = ArrayListMultimap.create(tree.size(), 1);
        for (int node = 0; node < tree.size(); node++) {
            nodes.put(normalize(part.of(tree.label(node))), node);
        }
        nodes.removeAll("");
        return nodes;
    }

    private Set<String> keys(int column) {
        return IntStream.range(0, rows.size())
                .mapToObj(row -> normalize(cell(row, column)))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
    }

    private static String matchedPart(String label, Regex pattern) {
        return pattern.find(label)
                .map(found -> found.group(Math.min(1, found.groupCount())))
                .orElse("");
    }

    private static String normalize(String name) {
        return Normalizer.normalize(name.replace('_', ' ').strip(), Normalizer.Form.NFC);
    }

    private int column(String name) {
        int column =
                headers.contains(name) ? headers.indexOf(name) : Iterables.indexOf(headers, name::equalsIgnoreCase);
        if (column < 0) {
            throw new InputException(
                    "`key` names no column: " + Names.quote(name) + "; " + Names.suggest(name, headers));
        }
        return column;
    }

    /** Counts distinct matches, so that a column of parents or groups does not win by repeating a few names. */
    private int bestKeyColumn(ListMultimap<String, Integer> nodesByName) {
        long[] matches = IntStream.range(0, headers.size())
                .mapToLong(column ->
                        keys(column).stream().filter(nodesByName::containsKey).count())
                .toArray();
        return Longs.indexOf(matches, Longs.max(matches));
    }

    private void requireEqualRows(String node, int earlierRow, int row, int key) {
        for (int column = 0; earlierRow != Tree.NONE && column < headers.size(); column++) {
            if (column != key && !cell(earlierRow, column).equals(cell(row, column))) {
                throw new InputException("the rows " + (earlierRow + 1) + " and " + (row + 1) + " both name " + node
                        + ", and differ under " + Names.quote(headers.get(column))
                        + "; remove one, or give another `key`");
            }
        }
    }

    private Map<String, String> mergeRow(Map<String, String> existing, int row) {
        Map<String, String> data = new LinkedHashMap<>(existing);
        for (int column = 0; column < headers.size(); column++) {
            if (!cell(row, column).isEmpty()) {
                data.putIfAbsent(headers.get(column), cell(row, column));
            }
        }
        return ImmutableMap.copyOf(data);
    }

    private String cell(int row, int column) {
        return column < rows.get(row).size() ? rows.get(row).get(column) : "";
    }

    private static void report(List<String> names, String what, Consumer<String> notes) {
        if (!names.isEmpty()) {
            notes.accept(what + ": " + names.size() + (names.size() > MAX_EXAMPLES ? ", such as " : ", namely ")
                    + examples(names));
        }
    }

    private static String examples(List<String> names) {
        return names.stream().limit(MAX_EXAMPLES).map(Names::quote).collect(Collectors.joining(", "));
    }

    private record PartMatch(LabelPart part, int column) {}
}
