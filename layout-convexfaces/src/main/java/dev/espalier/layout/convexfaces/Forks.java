package dev.espalier.layout.convexfaces;

import com.google.common.primitives.Ints;
import dev.espalier.model.Tree;
import java.util.Arrays;

/**
 * Sorts subtrees into paths, rakes and others, and counts forks: two paths of one node with only rakes between them.
 * Each fork needs an angle of its own, and nothing else does. A node with one child counts as that child.
 */
final class Forks {
    static final byte PATH = 0;
    static final byte RAKE = 1;
    static final byte OTHER = 2;

    final byte[] kinds;

    private final Embedding embedding;
    private final boolean cyclic;
    private final int[] forksBelow;

    /** {@code cyclic} says whether the root's last child is followed by its first. */
    Forks(Embedding embedding, boolean cyclic) {
        this.embedding = embedding;
        this.cyclic = cyclic;
        kinds = new byte[embedding.up.length];
        forksBelow = new int[embedding.up.length];
        for (int i = kinds.length - 1; i >= 0; i--) {
            classify(embedding.topDown[i]);
        }
    }

    int total() {
        return forksBelow[embedding.root()];
    }

    int below(int node) {
        return forksBelow[node];
    }

    /** Returns whether a path that came first among a node's children would complete a fork. */
    boolean startsArmed(int node) {
        boolean armed = false;
        if (cyclic && node == embedding.root()) {
            for (int child : embedding.below(node)) {
                armed = kinds[child] == RAKE ? armed : kinds[child] == PATH;
            }
        }
        return armed;
    }

    /** Lemma 4. */
    private void classify(int node) {
        int children = 0;
        int paths = 0;
        int rakes = 0;
        boolean armed = startsArmed(node);
        for (int child = embedding.first[node]; child != Tree.NONE; child = embedding.next[child]) {
            children++;
            paths += kinds[child] == PATH ? 1 : 0;
            rakes += kinds[child] == RAKE ? 1 : 0;
            forksBelow[node] += forksBelow[child] + (armed && kinds[child] == PATH ? 1 : 0);
            armed = kinds[child] == RAKE ? armed : kinds[child] == PATH;
        }
        if (children == 1) {
            kinds[node] = kinds[embedding.first[node]];
        } else if (children > 1) {
            kinds[node] = children == 2 && paths > 0 && paths + rakes == 2 ? RAKE : OTHER;
        }
    }

    /**
     * Lemma 10. Reorders the children for the fewest forks: paths and others alternate while both last, and rakes come last.
     * Every other level is reversed, so that no rake turns the same way twice. The counts here are stale afterward.
     */
    void minimize() {
        boolean[] reversed = new boolean[kinds.length];
        for (int node : embedding.topDown) {
            int above = embedding.up[node];
            reversed[node] = above != Tree.NONE && reversed[above] != embedding.branches(above);
            if (!embedding.branches(node)) {
                continue;
            }
            int[] children = embedding.below(node);
            int[] paths = ofKind(children, PATH);
            int[] others = ofKind(children, OTHER);
            int[] rakes = ofKind(children, RAKE);
            int placed = 0;
            for (int i = 0; i < Math.max(paths.length, others.length); i++) {
                if (i < paths.length) {
                    children[placed++] = paths[i];
                }
                if (i < others.length) {
                    children[placed++] = others[i];
                }
            }
            System.arraycopy(rakes, 0, children, placed, rakes.length);
            if (reversed[node]) {
                Ints.reverse(children);
            }
            embedding.setBelow(node, children, children.length);
        }
    }

    private int[] ofKind(int[] nodes, byte kind) {
        return Arrays.stream(nodes).filter(node -> kinds[node] == kind).toArray();
    }

    /** Lemma 9. Gives each fork one step, which by Lemma 8 is at most a right angle, and returns the direction of the edge down to each node. */
    double[] directions(double step) {
        double[] directions = new double[kinds.length];
        int[] forksBefore = new int[kinds.length];
        for (int node : embedding.topDown) {
            int first = embedding.first[node];
            if (first != Tree.NONE && !embedding.branches(node) && node != embedding.root()) {
                directions[first] = directions[node];
                forksBefore[first] = forksBefore[node];
                continue;
            }
            int used = forksBefore[node];
            boolean armed = startsArmed(node);
            for (int child = first; child != Tree.NONE; child = embedding.next[child]) {
                if (kinds[child] == PATH) {
                    used += armed ? 1 : 0;
                    directions[child] = step * used;
                } else {
                    // A rake takes two slopes (Lemma 2), and keeps away from a path just before it. Any other subtree
                    // takes the middle of its range.
                    directions[child] =
                            step * (used + (kinds[child] == OTHER ? forksBelow[child] / 2.0 : armed ? 1 : 0));
                }
                armed = kinds[child] == RAKE ? armed : kinds[child] == PATH;
                forksBefore[child] = used;
                used += forksBelow[child];
            }
        }
        return directions;
    }
}
