package dev.espalier.formats.table;

import com.google.common.primitives.Ints;
import dev.espalier.formats.common.IndentTree;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.Attribute;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Guesses;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Reads a table whose rows are in preorder and show their depth, such as a bill of materials. */
record DepthColumn(Table table, Options options, Consumer<String> notes) {
    private static final List<String> HEADERS = List.of("level", "depth", "indent", "lvl", "bomlevel", "outlinelevel");
    private static final int NONE = Table.NO_COLUMN;

    /** Returns empty unless the depths are whole numbers that start at their minimum and never skip a level. */
    Optional<Tree<String>> byNumbers() {
        int column = table.find(HEADERS);
        double[] depths = table.rows().stream()
                .mapToDouble(row -> Texts.parseNumber(row.cell(column)))
                .toArray();
        boolean validDepths = IntStream.range(0, depths.length)
                .allMatch(i ->
                        depths[i] % 1 == 0 && depths[i] >= depths[0] && (i == 0 || depths[i] <= depths[i - 1] + 1));
        int label = validDepths
                ? LabelColumn.choose(table, options, notes, () -> LabelColumn.find(table, column), column)
                : NONE;
        return label == NONE
                ? Optional.empty()
                : read(
                        row -> (int) (Texts.parseNumber(row.cell(column)) - depths[0]),
                        label,
                        NONE,
                        "the column " + table.quoted(column));
    }

    /** Takes the first column of text whose indents differ. A single space is a slip. */
    Optional<Tree<String>> byIndents() {
        for (int column : LabelColumn.ofText(table).toArray()) {
            int[] indents =
                    table.rows().stream().mapToInt(row -> row.indent(column)).toArray();
            if (indents[0] == Ints.min(indents) && Ints.max(indents) > indents[0] + 1) {
                int label = LabelColumn.choose(table, options, notes, () -> column);
                return read(row -> row.indent(column), label, NONE, "the indents under " + table.quoted(column));
            }
        }
        return Optional.empty();
    }

    /** Takes the first column of codes in which each extends its parent's, as in 31, 311, 3111, 312. */
    Optional<Tree<String>> byCodes() {
        for (int column = 0; column < table.headers().size(); column++) {
            int id = column;
            if (areNestedCodes(table.rows().stream().map(row -> row.cell(id)).toList())) {
                int label = LabelColumn.choose(table, options, notes, () -> LabelColumn.find(table, id), id);
                return read(
                        row -> row.cell(id).length(),
                        label,
                        id,
                        "the codes under " + table.quoted(id) + ", each of which extends its parent's");
            }
        }
        return Optional.empty();
    }

    private static boolean areNestedCodes(List<String> codes) {
        Deque<String> open = new ArrayDeque<>();
        int nested = 0;
        for (String code : codes) {
            while (!open.isEmpty() && open.peek().length() >= code.length()) {
                open.pop();
            }
            if (!code.matches("[A-Z\\d]++")
                    || !(open.isEmpty() ? code.length() == codes.get(0).length() : code.startsWith(open.peek()))) {
                return false;
            }
            nested += open.isEmpty() ? 0 : 1;
            open.push(code);
        }
        // The numbers 1, 10, 11, 2 are only sorted as text.
        Set<String> distinct = Set.copyOf(codes);
        return distinct.size() == codes.size()
                && nested > 1
                && 2 * nested >= codes.size()
                && !IntStream.range(1, codes.size()).mapToObj(Integer::toString).allMatch(distinct::contains);
    }

    private Optional<Tree<String>> read(ToIntFunction<Table.Row> depth, int label, int id, String source) {
        Guesses.in(notes)
                .tookShape("took each row's depth from " + source
                        + "; `parent`, `path` or `levels` reads the table another way");
        RowCopier copier = new RowCopier(table, label, id, NONE, notes);
        IndentTree tree = new IndentTree(options);
        for (Table.Row row : table.rows()) {
            int node = tree.add(depth.applyAsInt(row), row.cell(id), row.line());
            if (id != NONE) {
                tree.nodes().set(node, Attribute.ID, row.cell(id));
            }
            copier.copy(row, tree.nodes(), node);
        }
        return Optional.of(tree.build());
    }
}
