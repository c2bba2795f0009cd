package dev.espalier.formats.table;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Suppliers;
import dev.espalier.formats.common.SharedOptions;
import dev.espalier.formats.common.Texts;
import dev.espalier.formats.graph.Link;
import dev.espalier.formats.graph.LinkGraph;
import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.text.Names;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Reads a table in which each row names its parent.
 *
 * @param table the rows
 * @param id the column that names the row's node
 * @param parent the column that names its parent
 */
record ParentTable(Table table, int id, int parent) {
    /** What databases and scripts write for "no parent". If a row has such an id, it is an ordinary parent. */
    private static final Set<String> NO_PARENT =
            Set.of("", "null", "none", "nil", "na", "n/a", "nan", "\\n", "-", "-1", "#", "#n/a");

    private static final List<String> TARGET_HEADERS =
            List.of("child", "children", "target", "to", "childid", "childname");
    private static final List<String> EDGE_LABELS = List.of("label", "edgelabel", "relation", "relationship");
    private static final List<String> SOURCE_HEADERS = List.of("source", "from");

    /** Longer names are matched exactly, because normalizing them can take quadratic time. */
    private static final int MAX_LOOSE_LENGTH = 1000;

    Tree<String> read(Options options, Consumer<String> notes) {
        LinkGraph graph = new LinkGraph(options);
        boolean mayPointUp = SOURCE_HEADERS.contains(Texts.toKey(table.headers().get(parent)));
        boolean edgeList = mayPointUp
                || table.headers().get(id).startsWith("column ")
                || TARGET_HEADERS.contains(Texts.toKey(table.headers().get(id)));
        int[] nodes = addNodes(graph, options, edgeList, mayPointUp, notes);
        // A list of edges may start at node 0. Where each row brings its label, there is no such node.
        boolean zeroIsANode = mayPointUp || (edgeList && !options.isSet(SharedOptions.LABEL));
        int edgeLabel = mayPointUp ? table.find(EDGE_LABELS) : Table.NO_COLUMN;
        Supplier<Map<String, String>> idsByLooseForm = Suppliers.memoize(this::idsByLooseForm);
        BitSet hasParent = new BitSet();
        Set<String> misspelt = new HashSet<>();
        Set<String> withoutRow = new LinkedHashSet<>();
        for (int index = 0; index < nodes.length; index++) {
            Table.Row row = table.rows().get(index);
            String parentId = row.cell(parent);
            if (!graph.has(parentId) && !parentId.isEmpty()) {
                String corrected = idsByLooseForm.get().getOrDefault(looseForm(parentId), parentId);
                if (!corrected.equals(parentId)
                        && !corrected.equals(asWholeNumber(parentId))
                        && misspelt.add(parentId)
                        && misspelt.size() == 1) {
                    notes.accept("line " + row.line() + ": took the parent " + Names.quote(parentId) + " to mean "
                            + Names.quote(corrected) + ", and any others like it");
                }
                parentId = corrected;
            }
            boolean meansNoParent =
                    NO_PARENT.contains(Ascii.toLowerCase(parentId)) || (parentId.equals("0") && !zeroIsANode);
            if (parentId.equals(row.cell(id)) || (meansNoParent && !graph.has(parentId))) {
                continue;
            }
            if (!graph.has(parentId)) {
                withoutRow.add(parentId);
            }
            String text = row.cell(edgeLabel);
            Link.Details details = text.isEmpty() ? null : (tree, child) -> tree.set(child, Attribute.EDGE_LABEL, text);
            Link link = new Link(graph.node(parentId, row.line()), nodes[index], true, row.line(), details);
            // If a node has several parents, the first is its parent in the tree and the others are cross-links.
            if (options.get(SharedOptions.CROSS_LINKS) && !edgeList && hasParent.get(link.to())) {
                graph.addCrossLink(link);
            } else {
                graph.addLink(link);
                hasParent.set(link.to());
            }
        }
        if (!edgeList && !withoutRow.isEmpty()) {
            notes.accept("added " + Texts.count(withoutRow.size(), "parent") + " that no row describes, such as "
                    + Names.quote(withoutRow.iterator().next()));
        }
        return graph.resolve(mayPointUp, notes);
    }

