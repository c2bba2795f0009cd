package dev.espalier.formats.table;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import dev.espalier.formats.common.ExpansionLimit;
import dev.espalier.formats.common.PathTree;
import dev.espalier.formats.common.SharedOptions;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.internal.Guesses;
import dev.espalier.model.text.Names;
import dev.espalier.model.text.NaturalOrder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a table with a column for each level. Leading empty cells may repeat the row above; others are skipped. */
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

    private static final Pattern ODD_SPACES = Pattern.compile("\\h{2,}+|[\\h&&[^ ]]|\u200B");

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
        // Any header is a level if another is its "sub", as in Region and Sub-region.
        Set<String> all = Set.copyOf(keys);
        int[] ranks = IntStream.range(0, keys.size())
                .filter(column -> isLevelKey(keys.get(column))
                        || all.contains("sub" + keys.get(column))
                        || (keys.get(column).startsWith("sub")
                                && all.contains(keys.get(column).substring("sub".length()))))
                .filter(column -> isLevelKey(keys.get(column))
                        || table.rows().stream().noneMatch(row -> Texts.isNumber(row.cell(column))))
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
        boolean guessed = !options.isSet(SharedOptions.LEVELS);
        Stream<List<String>> rowLevels = table.rows().stream()
                .map(row -> Arrays.stream(given).mapToObj(row::cell).toList());
        boolean ambiguous = rowLevels.distinct().count() < table.rows().size();
        IntSupplier names = () -> LabelColumn.ofText(table, given)
                .filter(column -> guessed && ambiguous && LabelColumn.isUnique(table, column))
                .boxed()
                .max(Comparator.comparing(
                        column -> Texts.toKey(table.headers().get(column)).endsWith("name")))
                .orElse(Table.NO_COLUMN);
        int label = table.givenOrGuessed(options, SharedOptions.LABEL, names);
        int[] levels = ambiguous && label != Table.NO_COLUMN ? Ints.concat(given, new int[] {label}) : given;
        if (guessed) {
            List<String> headers = Lists.transform(Ints.asList(levels), table.headers()::get);
            Guesses.in(notes)
                    .tookShape("read the columns " + Table.list(headers) + " as levels; `levels` chooses others");
        }
        boolean repeatsAbove = repeatsAbove(table, levels[0], notes);
        RowCopier copier = new RowCopier(table, label, Table.NO_COLUMN, Table.NO_COLUMN, notes);
        PathTree paths = new PathTree(options);
        long length = table.length();
        ExpansionLimit expansion = new ExpansionLimit(options, () -> length, "levels that repeat the row above");
        String[] current = new String[levels.length];
        Arrays.fill(current, "");
        Set<Integer> described = new HashSet<>();
        for (Table.Row row : table.rows()) {
            int first = IntStream.range(0, levels.length)
                    .filter(level -> !row.cell(levels[level]).isEmpty())
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            row.line(), 0, "this row has nothing in any level; fill one in, or remove it"));
            for (int level = repeatsAbove ? first : 0; level < levels.length; level++) {
                current[level] = plainSpaces(row.cell(levels[level]));
            }
            expansion.add(
                    Arrays.stream(current).mapToLong(name -> 1 + name.length()).sum(), row.line());
            List<String> path =
                    Arrays.stream(current).filter(name -> !name.isEmpty()).toList();
            int node = paths.add(path, "/", row.line());
            described.add(node);
            copier.copy(row, paths.nodes(), node);
        }
        if (described.size() < table.rows().size()) {
            notes.accept("merged " + Texts.count(table.rows().size() - described.size(), "row")
                    + " whose levels an earlier row has, and kept the last one's values; `label` tells them apart");
        }
        Tree<String> tree = paths.nodes().build();
        Set<String> siblings = new HashSet<>();
        IntStream.range(0, tree.size())
                .filter(node -> !siblings.add(tree.parent(node) + " " + ParentTable.looseForm(tree.label(node))))
                .findFirst()
                .ifPresent(node -> notes.accept(Names.quote(tree.label(node))
                        + " is spelt almost like a node beside it; if they are one, spell them alike"));
        return tree;
    }

    /** A table that writes its top level out again and again does not also leave it empty to mean "as above". */
    private static boolean repeatsAbove(Table table, int top, Consumer<String> notes) {
        List<Table.Row> empty =
                table.rows().stream().filter(row -> row.cell(top).isEmpty()).toList();
        int writtenAgain = table.rows().size()
                - empty.size()
                - ParentColumns.distinctValues(table, top).size();
        boolean repeats = writtenAgain < empty.size();
        if (!repeats && !empty.isEmpty()) {
            notes.accept("line " + empty.get(0).line() + " has nothing under " + table.quoted(top)
                    + ", so it and any like it start a tree of their own; fill the cell in to place it");
        }
        return repeats;
    }

    /** Makes spaces that look alike equal, so that they do not split one name into two nodes. */
    static String plainSpaces(String name) {
        return Texts.trim(
                ODD_SPACES.matcher(name).replaceAll(found -> found.group().equals("\u200B") ? "" : " "));
    }
}
