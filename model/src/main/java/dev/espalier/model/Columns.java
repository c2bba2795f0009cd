package dev.espalier.model;

import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The optional values of a tree's nodes. A column that no node uses takes no memory. */
final class Columns {
    /** NaN in a number column stands for no value. */
    double @Nullable [] width;

    double @Nullable [] height;
    double @Nullable [] labelWidth;
    double @Nullable [] labelHeight;
    double @Nullable [] length;

    /** A tree has few columns and they are read for every node, which a scan does faster than a hash table. */
    private Attribute<?>[] keys = {};

    /** The {@linkplain Attribute#bit bits} of the keys. Most reads are of a column that is not there. */
    private long keyBits;

    private @Nullable Object[][] objects = {};

    /** What holds for the tree as a whole, and so for any selection of its rows. */
    final Map<Attribute<?>, Object> properties = new HashMap<>();

    /** Returns a twin that shares the arrays, so that single columns can be replaced. */
    Columns shallowCopy() {
        Columns copy = new Columns();
        copy.width = width;
        copy.height = height;
        copy.labelWidth = labelWidth;
        copy.labelHeight = labelHeight;
        copy.length = length;
        copy.keys = keys;
        copy.keyBits = keyBits;
        copy.objects = objects.clone();
        copy.properties.putAll(properties);
        return copy;
    }

    /** Returns the rows named by {@code rows}, in that order. */
    Columns select(int[] rows) {
        return select(rows, rows);
    }

    /** Takes what belongs to edges from other rows than the rest. A row outside a column has no value. */
    Columns select(int[] nodes, int[] edges) {
        Columns chosen = shallowCopy();
        chosen.width = select(width, nodes);
        chosen.height = select(height, nodes);
        chosen.labelWidth = select(labelWidth, nodes);
        chosen.labelHeight = select(labelHeight, nodes);
        chosen.length = select(length, edges);
        for (int column = 0; column < keys.length; column++) {
            int[] rows = keys[column].isOfEdges() ? edges : nodes;
            @Nullable Object[] values = objects[column];
            chosen.objects[column] = new Object[rows.length];
            for (int i = 0; i < rows.length; i++) {
                chosen.objects[column][i] = rows[i] >= 0 && rows[i] < values.length ? values[rows[i]] : null;
            }
        }
        return chosen;
    }

    private static double @Nullable [] select(double @Nullable [] numbers, int[] rows) {
        if (numbers == null) {
            return null;
        }
        double[] chosen = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            chosen[i] = rows[i] >= 0 && rows[i] < numbers.length ? numbers[rows[i]] : Double.NaN;
        }
        return chosen;
    }

    /** Returns whether two sets of columns agree in all that a layout may read. */
    boolean isLaidOutLike(Columns other, int rows) {
        return Arrays.equals(width, other.width)
                && Arrays.equals(height, other.height)
                && Arrays.equals(labelWidth, other.labelWidth)
                && Arrays.equals(labelHeight, other.labelHeight)
                && Arrays.equals(length, other.length)
                && Sets.union(properties.keySet(), other.properties.keySet()).stream()
                        .allMatch(key -> key.isForPainting() || Objects.equals(property(key), other.property(key)))
                && Stream.concat(Arrays.stream(keys), Arrays.stream(other.keys))
                        .distinct()
                        .allMatch(key -> key.isForPainting() || hasTheValuesOf(other, key, rows));
    }

    private boolean hasTheValuesOf(Columns other, Attribute<?> key, int rows) {
        return column(key) != null
                && other.column(key) != null
                && IntStream.range(0, rows).allMatch(row -> Objects.equals(get(key, row), other.get(key, row)));
    }

    @SuppressWarnings("unchecked") // set() admits only values of the key's type
    <T> @Nullable T get(Attribute<T> key, int row) {
        @Nullable Object[] column = column(key);
        return column == null || row >= column.length ? null : (T) column[row];
    }

    @SuppressWarnings("unchecked") // only values of the key's type are put
    <T> @Nullable T property(Attribute<T> key) {
        return (T) properties.get(key);
    }

    @Nullable
    Object @Nullable [] column(Attribute<?> key) {
        if ((keyBits & key.bit) == 0) {
            return null;
        }
        for (int i = 0; i < keys.length; i++) {
            if (keys[i] == key) {
                return objects[i];
            }
        }
        return null;
    }

    void put(Attribute<?> key, @Nullable Object[] column) {
        int place = Arrays.asList(keys).indexOf(key);
        if (place < 0) {
            place = keys.length;
            keys = Arrays.copyOf(keys, place + 1);
            objects = Arrays.copyOf(objects, place + 1);
            keys[place] = key;
            keyBits |= key.bit;
        }
        objects[place] = column;
    }

    <T> void set(Attribute<T> key, int row, @Nullable T value) {
        @Nullable Object[] column = column(key);
        if (column == null || row >= column.length) {
            if (value == null) {
                return;
            }
            column = column == null ? new Object[capacityFor(row)] : Arrays.copyOf(column, capacityFor(row));
            put(key, column);
        }
        column[row] = value;
    }

    /** Sets a number, and returns the column, which may have had to grow. */
    static double[] withValue(double @Nullable [] column, int row, double value) {
        double[] room = column == null ? new double[0] : column;
        if (row >= room.length) {
            int used = room.length;
            room = Arrays.copyOf(room, capacityFor(row));
            Arrays.fill(room, used, room.length, Double.NaN);
        }
        room[row] = value;
        return room;
    }

    static double orZero(double @Nullable [] column, int row) {
        return column == null || Double.isNaN(column[row]) ? 0 : column[row];
    }

    static int capacityFor(int row) {
        return row + row / 2 + 16;
    }
}