    /** Maps the loose form of each id to that id. Forms that several ids share are left out. */
    private Map<String, String> idsByLooseForm() {
        Map<String, String> ids = table.rows().stream()
                .collect(Collectors.toMap(
                        row -> looseForm(row.cell(id)),
                        row -> row.cell(id),
                        (one, other) -> one.equals(other) ? one : ""));
        ids.values().removeIf(String::isEmpty);
        return ids;
    }

    /** Normalizes a name for matching, so that case, spaces, Unicode form and a final full stop do not matter. */
    static String looseForm(String name) {
        if (name.length() > MAX_LOOSE_LENGTH) {
            return name;
        }
        return CharMatcher.is('.')
                .trimTrailingFrom(
                        Normalizer.normalize(asWholeNumber(LevelColumns.plainSpaces(name)), Normalizer.Form.NFKC)
                                .toLowerCase(Locale.ROOT));
    }

    /** Drops a final ".0" or ".00", which a data frame adds to all integers in a column that has a missing value. */
    static String asWholeNumber(String cell) {
        int point = cell.length() - (cell.endsWith("00") ? 3 : 2);
        return cell.endsWith("0") && (cell.startsWith(".", point) || cell.startsWith(",", point))
                ? cell.substring(0, point)
                : cell;
    }

    /** Returns the node of each row. If the rows are edges, a label column labels the edges and not the nodes. */
    private int[] addNodes(
            LinkGraph graph, Options options, boolean edgeList, boolean rowsAreEdges, Consumer<String> notes) {
        IntSupplier guess = () -> rowsAreEdges ? Table.NO_COLUMN : LabelColumn.find(table, id, parent);
        int label = LabelColumn.choose(table, options, notes, guess, id, parent);
        Supplier<Set<String>> parents = Suppliers.memoize(() -> ParentColumns.distinctValues(table, parent));
        boolean idsAreNames =
                !ParentColumns.isCodeKey(Texts.toKey(table.headers().get(id)));
        boolean needsUniqueIds = !edgeList && !SharedOptions.allowsGraphs(options);
        Set<String> duplicates = new LinkedHashSet<>();
        int[] nodes = new int[table.rows().size()];
        RowCopier copier = new RowCopier(table, label, id, parent, notes);
        for (int index = 0; index < nodes.length; index++) {
            Table.Row row = table.rows().get(index);
            String name = row.cell(id);
            if (name.isEmpty()) {
                throw new InputException(
                        row.line(),
                        0,
                        "this row has nothing under "
                                + Names.quote(table.headers().get(id))
                                + "; give it an id, remove it, or name the right column with `id`");
            }
            boolean known = graph.has(name);
            nodes[index] = graph.node(name, row.line());
            if (!known) {
                copier.copy(row, graph.nodes(), nodes[index]);
            } else if (needsUniqueIds && idsAreNames && !parents.get().contains(name)) {
                // No row has this name as its parent, so it may repeat: vacant posts, or two people with one name.
                duplicates.add(name);
                nodes[index] = graph.addDuplicate(name, row.line());
                copier.copy(row, graph.nodes(), nodes[index]);
            } else if (needsUniqueIds) {
                long first = table.rows().stream()
                        .filter(other -> Texts.toNfc(other.cell(id)).equals(Texts.toNfc(name)))
                        .findFirst()
                        .orElseThrow()
                        .line();
                throw new InputException(
                        row.line(),
                        0,
                        "duplicate id " + Names.quote(name) + ", first used on line " + first
                                + "; make the ids unique, or use `spanning` to keep one of its parents, or `cross-links` to show all");
            }
        }
        if (!duplicates.isEmpty()) {
            notes.accept("rows with one name are nodes of their own, such as "
                    + Names.quote(duplicates.iterator().next())
                    + "; if they are one node with several parents, give `cross-links`");
        }
        return nodes;
    }
}
