package dev.espalier.geometry;

import java.util.Arrays;

/**
 * Packs the subtrees of a downward tree as closely as their outlines allow, and centres each parent over its children.
 *
 * <p>This is Walker's placement, made linear by the threads and deferred shifts of Buchheim, Jünger and Leipert
 * (<i>Improving Walker's Algorithm to Run in Linear Time</i>), and freed from layers as in van der Ploeg (<i>Drawing
 * Non-layered Tidy Trees in Linear Time</i>). Small subtrees between large ones are spread evenly, so that the reversed
 * tree gives the mirror image.
 */
public final class ContourPacker {
    private static final int NONE = -1;

    /** Bottoms are sums, and twins at different heights round them differently. */
    private static final double SAME_LEVEL = 1 + 1e-12;

    private final Boxes boxes;
    private final double gap;

    /** Relative to the first sibling, until the last pass. */
    private final double[] x;

    /** To the first child of an inner node; for a leaf, along its thread. */
    private final double[] offset;

    /** The last child of an inner node; for a leaf, the thread on which the contour goes on. */
    private final int[] link;

    // A stack of finished subtrees, first sibling on top: the lowest leaf on each side, and its offset from the root.
    private int[] lowestLeft = new int[64];
    private int[] lowestRight = new int[64];
    private double[] lowestLeftX = new double[64];
    private double[] lowestRightX = new double[64];
    private int finished;

    // By rank among the siblings being packed: the deferred spreading, as changes to a running slope and shift.
    private double[] slopeChange = new double[0];
    private double[] shiftChange = new double[0];
    private boolean spreading;

    // The siblings that show from the right, the last and shallowest on top.
    private int[] visibleRank = new int[16];
    private double[] visibleBottom = new double[16];
    private int visible;

    private ContourPacker(Boxes boxes, double gap) {
        this.boxes = boxes;
        this.gap = gap;
        x = new double[boxes.size()];
        offset = new double[boxes.size()];
        link = new int[boxes.size()];
    }

    /** Returns the x of each box's centre, with the root at 0 and at least {@code gap} between boxes side by side. */
    public static double[] pack(Boxes boxes, double gap) {
        return new ContourPacker(boxes, gap).run();
    }

    private double[] run() {
        for (int node = x.length - 1; node >= 0; node--) {
            if (boxes.subtreeEnd(node) == node + 1) {
                pushLeaf(node);
            } else {
                packChildren(node);
            }
        }
        for (int node = 1; node < x.length; node++) {
            int parent = boxes.parent(node);
            x[node] += x[parent] + offset[parent];
        }
        return x;
    }

    private void pushLeaf(int leaf) {
        if (finished == lowestLeft.length) {
            int capacity = (int) Math.min(x.length, 8L * finished);
            lowestLeft = Arrays.copyOf(lowestLeft, capacity);
            lowestRight = Arrays.copyOf(lowestRight, capacity);
            lowestLeftX = Arrays.copyOf(lowestLeftX, capacity);
            lowestRightX = Arrays.copyOf(lowestRightX, capacity);
        }
        link[leaf] = NONE;
        lowestLeft[finished] = leaf;
        lowestRight[finished] = leaf;
        lowestLeftX[finished] = 0;
        lowestRightX[finished] = 0;
        finished++;
    }

    /** Merges the children's subtrees one by one into a forest, which stays on top of the stack. */
    private void packChildren(int parent) {
        int first = parent + 1;
        int last = first;
        int end = boxes.subtreeEnd(parent);
        int rank = 0;
        visible = 0;
        for (int child = boxes.subtreeEnd(first); child < end; child = boxes.subtreeEnd(child)) {
            // Until it is merged, a sibling's lowest right leaf is its own.
            if (rank == 0) {
                show(0, boxes.bottom(lowestRight[finished - 1]));
            }
            double bottom = boxes.bottom(lowestRight[finished - 2]);
            merge(last, child, ++rank);
            show(rank, bottom);
            last = child;
        }
        double center = rank == 0
                ? -boxes.onlyChildOffset(first)
                : (x[last] + (boxes.width(last) - boxes.width(first)) / 2) / 2;
        if (spreading) {
            settle(parent, center);
        }
        offset[parent] = -center;
        link[parent] = last;

        lowestLeftX[finished - 1] -= center;
        lowestRightX[finished - 1] -= center;
    }

    private void show(int rank, double bottom) {
        while (visible > 0 && visibleBottom[visible - 1] <= bottom * SAME_LEVEL) {
            visible--;
        }
        if (visible == visibleRank.length) {
            visibleRank = Arrays.copyOf(visibleRank, 2 * visible);
            visibleBottom = Arrays.copyOf(visibleBottom, 2 * visible);
        }
        visibleRank[visible] = rank;
        visibleBottom[visible++] = bottom;
    }

