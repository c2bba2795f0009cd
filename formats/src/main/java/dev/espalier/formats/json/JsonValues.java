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
import java.util.PrimitiveIterator;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A JSON or YAML document in flat arrays, in preorder; a value is an index. The whole document is kept because which
 * values are nodes is known only after all keys have been seen. Value 0 is an array of all top-level values, which
 * supports JSON Lines.
 */
final class JsonValues {
    static final int NONE = -1;

    /** Values count toward the node limit at this ratio, which is more than any reasonable document needs. */
    private static final int VALUES_PER_NODE = 64;

    private static final int MAX_PATH_LENGTH = 100;
    private static final int MAX_VALUES_PER_VALUE_READ = 10;

    private final Map<String, String> keysByName = new HashMap<>();
    private final ExpansionLimit expansion;
    private final Limits limits;
    private final Options options;
    private final BitSet consumed = new BitSet();
    private Kind[] kinds = new Kind[64];
    private String[] names = new String[64];
    private String[] texts = new String[64];
    private int[] lines = new int[64];

    /** The index just past a value's last descendant. While a value is still open, it holds the parent instead. */
    private int[] ends = new int[64];

    private int size;
    private int open;
    private long charactersRead;

    /** Creates an empty document, for a parser to fill. */
    JsonValues(Options options) {
        this.options = options;
        limits = new Limits(options);
        expansion = new ExpansionLimit(options, () -> charactersRead, "aliases, and keys that other rows lack");
        open = add(Kind.ARRAY, "", "", 0);
    }

    /** Records how much text has been parsed, which sets how far aliases may expand. */
    void setCharactersRead(long characters) {
        charactersRead = characters;
    }

    boolean isAtTop() {
        return open == 0;
    }

    boolean isInObject() {
        return kinds[open] == Kind.OBJECT;
    }

    /** Adds a value to the open container, and returns it. An object or array stays open until {@link #close}. */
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

    /** Copies a finished value for a YAML alias. */
    void repeat(int value, String name, int line) {
        int shift = size - value;
        for (int old = value, end = ends[value]; old < end; old++) {
            expansion.add(ExpansionLimit.ITEM_COST + names[old].length() + texts[old].length(), line);
            int copy = add(kinds[old], old == value ? name : names[old], texts[old], lines[old]);
            ends[copy] = ends[old] + shift;
        }
        ends[0] = size;
    }

    /** Returns a copy in which each container holds only the values that {@code members} gives for it. */
    JsonValues rebuilt(IntFunction<int[]> members) {
        JsonValues copy = new JsonValues(options);
        copy.charactersRead = charactersRead;
        Deque<PrimitiveIterator.OfInt> pending =
                new ArrayDeque<>(List.of(Arrays.stream(childrenOf(0)).iterator()));
        while (pending.size() > 1 || pending.getFirst().hasNext()) {
            if (!pending.getFirst().hasNext()) {
                pending.pop();
                copy.close();
                continue;
            }
            int value = pending.getFirst().nextInt();
            copy.append(kinds[value], names[value], texts[value], lines[value]);
            if (isContainer(value)) {
                pending.push(Arrays.stream(members.apply(value)).iterator());
            }
        }
        return copy;
    }

    boolean isFinished(int value) {
        return ends[value] > value;
    }

    boolean isContainer(int value) {
        return kinds[value] == Kind.OBJECT || kinds[value] == Kind.ARRAY;
    }

    /** Returns a scalar as {@link #text} does, and marks it as read. */
    String consume(int value) {
        if (value != NONE) {
            consumed.set(value);
        }
        return text(value);
    }

    boolean isConsumed(int value) {
        return consumed.get(value);
    }

    /** Marks a value and all its descendants as read. */
    void consumeAll(int value) {
        consumed.set(value, ends[value]);
    }

    /** Reports the scalars that were not read. A tree that is {@code sure} is doubted only if it leaves nearly all. */
    void reportUnread(boolean sure, Consumer<String> notes) {
        SkippedItems unread = new SkippedItems("value");
        int total = 0;
        int lastNamed = 0;
        for (int value = 0; value < size; value++) {
            lastNamed = names[value].isEmpty() ? lastNamed : value;
            total += kinds[value] == Kind.SCALAR ? 1 : 0;
            if (kinds[value] == Kind.SCALAR && !consumed.get(value)) {
                int under = lastNamed;
                unread.add(() ->
                        "under " + Names.quote(names[under]) + " on line " + lines[under] + "; `by-keys` draws all");
            }
        }
        boolean trusted = sure && (long) consumed.cardinality() * MAX_VALUES_PER_VALUE_READ >= total;
        unread.report(total, trusted ? "" : "give `by-keys` to draw the whole document", notes);
    }

    /**
     * Turns a member into fields. A list of scalars becomes one field. An object's direct members keep their names, and
     * deeper ones are named by their dotted paths. Lists of objects are skipped.
     */
    void flatten(int member, BiConsumer<String, String> fields) {
        Deque<Map.Entry<Integer, String>> pending = new ArrayDeque<>(List.of(Map.entry(member, names[member])));
        while (!pending.isEmpty()) {
            Map.Entry<Integer, String> next = pending.remove();
            int value = next.getKey();
            String path = next.getValue();
            if (kinds[value] == Kind.SCALAR) {
                fields.accept(path, consume(value));
            } else if (kinds[value] == Kind.OBJECT && path.length() < MAX_PATH_LENGTH) {
                for (int inner : childrenOf(value)) {
                    // Auspice wraps each attribute as {"value": ...}, which adds nothing to the path.
                    String innerPath = names[inner].equals("value") ? path : path + "." + names[inner];
                    pending.add(Map.entry(inner, value == member ? names[inner] : innerPath));
                }
            } else if (kinds[value] == Kind.ARRAY
                    && subtreeSize(value) > 1
                    && IntStream.range(value, ends[value]).noneMatch(inner -> kinds[inner] == Kind.OBJECT)) {
                IntStream scalars = IntStream.range(value, ends[value]).filter(inner -> kinds[inner] == Kind.SCALAR);
                fields.accept(path, scalars.mapToObj(this::consume).collect(Collectors.joining(", ")));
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
        return keysByName.computeIfAbsent(names[value], Texts::toKey);
    }

    /** Returns a scalar as written; empty for anything else, and for {@link #NONE}. */
    String text(int value) {
        return value == NONE ? "" : texts[value];
    }

    int line(int value) {
        return lines[value];
    }

    /** Returns the number of a value's descendants, plus one for itself. */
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

    /** Returns the member of the given kind whose key comes first in {@code keys}, or {@link #NONE}. */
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

    /** Returns the {@link #text} of the scalar member whose key comes first in {@code keys}. */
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
            // Scalars go first, so that they win over nested fields with the same name.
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
