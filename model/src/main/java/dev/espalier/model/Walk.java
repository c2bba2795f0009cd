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
 * The caller's nodes in preorder, with their parents.
 *
 * <p>Looking each node up as it comes would take most of the time. So the walk runs ahead unchecked, and looks for a repeat
 * only at its end, and whenever it has done four times the work of the last look, which ends a cycle soon enough.
 */
final class Walk<N> {
    private static final int FIRST_CHECK = 4096;
    private static final int CHECK_GROWTH = 4;
    private static final int SMALLEST_CHUNK = 64;
    private static final int LARGEST_CHUNK = 1 << 15;

    /** The nodes that were the only child of two slots, by side; each is told by its parent's index. */
    final BitSet leftOnly = new BitSet();

    final BitSet rightOnly = new BitSet();

    private final TreeAdapter.Children<N> children;
    private final @Nullable Function<? super N, ?> key;
    /** Chunks are never copied to grow. */
    private final List<Object[]> nodeChunks = new ArrayList<>();

    private final List<int[]> parentChunks = new ArrayList<>();
    private Object[] nodeChunk = {};
    private int[] parentChunk = {};
    private int used;
    private int size;

    // A stack of the nodes to come, the next on top, each with its parent and that parent's index.
    private @Nullable Object[] pending = new Object[SMALLEST_CHUNK];
    private @Nullable Object[] pendingParents = new Object[SMALLEST_CHUNK];
    private int[] pendingIndices = new int[SMALLEST_CHUNK];
    private int waiting;

    Walk(TreeAdapter.Children<N> children, @Nullable Function<? super N, ?> key) {
        this.children = children;
        this.key = key;
    }

    /**
     * Walks to the end, or until it is known that a node was reached twice.
     *
     * @param descends says whether to go below a node; null to go below all, and to look out for repeats
     */
    @SuppressWarnings("unchecked") // the stack holds only nodes
    NodeIndex<N> run(List<N> roots, @Nullable Predicate<N> descends, int maxNodes) {
        push(roots, null, Tree.NONE);
        long nextCheck = descends == null ? FIRST_CHECK : Long.MAX_VALUE;
        while (waiting > 0) {
            N node = (N) requireNonNull(pending[--waiting]);
            N parent = (N) pendingParents[waiting];
            append(node, pendingIndices[waiting]);
            if (descends == null || descends.test(node)) {
                Iterable<? extends @Nullable N> below = children.of(node, parent);
                push(indexed(below), node, size - 1);
            }
            long work = (long) size + waiting;
            if (work > Math.min(nextCheck, maxNodes)) {
                NodeIndex<N> sofar = index();
                if (descends == null && sofar.firstRepeat() != Tree.NONE) {
                    return sofar;
                } else if (work > maxNodes) {
                    throw tooMany(maxNodes);
                }
                nextCheck = CHECK_GROWTH * work;
            }
        }
        return index();
    }

    /** A class is tested much faster than an interface, so the commonest list goes first. */
    private static List<?> indexed(Iterable<?> slots) {
        if (slots instanceof ArrayList<?> usual) {
            return usual;
        }
        return slots instanceof List<?> list && list instanceof RandomAccess ? list : Lists.newArrayList(slots);
    }

    static InputException tooMany(int maxNodes) {
        return new InputException("the tree has more than " + maxNodes
                + " nodes; raise the limit with maxNodes, or have shared nodes marked and not repeated");
    }

    private void push(List<?> slots, @Nullable N parent, int parentIndex) {
        int count = slots.size();
        if (waiting + count > pending.length) {
            int capacity = Columns.capacityFor(waiting + count);
            pending = Arrays.copyOf(pending, capacity);
            pendingParents = Arrays.copyOf(pendingParents, capacity);
            pendingIndices = Arrays.copyOf(pendingIndices, capacity);
        }
        int before = waiting;
        for (int slot = count - 1; slot >= 0; slot--) {
            Object child = slots.get(slot);
            if (child != null) {
                pending[waiting] = child;
                pendingParents[waiting] = parent;
                pendingIndices[waiting++] = parentIndex;
            }
        }
        if (count == 2 && waiting == before + 1) {
            (slots.get(0) == null ? rightOnly : leftOnly).set(parentIndex);
        }
    }

    private void append(N node, int parent) {
        if (used == nodeChunk.length) {
            int length = Math.min(LARGEST_CHUNK, Math.max(SMALLEST_CHUNK, size / 4));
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