    /** Walks down the forest's right contour and the child's left one, and moves the child clear. */
    private void merge(int previous, int child, int rank) {
        int left = previous;
        int right = child;
        double leftX = x[previous];
        double rightX = 0;
        double position = Double.NEGATIVE_INFINITY;
        int owner = visible - 1;
        while (left != NONE && right != NONE) {
            double leftBottom = boxes.bottom(left);
            double rightBottom = boxes.bottom(right);
            while (owner > 0 && leftBottom > visibleBottom[owner] * SAME_LEVEL) {
                owner--;
            }
            double needed = boxes.snap(
                    leftX - rightX + boxes.gap(left, right, gap) + (boxes.width(left) + boxes.width(right)) / 2);
            if (needed > position) {
                if (visibleRank[owner] < rank - 1) {
                    spread(visibleRank[owner], rank, needed - position);
                }
                position = needed;
            }
            if (leftBottom <= rightBottom * SAME_LEVEL) {
                leftX += boxes.subtreeEnd(left) == left + 1 ? offset[left] : x[link[left]] + offset[left];
                left = link[left];
            }
            if (rightBottom <= leftBottom * SAME_LEVEL) {
                boolean leaf = boxes.subtreeEnd(right) == right + 1;
                rightX += offset[right];
                right = leaf ? link[right] : right + 1;
            }
        }
        x[child] = position;
        thread(left, leftX, right, x[child] + rightX, x[child]);
    }

    /** Continues the shallower side's outer contour on the deeper side, and joins the two stack entries. */
    private void thread(int left, double leftX, int right, double rightX, double childX) {
        int forest = --finished;
        int child = forest - 1;
        if (right != NONE) {
            link[lowestLeft[forest]] = right;
            offset[lowestLeft[forest]] = rightX - lowestLeftX[forest];
            lowestLeftX[child] += childX;
        } else {
            lowestLeft[child] = lowestLeft[forest];
            lowestLeftX[child] = lowestLeftX[forest];
        }
        if (left != NONE) {
            link[lowestRight[child]] = left;
            offset[lowestRight[child]] = leftX - (childX + lowestRightX[child]);
            lowestRight[child] = lowestRight[forest];
            lowestRightX[child] = lowestRightX[forest];
        } else {
            lowestRightX[child] += childX;
        }
    }

    /** Notes that the siblings between two ranks share a push evenly. They are hidden, so they can move later. */
    private void spread(int from, int to, double push) {
        if (to >= slopeChange.length) {
            slopeChange = Arrays.copyOf(slopeChange, 2 * to);
            shiftChange = Arrays.copyOf(shiftChange, 2 * to);
        }
        spreading = true;
        double step = push / (to - from);
        slopeChange[from + 1] += step;
        slopeChange[to] -= step;
        shiftChange[to] -= push - step;
    }

    /** Applies the deferred spreading. */
    private void settle(int parent, double center) {
        spreading = false;
        double slope = 0;
        double shift = 0;
        int rank = 0;
        int end = boxes.subtreeEnd(parent);
        for (int child = parent + 1; child < end; child = boxes.subtreeEnd(child), rank++) {
            if (rank < slopeChange.length) {
                slope += slopeChange[rank];
                shift += slope + shiftChange[rank];
                slopeChange[rank] = 0;
                shiftChange[rank] = 0;
                x[child] = boxes.snapBetween(x[child] + shift, center);
            }
        }
    }

    /** One tree of boxes in preorder, node 0 its root. Each box reaches up to its parent's bottom. */
    public interface Boxes {
        /** Returns the number of boxes. */
        int size();

        /** Returns the index just past a node's last descendant. */
        int subtreeEnd(int node);

        /** Returns the parent of a node other than the root. */
        int parent(int node);

        /** Returns a box's width. */
        double width(int node);

        /** Returns the y of a box's lower border: positive, and greater than its parent's. */
        double bottom(int node);

        /** Returns the least room between two boxes that stand side by side, where {@code usual} was asked for. */
        default double gap(int left, int right, double usual) {
            return usual;
        }

        /** Returns how far right of its parent an only child stands. */
        default double onlyChildOffset(int child) {
            return 0;
        }

        /** Returns the distance from the first sibling to use where {@code least} is needed, such as the next on a grid. */
        default double snap(double least) {
            return least;
        }

        /** Returns where to put a child that even spreading would put at {@code x}, such as the nearest place on a grid. */
        default double snapBetween(double x, double parentX) {
            return x;
        }
    }
}
