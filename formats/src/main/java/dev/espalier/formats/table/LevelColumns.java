package dev.espalier.formats.table;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import dev.espalier.formats.common.ExpansionLimit;
import dev.espalier.formats.common.PathTree;
import dev.espalier.formats.common.SharedOptions;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.text.NaturalOrder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table with a column for each level. Empty cells are skipped, except that leading ones repeat the row above. */
final class LevelColumns {
    private static final Pattern NUMBERED =
            Pattern.compile("(?:level|tier|lvl|lv|l|h|depth|rank|category|cat|ebene|niveau|nivel)\\d++(?:name)?");
    private static final Set<String> RANKS = Set.of(
            "domain",
            "kingdom",
            "phylum",
            "division",
            "class",
            "order",
            "family",
            "genus",
            "species",
            "tribe",
            "category",
            "type",
            "group");

    private LevelColumns() {}

    static boolean isLevelKey(String key) {
        return NUMBERED.matcher(key).matches() || RANKS.contains(key.replaceFirst("^(?:sub|super|infra)++", ""));
    }

    /** Returns the columns that the user gave, or else those whose headers are numbered levels or a run of ranks. */
    static int[] find(Table table, Options options) {
        if (options.isSet(SharedOptions.LEVELS)) {
            return Splitter.on(',')
                    .splitToStream(options.get(SharedOptions.LEVELS))
                    .mapToInt(name -> table.columnNamed(SharedOptions.LEVELS, name))
                    .toArray();
        }
        List<String> keys = table.keys();
        int[] numbered = IntStream.range(0, keys.size())
                .filter(column -> NUMBERED.matcher(keys.get(column)).matches())
                .toArray();
        int[] ranks = IntStream.range(0, keys.size())
                .filter(column -> isLevelKey(keys.get(column)))
                .toArray();
        boolean ranked =
                ranks.length > 2 || (ranks.length == 2 && keys.get(ranks[1]).equals("sub" + keys.get(ranks[0])));
        if (numbered.length > 1) {
            return Arrays.stream(numbered)
                    .boxed()
                    .sorted(Comparator.comparing(
                            column -> CharMatcher.inRange('0', '9').retainFrom(keys.get(column)), NaturalOrder.TEXT))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
        if (ranked
                && rankOf(keys.get(ranks[0])) > rankOf(keys.get(ranks[ranks.length - 1]))
                && rankOf(keys.get(ranks[ranks.length - 1])) >= 0) {
            Ints.reverse(ranks);
        }
        return ranked ? ranks : new int[0];
    }

    /** Returns how far down a rank of biology is, or -1. */
    private static int rankOf(String key) {
        return List.of("domain", "kingdom", "phylum", "class", "order", "family", "tribe", "genus", "species")
                .indexOf(key);
    }

    /** Where rows share all their levels, their labels cannot name that one node, so they become a further level. */
    static Tree<String> read(Table table, int[] given, Options options, Consumer<String> notes) {
        int label = table.givenOrGuessed(options, SharedOptions.LABEL, () -> Table.NO_COLUMN);
        boolean shared = label != Table.NO_COLUMN
                && table.rows().stream()
                                .map(row ->
                                        Arrays.stream(given).mapToObj(row::cell).toList())
                                .distinct()
                                .count()
                        < table.rows().size();
        int[] levels = shared ? Ints.concat(given, new int[] {label}) : given;
        RowCopier details = new RowCopier(table, label, Table.NO_COLUMN, Table.NO_COLUMN, notes);
        PathTree paths = new PathTree(options);
        long length = table.length();
        ExpansionLimit expansion = new ExpansionLimit(options, () -> length, "levels that repeat the row above");
        String[] above = new String[levels.length];
        Arrays.fill(above, "");
        for (Table.Row row : table.rows()) {
            int first = IntStream.range(0, levels.length)
                    .filter(level -> !row.cell(levels[level]).isEmpty())
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            row.line(), 0, "this row has nothing in any level; fill one in, or remove it"));
            for (int level = first; level < levels.length; level++) {
                above[level] = row.cell(levels[level]);
            }
            expansion.add(
                    Arrays.stream(above).mapToLong(step -> 1 + step.length()).sum(), row.line());
            details.copy(
                    row,
                    paths.nodes(),
                    paths.add(
                            Arrays.stream(above).filter(step -> !step.isEmpty()).toList(), "/", row.line()));
        }
        return paths.nodes().build();
    }
}
