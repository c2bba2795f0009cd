package dev.espalier.layout.hv;

import dev.espalier.geometry.Progress;
import dev.espalier.model.InputException;
import dev.espalier.model.Placement;
import dev.espalier.model.Tree;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Finds the smallest h-v drawing of a binary tree by dynamic programming over each subtree's {@link ParetoFront}. A
 * node has four choices: which child goes below and which to the right, and which of the two is next to the node.
 *
 * <p>Every subtree gets as much room to the left of and above its root as the largest box needs, so that two numbers
 * describe its rectangle.
 */
final class OptimalHv {
    /** Fronts are thinned to keep their total size below this. Trees of up to 14,000 points need no thinning. */
    private static final long MAX_TOTAL_FRONT_SIZE = 200_000_000;

    private static final int MIN_FRONT_LIMIT = 128;

    // A recipe packs into one long: an index into the lower child's front, one into the right child's, and two flags.
    private static final int INDEX_BITS = 28;
    private static final long INDEX_MASK = (1L << INDEX_BITS) - 1;
    private static final long FIRST_GOES_RIGHT = 1L << (2 * INDEX_BITS);
    private static final long STACKED = FIRST_GOES_RIGHT << 1;

    private final Tree<?> tree;
    private final double gap;
    private final double levelGap;
    private final double leftMargin;
    private final double topMargin;
    private final long[][] recipes;
    private final Deque<ParetoFront> pool = new ArrayDeque<>();

    OptimalHv(Tree<?> tree, double gap, double levelGap) {
        this.tree = tree;
        this.gap = gap;
        this.levelGap = levelGap;
        leftMargin =
                IntStream.range(0, tree.size()).mapToDouble(tree::width).max().orElseThrow() / 2;
        topMargin =
                IntStream.range(0, tree.size()).mapToDouble(tree::height).max().orElseThrow() / 2;
        recipes = new long[tree.size()][];
    }

    /** Puts each node relative to its parent. */
    void place(HvLayout.Goal goal, Placement placement) {
        ParetoFront front = frontOfRoot();
        if (front.errorFactor > 1) {
            placement.warn("the tree is too large for an exact search; each side is within a factor of "
                    + String.format(Locale.ROOT, "%.3g", front.errorFactor + 0.005) + " of the best drawing's");
        }
        Comparator<Integer> byArea = Comparator.comparingDouble(i -> cost(HvLayout.Goal.AREA, front, i));
        long[] chosen = new long[tree.size()];
        chosen[0] = IntStream.range(0, front.size)
                .mapToObj(i -> front.size - 1 - i)
                .min(Comparator.<Integer>comparingDouble(i -> cost(goal, front, i))
                        .thenComparing(byArea))
                .orElseThrow();
        // Top-down, replace each node's index into its front by the recipe at that index.
        for (int node = 0; node < tree.size(); node++) {
            if (!tree.isLeaf(node)) {
                chosen[node] = ParetoFront.recipe(recipes[node], (int) chosen[node]);
                for (int child = node + 1; child != Tree.NONE; child = tree.nextSibling(child)) {
                    chosen[child] =
                            (goesRight(child, chosen[node]) ? chosen[node] >> INDEX_BITS : chosen[node]) & INDEX_MASK;
                }
            }
        }
        assemble(chosen, placement);
    }

    private double cost(HvLayout.Goal goal, ParetoFront front, int index) {
        double width = leftMargin + front.right[index] + gap;
        double height = topMargin + front.down[index] + gap;
        return switch (goal) {
            case AREA -> width * height;
            case PERIMETER -> width + height;
            case SQUARE -> Math.max(width, height);
        };
    }

    private ParetoFront frontOfRoot() {
        ParetoFront absent = new ParetoFront();
        absent.offer(Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, 0);
        long frontLimit = Math.max(MIN_FRONT_LIMIT, MAX_TOTAL_FRONT_SIZE / tree.size());
        Deque<ParetoFront> finished = new ArrayDeque<>();
        for (int node = tree.size() - 1; node >= 0; node--) {
            Progress.step("comparing arrangements", tree.size() - 1 - node, tree.size());
            int children = tree.childCount(node);
            if (children > 2) {
                throw new InputException("method=optimal needs a binary tree, but " + tree.describe(node) + " has "
                        + children + " children; use method=right-heavy");
            }
            if (children == 0) {
                finished.push(emptyFront());
                finished.getFirst().offer(tree.width(node) / 2, tree.height(node) / 2, 0);
                continue;
            }
            ParetoFront first = finished.pop();
            ParetoFront second = children == 2 ? finished.pop() : absent;
            ParetoFront front =
                    union(sideBySide(node, second, first, FIRST_GOES_RIGHT), sideBySide(node, first, second, 0));
            if (children == 2) {
                front = union(
                        front,
                        union(
                                stacked(node, first, second, STACKED),
                                stacked(node, second, first, STACKED | FIRST_GOES_RIGHT)));
                pool.push(second);
            }
            front.errorFactor = Math.max(first.errorFactor, second.errorFactor);
            pool.push(first);
            while (front.size > frontLimit) {
                front.thin(Math.min(leftMargin, topMargin) + gap);
            }
            recipes[node] = front.packRecipes();
            finished.push(front);
        }
        return finished.pop();
    }

