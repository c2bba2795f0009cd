package dev.espalier.formats.xml;

import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.table.ParentColumns;
import dev.espalier.formats.table.Table;
import dev.espalier.model.Tree;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads a table as databases export it: a row is an element, and its attributes and child elements are the cells. */
final class XmlRows {
    private static final int MAX_COLUMNS = 200;

    private XmlRows() {}

    /** Returns empty unless the elements form a table with a parent column. {@code lines} has each element's line. */
    static Optional<Table> table(Tree<String> elements, List<Long> lines) {
        if (elements.maxDepth() > 2 || elements.childCount(0) < 2) {
            return Optional.empty();
        }
        Set<String> headers = new LinkedHashSet<>();
        Map<Integer, Map<String, String>> rows = new LinkedHashMap<>();
        for (int row = 1; row < elements.size(); row = elements.subtreeEnd(row)) {
            Map<String, String> cells = new LinkedHashMap<>(CommonFields.data(elements, row));
            for (int cell = row + 1; cell < elements.subtreeEnd(row); cell++) {
                String text = CommonFields.data(elements, cell).getOrDefault("text", "");
                if (cells.put(elements.label(cell), text) != null) {
                    return Optional.empty();
                }
            }
            headers.addAll(cells.keySet());
            rows.put(row, cells);
            if (!elements.label(row).equals(elements.label(1)) || headers.size() > MAX_COLUMNS) {
                return Optional.empty();
            }
        }
        if (!ParentColumns.hasParentColumn(headers)) {
            return Optional.empty();
        }
        List<Table.Row> tableRows = new ArrayList<>();
        rows.forEach((row, cells) -> tableRows.add(new Table.Row(
                headers.stream().map(header -> cells.getOrDefault(header, "")).toArray(String[]::new),
                lines.get(row))));
        return Optional.of(new Table(List.copyOf(headers), tableRows));
    }
}
