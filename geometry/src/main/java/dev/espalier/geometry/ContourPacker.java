package dev.espalier.geometry;

import java.util.Arrays;

/**
 * Packs the subtrees of a top-down tree as closely as their contours allow, and centres each parent over its children.
 *
 * <p>This is Walker's algorithm, made linear by the threads and deferred shifts of Buchheim, Jünger and Leipert
 * (<i>Improving Walker's Algorithm to Run in Linear Time</i>), and extended to boxes of any height as in van der Ploeg
 * (<i>Drawing Non-layered Tidy Trees in Linear Time</i>). Small subtrees between large ones are spread evenly, so that
 * reversing all children gives the mirror image.
 */
public final class ContourPacker {
    private static final int NONE = -1;

    /** Tolerance for comparing bottoms. They are sums, so equal subtrees at different heights round differently. */
    private static final double LEVEL_TOLERANCE = 1 + 1e-12;

    private final Boxes boxes;
    private final double gap;

    /** Each node's x. It is relative to its first sibling until the last pass makes it absolute. */
    private final double[] x;

    /** The x offset from an inner node to its first child, or from a leaf to the target of its thread. */
    private final double[] offset;

    /** An inner node's last child, or a leaf's thread: the next node on the contour. */
    private final int[] link;

    // A stack of finished subtrees, first sibling on top. For each: the lowest leaf of its left and right contours, and
    // those leaves' x relative to its root.
    private int[] lowestLeft = new int[64];
    private int[] lowestRight = new int[64];
    private double[] lowestLeftX = new double[64];
    private double[] lowestRightX = new double[64];
    private int stackSize;

    // Deferred shifts that spread siblings evenly, by sibling index, stored as changes to a running slope and shift.
    private double[] slopeChange = new double[0];
    private double[] shiftChange = new double[0];
    private boolean hasDeferredShifts;

    // A stack of the siblings that form the right contour so far. The last and shallowest is on top.
    private int[] contourSibling = new int[16];
    private double[] contourBottom = new double[16];
    private int contourSize;

    private ContourPacker(Boxes boxes, double gap) {
        this.boxes = boxes;
        this.gap = gap;
        x = new double[boxes.size()];
        offset = new double[boxes.size()];
        link = new int[boxes.size()];
    }

    /** Returns the x of each box's centre, with the root at 0 and at least {@code gap} between neighbouring boxes. */
    public static double[] pack(Boxes boxes, double gap) {
        return new ContourPacker(boxes, gap).run();
    }

