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
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * A table in which each row names its parent.
 *
 * @param table the rows
 * @param id the column that names the row's node
 * @param parent the column that names its parent
 */
record ParentTable(Table table, int id, int parent) {
    /** What databases and scripts write for no parent. A row with such an id is a parent like any other. */
    private static final Set<String> NO_PARENT =
            Set.of("", "null", "none", "nil", "na", "n/a", "nan", "\\n", "-", "-1", "#", "#n/a");

    private static final List<String> EDGE_HEADS = List.of("child", "children", "target", "to", "childid", "childname");
    private static final List<String> EDGE_LABELS = List.of("label", "edgelabel", "relation", "relationship");
    private static final List<String> EDGE_TAILS = List.of("source", "from");

    /** Normalizing and lowering the case take quadratic time on some letters. */
    private static final int LONGEST_RETYPED = 1000;

    Tree<String> read(Options options, Consumer<String> notes) {
        LinkGraph graph = new LinkGraph(options);
        boolean mayPointUp = EDGE_TAILS.contains(Texts.toKey(table.headers().get(parent)));
        boolean edgeList = mayPointUp
                || table.headers().get(id).startsWith("column ")
                || EDGE_HEADS.contains(Texts.toKey(table.headers().get(id)));
        int[] nodes = addNodes(graph, options, edgeList, mayPointUp, notes);
        int edgeLabel = mayPointUp ? table.find(EDGE_LABELS) : Table.NO_COLUMN;
        Supplier<Map<String, String>> idsByLooseForm = Suppliers.memoize(this::idsByLooseForm);
        BitSet linked = new BitSet();
        Set<String> respelt = new HashSet<>();
        Set<String> withoutRow = new LinkedHashSet<>();
        for (int number = 0; number < nodes.length; number++) {
            Table.Row row = table.rows().get(number);
            String above = row.cell(parent);
            if (!graph.has(above) && !above.isEmpty()) {
                String meant = idsByLooseForm.get().getOrDefault(looseForm(above), above);
                if (!meant.equals(above)
                        && !meant.equals(asWholeNumber(above))
                        && respelt.add(above)
                        && respelt.size() == 1) {
                    notes.accept("line " + row.line() + ": took the parent " + Names.quote(above) + " to mean "
                            + Names.quote(meant) + ", and any others like it");
                }
                above = meant;
            }
            boolean none = NO_PARENT.contains(Ascii.toLowerCase(above)) || (above.equals("0") && !edgeList);
            if (above.equals(row.cell(id)) || (none && !graph.has(above))) {
                continue;
            }
            if (!graph.has(above)) {
                withoutRow.add(above);
            }
            Link link = new Link(
                    graph.node(above, row.line()),
                    nodes[number],
                    true,
                    row.line(),
                    row.cell(edgeLabel).isEmpty()
                            ? null
                            : (tree, child) -> tree.set(child, Attribute.EDGE_LABEL, row.cell(edgeLabel)));
            // Of a person's managers, the first is the one in the chart.
            if (options.get(SharedOptions.CROSS_LINKS) && !edgeList && linked.get(link.to())) {
                graph.addCrossLink(link);
            } else {
                graph.addLink(link);
                linked.set(link.to());
            }
        }
        if (!edgeList && !withoutRow.isEmpty()) {
            notes.accept("added " + Texts.count(withoutRow.size(), "parent") + " that no row describes, such as "
                    + Names.quote(withoutRow.iterator().next()));
        }
        return graph.resolve(mayPointUp, notes);
    }

    /** Leaves out the forms that several ids share. */
    private Map<String, String> idsByLooseForm() {
        Map<String, String> ids = table.rows().stream()
                .collect(Collectors.toMap(
                        row -> looseForm(row.cell(id)),
                        row -> row.cell(id),
                        (one, other) -> one.equals(other) ? one : ""));
        ids.values().removeIf(String::isEmpty);
        return ids;
    }

    /** What is left of a name when it is typed again with other capitals, accents composed otherwise, or a full stop. */
    private static String looseForm(String name) {
        if (name.length() > LONGEST_RETYPED) {
            return name;
        }
        return CharMatcher.is('.')
                .trimTrailingFrom(Normalizer.normalize(asWholeNumber(name), Normalizer.Form.NFKC)
                        .toLowerCase(Locale.ROOT));
    }

    /** A column of whole numbers with a gap in it comes out of a data frame as floats. */
    static String asWholeNumber(String cell) {
        return cell.endsWith(".0") || cell.endsWith(",0") ? cell.substring(0, cell.length() - 2) : cell;
    }

    /** Returns the node of each row. Where the rows are edges, a column of labels is theirs. */
    private int[] addNodes(
            LinkGraph graph, Options options, boolean edgeList, boolean rowsAreEdges, Consumer<String> notes) {
        int label = table.givenOrGuessed(
                options,
                SharedOptions.LABEL,
                () -> rowsAreEdges ? Table.NO_COLUMN : LabelColumn.find(table, id, parent));
        Supplier<Set<String>> parents = Suppliers.memoize(() -> ParentColumns.distinctValues(table, parent));
        boolean byName = !ParentColumns.isCodeKey(Texts.toKey(table.headers().get(id)));
        Set<String> namesakes = new LinkedHashSet<>();
        int[] nodes = new int[table.rows().size()];
        RowCopier details = new RowCopier(table, label, id, parent, notes);
        for (int number = 0; number < nodes.length; number++) {
            Table.Row row = table.rows().get(number);
            String name = row.cell(id);
            if (name.isEmpty()) {
                throw new InputException(
                        row.line(),
                        0,
                        "this row has nothing under "
                                + Names.quote(table.headers().get(id))
                                + "; give it an id, remove it, or name the right column with --id");
            }
            boolean known = graph.has(name);
            nodes[number] = graph.node(name, row.line());
            if (!known) {
                details.copy(row, graph.nodes(), nodes[number]);
            } else if (!edgeList
                    && !SharedOptions.allowsGraphs(options)
                    && byName
                    && !parents.get().contains(name)) {
                // Nobody refers to the name, so it need not be one node's: vacant posts, or two people called alike.
                namesakes.add(name);
                nodes[number] = graph.addDuplicate(name, row.line());
                details.copy(row, graph.nodes(), nodes[number]);
            } else if (!edgeList && !SharedOptions.allowsGraphs(options)) {
                long first = table.rows().stream()
                        .filter(other -> Texts.toNfc(other.cell(id)).equals(Texts.toNfc(name)))
                        .findFirst()
                        .orElseThrow()
                        .line();
                throw new InputException(
                        row.line(),
                        0,
                        "duplicate id " + Names.quote(name) + ", first used on line " + first
                                + "; make the ids unique, or use --spanning to keep one of its parents, or --cross-links to show all");
            }
        }
        if (!namesakes.isEmpty()) {
            notes.accept("rows with one name are nodes of their own, such as "
                    + Names.quote(namesakes.iterator().next())
                    + "; if they are one node with several parents, give --cross-links");
        }
        return nodes;
    }
}
