package dev.espalier.layout.convexfaces;

import com.google.common.primitives.Ints;
import dev.espalier.geometry.Progress;
import dev.espalier.model.Tree;
import java.util.Arrays;

/**
 * Classifies subtrees as paths, rakes or others, and counts forks. A fork is two paths at one node with only rakes
 * between them. Each fork needs an angle of its own, and nothing else does. A node with one child counts as that child.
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
        kinds = new byte[embedding.parents.length];
        forksBelow = new int[embedding.parents.length];
        for (int i = kinds.length - 1; i >= 0; i--) {
            classify(embedding.topDown[i]);
        }
    }

    int total() {
        return forksBelow[embedding.root()];
    }

    /** Returns whether a node's first child, if it is a path, completes a fork with one of its last children. */
    boolean startsAfterPath(int node) {
        boolean afterPath = false;
        if (cyclic && node == embedding.root()) {
            for (int child : embedding.children(node)) {
                afterPath = kinds[child] == RAKE ? afterPath : kinds[child] == PATH;
            }
        }
        return afterPath;
    }

    /** Lemma 4: finds a node's kind and its number of forks from those of its children. */
    private void classify(int node) {
        Progress.check();
        int children = 0;
        int paths = 0;
        int rakes = 0;
        boolean afterPath = startsAfterPath(node);
        for (int child = embedding.firstChild[node]; child != Tree.NONE; child = embedding.nextSibling[child]) {
            children++;
            paths += kinds[child] == PATH ? 1 : 0;
            rakes += kinds[child] == RAKE ? 1 : 0;
            forksBelow[node] += forksBelow[child] + (afterPath && kinds[child] == PATH ? 1 : 0);
            afterPath = kinds[child] == RAKE ? afterPath : kinds[child] == PATH;
        }
        if (children == 1) {
            kinds[node] = kinds[embedding.firstChild[node]];
        } else if (children > 1) {
            kinds[node] = children == 2 && paths > 0 && paths + rakes == 2 ? RAKE : OTHER;
        }
    }

    /**
     * Lemma 10. Reorders the children for the fewest forks: paths and others alternate until one kind runs out, and
     * rakes come last. Every second level is reversed, so that no rake turns the same way twice. Afterward the counts
     * in this object are out of date.
     */
    void minimize() {
        boolean[] reversed = new boolean[kinds.length];
        for (int node : embedding.topDown) {
            int parent = embedding.parents[node];
            reversed[node] = parent != Tree.NONE && reversed[parent] != embedding.hasSeveralChildren(parent);
            if (!embedding.hasSeveralChildren(node)) {
                continue;
            }
            int[] children = embedding.children(node);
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
            embedding.setChildren(node, children, children.length);
        }
    }

    private int[] ofKind(int[] nodes, byte kind) {
        return Arrays.stream(nodes).filter(node -> kinds[node] == kind).toArray();
    }

    /**
     * Lemma 9. Gives each fork the angle {@code step}, which by Lemma 8 is at most a right angle. Returns the direction
     * of the edge down to each node.
     */
    double[] directions(double step) {
        double[] directions = new double[kinds.length];
        int[] forksBefore = new int[kinds.length];
        for (int node : embedding.topDown) {
            Progress.check();
            int first = embedding.firstChild[node];
            if (first != Tree.NONE && !embedding.hasSeveralChildren(node) && node != embedding.root()) {
                directions[first] = directions[node];
                forksBefore[first] = forksBefore[node];
                continue;
            }
            int used = forksBefore[node];
            boolean afterPath = startsAfterPath(node);
            for (int child = first; child != Tree.NONE; child = embedding.nextSibling[child]) {
                if (kinds[child] == PATH) {
                    used += afterPath ? 1 : 0;
                    directions[child] = step * used;
                } else {
                    // A rake uses two slopes (Lemma 2), and starts on the one further from a path just before it. Any
                    // other subtree takes the middle of its range.
                    directions[child] =
                            step * (used + (kinds[child] == OTHER ? forksBelow[child] / 2.0 : afterPath ? 1 : 0));
                }
                afterPath = kinds[child] == RAKE ? afterPath : kinds[child] == PATH;
                forksBefore[child] = used;
                used += forksBelow[child];
            }
        }
        return directions;
    }
}
