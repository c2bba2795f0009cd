package dev.espalier.formats;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Ints;
import dev.espalier.model.Attribute;
import dev.espalier.model.TreeBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Copies what a row says about its node, besides its place in the tree. */
final class RowDetails {
    private final Table table;
    private final int label;
    private final int lastName;
    private final int width;
    private final int height;
    private final int length;
    private final int[] dataColumns;
    private final boolean own;

    private final Map<String, String> fieldNames = new LinkedHashMap<>();

    /** The columns of the label, the id and the parent are not repeated as data; the tree learns their names instead. */
    RowDetails(Table table, int label, int id, int parent) {
        int[] structure = {id, parent};
        this.table = table;
        this.label = label;
        lastName = label != Table.NO_COLUMN && label == table.find(List.of("firstname"))
                ? table.find(List.of("lastname", "surname"))
                : Table.NO_COLUMN;
        width = table.find(List.of("width"), structure);
        height = table.find(List.of("height"), structure);
        length = table.find(Fields.LENGTHS, structure);
        own = table.isOwn();
        // Reshaping changes lengths, so a copy of them among the data would go stale.
        boolean measured = length != Table.NO_COLUMN
                && table.rows().stream()
                        .allMatch(row -> row.cell(length).isEmpty() || Fields.isNumber(row.cell(length)));
        name(measured ? length : Table.NO_COLUMN, "length");
        dataColumns = IntStream.range(0, table.headers().size())
                .filter(column -> !measured || column != length)
                .filter(column -> (column != label || lastName != Table.NO_COLUMN) && !Ints.contains(structure, column))
                .toArray();
        name(lastName == Table.NO_COLUMN ? label : Table.NO_COLUMN, "label");
        name(id, "id");
        name(parent, "parent");
    }

    private void name(int column, String field) {
        if (column != Table.NO_COLUMN) {
            fieldNames.put(table.headers().get(column), field);
        }
    }

    void copy(Table.Row row, TreeBuilder tree, int node) {
        fieldNames.forEach(tree::nameField);
        // A row without a label shows its id, unless its box is meant to be empty or we wrote it.
        if (label != Table.NO_COLUMN
                && (!row.cell(label).isEmpty() || !row.cell(width).isEmpty() || own)) {
            tree.set(
                    node,
                    Attribute.LABEL,
                    row.cell(lastName).isEmpty() ? row.cell(label) : row.cell(label) + " " + row.cell(lastName));
        }
        Fields.setSize(tree, node, row.cell(width), row.cell(height), row.line());
        Fields.setLength(tree, node, row.cell(length));
        if (dataColumns.length > 0) {
            ImmutableMap.Builder<String, String> data = ImmutableMap.builder();
            for (int i = 0; i < dataColumns.length && dataColumns[i] < row.length(); i++) {
                if (!row.cell(dataColumns[i]).isEmpty()) {
                    data.put(table.headers().get(dataColumns[i]), row.cell(dataColumns[i]));
                }
            }
            tree.set(node, Attribute.DATA, data.buildKeepingLast());
        }
    }
}
