package dev.espalier.formats.xml;

import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.table.ParentColumns;
import dev.espalier.formats.table.Table;
import dev.espalier.model.Tree;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A table as databases export it: elements of one name, whose attributes or inner elements are the cells. */
final class XmlRows {
    private static final int MOST_COLUMNS = 200;

    private XmlRows() {}

    /** Returns nothing unless the elements are such a table, with a column of parents. {@code lines} has each element's. */
    static Optional<Table> table(Tree<String> elements, List<Long> lines) {
        if (elements.maxDepth() > 2 || elements.childCount(0) < 2) {
            return Optional.empty();
        }
        Set<String> headers = new LinkedHashSet<>();
        Map<Integer, Map<String, String>> rows = new LinkedHashMap<>();
        for (int row = 1; row < elements.size(); row = elements.subtreeEnd(row)) {
            Map<String, String> cells = new LinkedHashMap<>(CommonFields.data(elements, row));
            for (int cell = row + 1; cell < elements.subtreeEnd(row); cell++) {
                if (cells.put(
                                elements.label(cell),
                                CommonFields.data(elements, cell).getOrDefault("text", ""))
                        != null) {
                    return Optional.empty();
                }
            }
            headers.addAll(cells.keySet());
            rows.put(row, cells);
            if (!elements.label(row).equals(elements.label(1)) || headers.size() > MOST_COLUMNS) {
                return Optional.empty();
            }
        }
        return !ParentColumns.hasParentColumn(headers)
                ? Optional.empty()
                : Optional.of(new Table(
                        List.copyOf(headers),
                        rows.entrySet().stream()
                                .map(row -> new Table.Row(
                                        headers.stream()
                                                .map(header -> row.getValue().getOrDefault(header, ""))
                                                .toArray(String[]::new),
                                        lines.get(row.getKey())))
                                .toList()));
    }
}
