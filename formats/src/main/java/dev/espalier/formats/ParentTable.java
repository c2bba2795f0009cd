package dev.espalier.formats;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Suppliers;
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
    private static final List<String> EDGE_TAILS = List.of("source", "from");

    /** Normalizing and lowering the case take quadratic time on some letters. */
    private static final int LONGEST_RETYPED = 1000;

    Tree<String> read(Options options, Consumer<String> notes) {
        LinkGraph graph = new LinkGraph(options);
        boolean mayPointUp = EDGE_TAILS.contains(Words.key(table.headers().get(parent)));
        boolean edgeList = mayPointUp
                || table.headers().get(id).startsWith("column ")
                || EDGE_HEADS.contains(Words.key(table.headers().get(id)));
        addNodes(graph, options, edgeList);
        Supplier<Map<String, String>> idsByLooseForm = Suppliers.memoize(this::idsByLooseForm);
        BitSet linked = new BitSet();
        Set<String> respelt = new HashSet<>();
        Set<String> withoutRow = new LinkedHashSet<>();
        for (Table.Row row : table.rows()) {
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
                    graph.node(above, row.line()), graph.node(row.cell(id), row.line()), true, row.line(), null);
            // Of a person's managers, the first is the one in the chart.
            if (options.get(ReadOptions.CROSS_LINKS) && !edgeList && linked.get(link.to())) {
                graph.crossLink(link);
            } else {
                graph.link(link);
                linked.set(link.to());
            }
        }
        if (!edgeList && !withoutRow.isEmpty()) {
            notes.accept("added " + Words.count(withoutRow.size(), "parent") + " that no row describes, such as "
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

    private void addNodes(LinkGraph graph, Options options, boolean edgeList) {
        int label = table.chosen(options, ReadOptions.LABEL, () -> LinkColumns.label(table, id, parent));
        RowDetails details = new RowDetails(table, label, id, parent);
        for (Table.Row row : table.rows()) {
            String name = row.cell(id);
            if (name.isEmpty()) {
                throw new InputException(
                        row.line(),
                        0,
                        "this row has nothing under "
                                + Names.quote(table.headers().get(id))
                                + "; give it an id, remove it, or name the right column with --id");
            }
            if (!graph.has(name)) {
                details.copy(row, graph.nodes(), graph.node(name, row.line()));
            } else if (!edgeList && !ReadOptions.spans(options)) {
                long first = table.rows().stream()
                        .filter(other -> other.cell(id).equals(name))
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
    }
}
