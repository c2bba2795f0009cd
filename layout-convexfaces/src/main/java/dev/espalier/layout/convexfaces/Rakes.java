package dev.espalier.layout.convexfaces;

import dev.espalier.model.Tree;

/**
 * Lemmas 1 and 3: slopes for rakes and triple rakes, whose best angle is more than a right angle. A face with one corner must open by
 * that angle and one with two corners by twice its excess over a right angle; longer faces need not open at all.
 */
final class Rakes {
    private final Embedding embedding;

    /** The number of corners of the face before each leaf; 0 for other nodes. */
    private final int[] cornersBefore;

    private int oneCornerFaces;
    private int twoCornerFaces;

    /** With {@code allRound}, the root is a leaf and the faces on both sides of it count. */
    Rakes(Embedding embedding, boolean allRound) {
        this.embedding = embedding;
        int[] branchesAbove = new int[embedding.up.length];
        for (int node : embedding.topDown) {
            int above = embedding.up[node];
            branchesAbove[node] = above == Tree.NONE ? 0 : branchesAbove[above] + (embedding.branches(above) ? 1 : 0);
        }
        cornersBefore = new int[embedding.up.length];
        int leaf = embedding.firstLeaf(embedding.root());
        cornersBefore[leaf] = allRound ? count(branchesAbove[leaf]) : 0;
        for (int top = embedding.after(leaf); top != Tree.NONE; top = embedding.after(leaf)) {
            int following = embedding.firstLeaf(top);
            cornersBefore[following] =
                    count(branchesAbove[leaf] + branchesAbove[following] - 2 * branchesAbove[top] + 1);
            leaf = following;
        }
        count(allRound ? branchesAbove[leaf] : 0);
    }

    private int count(int corners) {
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

    /** Returns the direction of the edge down to each node, for a smallest corner of {@code angle}. */
    double[] directions(double angle, boolean allRound) {
        double greatestTurn = Math.PI - angle;
        double excess = 2 * angle - Math.PI;
        double[] low = new double[cornersBefore.length];
        double[] high = new double[cornersBefore.length];
        double ray = 0;
        for (int top = embedding.root(); top != Tree.NONE; ) {
            int leaf = embedding.firstLeaf(top);
            ray += cornersBefore[leaf] == 1 ? angle : cornersBefore[leaf] == 2 ? excess : 0;
            low[leaf] = ray;
            high[leaf] = ray;
            top = embedding.after(leaf);
        }
        // Bottom-up: the range of directions from which both subtrees can still be reached.
        for (int i = low.length - 1; i > 0; i--) {
            int node = embedding.topDown[i];
            int left = embedding.first[node];
            if (embedding.branches(node)) {
                int right = embedding.next[left];
                low[node] = Math.max(low[left] + excess, low[right] - greatestTurn);
                high[node] = Math.min(high[right] - excess, high[left] + greatestTurn);
            } else if (left != Tree.NONE) {
                low[node] = low[left];
                high[node] = high[left];
            }
        }
        double[] directions = new double[low.length];
        for (int i = 1; i < low.length; i++) {
            int node = embedding.topDown[i];
            int above = embedding.up[node];
            boolean isFirst = node == embedding.first[above];
            if (above == embedding.root()) {
                directions[node] = allRound ? Math.PI : isFirst ? low[node] : high[node];
            } else if (!embedding.branches(above)) {
                directions[node] = directions[above];
            } else {
                directions[node] = isFirst
                        ? Math.max(low[node], directions[above] - greatestTurn)
                        : Math.min(high[node], directions[above] + greatestTurn);
            }
        }
        return directions;
    }
}
