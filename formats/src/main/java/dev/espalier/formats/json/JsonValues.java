package dev.espalier.formats.json;

import dev.espalier.formats.common.ExpansionLimit;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.common.SkippedItems;
import dev.espalier.formats.common.Texts;
import dev.espalier.formats.table.Table;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.text.Names;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The values of JSON or YAML in flat arrays, in preorder. Which of them are nodes shows only once all keys have been
 * seen, and they come in any order. Value 0 is an array of everything at the top level, so JSON Lines reads too.
 */
final class JsonValues {
    static final int NONE = -1;

    /** Beyond this many values for each node allowed, the input cannot be within the limit in any sensible shape. */
    private static final int VALUES_PER_NODE = 64;

    private static final int LONGEST_PATH = 100;

    private final Map<String, String> plainKeys = new HashMap<>();
    private final ExpansionLimit expansion;
    private final Limits limits;
    private final BitSet taken = new BitSet();
    private Kind[] kinds = new Kind[64];
    private String[] names = new String[64];
    private String[] texts = new String[64];
    private int[] lines = new int[64];

    /** Just past a value's last descendant; while a value is open, its parent. */
    private int[] ends = new int[64];

    private int size;
    private int open;
    private long length;

    /** Begins a document, to which a parser adds. */
    JsonValues(Options options) {
        limits = new Limits(options);
        expansion = new ExpansionLimit(options, () -> length, "aliases, and keys that other rows lack");
        open = add(Kind.ARRAY, "", "", 0);
    }

    /** Says how long the text is so far, which what it repeats is held against. */
    void setCharactersRead(long characters) {
        length = characters;
    }

    boolean isInObject() {
        return kinds[open] == Kind.OBJECT;
    }

    /** Adds a value to the open one, and returns it. An object or an array is then the open one. */
    int append(Kind kind, String name, String text, int line) {
        limits.checkNodes(size / VALUES_PER_NODE, line);
        int value = add(kind, name, text, line);
        ends[value] = isContainer(value) ? open : size;
        open = isContainer(value) ? value : open;
        ends[0] = size;
        return value;
    }

    void close() {
        int parent = ends[open];
        ends[open] = size;
        open = parent;
    }

    /** Adds a finished value again under a name, or else, to merge it in, all that is within it. */
    void repeat(int value, String name, boolean merged, int line) {
        int first = merged ? value + 1 : value;
        int shift = size - first;
        for (int old = first, end = ends[value]; old < end; old++) {
            expansion.add(ExpansionLimit.ITEM_COST + names[old].length() + texts[old].length(), line);
            int copy = add(kinds[old], old == value ? name : names[old], texts[old], lines[old]);
            ends[copy] = ends[old] + shift;
        }
        ends[0] = size;
    }

    boolean isFinished(int value) {
        return ends[value] > value;
    }

    boolean isContainer(int value) {
        return kinds[value] == Kind.OBJECT || kinds[value] == Kind.ARRAY;
    }

    /** Returns a scalar as {@link #text} does, and counts it as read. */
    String consume(int value) {
        if (value != NONE) {
            taken.set(value);
        }
        return text(value);
    }

    /** Counts all of a value as read. */
    void consumeAll(int value) {
        taken.set(value, ends[value]);
    }

    /** Tells of the scalars that were not read, or refuses if that is nearly all. */
    void reportUnread(Consumer<String> notes) {
        SkippedItems unread = new SkippedItems("value");
        int total = 0;
        int named = 0;
        for (int value = 0; value < size; value++) {
            named = names[value].isEmpty() ? named : value;
            total += kinds[value] == Kind.SCALAR ? 1 : 0;
            if (kinds[value] == Kind.SCALAR && !taken.get(value)) {
                int place = named;
                unread.add(() ->
                        "under " + Names.quote(names[place]) + " on line " + lines[place] + "; --by-keys draws all");
            }
        }
        unread.report(total, "give --by-keys to draw the whole document", notes);
    }

