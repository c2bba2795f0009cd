package dev.espalier.formats.table;

import dev.espalier.formats.common.IndentTree;
import dev.espalier.formats.common.SharedOptions;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Reads a table whose rows are in preorder and have a column for their depth, such as a bill of materials. */
final class DepthColumn {
    private static final List<String> HEADERS = List.of("level", "depth", "indent", "lvl", "bomlevel");

    private DepthColumn() {}

    /** Returns empty unless the depths are whole numbers that start at their minimum and never skip a level. */
    static Optional<Tree<String>> read(Table table, Options options, Consumer<String> notes) {
        int column = table.find(HEADERS);
        double[] depths = table.rows().stream()
                .mapToDouble(row -> Texts.parseNumber(row.cell(column)))
                .toArray();
        boolean validDepths = IntStream.range(0, depths.length)
                .allMatch(i ->
                        depths[i] % 1 == 0 && depths[i] >= depths[0] && (i == 0 || depths[i] <= depths[i - 1] + 1));
        int label = validDepths
                ? table.givenOrGuessed(options, SharedOptions.LABEL, () -> LabelColumn.find(table, column))
                : Table.NO_COLUMN;
        if (label == Table.NO_COLUMN) {
            return Optional.empty();
        }
        RowCopier copier = new RowCopier(table, label, Table.NO_COLUMN, Table.NO_COLUMN, notes);
        IndentTree tree = new IndentTree(options);
        for (int i = 0; i < depths.length; i++) {
            Table.Row row = table.rows().get(i);
            copier.copy(row, tree.nodes(), tree.add((int) (depths[i] - depths[0]), "", row.line()));
        }
        return Optional.of(tree.build());
    }
}
