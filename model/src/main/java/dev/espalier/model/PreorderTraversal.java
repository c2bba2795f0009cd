package dev.espalier.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Traverses the caller's nodes in preorder, and records them with their parents.
 *
 * <p>Checking each node for a repeat as it is visited would take most of the time. So repeats are only checked at the
 * end, and whenever the work has quadrupled since the last check, which stops a cycle soon enough.
 */
final class PreorderTraversal<N> {
    private static final int FIRST_CHECK = 4096;
    private static final int CHECK_GROWTH = 4;
    private static final int MIN_CHUNK = 64;
    private static final int MAX_CHUNK = 1 << 15;

    /** The indices of parents that had two child slots with only the left, or only the right, filled. */
    final BitSet leftOnly = new BitSet();

    final BitSet rightOnly = new BitSet();

    private final TreeAdapter.Children<N> children;
    private final @Nullable Function<? super N, ?> key;
    /** Results are stored in chunks, so that growing never copies them. */
    private final List<Object[]> nodeChunks = new ArrayList<>();

    private final List<int[]> parentChunks = new ArrayList<>();
    private Object[] nodeChunk = {};
    private int[] parentChunk = {};
    private int used;
    private int size;

    // A stack of the nodes still to visit, each with its parent and that parent's index.
    private @Nullable Object[] pending = new Object[MIN_CHUNK];
    private @Nullable Object[] pendingParents = new Object[MIN_CHUNK];
    private int[] pendingIndices = new int[MIN_CHUNK];
    private int pendingCount;

    PreorderTraversal(TreeAdapter.Children<N> children, @Nullable Function<? super N, ?> key) {
        this.children = children;
        this.key = key;
    }

    /**
     * Traverses all nodes, or stops early once a check finds a repeat.
     *
     * @param descends says whether to visit a node's children; null to visit all and check for repeats
     */
    @SuppressWarnings("unchecked") // the stack holds only nodes
    NodeIndex<N> run(List<N> roots, @Nullable Predicate<N> descends, int maxNodes) {
        push(roots, null, Tree.NONE);
        long nextCheck = descends == null ? FIRST_CHECK : Long.MAX_VALUE;
        while (pendingCount > 0) {
            N node = (N) requireNonNull(pending[--pendingCount]);
            N parent = (N) pendingParents[pendingCount];
            append(node, pendingIndices[pendingCount]);
            if (descends == null || descends.test(node)) {
                Iterable<? extends @Nullable N> below = children.of(node, parent);
                push(asRandomAccess(below), node, size - 1);
            }
            long work = (long) size + pendingCount;
            if (work > Math.min(nextCheck, maxNodes)) {
                NodeIndex<N> soFar = index();
                if (descends == null && soFar.firstRepeat() != Tree.NONE) {
                    return soFar;
                } else if (work > maxNodes) {
                    throw tooMany(maxNodes);
                }
                nextCheck = CHECK_GROWTH * work;
            }
        }
        return index();
    }

    /** Returns a random-access list. Tests for ArrayList first: class checks are faster than interface checks. */
    private static List<?> asRandomAccess(Iterable<?> slots) {
        if (slots instanceof ArrayList<?> arrayList) {
            return arrayList;
        }
        return slots instanceof List<?> list && list instanceof RandomAccess ? list : Lists.newArrayList(slots);
    }

    static InputException tooMany(int maxNodes) {
        return new InputException("the tree has more than " + maxNodes
                + " nodes; raise the limit with maxNodes, or have shared nodes marked and not repeated");
    }

    private void push(List<?> slots, @Nullable N parent, int parentIndex) {
        int count = slots.size();
        if (pendingCount + count > pending.length) {
            int capacity = Columns.capacityFor(pendingCount + count);
            pending = Arrays.copyOf(pending, capacity);
            pendingParents = Arrays.copyOf(pendingParents, capacity);
            pendingIndices = Arrays.copyOf(pendingIndices, capacity);
        }
        int before = pendingCount;
        for (int slot = count - 1; slot >= 0; slot--) {
            Object child = slots.get(slot);
            if (child != null) {
                pending[pendingCount] = child;
                pendingParents[pendingCount] = parent;
                pendingIndices[pendingCount++] = parentIndex;
            }
        }
        if (count == 2 && pendingCount == before + 1) {
            (slots.get(0) == null ? rightOnly : leftOnly).set(parentIndex);
        }
    }

    private void append(N node, int parent) {
        if (used == nodeChunk.length) {
            int length = Math.min(MAX_CHUNK, Math.max(MIN_CHUNK, size / 4));
            nodeChunk = new Object[length];
            parentChunk = new int[length];
            nodeChunks.add(nodeChunk);
            parentChunks.add(parentChunk);
            used = 0;
        }
        nodeChunk[used] = node;
        parentChunk[used++] = parent;
        size++;
    }

    private NodeIndex<N> index() {
        Object[] nodes = new Object[size];
        int from = 0;
        for (Object[] chunk : nodeChunks) {
            System.arraycopy(chunk, 0, nodes, from, Math.min(chunk.length, size - from));
            from += chunk.length;
        }
        return NodeIndex.of(nodes, key);
    }

    int[] parents() {
        int[] parents = new int[size];
        int from = 0;
        for (int[] chunk : parentChunks) {
            System.arraycopy(chunk, 0, parents, from, Math.min(chunk.length, size - from));
            from += chunk.length;
        }
        return parents;
    }
}
