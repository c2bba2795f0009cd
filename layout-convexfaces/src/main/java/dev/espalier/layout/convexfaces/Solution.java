package dev.espalier.layout.convexfaces;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import dev.espalier.model.ChildOrder;
import dev.espalier.model.Tree;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The best directions for a tree, before they are turned to face the right way.
 *
 * @param embedding the order round each node that they follow
 * @param directions of the edge down to each node of the embedding; increasing along each list of children
 * @param resolution the smallest corner
 * @param reason why no drawing has a larger one
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Solution(Embedding embedding, double[] directions, double resolution, String reason) {
    /** Theorem 1, and with a free order Theorem 2: solves the tree with all directions allowed. */
    static Solution allRound(Tree<?> tree, ChildOrder order) {
        Embedding embedding = new Embedding(tree);
        Census census = Census.of(tree);
        if (census.root() == Tree.NONE) {
            embedding.hangFrom(tree.size() - 1);
            return straight(embedding);
        }
        embedding.hangFrom(census.root());
        if (order == ChildOrder.FREE) {
            new Forks(embedding, true).minimize();
        }
        return census.general()
                ? byForks(embedding, new Forks(embedding, true), 2 * Math.PI, "2π")
                : byRakes(embedding, census);
    }

    /** Lemma 1 for a rake, and Lemma 3 for a triple rake, in one formula: the faces' openings add up to a full turn. */
    private static Solution byRakes(Embedding embedding, Census census) {
        embedding.hangFrom(embedding.firstLeaf(embedding.root()));
        Rakes rakes = new Rakes(embedding, true);
        int parts = rakes.twoCornerFaces() + 2;
        int whole = rakes.oneCornerFaces() + 2 * rakes.twoCornerFaces();
        double angle = Math.PI * parts / whole;
        String reason = fractionOfPi(parts, whole) + ": a " + (census.hubs() == 1 ? "triple rake" : "rake") + " with "
                + rakes.oneCornerFaces() + " faces of one corner and " + rakes.twoCornerFaces() + " of two";
        return new Solution(embedding, rakes.directions(angle, true), angle, reason);
    }

    /** Section 7, whose details the paper omits: solves the tree with all directions within an arc of at most a half turn, given in degrees. */
    static Solution withinArc(Tree<?> tree, ChildOrder order, double degrees) {
        Embedding embedding = new Embedding(tree);
        if (order == ChildOrder.FREE) {
            new Forks(embedding, false).minimize();
        }
        Forks forks = new Forks(embedding, false);
        double arc = Math.toRadians(degrees);
        if (forks.total() == 0) {
            return straight(embedding);
        }
        if (forks.total() > 1 || degrees <= 90) {
            return byForks(embedding, forks, arc, ConvexLayout.ARC.format(degrees) + "°");
        }
        Rakes rakes = new Rakes(embedding, false);
        int twoCornerFaces = rakes.twoCornerFaces();
        boolean hasDegreeThree = IntStream.range(1, tree.size()).anyMatch(embedding::branches);
        double angle = Math.min(
                (arc + twoCornerFaces * Math.PI) / (1 + 2 * twoCornerFaces),
                hasDegreeThree ? 2 * Math.PI / 3 : Math.PI);
        String reason = String.format(
                Locale.ROOT, "%.2f°: one fork, and %d faces of two corners", Math.toDegrees(angle), twoCornerFaces);
        return new Solution(embedding, rakes.directions(angle, false), angle, reason);
    }

    /** Solves the tree within a half turn, with its first and last paths on one line so that every face is convex. */
    static Solution withFlatTop(Tree<?> tree) {
        Embedding flattened = new Embedding(tree);
        int[] top = flattened.below(0);
        byte[] kinds = new Forks(flattened, false).kinds;
        if (top.length == 2 && (kinds[top[0]] == Forks.PATH) != (kinds[top[1]] == Forks.PATH)) {
            // The other child lies on the top line too, so it acts as part of the root.
            int other = kinds[top[0]] == Forks.PATH ? top[1] : top[0];
            int branch = other;
            while (!flattened.branches(branch)) {
                branch++;
            }
            int[] inner = flattened.below(branch);
            int[] merged =
                    other == top[0] ? Ints.concat(inner, new int[] {top[1]}) : Ints.concat(new int[] {top[0]}, inner);
            flattened.setBelow(branch, inner, 0);
            flattened.setBelow(0, merged, merged.length);
        }
        Solution solution = byForks(new Embedding(tree), new Forks(flattened, false), Math.PI, "π");
        for (int node = 1; node < tree.size(); node++) {
            if (tree.depth(node) == node) {
                solution.directions[node] = 0;
            } else if (tree.subtreeEnd(node) == tree.size()) {
                solution.directions[node] = Math.PI;
            }
        }
        return solution;
    }

    private static Solution straight(Embedding embedding) {
        return new Solution(embedding, new double[embedding.up.length], Math.PI, "π: a path");
    }

    /** Lemma 9 gives each fork an equal share of the arc, and by Lemma 7 no drawing does better. */
    private static Solution byForks(Embedding embedding, Forks forks, double arc, String arcName) {
        int count = forks.total();
        String reason = count == 1 ? arcName + ": 1 fork" : arcName + "/" + count + ": " + count + " forks";
        return new Solution(embedding, forks.directions(arc / count), arc / count, reason);
    }

    private static String fractionOfPi(long parts, long whole) {
        long divisor = LongMath.gcd(parts, whole);
        return parts / divisor + "π/" + whole / divisor;
    }
}
