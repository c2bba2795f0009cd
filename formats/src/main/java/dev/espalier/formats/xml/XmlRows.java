package dev.espalier.formats.xml;

import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.common.SharedOptions;
import dev.espalier.formats.common.SkippedItems;
import dev.espalier.formats.common.Texts;
import dev.espalier.formats.table.ParentColumns;
import dev.espalier.formats.table.Table;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a table as databases export it: a row is an element, and its attributes and child elements are the cells. */
final class XmlRows {
    private static final int MAX_COLUMNS = 200;

    private XmlRows() {}

    /** Returns empty unless elements form a table with a parent column. {@code lines} has each element's line. */
    static Optional<Table> table(Tree<String> elements, List<Long> lines, Options options, Consumer<String> notes) {
        String given = options.isSet(SharedOptions.PARENT) ? Texts.toKey(options.get(SharedOptions.PARENT)) : "";
        Predicate<String> isParent = header -> given.isEmpty()
                ? Texts.toKey(header).startsWith("parent")
                : Texts.toKey(header).equals(given);
        // The rows may lie at any depth, beside the first element that names its parent in an attribute.
        int holder = IntStream.range(1, elements.size())
                .filter(node ->
                        CommonFields.data(elements, node).keySet().stream().anyMatch(isParent))
                .map(elements::parent)
                .findFirst()
                .orElse(0);
        Set<String> headers = new LinkedHashSet<>();
        Map<Integer, Map<String, String>> rows = new LinkedHashMap<>();
        for (int row = holder + 1; row < elements.subtreeEnd(holder); row = elements.subtreeEnd(row)) {
            Map<String, String> cells = new LinkedHashMap<>(CommonFields.data(elements, row));
            for (int cell = row + 1; cell < elements.subtreeEnd(row); cell++) {
                String text = CommonFields.data(elements, cell).getOrDefault("text", "");
                boolean nests = !elements.isLeaf(cell) || elements.label(cell).equals(elements.label(row));
                if (nests || cells.put(elements.label(cell), text) != null) {
                    return Optional.empty();
                }
            }
            headers.addAll(cells.keySet());
            rows.put(row, cells);
            if (headers.size() > MAX_COLUMNS) {
                return Optional.empty();
            }
        }
        Optional<String> parent = headers.stream().filter(isParent).findFirst();
        boolean plain = holder == 0
                && rows.keySet().stream().map(elements::label).distinct().count() == 1;
        // Rows of several names, or deeper ones, must also refer to each other, unless the user has asked for them.
        Set<String> ids = rows.values().stream()
                .map(row -> row.getOrDefault("id", row.getOrDefault("name", "")))
                .filter(id -> !id.isEmpty())
                .collect(Collectors.toSet());
        boolean linked = parent.isPresent()
                && (!given.isEmpty()
                        || (ids.size() == rows.size()
                                && rows.values().stream()
                                        .anyMatch(row -> ids.contains(row.getOrDefault(parent.get(), "")))));
        if (rows.size() < 2 || !(linked || (plain && ParentColumns.hasParentColumn(headers)))) {
            return Optional.empty();
        }
        SkippedItems outside = new SkippedItems("element");
        IntStream.range(0, elements.size())
                .filter(node -> elements.subtreeEnd(node) <= holder || node >= elements.subtreeEnd(holder))
                .forEach(node -> outside.add(lines.get(node)));
        outside.report(notes);
        List<Table.Row> tableRows = new ArrayList<>();
        rows.forEach((row, cells) -> tableRows.add(new Table.Row(
                headers.stream().map(header -> cells.getOrDefault(header, "")).toArray(String[]::new),
                lines.get(row))));
        return Optional.of(new Table(List.copyOf(headers), tableRows));
    }
}
