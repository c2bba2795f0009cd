package dev.espalier.verify;

import com.google.common.primitives.Ints;
import dev.espalier.geometry.Progress;
import dev.espalier.model.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Computes the best angular resolution that a drawing with convex faces can have, by the theorems of Carlson and
 * Eppstein, <i>Trees with Convex Faces and Optimal Angles</i>. It only counts in the tree, and constructs no drawing.
 *
 * <p>Paths through nodes of degree 2 must be straight, so those nodes are contracted. In the contracted tree, a rake is
 * a node with two children: a leaf, and either a leaf or a rake. A fork is two leaves of one node with only rakes
 * between them.
 */
final class OptimalResolution {
    private final DownwardView view;
    private final boolean ordered;

    /** The children of each node of the contracted tree. Parents come first, and node 0 is the start node. */
    private final List<int[]> children = new ArrayList<>();

    /** For each node of the contracted tree, its index in the original. */
    private final int[] originals;

    private final Kind[] kinds;

    /** The number of corners on the path from a node down to its first leaf, and to its last. */
    private final int[] toFirst;

    private final int[] toLast;

    private OptimalResolution(DownwardView view, int start, boolean ordered) {
        this.view = view;
        this.ordered = ordered;
        List<Step> steps = new ArrayList<>(List.of(new Step(Tree.NONE, start)));
        for (int next = 0; next < steps.size(); next++) {
            int first = steps.size();
            Step step = steps.get(next);
            Arrays.stream(onwardNeighbors(step))
                    .forEach(neighbor -> steps.add(skipDegreeTwo(new Step(step.to, neighbor))));
            children.add(IntStream.range(first, steps.size()).toArray());
        }
        originals = steps.stream().mapToInt(Step::to).toArray();
        kinds = new Kind[steps.size()];
        toFirst = new int[steps.size()];
        toLast = new int[steps.size()];
        for (int node = steps.size() - 1; node >= 0; node--) {
            Progress.check();
            int[] below = children.get(node);
            boolean rake = below.length == 2 && count(below, Kind.LEAF) > 0 && count(below, Kind.OTHER) == 0;
            kinds[node] = below.length == 0 ? Kind.LEAF : rake ? Kind.RAKE : Kind.OTHER;
            toFirst[node] = below.length == 0 ? 0 : 1 + toFirst[below[0]];
            toLast[node] = below.length == 0 ? 0 : 1 + toLast[below[below.length - 1]];
        }
    }

    /** Returns the optimum for a tree whose edges may point in any direction. */
    static double inAnyDirection(DownwardView view, int root, boolean ordered) {
        int widest = root;
        int degree = 0;
        for (int node = root; node < view.tree.subtreeEnd(root); node++) {
            if (view.degree(node) > degree) {
                widest = node;
                degree = view.degree(node);
            }
        }
        if (degree < 3) {
            return Math.PI;
        }
        OptimalResolution tree = new OptimalResolution(view, widest, ordered);
        int[] hubs = IntStream.range(0, tree.kinds.length).filter(tree::isHub).toArray();
        if (degree == 3 && hubs.length > 0) {
            tree = new OptimalResolution(view, tree.originals[hubs[0]], ordered);
        }
        return degree == 3 && hubs.length < 2
                ? tree.ofRakes(hubs.length == 1)
                : Directions.FULL_TURN / (tree.forksBelowTop() + tree.forks(tree.children.get(0), true));
    }

    /** Returns the optimum for a tree whose edges all point within an arc of at most 180°. */
    static double withinArc(DownwardView view, int root, boolean ordered, double arc) {
        OptimalResolution tree = new OptimalResolution(view, root, ordered);
        int forks = tree.forksBelowTop() + tree.forks(tree.children.get(0), false);
        if (forks == 0) {
            return Math.PI;
        }
        if (forks > 1 || arc <= Math.PI / 2) {
            return arc / forks;
        }
        long branching =
                tree.children.stream().filter(below -> below.length == 2).count();
        // If children may be reordered, a zigzag leaves only the face beside the last fork with two corners.
        int twoCorners = ordered ? tree.facesWith(2, false) : branching > 1 ? 1 : 0;
        double angle = (arc + twoCorners * Math.PI) / (1 + 2 * twoCorners);
        return branching > 1 || tree.children.get(0).length == 1 ? Math.min(angle, Directions.FULL_TURN / 3) : angle;
    }