    /**
     * Gives a member as fields. A list of scalars is one field. An object's members go by their own names, and those further
     * in by their paths. Lists of objects are not fields.
     */
    void flatten(int member, BiConsumer<String, String> fields) {
        Deque<Map.Entry<Integer, String>> pending = new ArrayDeque<>(List.of(Map.entry(member, names[member])));
        while (!pending.isEmpty()) {
            Map.Entry<Integer, String> next = pending.remove();
            int value = next.getKey();
            String path = next.getValue();
            if (kinds[value] == Kind.SCALAR) {
                fields.accept(path, consume(value));
            } else if (kinds[value] == Kind.OBJECT && path.length() < LONGEST_PATH) {
                for (int inner : childrenOf(value)) {
                    // Auspice wraps each attribute in an object with a value.
                    pending.add(Map.entry(
                            inner,
                            value == member
                                    ? names[inner]
                                    : names[inner].equals("value") ? path : path + "." + names[inner]));
                }
            } else if (kinds[value] == Kind.ARRAY
                    && subtreeSize(value) > 1
                    && IntStream.range(value, ends[value]).noneMatch(inner -> kinds[inner] == Kind.OBJECT)) {
                fields.accept(
                        path,
                        IntStream.range(value, ends[value])
                                .filter(inner -> kinds[inner] == Kind.SCALAR)
                                .mapToObj(this::consume)
                                .collect(Collectors.joining(", ")));
            }
        }
    }

    private int add(Kind kind, String name, String text, int line) {
        if (size == kinds.length) {
            int capacity = size + size / 2;
            kinds = Arrays.copyOf(kinds, capacity);
            names = Arrays.copyOf(names, capacity);
            texts = Arrays.copyOf(texts, capacity);
            lines = Arrays.copyOf(lines, capacity);
            ends = Arrays.copyOf(ends, capacity);
        }
        kinds[size] = kind;
        names[size] = name;
        texts[size] = text;
        lines[size] = line;
        return size++;
    }

    Kind kind(int value) {
        return kinds[value];
    }

    /** Returns the name under which an object holds the value; empty in an array. */
    String name(int value) {
        return names[value];
    }

    /** Returns the name as a {@linkplain Texts#toKey key}. */
    String key(int value) {
        return plainKeys.computeIfAbsent(names[value], Texts::toKey);
    }

    /** Returns a scalar as written; empty for anything else, and for {@link #NONE}. */
    String text(int value) {
        return value == NONE ? "" : texts[value];
    }

    int line(int value) {
        return lines[value];
    }

    /** Returns the number of values within a value, itself included. */
    int subtreeSize(int value) {
        return ends[value] - value;
    }

    /** Returns the members of an object or the elements of an array. */
    int[] childrenOf(int value) {
        int count = 0;
        for (int member = value + 1; member < ends[value]; member = ends[member]) {
            count++;
        }
        int[] members = new int[count];
        for (int i = 0; i < count; i++) {
            members[i] = i == 0 ? value + 1 : ends[members[i - 1]];
        }
        return members;
    }

    /** Returns the member of a kind that has the earliest of some keys, or {@link #NONE}. */
    int member(int object, List<String> keys, Kind kind) {
        int best = NONE;
        int bestRank = keys.size();
        for (int member = object + 1; member < ends[object]; member = ends[member]) {
            int rank = kinds[member] == kind ? keys.indexOf(key(member)) : NONE;
            if (rank != NONE && rank < bestRank) {
                best = member;
                bestRank = rank;
            }
        }
        return best;
    }

    boolean has(int object, List<String> keys, Kind kind) {
        return member(object, keys, kind) != NONE;
    }

    /** Returns the {@link #text} of the scalar member that has the earliest of some keys. */
    String scalar(int object, List<String> keys) {
        return text(member(object, keys, Kind.SCALAR));
    }

    /** Returns an array of objects as a table with a column for each field. */
    Table table(int array) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        List<Table.Row> rows = new ArrayList<>();
        for (int object : childrenOf(array)) {
            if (kinds[object] != Kind.OBJECT) {
                throw new InputException(
                        lines[object], 0, "this entry of the list is no object; write it as {\"id\": ...}");
            }
            List<String> cells = new ArrayList<>();
            BiConsumer<String, String> put = (name, text) -> {
                int column = columns.computeIfAbsent(name, any -> columns.size());
                while (cells.size() <= column) {
                    cells.add("");
                }
                cells.set(column, cells.get(column).isEmpty() ? Texts.trim(text) : cells.get(column));
            };
            // A row's own members come before those of the objects within it.
            Arrays.stream(childrenOf(object))
                    .filter(member -> !isContainer(member))
                    .forEach(member -> put.accept(names[member], consume(member)));
            Arrays.stream(childrenOf(object)).filter(this::isContainer).forEach(member -> flatten(member, put));
            expansion.add(cells.size(), lines[object]);
            rows.add(new Table.Row(cells.toArray(String[]::new), lines[object]));
        }
        return new Table(List.copyOf(columns.keySet()), rows);
    }

    enum Kind {
        OBJECT,
        ARRAY,
        SCALAR,
        NULL
    }
}