    private double[] run() {
        for (int node = x.length - 1; node >= 0; node--) {
            if ((x.length - 1 - node) % 64 == 0) {
                Progress.step("packing subtrees", x.length - 1 - node, x.length);
            }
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
        if (stackSize == lowestLeft.length) {
            int capacity = (int) Math.min(x.length, 8L * stackSize);
            lowestLeft = Arrays.copyOf(lowestLeft, capacity);
            lowestRight = Arrays.copyOf(lowestRight, capacity);
            lowestLeftX = Arrays.copyOf(lowestLeftX, capacity);
            lowestRightX = Arrays.copyOf(lowestRightX, capacity);
        }
        link[leaf] = NONE;
        lowestLeft[stackSize] = leaf;
        lowestRight[stackSize] = leaf;
        lowestLeftX[stackSize] = 0;
        lowestRightX[stackSize] = 0;
        stackSize++;
    }

    /** Merges the children's subtrees one by one into a forest, which stays on top of the stack. */
    private void packChildren(int parent) {
        int first = parent + 1;
        int last = first;
        int end = boxes.subtreeEnd(parent);
        int siblingIndex = 0;
        contourSize = 0;
        for (int child = boxes.subtreeEnd(first); child < end; child = boxes.subtreeEnd(child)) {
            // Read before merging, which may replace a sibling's lowest right leaf by another sibling's.
            if (siblingIndex == 0) {
                pushContourSibling(0, boxes.bottom(lowestRight[stackSize - 1]));
            }
            double bottom = boxes.bottom(lowestRight[stackSize - 2]);
            merge(last, child, ++siblingIndex);
            pushContourSibling(siblingIndex, bottom);
            last = child;
        }
        double center = siblingIndex == 0
                ? -boxes.onlyChildOffset(first)
                : (x[last] + (boxes.width(last) - boxes.width(first)) / 2) / 2;
        if (hasDeferredShifts) {
            applyDeferredShifts(parent, center);
        }
        offset[parent] = -center;
        link[parent] = last;

        lowestLeftX[stackSize - 1] -= center;
        lowestRightX[stackSize - 1] -= center;
    }

    private void pushContourSibling(int siblingIndex, double bottom) {
        while (contourSize > 0 && contourBottom[contourSize - 1] <= bottom * LEVEL_TOLERANCE) {
            contourSize--;
        }
        if (contourSize == contourSibling.length) {
            contourSibling = Arrays.copyOf(contourSibling, 2 * contourSize);
            contourBottom = Arrays.copyOf(contourBottom, 2 * contourSize);
        }
        contourSibling[contourSize] = siblingIndex;
        contourBottom[contourSize++] = bottom;
    }

    /** Walks down the forest's right contour and the child's left contour, and moves the child right until clear. */
    private void merge(int previous, int child, int siblingIndex) {
        int left = previous;
        int right = child;
        double leftX = x[previous];
        double rightX = 0;
        double position = Double.NEGATIVE_INFINITY;
        int owner = contourSize - 1;
        while (left != NONE && right != NONE) {
            double leftBottom = boxes.bottom(left);
            double rightBottom = boxes.bottom(right);
            while (owner > 0 && leftBottom > contourBottom[owner] * LEVEL_TOLERANCE) {
                owner--;
            }
            double needed = boxes.snap(
                    leftX - rightX + boxes.gap(left, right, gap) + (boxes.width(left) + boxes.width(right)) / 2);
            if (needed > position) {
                if (contourSibling[owner] < siblingIndex - 1) {
                    spread(contourSibling[owner], siblingIndex, needed - position);
                }
                position = needed;
            }
            if (leftBottom <= rightBottom * LEVEL_TOLERANCE) {
                leftX += boxes.subtreeEnd(left) == left + 1 ? offset[left] : x[link[left]] + offset[left];
                left = link[left];
            }
            if (rightBottom <= leftBottom * LEVEL_TOLERANCE) {
                boolean leaf = boxes.subtreeEnd(right) == right + 1;
                rightX += offset[right];
                right = leaf ? link[right] : right + 1;
            }
        }
        x[child] = position;
        thread(left, leftX, right, x[child] + rightX, x[child]);
    }

    /** Threads the shallower side's outer contour onto the deeper side, and merges the top two stack entries. */
    private void thread(int left, double leftX, int right, double rightX, double childX) {
        int forest = --stackSize;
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

    /** Spreads a shift evenly over the siblings between two indexes. They are off the contour, so this can wait. */
    private void spread(int from, int to, double shift) {
        if (to >= slopeChange.length) {
            slopeChange = Arrays.copyOf(slopeChange, 2 * to);
            shiftChange = Arrays.copyOf(shiftChange, 2 * to);
        }
        hasDeferredShifts = true;
        double step = shift / (to - from);
        slopeChange[from + 1] += step;
        slopeChange[to] -= step;
        shiftChange[to] -= shift - step;
    }

    /** Applies the shifts that {@link #spread} deferred. */
    private void applyDeferredShifts(int parent, double center) {
        hasDeferredShifts = false;
        double slope = 0;
        double shift = 0;
        int siblingIndex = 0;
        int end = boxes.subtreeEnd(parent);
        for (int child = parent + 1; child < end; child = boxes.subtreeEnd(child), siblingIndex++) {
            if (siblingIndex < slopeChange.length) {
                slope += slopeChange[siblingIndex];
                shift += slope + shiftChange[siblingIndex];
                slopeChange[siblingIndex] = 0;
                shiftChange[siblingIndex] = 0;
                x[child] = boxes.snapBetween(x[child] + shift, center);
            }
        }
    }

    /** The input: one tree of boxes in preorder, with node 0 as root. A box's top is its parent's bottom. */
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

        /** Returns the minimum gap between two neighbouring boxes. {@code usual} is the gap given to {@code pack}. */
        default double gap(int left, int right, double usual) {
            return usual;
        }

        /** Returns how far to the right of its parent an only child is placed. */
        default double onlyChildOffset(int child) {
            return 0;
        }

        /** Rounds up a child's minimum distance from its first sibling, for example to a grid. */
        default double snap(double least) {
            return least;
        }

        /** Adjusts the {@code x} that even spreading gives a child, for example to the nearest grid position. */
        default double snapBetween(double x, double parentX) {
            return x;
        }
    }
}
