package dev.espalier.formats.table;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Ints;
import dev.espalier.formats.common.CommonFields;
import dev.espalier.model.Attribute;
import dev.espalier.model.TreeBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Copies what a row says about its node, besides its place in the tree. */
public final class RowCopier {
    private final Table table;
    private final int label;
    private final int width;
    private final int height;
    private final int length;
    private final int[] dataColumns;
    private final boolean own;
    private final List<UnaryOperator<String>> readings = new ArrayList<>();
    private final Map<String, String> fieldNames = new LinkedHashMap<>();

    /** The columns of the label, the id, the parent and the length are not repeated as data; the tree learns their names instead. */
    public RowCopier(Table table, int label, int id, int parent, Consumer<String> notes) {
        this.table = table;
        this.label = label;
        own = table.isEspalierCsv();
        int[] structure = {label, id, parent};
        for (int column = 0; column < table.headers().size(); column++) {
            readings.add(
                    own || Ints.contains(structure, column)
                            ? cell -> cell
                            : NumberColumn.normalizer(
                                    table.rows(), column, table.headers().get(column), notes));
        }
        boolean ofParts = !own && describesParts(table);
        if (ofParts) {
            notes.accept(
                    "Width and Height were taken for the things' own, and are fields; to size the boxes, call the columns width and height");
        }
        width = ofParts ? Table.NO_COLUMN : table.find(List.of("width"), structure);
        height = ofParts ? Table.NO_COLUMN : table.find(List.of("height"), structure);
        length = ofParts ? Table.NO_COLUMN : table.find(CommonFields.LENGTHS, structure);
        // Reshaping changes lengths, so a copy of them among the data would go stale.
        boolean measured = length != Table.NO_COLUMN
                && table.rows().stream()
                        .allMatch(row -> row.cell(length).isEmpty() || CommonFields.isNumber(cell(row, length)));
        dataColumns = IntStream.range(0, table.headers().size())
                .filter(column -> !Ints.contains(structure, column) && !(measured && column == length))
                .toArray();
        name(measured ? length : Table.NO_COLUMN, "length");
        name(label, "label");
        name(id, "id");
        name(parent, "parent");
    }

    /** A box has two sides. A thing with a third, or with a weight, is a part, unless the headers are spelt as ours. */
    private static boolean describesParts(Table table) {
        return table.find(List.of("width")) != Table.NO_COLUMN
                && table.find(List.of("height")) != Table.NO_COLUMN
                && !table.headers().containsAll(List.of("width", "height"))
                && table.find(List.of("length", "depth", "thickness", "weight", "material", "quantity", "qty"))
                        != Table.NO_COLUMN;
    }

    private void name(int column, String field) {
        if (column != Table.NO_COLUMN) {
            fieldNames.put(table.headers().get(column), field);
        }
    }

    private String cell(Table.Row row, int column) {
        return column == Table.NO_COLUMN ? "" : readings.get(column).apply(row.cell(column));
    }

    /** Gives a node its row's label, size, length and data. */
    public void copy(Table.Row row, TreeBuilder tree, int node) {
        fieldNames.forEach(tree::nameField);
        // A row without a label shows its id, unless its box is meant to be empty or we wrote it.
        if (label != Table.NO_COLUMN
                && (!row.cell(label).isEmpty() || !row.cell(width).isEmpty() || own)) {
            tree.set(node, Attribute.LABEL, row.cell(label));
        }
        CommonFields.setSize(tree, node, cell(row, width), cell(row, height), row.line());
        CommonFields.setLength(tree, node, cell(row, length));
        if (dataColumns.length > 0) {
            ImmutableMap.Builder<String, String> data = ImmutableMap.builder();
            for (int i = 0; i < dataColumns.length && dataColumns[i] < row.length(); i++) {
                if (!row.cell(dataColumns[i]).isEmpty()) {
                    data.put(table.headers().get(dataColumns[i]), cell(row, dataColumns[i]));
                }
            }
            tree.set(node, Attribute.DATA, data.buildKeepingLast());
        }
    }
}
