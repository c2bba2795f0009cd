package dev.espalier.layout.hv;

import dev.espalier.model.InputException;
import dev.espalier.model.Placement;
import dev.espalier.model.Tree;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Finds the smallest HV drawing of a binary tree by dynamic programming. Each subtree keeps its {@link Front}; a node
 * puts either child below and the other to its right, and lets either of them come close.
 *
 * <p>Every subtree is given as much room left of and above its root as the largest box needs, so that two numbers
 * describe its rectangle.
 */
final class OptimalHv {
    /** Fronts are thinned so that all of them together stay below this. Up to 14,000 points need no thinning. */
    private static final long WORK = 200_000_000;

    private static final int SHORTEST_FRONT_THINNED = 128;

    // A recipe: the index in the lower child's front, that in the right child's, and two flags.
    private static final int INDEX_BITS = 28;
    private static final long INDEX_MASK = (1L << INDEX_BITS) - 1;
    private static final long FIRST_GOES_RIGHT = 1L << (2 * INDEX_BITS);
    private static final long STACKED = FIRST_GOES_RIGHT << 1;

    private final Tree<?> tree;
    private final double gap;
    private final double levelGap;
    private final double left;
    private final double up;
    private final long[][] recipes;
    private final Deque<Front> spare = new ArrayDeque<>();

    OptimalHv(Tree<?> tree, double gap, double levelGap) {
        this.tree = tree;
        this.gap = gap;
        this.levelGap = levelGap;
        left = IntStream.range(0, tree.size()).mapToDouble(tree::width).max().orElseThrow() / 2;
        up = IntStream.range(0, tree.size()).mapToDouble(tree::height).max().orElseThrow() / 2;
        recipes = new long[tree.size()][];
    }

    /** Puts each node relative to its parent. */
    void place(HvLayout.Goal goal, Placement placement) {
        Front front = frontOfRoot();
        if (front.loss > 1) {
            placement.warn("the tree is too large for an exact search; each side is within a factor of "
                    + String.format(Locale.ROOT, "%.3g", front.loss + 0.005) + " of the best drawing's");
        }
        Comparator<Integer> byArea = Comparator.comparingDouble(i -> cost(HvLayout.Goal.AREA, front, i));
        long[] chosen = new long[tree.size()];
        chosen[0] = IntStream.range(0, front.size)
                .mapToObj(i -> front.size - 1 - i)
                .min(Comparator.<Integer>comparingDouble(i -> cost(goal, front, i))
                        .thenComparing(byArea))
                .orElseThrow();
        // Going down, each node's index in its front gives way to the recipe there.
        for (int node = 0; node < tree.size(); node++) {
            if (!tree.isLeaf(node)) {
                chosen[node] = Front.recipe(recipes[node], (int) chosen[node]);
                for (int child = node + 1; child != Tree.NONE; child = tree.nextSibling(child)) {
                    chosen[child] =
                            (goesRight(child, chosen[node]) ? chosen[node] >> INDEX_BITS : chosen[node]) & INDEX_MASK;
                }
            }
        }
        assemble(chosen, placement);
    }

    private double cost(HvLayout.Goal goal, Front front, int index) {
        double width = left + front.right[index] + gap;
        double height = up + front.down[index] + gap;
        return switch (goal) {
            case AREA -> width * height;
            case PERIMETER -> width + height;
            case SQUARE -> Math.max(width, height);
        };
    }

    private Front frontOfRoot() {
        Front absent = new Front();
        absent.offer(Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, 0);
        long longestFront = Math.max(SHORTEST_FRONT_THINNED, WORK / tree.size());
        Deque<Front> finished = new ArrayDeque<>();
        for (int node = tree.size() - 1; node >= 0; node--) {
            int children = tree.childCount(node);
            if (children > 2) {
                throw new InputException("method=optimal needs a binary tree, but " + tree.describe(node) + " has "
                        + children + " children; use method=right-heavy");
            }
            if (children == 0) {
                finished.push(fresh());
                finished.getFirst().offer(tree.width(node) / 2, tree.height(node) / 2, 0);
                continue;
            }
            Front first = finished.pop();
            Front second = children == 2 ? finished.pop() : absent;
            Front front = union(sideBySide(node, second, first, FIRST_GOES_RIGHT), sideBySide(node, first, second, 0));
            if (children == 2) {
                front = union(
                        front,
                        union(
                                stacked(node, first, second, STACKED),
                                stacked(node, second, first, STACKED | FIRST_GOES_RIGHT)));
                spare.push(second);
            }
            front.loss = Math.max(first.loss, second.loss);
            spare.push(first);
            while (front.size > longestFront) {
                front.thin(Math.min(left, up) + gap);
            }
            recipes[node] = front.packRecipes();
            finished.push(front);
        }
        return finished.pop();
    }

    /** The lower child comes close and widths add up, so only lowering the taller of the two can help. */
    private Front sideBySide(int node, Front lower, Front beside, long flags) {
        Front front = fresh();
        int i = 0;
        int j = 0;
        while (i < lower.size && j < beside.size) {
            double lowerDown = closeBelow(node) + lower.down[i];
            double width = Math.max(
                    clearRight(node, lower.right[i]) + beside.right[j], Math.max(tree.width(node) / 2, lower.right[i]));
            front.offer(
                    width,
                    Math.max(tree.height(node) / 2, Math.max(lowerDown, beside.down[j])),
                    flags | ((long) j << INDEX_BITS) | i);
            if (lowerDown >= beside.down[j]) {
                i++;
            } else {
                j++;
            }
        }
        return front;
    }

    /** The right child comes close and heights add up: for each width, both take the lowest rectangle that fits. */
    private Front stacked(int node, Front lower, Front beside, long flags) {
        Front front = fresh();
        double close = clearRight(node, Double.NEGATIVE_INFINITY);
        int i = 0;
        int j = 0;
        while (i < lower.size && j < beside.size) {
            double width = Math.max(lower.right[i], close + beside.right[j]);
            front.offer(width, clearBelow(node, beside.down[j]) + lower.down[i], flags | ((long) j << INDEX_BITS) | i);
            if (j + 1 == beside.size || (i + 1 < lower.size && lower.right[i + 1] <= close + beside.right[j + 1])) {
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
                            clearRight(node, stacked || other == Tree.NONE ? Double.NEGATIVE_INFINITY : right[other]),
                            0);
                } else {
                    placement.put(child, 0, stacked ? clearBelow(node, down[other]) : closeBelow(node));
                }
                right[node] = Math.max(right[node], placement.x(child) + right[child]);
                down[node] = Math.max(down[node], placement.y(child) + down[child]);
            }
        }
    }

    private boolean goesRight(int child, long recipe) {
        return (child == tree.parent(child) + 1) == ((recipe & FIRST_GOES_RIGHT) != 0);
    }

    private double clearRight(int node, double obstacle) {
        return Math.max(tree.width(node) / 2 + levelGap, obstacle + gap) + left;
    }

    private double clearBelow(int node, double obstacle) {
        return Math.max(closeBelow(node), obstacle + gap + up);
    }

    private double closeBelow(int node) {
        return tree.height(node) / 2 + levelGap + up;
    }

    private Front union(Front one, Front other) {
        Front union = fresh();
        union.setToUnion(one, other);
        spare.push(one);
        spare.push(other);
        return union;
    }

    private Front fresh() {
        return spare.isEmpty() ? new Front() : spare.pop().cleared();
    }
}
