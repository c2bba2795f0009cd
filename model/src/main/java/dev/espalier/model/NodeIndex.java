package dev.espalier.model;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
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
    /** Null for the rule of {@link TreeAdapter}: comparable nodes by equality, and others by identity. */
    private final @Nullable Function<? super N, ?> key;

    private volatile @Nullable Lookup<N> lookup;

    NodeIndex(int size, IntFunction<N> nodes, @Nullable Function<? super N, ?> key) {
        this.size = size;
        this.nodes = nodes;
        this.key = key;
    }

    /** Takes over an array of nodes, and builds the way back at once. */
    @SuppressWarnings("unchecked") // the array holds only nodes
    static <N> NodeIndex<N> of(Object[] nodes, @Nullable Function<? super N, ?> key) {
        NodeIndex<N> index = new NodeIndex<>(nodes.length, i -> (N) nodes[i], key);
        index.lookup = new Lookup<>(nodes, key);
        return index;
    }

    N node(int index) {
        return nodes.apply(Objects.checkIndex(index, size));
    }

    /** Returns the first index that has a node. */
    int indexOf(N node) {
        return lookup().indexOf(node);
    }

    /** Returns the first index whose node is also at an earlier one, or {@link Tree#NONE}. */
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

    /** A row of {@link Tree#NONE} is the added node. */
    NodeIndex<N> select(int[] rows, @Nullable N added) {
        return new NodeIndex<>(
                rows.length, index -> rows[index] == Tree.NONE ? requireNonNull(added) : nodes.apply(rows[index]), key);
    }

    NodeIndex<N> select(int[] rows) {
        return select(rows, null);
    }

    private static final class Lookup<N> {
        /** Hashes are read a batch at a time, so that the processor can wait for many objects at once. */
        private static final int BATCH = 128;

        final int firstRepeat;
        private final Object[] nodes;
        private final @Nullable Function<? super N, ?> key;
        /** A class that goes by identity. Finding that an object lacks an interface is slow. */
        private final @Nullable Class<?> usualClass;

        private final @Nullable IdentityIndex byIdentity;
        private final Map<Object, Integer> byEquality = new HashMap<>();
        /** The index after the one last found by identity. Threads may race for it, as it is only a guess. */
        private int next;

        @SuppressWarnings("unchecked") // the array holds only nodes
        Lookup(Object[] nodes, @Nullable Function<? super N, ?> key) {
            this.nodes = nodes;
            this.key = key;
            usualClass = key == null && !(nodes[0] instanceof Comparable<?>) ? nodes[0].getClass() : null;
            IdentityIndex identities = null;
            int repeat = Tree.NONE;
            int[] hashes = new int[Math.min(BATCH, nodes.length)];
            for (int index = 0; index < nodes.length; index++) {
                for (int i = 0; key == null && index % BATCH == 0 && i < Math.min(BATCH, nodes.length - index); i++) {
                    hashes[i] = hasIdentity(nodes[index + i]) ? IdentityIndex.hash(nodes[index + i]) : 0;
                }
                N node = (N) nodes[index];
                int first;
                if (hasIdentity(node)) {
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

        private boolean hasIdentity(Object node) {
            return node.getClass() == usualClass || (key == null && !(node instanceof Comparable<?>));
        }

        int indexOf(N node) {
            if (byIdentity == null || !hasIdentity(node)) {
                return byEquality.getOrDefault(key == null ? node : key.apply(node), Tree.NONE);
            }
            // Callers mostly ask in preorder, and a right guess spares a jump to a far part of memory.
            int guess = next;
            int index = firstRepeat == Tree.NONE && guess < nodes.length && nodes[guess] == node
                    ? guess
                    : byIdentity.indexOf(node);
            next = index + 1;
            return index;
        }
    }
}
