package dev.espalier.model;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The caller's own nodes, by index, and the way back, which is built when first asked for. */
final class NodeIndex<N> {
    private final int size;
    private final IntFunction<N> nodes;
    private final Function<? super N, ?> key;
    private volatile @Nullable Map<Object, Integer> indices;

    NodeIndex(int size, IntFunction<N> nodes, Function<? super N, ?> key) {
        this.size = size;
        this.nodes = nodes;
        this.key = key;
    }

    N node(int index) {
        return nodes.apply(Objects.checkIndex(index, size));
    }

    int indexOf(N node) {
        Map<Object, Integer> known = indices;
        if (known == null) {
            known = new HashMap<>();
            for (int index = 0; index < size; index++) {
                known.putIfAbsent(key.apply(nodes.apply(index)), index);
            }
            indices = known;
        }
        return known.getOrDefault(key.apply(node), Tree.NONE);
    }

    /** A row of {@link Tree#NONE} is the added node. */
    NodeIndex<N> select(int[] rows, @Nullable N added) {
        return new NodeIndex<>(
                rows.length, index -> rows[index] == Tree.NONE ? requireNonNull(added) : nodes.apply(rows[index]), key);
    }

    NodeIndex<N> select(int[] rows) {
        return select(rows, null);
    }
}
