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
import java.util.stream.Stream;

/** Reads a table with a column for each level. Leading empty cells repeat the row above; later ones are skipped. */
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

    /** Returns the columns that the user gave, or else those headed by numbered levels or by ranks such as "genus". */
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
        boolean hasRanks =
                ranks.length > 2 || (ranks.length == 2 && keys.get(ranks[1]).equals("sub" + keys.get(ranks[0])));
        if (numbered.length > 1) {
            return Arrays.stream(numbered)
                    .boxed()
                    .sorted(Comparator.comparing(
                            column -> CharMatcher.inRange('0', '9').retainFrom(keys.get(column)), NaturalOrder.TEXT))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
        if (hasRanks
                && rankOf(keys.get(ranks[0])) > rankOf(keys.get(ranks[ranks.length - 1]))
                && rankOf(keys.get(ranks[ranks.length - 1])) >= 0) {
            Ints.reverse(ranks);
        }
        return hasRanks ? ranks : new int[0];
    }

    /** Returns the position of a taxonomic rank, from the domain down, or -1. */
    private static int rankOf(String key) {
        return List.of("domain", "kingdom", "phylum", "class", "order", "family", "tribe", "genus", "species")
                .indexOf(key);
    }

    /** Reads the tree. If some rows agree in all levels, the label column becomes one more level to tell them apart. */
    static Tree<String> read(Table table, int[] given, Options options, Consumer<String> notes) {
        int label = table.givenOrGuessed(options, SharedOptions.LABEL, () -> Table.NO_COLUMN);
        Stream<List<String>> rowLevels = table.rows().stream()
                .map(row -> Arrays.stream(given).mapToObj(row::cell).toList());
        boolean ambiguous = label != Table.NO_COLUMN
                && rowLevels.distinct().count() < table.rows().size();
        int[] levels = ambiguous ? Ints.concat(given, new int[] {label}) : given;
        RowCopier copier = new RowCopier(table, label, Table.NO_COLUMN, Table.NO_COLUMN, notes);
        PathTree paths = new PathTree(options);
        long length = table.length();
        ExpansionLimit expansion = new ExpansionLimit(options, () -> length, "levels that repeat the row above");
        String[] current = new String[levels.length];
        Arrays.fill(current, "");
        for (Table.Row row : table.rows()) {
            int first = IntStream.range(0, levels.length)
                    .filter(level -> !row.cell(levels[level]).isEmpty())
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            row.line(), 0, "this row has nothing in any level; fill one in, or remove it"));
            for (int level = first; level < levels.length; level++) {
                current[level] = row.cell(levels[level]);
            }
            expansion.add(
                    Arrays.stream(current).mapToLong(name -> 1 + name.length()).sum(), row.line());
            List<String> path =
                    Arrays.stream(current).filter(name -> !name.isEmpty()).toList();
            copier.copy(row, paths.nodes(), paths.add(path, "/", row.line()));
        }
        return paths.nodes().build();
    }
}
