package dev.espalier.formats.table;

import dev.espalier.formats.common.Limits;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.Attribute;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads SciPy's linkage matrix. With n leaves, row i merges two clusters at a height into cluster n + i. */
final class LinkageMatrix {
    private static final int COLUMNS = 4;

    private LinkageMatrix() {}

    /** Returns empty unless every row merges two earlier, unmerged clusters, and gives the right number of leaves. */
    static Optional<Tree<String>> read(List<Table.Row> all, Options options) {
        List<Table.Row> rows =
                all.subList(Texts.isNumber(all.get(0).cell(0)) && !isColumnNumbers(all.get(0)) ? 0 : 1, all.size());
        if (rows.isEmpty() || rows.stream().anyMatch(row -> row.length() != COLUMNS)) {
            return Optional.empty();
        }
        int leaves = rows.size() + 1;
        int[] sizes = new int[2 * leaves - 1];
        double[] heights = new double[sizes.length];
        int[] children = new int[2 * rows.size()];
        Arrays.fill(sizes, 0, leaves, 1);
        for (int i = 0; i < children.length; i++) {
            int cluster = leaves + i / 2;
            double child = Texts.parseNumber(rows.get(i / 2).cell(i % 2));
            heights[cluster] = Texts.parseNumber(rows.get(i / 2).cell(2));
            if (!(child >= 0 && child < cluster && child % 1 == 0)
                    || sizes[(int) child] == 0
                    || Double.isNaN(heights[cluster])) {
                return Optional.empty();
            }
            children[i] = (int) child;
            sizes[cluster] += sizes[children[i]];
            sizes[children[i]] = 0;
            if (i % 2 == 1
                    && sizes[cluster] != Texts.parseNumber(rows.get(i / 2).cell(3))) {
                return Optional.empty();
            }
        }
        TreeBuilder tree = new TreeBuilder();
        Limits limits = new Limits(options);
        for (int node = 0; node < sizes.length; node++) {
            limits.addNode(tree, Tree.NONE, 0);
            tree.set(node, Attribute.ID, Integer.toString(node));
            tree.set(node, Attribute.LABEL, node < leaves ? Integer.toString(node) : null);
        }
        for (int i = 0; i < children.length; i++) {
            tree.setParent(children[i], leaves + i / 2);
            tree.setLength(children[i], heights[leaves + i / 2] - heights[children[i]]);
        }
        return Optional.of(tree.build());
    }

    /** pandas writes the column numbers as headers. */
    private static boolean isColumnNumbers(Table.Row row) {
        return IntStream.range(0, COLUMNS).allMatch(column -> row.cell(column).equals(Integer.toString(column)));
    }
}