    /** Puts the lower child next to the node. Widths add up, so only lowering the taller subtree can help. */
    private ParetoFront sideBySide(int node, ParetoFront lower, ParetoFront rightChild, long flags) {
        ParetoFront front = emptyFront();
        int i = 0;
        int j = 0;
        while (i < lower.size && j < rightChild.size) {
            double lowerDown = minOffsetBelow(node) + lower.down[i];
            double width = Math.max(
                    offsetRight(node, lower.right[i]) + rightChild.right[j],
                    Math.max(tree.width(node) / 2, lower.right[i]));
            front.offer(
                    width,
                    Math.max(tree.height(node) / 2, Math.max(lowerDown, rightChild.down[j])),
                    flags | ((long) j << INDEX_BITS) | i);
            if (lowerDown >= rightChild.down[j]) {
                i++;
            } else {
                j++;
            }
        }
        return front;
    }

    /** Puts the right child next to the node. Heights add up, so both take their lowest rectangle for each width. */
    private ParetoFront stacked(int node, ParetoFront lower, ParetoFront rightChild, long flags) {
        ParetoFront front = emptyFront();
        double close = offsetRight(node, Double.NEGATIVE_INFINITY);
        int i = 0;
        int j = 0;
        while (i < lower.size && j < rightChild.size) {
            double width = Math.max(lower.right[i], close + rightChild.right[j]);
            front.offer(
                    width, offsetBelow(node, rightChild.down[j]) + lower.down[i], flags | ((long) j << INDEX_BITS) | i);
            if (j + 1 == rightChild.size
                    || (i + 1 < lower.size && lower.right[i + 1] <= close + rightChild.right[j + 1])) {
                i++;
            } else {
                j++;
            }
        }
        return front;
    }

    private void assemble(long[] chosen, Placement placement) {
        double[] right = new double[tree.size()];
        double[] down = new double[tree.size()];
        for (int node = tree.size() - 1; node >= 0; node--) {
            right[node] = tree.width(node) / 2;
            down[node] = tree.height(node) / 2;
            boolean stacked = (chosen[node] & STACKED) != 0;
            for (int child = tree.firstChild(node); child != Tree.NONE; child = tree.nextSibling(child)) {
                int other = child == node + 1 ? tree.nextSibling(child) : node + 1;
                if (goesRight(child, chosen[node])) {
                    placement.put(
                            child,
                            offsetRight(node, stacked || other == Tree.NONE ? Double.NEGATIVE_INFINITY : right[other]),
                            0);
                } else {
                    placement.put(child, 0, stacked ? offsetBelow(node, down[other]) : minOffsetBelow(node));
                }
                right[node] = Math.max(right[node], placement.x(child) + right[child]);
                down[node] = Math.max(down[node], placement.y(child) + down[child]);
            }
        }
    }

    private boolean goesRight(int child, long recipe) {
        return (child == tree.parent(child) + 1) == ((recipe & FIRST_GOES_RIGHT) != 0);
    }

    private double offsetRight(int node, double obstacle) {
        return Math.max(tree.width(node) / 2 + levelGap, obstacle + gap) + leftMargin;
    }

    private double offsetBelow(int node, double obstacle) {
        return Math.max(minOffsetBelow(node), obstacle + gap + topMargin);
    }

    private double minOffsetBelow(int node) {
        return tree.height(node) / 2 + levelGap + topMargin;
    }

    private ParetoFront union(ParetoFront one, ParetoFront other) {
        ParetoFront union = emptyFront();
        union.setToUnion(one, other);
        pool.push(one);
        pool.push(other);
        return union;
    }

    private ParetoFront emptyFront() {
        return pool.isEmpty() ? new ParetoFront() : pool.pop().cleared();
    }
}