    /** Returns the optimum for an ordered tree that points within 180° and whose face above the root is also convex. */
    static double withFlatTop(DownwardView view, int root) {
        OptimalResolution tree = new OptimalResolution(view, root, true);
        int[] top = tree.children.get(0);
        int forks = tree.forksBelowTop();
        if (top.length == 2 && tree.count(top, Kind.LEAF) == 1) {
            // The inner child also lies on the flat top, so the leaf is next to that child's children.
            forks -= tree.forks(tree.children.get(tree.kinds[top[0]] == Kind.LEAF ? top[1] : top[0]), false);
            top = Arrays.stream(top)
                    .flatMap(child -> tree.kinds[child] == Kind.LEAF
                            ? IntStream.of(child)
                            : Arrays.stream(tree.children.get(child)))
                    .toArray();
        }
        return Math.PI / (forks + tree.forks(top, false));
    }

    /** A hub has three neighbours, none of them a leaf. */
    private boolean isHub(int node) {
        int[] below = children.get(node);
        return below.length == (node == 0 ? 3 : 2) && count(below, Kind.LEAF) == 0;
    }

    /** Returns the optimum for a (triple) rake. Above 90°, only faces with one or two corners need an angle. */
    private double ofRakes(boolean fromHub) {
        if (ordered) {
            int twoCorners = facesWith(2, true);
            return Math.PI * (twoCorners + 2) / (facesWith(1, true) + 2 * twoCorners);
        }
        long shortRakes = Arrays.stream(children.get(0))
                .filter(rake -> count(children.get(rake), Kind.LEAF) == 2)
                .count();
        return Math.PI / 2 + Math.PI / (fromHub ? 18 - 4 * shortRakes : 6);
    }

    private int facesWith(int corners, boolean cyclicAtTop) {
        int faces = 0;
        for (int node = 0; node < kinds.length; node++) {
            int[] below = children.get(node);
            for (int i = node == 0 && cyclicAtTop ? 0 : 1; i < below.length; i++) {
                int before = below[Math.floorMod(i - 1, below.length)];
                faces += toLast[before] + 1 + toFirst[below[i]] == corners ? 1 : 0;
            }
        }
        return faces;
    }

    private int forksBelowTop() {
        return children.stream().skip(1).mapToInt(below -> forks(below, false)).sum();
    }

    private int forks(int[] siblings, boolean cyclic) {
        Progress.check();
        if (!ordered) {
            return Math.max(0, count(siblings, Kind.LEAF) - count(siblings, Kind.OTHER) - (cyclic ? 0 : 1));
        }
        int[] kept =
                Arrays.stream(siblings).filter(node -> kinds[node] != Kind.RAKE).toArray();
        return (int) IntStream.range(cyclic ? 0 : 1, kept.length)
                .filter(i -> kinds[kept[i]] == Kind.LEAF && kinds[kept[Math.floorMod(i - 1, kept.length)]] == Kind.LEAF)
                .count();
    }

    private int count(int[] nodes, Kind kind) {
        return (int) Arrays.stream(nodes).filter(node -> kinds[node] == kind).count();
    }

    /** Returns the neighbours of a step's target in circular order, starting after the one that the step came from. */
    private int[] onwardNeighbors(Step step) {
        Progress.check();
        int[] below = view.children(step.to);
        int[] around = view.isRoot(step.to) ? below : Ints.concat(new int[] {view.tree.parent(step.to)}, below);
        int back = Ints.indexOf(around, step.from);
        return IntStream.range(1, around.length + (back < 0 ? 1 : 0))
                .map(i -> around[(back + i) % around.length])
                .toArray();
    }

    private Step skipDegreeTwo(Step first) {
        Step step = first;
        while (view.degree(step.to) == 2) {
            step = new Step(step.to, onwardNeighbors(step)[0]);
        }
        return step;
    }

    private record Step(int from, int to) {}

    private enum Kind {
        LEAF,
        RAKE,
        OTHER
    }
}
