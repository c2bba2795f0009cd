package dev.espalier.formats.table;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Ints;
import dev.espalier.formats.common.CommonFields;
import dev.espalier.model.Attribute;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.text.Cells;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Copies a row's label, size, length and other cells to its node. */
public final class RowCopier {
    private final Table table;
    private final int label;
    private final int width;
    private final int height;
    private final int length;
    private final int[] dataColumns;
    private final boolean espalierCsv;
    private final List<UnaryOperator<String>> normalizers = new ArrayList<>();
    private final Map<String, String> aliases = new LinkedHashMap<>();

    /** The label, id, parent and length columns are not copied as data. Their headers become field aliases. */
    public RowCopier(Table table, int label, int id, int parent, Consumer<String> notes) {
        this.table = table;
        this.label = label;
        espalierCsv = table.isEspalierCsv();
        int[] structure = {label, id, parent};
        for (int column = 0; column < table.headers().size(); column++) {
            String header = table.headers().get(column);
            boolean verbatim = espalierCsv || Ints.contains(structure, column);
            normalizers.add(verbatim ? cell -> cell : NumberColumn.normalizer(table.rows(), column, header, notes));
        }
        boolean partsList = !espalierCsv && isPartsList(table);
        if (partsList) {
            notes.accept(
                    "Width and Height were taken for the things' own, and are fields; to size the boxes, call the columns width and height");
        }
        width = partsList ? Table.NO_COLUMN : table.find(List.of("width"), structure);
        height = partsList ? Table.NO_COLUMN : table.find(List.of("height"), structure);
        length = partsList ? Table.NO_COLUMN : table.find(CommonFields.LENGTHS, structure);
        // Reshaping changes lengths, so a copy of them in the data would become out of date.
        boolean hasLengths = length != Table.NO_COLUMN
                && table.rows().stream()
                        .allMatch(row -> row.cell(length).isEmpty() || CommonFields.isNumber(length(row)));
        dataColumns = IntStream.range(0, table.headers().size())
                .filter(column -> !Ints.contains(structure, column) && !(hasLengths && column == length))
                .toArray();
        addAlias(hasLengths ? length : Table.NO_COLUMN, "length");
        addAlias(label, "label");
        addAlias(id, "id");
        addAlias(parent, "parent");
    }

    /**
     * Detects a parts list, whose Width and Height are not node sizes: it also has a column such as depth or weight.
     * The exact headers {@code width} and {@code height} always mean node sizes.
     */
    private static boolean isPartsList(Table table) {
        return table.find(List.of("width")) != Table.NO_COLUMN
                && table.find(List.of("height")) != Table.NO_COLUMN
                && !table.headers().containsAll(List.of("width", "height"))
                && table.find(List.of("length", "depth", "thickness", "weight", "material", "quantity", "qty"))
                        != Table.NO_COLUMN;
    }

    private void addAlias(int column, String field) {
        if (column != Table.NO_COLUMN) {
            aliases.put(table.headers().get(column), field);
        }
    }

    private String cell(Table.Row row, int column) {
        return column == Table.NO_COLUMN ? "" : normalizers.get(column).apply(row.cell(column));
    }

    private String length(Table.Row row) {
        String cell = cell(row, length);
        return cell.endsWith("%") ? Double.toString(Cells.number(cell)) : cell;
    }

    /** Gives a node its row's label, size, length and data. */
    public void copy(Table.Row row, TreeBuilder tree, int node) {
        aliases.forEach(tree::nameField);
        // A row without a label shows its id, unless it has a size or the table was written by Espalier.
        if (label != Table.NO_COLUMN
                && (!row.cell(label).isEmpty() || !row.cell(width).isEmpty() || espalierCsv)) {
            tree.set(node, Attribute.LABEL, row.cell(label));
        }
        CommonFields.setSize(tree, node, cell(row, width), cell(row, height), row.line());
        CommonFields.setLength(tree, node, length(row));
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
