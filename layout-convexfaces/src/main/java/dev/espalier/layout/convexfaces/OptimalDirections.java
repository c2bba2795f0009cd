package dev.espalier.layout.convexfaces;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import dev.espalier.model.ChildOrder;
import dev.espalier.model.Tree;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The optimal edge directions of a tree, before the drawing is rotated into place.
 *
 * @param embedding the order of edges around each node that the directions follow
 * @param directions of the edge down to each node of the embedding; increasing along each list of children
 * @param resolution the smallest angle
 * @param reason why no drawing has a larger one
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record OptimalDirections(Embedding embedding, double[] directions, double resolution, String reason) {
    /** Solves the tree with all directions allowed: Theorem 1, or Theorem 2 if children may be reordered. */
    static OptimalDirections onFullCircle(Tree<?> tree, ChildOrder order) {
        Embedding embedding = new Embedding(tree);
        TreeClassification census = TreeClassification.of(tree);
        if (census.root() == Tree.NONE) {
            embedding.reroot(tree.size() - 1);
            return straight(embedding);
        }
        embedding.reroot(census.root());
        if (order == ChildOrder.FREE) {
            new Forks(embedding, true).minimize();
        }
        return census.general()
                ? byForks(embedding, new Forks(embedding, true), 2 * Math.PI, "2π")
                : byRakes(embedding, census);
    }

    /** Lemmas 1 (rake) and 3 (triple rake) in one formula: the angles between the faces' rays add up to 360°. */
    private static OptimalDirections byRakes(Embedding embedding, TreeClassification census) {
        embedding.reroot(embedding.firstLeaf(embedding.root()));
        Rakes rakes = new Rakes(embedding, true);
        int numerator = rakes.twoCornerFaces() + 2;
        int denominator = rakes.oneCornerFaces() + 2 * rakes.twoCornerFaces();
        double angle = Math.PI * numerator / denominator;
        String reason = fractionOfPi(numerator, denominator) + ": a " + (census.hubs() == 1 ? "triple rake" : "rake")
                + " with " + rakes.oneCornerFaces() + " faces of one corner and " + rakes.twoCornerFaces() + " of two";
        return new OptimalDirections(embedding, rakes.directions(angle, true), angle, reason);
    }

    /** Solves the tree within an arc of at most 180 degrees. The paper's section 7 omits the details. */
    static OptimalDirections withinArc(Tree<?> tree, ChildOrder order, double degrees) {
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
        boolean hasDegreeThree = IntStream.range(1, tree.size()).anyMatch(embedding::hasSeveralChildren);
        double angle = Math.min(
                (arc + twoCornerFaces * Math.PI) / (1 + 2 * twoCornerFaces),
                hasDegreeThree ? 2 * Math.PI / 3 : Math.PI);
        String reason = String.format(
                Locale.ROOT, "%.2f°: one fork, and %d faces of two corners", Math.toDegrees(angle), twoCornerFaces);
        return new OptimalDirections(embedding, rakes.directions(angle, false), angle, reason);
    }

    /** Solves the tree within 180°, with its first and last paths on one line so that every face is convex. */
    static OptimalDirections withFlatTop(Tree<?> tree) {
        Embedding flattened = new Embedding(tree);
        int[] top = flattened.children(0);
        byte[] kinds = new Forks(flattened, false).kinds;
        if (top.length == 2 && (kinds[top[0]] == Forks.PATH) != (kinds[top[1]] == Forks.PATH)) {
            // The other child also lies on the top line, so it is merged into the root.
            int other = kinds[top[0]] == Forks.PATH ? top[1] : top[0];
            int branch = other;
            while (!flattened.hasSeveralChildren(branch)) {
                branch++;
            }
            int[] inner = flattened.children(branch);
            int[] merged =
                    other == top[0] ? Ints.concat(inner, new int[] {top[1]}) : Ints.concat(new int[] {top[0]}, inner);
            flattened.setChildren(branch, inner, 0);
            flattened.setChildren(0, merged, merged.length);
        }
        OptimalDirections solution = byForks(new Embedding(tree), new Forks(flattened, false), Math.PI, "π");
        for (int node = 1; node < tree.size(); node++) {
            if (tree.depth(node) == node) {
                solution.directions[node] = 0;
            } else if (tree.subtreeEnd(node) == tree.size()) {
                solution.directions[node] = Math.PI;
            }
        }
        return solution;
    }

    private static OptimalDirections straight(Embedding embedding) {
        return new OptimalDirections(embedding, new double[embedding.parents.length], Math.PI, "π: a path");
    }

    /** Lemma 9 gives each fork an equal share of the arc, and by Lemma 7 no drawing does better. */
    private static OptimalDirections byForks(Embedding embedding, Forks forks, double arc, String arcName) {
        int count = forks.total();
        String reason = count == 1 ? arcName + ": 1 fork" : arcName + "/" + count + ": " + count + " forks";
        return new OptimalDirections(embedding, forks.directions(arc / count), arc / count, reason);
    }

    private static String fractionOfPi(long numerator, long denominator) {
        long divisor = LongMath.gcd(numerator, denominator);
        return numerator / divisor + "π/" + denominator / divisor;
    }
}
