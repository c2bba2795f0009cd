package dev.espalier.model;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Maps indices to the caller's node objects and back. The reverse lookup is built on first use. */
final class NodeIndex<N> {
    private final int size;
    private final IntFunction<N> nodes;
    /** Null for the default of {@link TreeAdapter}: comparable nodes match by equality, and others by identity. */
    private final @Nullable Function<? super N, ?> key;

    private volatile @Nullable Lookup<N> lookup;

    NodeIndex(int size, IntFunction<N> nodes, @Nullable Function<? super N, ?> key) {
        this.size = size;
        this.nodes = nodes;
        this.key = key;
    }

    /** Takes ownership of an array of nodes, and builds the reverse lookup at once. */
    @SuppressWarnings("unchecked") // the array holds only nodes
    static <N> NodeIndex<N> of(Object[] nodes, @Nullable Function<? super N, ?> key) {
        NodeIndex<N> index = new NodeIndex<>(nodes.length, i -> (N) nodes[i], key);
        index.lookup = new Lookup<>(nodes, key);
        return index;
    }

    N node(int index) {
        return nodes.apply(Objects.checkIndex(index, size));
    }

    /** Returns the first index of a node, or {@link Tree#NONE}. */
    int indexOf(N node) {
        return lookup().indexOf(node);
    }

    /** Returns the first index whose node also occurs earlier, or {@link Tree#NONE}. */
    int firstRepeat() {
        return lookup().firstRepeat;
    }

    private Lookup<N> lookup() {
        Lookup<N> known = lookup;
        if (known == null) {
            Object[] all = new Object[size];
            Arrays.setAll(all, nodes);
            known = new Lookup<>(all, key);
            lookup = known;
        }
        return known;
    }

    /** Returns an index of the nodes at {@code rows}. A row of {@link Tree#NONE} stands for the node {@code added}. */
    NodeIndex<N> select(int[] rows, @Nullable N added) {
        return new NodeIndex<>(
                rows.length, index -> rows[index] == Tree.NONE ? requireNonNull(added) : nodes.apply(rows[index]), key);
    }

    NodeIndex<N> select(int[] rows) {
        return select(rows, null);
    }

    private static final class Lookup<N> {
        /** Hashes are read in batches, so that the processor can overlap the cache misses. */
        private static final int BATCH = 128;

        final int firstRepeat;
        private final Object[] nodes;
        private final @Nullable Function<? super N, ?> key;
        /** A class known to match by identity. This avoids a failing interface check, which is slow. */
        private final @Nullable Class<?> identityClass;

        private final @Nullable IdentityIndex byIdentity;
        private final Map<Object, Integer> byEquality = new HashMap<>();
        /** The index after the last one found by identity. It is only a guess, so data races are harmless. */
        private int nextGuess;

        @SuppressWarnings("unchecked") // the array holds only nodes
        Lookup(Object[] nodes, @Nullable Function<? super N, ?> key) {
            this.nodes = nodes;
            this.key = key;
            identityClass = key == null && !(nodes[0] instanceof Comparable<?>) ? nodes[0].getClass() : null;
            IdentityIndex identities = null;
            int repeat = Tree.NONE;
            int[] hashes = new int[Math.min(BATCH, nodes.length)];
            for (int index = 0; index < nodes.length; index++) {
                for (int i = 0; key == null && index % BATCH == 0 && i < Math.min(BATCH, nodes.length - index); i++) {
                    hashes[i] = matchesByIdentity(nodes[index + i]) ? IdentityIndex.hash(nodes[index + i]) : 0;
                }
                N node = (N) nodes[index];
                int first;
                if (matchesByIdentity(node)) {
                    identities = identities == null ? new IdentityIndex(nodes) : identities;
                    first = identities.add(index, hashes[index % BATCH]);
                } else {
                    first = Objects.requireNonNullElse(
                            byEquality.putIfAbsent(key == null ? node : key.apply(node), index), index);
                }
                repeat = first != index && repeat == Tree.NONE ? index : repeat;
            }
            byIdentity = identities;
            firstRepeat = repeat;
        }

        private boolean matchesByIdentity(Object node) {
            return node.getClass() == identityClass || (key == null && !(node instanceof Comparable<?>));
        }

        int indexOf(N node) {
            if (byIdentity == null || !matchesByIdentity(node)) {
                return byEquality.getOrDefault(key == null ? node : key.apply(node), Tree.NONE);
            }
            // Most callers ask in preorder, and a correct guess avoids a cache miss.
            int guess = nextGuess;
            int index = firstRepeat == Tree.NONE && guess < nodes.length && nodes[guess] == node
                    ? guess
                    : byIdentity.indexOf(node);
            nextGuess = index + 1;
            return index;
        }
    }
}
