package dev.espalier.layout.convexfaces;

import dev.espalier.model.Tree;

/**
 * Lemmas 1 and 3: slopes for rakes and triple rakes, whose best angle exceeds a right angle. The two rays of a face
 * with one corner must diverge by that angle, and those of a face with two corners by twice its excess over a right
 * angle. The rays of longer faces can be parallel.
 */
final class Rakes {
    private final Embedding embedding;

    /** The number of corners of the face before each leaf; 0 for other nodes. */
    private final int[] cornersBefore;

    private int oneCornerFaces;
    private int twoCornerFaces;

    /** With {@code fullCircle}, the root is a leaf, and the faces on both sides of it count. */
    Rakes(Embedding embedding, boolean fullCircle) {
        this.embedding = embedding;
        int[] branchesAbove = new int[embedding.parents.length];
        for (int node : embedding.topDown) {
            int parent = embedding.parents[node];
            branchesAbove[node] =
                    parent == Tree.NONE ? 0 : branchesAbove[parent] + (embedding.hasSeveralChildren(parent) ? 1 : 0);
        }
        cornersBefore = new int[embedding.parents.length];
        int leaf = embedding.firstLeaf(embedding.root());
        cornersBefore[leaf] = fullCircle ? countFace(branchesAbove[leaf]) : 0;
        for (int top = embedding.subtreeAfter(leaf); top != Tree.NONE; top = embedding.subtreeAfter(leaf)) {
            int following = embedding.firstLeaf(top);
            cornersBefore[following] =
                    countFace(branchesAbove[leaf] + branchesAbove[following] - 2 * branchesAbove[top] + 1);
            leaf = following;
        }
        countFace(fullCircle ? branchesAbove[leaf] : 0);
    }

    private int countFace(int corners) {
        oneCornerFaces += corners == 1 ? 1 : 0;
        twoCornerFaces += corners == 2 ? 1 : 0;
        return corners;
    }

    int oneCornerFaces() {
        return oneCornerFaces;
    }

    int twoCornerFaces() {
        return twoCornerFaces;
    }

    /** Returns the direction of the edge down to each node, such that the smallest corner is {@code angle}. */
    double[] directions(double angle, boolean fullCircle) {
        double maxTurn = Math.PI - angle;
        double excess = 2 * angle - Math.PI;
        double[] low = new double[cornersBefore.length];
        double[] high = new double[cornersBefore.length];
        double ray = 0;
        for (int top = embedding.root(); top != Tree.NONE; ) {
            int leaf = embedding.firstLeaf(top);
            ray += cornersBefore[leaf] == 1 ? angle : cornersBefore[leaf] == 2 ? excess : 0;
            low[leaf] = ray;
            high[leaf] = ray;
            top = embedding.subtreeAfter(leaf);
        }
        // Bottom-up: the range of directions of a node's edge that leaves valid directions for both subtrees.
        for (int i = low.length - 1; i > 0; i--) {
            int node = embedding.topDown[i];
            int left = embedding.firstChild[node];
            if (embedding.hasSeveralChildren(node)) {
                int right = embedding.nextSibling[left];
                low[node] = Math.max(low[left] + excess, low[right] - maxTurn);
                high[node] = Math.min(high[right] - excess, high[left] + maxTurn);
            } else if (left != Tree.NONE) {
                low[node] = low[left];
                high[node] = high[left];
            }
        }
        double[] directions = new double[low.length];
        for (int i = 1; i < low.length; i++) {
            int node = embedding.topDown[i];
            int parent = embedding.parents[node];
            boolean isFirst = node == embedding.firstChild[parent];
            if (parent == embedding.root()) {
                directions[node] = fullCircle ? Math.PI : isFirst ? low[node] : high[node];
            } else if (!embedding.hasSeveralChildren(parent)) {
                directions[node] = directions[parent];
            } else {
                directions[node] = isFirst
                        ? Math.max(low[node], directions[parent] - maxTurn)
                        : Math.min(high[node], directions[parent] + maxTurn);
            }
        }
        return directions;
    }
}
