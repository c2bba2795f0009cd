package dev.espalier.layout.boxes;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.Size;
import dev.espalier.model.Tree;
import dev.espalier.model.Weights;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Divides a treemap's cells. A node's items are its children, and one more for an amount of its own. They are laid in
 * strips, each cut from the left or the top of what remains; the methods differ only in the items' order and in where
 * strips begin. Sides come from ratios of areas, never from differences of coordinates, so the smallest cells stay true.
 */
final class Tiling {
    private static final byte SAME_STRIP = 0;
    private static final byte COLUMN = 1;
    private static final byte ROW = 2;

    private final Tree<?> tree;
    private final TreemapLayout.Method method;

    /** The items of a node are those from {@code first[node]} to {@code first[node + 1]}. */
    private final int[] first;

    /** A child's index, or an index beyond the tree's for an own amount. */
    private final int[] items;

    /** For each entry of {@link #items}, the kind of strip that it begins. */
    private final byte[] strips;

    /** By item: its share of the root's weight. */
    private final double[] shares;

    /** By item: left, top, width and height. */
    private final double[] cells;

    /** By item: the area of the frames at and below it. */
    private final double[] frameAreas;

    /** The area that the root's weight gets. */
    private double scale;

    /** The areas of the items of the node that is being divided, and their sums from each to the last. */
    private final double[] areas;

    private final double[] rest;

    Tiling(Tree<?> tree, Weights weights, TreemapLayout.Method method, Size size) {
        this.tree = tree;
        this.method = method;
        int count = tree.size();
        for (int node = 0; node < tree.size(); node++) {
            count += !tree.isLeaf(node) && weights.own(node) > 0 ? 1 : 0;
        }
        first = new int[tree.size() + 1];
        items = new int[count];
        strips = new byte[count];
        shares = new double[count];
        frameAreas = new double[count];
        cells = new double[4 * count];
        int most = listItems(weights);
        areas = new double[most];
        rest = new double[most + 1];
        if (method == TreemapLayout.Method.SQUARIFY) {
            sortItems(new long[most]);
        }
        put(0, 0, 0, size.width(), size.height());
        scale = size.width() * size.height();
    }

    /** Returns the most items that a node has. */
    private int listItems(Weights weights) {
        int used = 0;
        int most = 0;
        int nextOwn = tree.size();
        shares[0] = 1;
        for (int node = 0; node < tree.size(); node++) {
            for (int child = node + 1; child < tree.subtreeEnd(node); child = tree.subtreeEnd(child)) {
                shares[child] = weights.total(child) / weights.total(0);
                if (shares[child] > 0) {
                    items[used++] = child;
                }
            }
            if (!tree.isLeaf(node) && weights.own(node) > 0) {
                shares[nextOwn] = weights.own(node) / weights.total(0);
                items[used++] = nextOwn++;
            }
            first[node + 1] = used;
            most = Math.max(most, used - first[node]);
        }
        return most;
    }

    /** Sorts by falling share. A key is the share's leading bits and then the item, so nothing is boxed and ties keep their order. */
    private void sortItems(long[] keys) {
        long itemBits = 2L * Integer.highestOneBit(items.length) - 1;
        for (int node = 0; node < tree.size(); node++) {
            int from = first[node];
            int count = first[node + 1] - from;
            if (count > 1) {
                Progress.check();
                for (int i = 0; i < count; i++) {
                    keys[i] = (~Double.doubleToRawLongBits(shares[items[from + i]]) & ~itemBits) | items[from + i];
                }
                Arrays.sort(keys, 0, count);
                for (int i = 0; i < count; i++) {
                    items[from + i] = (int) (keys[i] & itemBits);
                }
            }
        }
    }

    double share(int node) {
        return shares[node];
    }

    Box cell(int item) {
        return new Box(cells[4 * item], cells[4 * item + 1], cells[4 * item + 2], cells[4 * item + 3]);
    }

    /** Returns the part of an inner node's cell that shows its own amount, if it has one. */
    @Nullable
    Box emptyRoom(int node) {
        for (int i = first[node]; i < first[node + 1]; i++) {
            if (items[i] >= tree.size()) {
                return cell(items[i]);
            }
        }
        return null;
    }

    /**
     * Sets the area that frames take, on top of what the weights get.
     *
     * @param nodes in preorder, with all their ancestors
     * @param own the area of each one's own frame
     */
    void reserve(int[] nodes, double[] own) {
        for (int i = 0; i < nodes.length; i++) {
            frameAreas[nodes[i]] = own[i];
        }
        for (int i = nodes.length - 1; i > 0; i--) {
            frameAreas[tree.parent(nodes[i])] += frameAreas[nodes[i]];
        }
        scale = cells[2] * cells[3] - frameAreas[0];
    }

    /** Divides some room among a node's items, in new strips or in those of the last time. */
    void divide(int node, Box room, boolean newStrips) {
        int from = first[node];
        int count = first[node + 1] - from;
        rest[count] = 0;
        for (int i = count - 1; i >= 0; i--) {
            areas[i] = shares[items[from + i]] * scale + frameAreas[items[from + i]];
            rest[i] = rest[i + 1] + areas[i];
        }
        for (int child = node + 1; child < tree.subtreeEnd(node); child = tree.subtreeEnd(child)) {
            if (shares[child] == 0) {
                put(child, room.left(), room.top(), 0, 0);
            }
        }
        if (newStrips) {
            Arrays.fill(strips, from, from + count, SAME_STRIP);
            switch (method) {
                case SQUARIFY -> squarify(from, count, room.width(), room.height());
                case ORDERED -> breakRows(from, count, room.height() / room.width());
                case SLICE -> strips[from] = tree.depth(node) % 2 == 0 ? ROW : COLUMN;
            }
        }
        layStrips(from, count, room);
    }

    private void layStrips(int from, int count, Box room) {
        double left = room.left();
        double top = room.top();
        double width = room.width();
        double height = room.height();
        for (int start = 0, end; start < count; start = end) {
            double sum = areas[start];
            for (end = start + 1; end < count && strips[from + end] == SAME_STRIP; end++) {
                sum += areas[end];
            }
            boolean column = strips[from + start] == COLUMN;
            double thickness = (column ? width : height) * ratio(sum, rest[start]);
            double along = 0;
            for (int i = start; i < end; i++) {
                double length = (column ? height : width) * ratio(areas[i], sum);
                if (column) {
                    put(items[from + i], left, top + along, thickness, length);
                } else {
                    put(items[from + i], left + along, top, length, thickness);
                }
                along += length;
            }
            if (column) {
                left += thickness;
                width *= ratio(rest[end], rest[start]);
            } else {
                top += thickness;
                height *= ratio(rest[end], rest[start]);
            }
        }
    }

    /** Adds items to a strip along the shorter side for as long as its worst aspect ratio does not grow. */
    private void squarify(int from, int count, double width, double height) {
        double aspect = width / height;
        for (int start = 0, end; start < count; start = end) {
            boolean column = aspect >= 1;
            strips[from + start] = column ? COLUMN : ROW;
            // In units of the area that remains, a strip's thickness squared is its area squared times this.
            double stretch = column ? aspect : 1 / aspect;
            double sum = 0;
            double least = Double.POSITIVE_INFINITY;
            double most = 0;
            double best = Double.POSITIVE_INFINITY;
            for (end = start; end < count; end++) {
                double area = areas[end] / rest[start];
                sum += area;
                least = Math.min(least, area);
                most = Math.max(most, area);
                double square = sum * sum * stretch;
                double worst = Math.max(most / square, square / least);
                if (worst > best) {
                    break;
                }
                best = worst;
            }
            aspect *= column ? rest[end] / rest[start] : rest[start] / rest[end];
        }
    }

    /** Ends each row where its cells are squarest, and joins the last row to the one before if that is better. */
    private void breakRows(int from, int count, double tallness) {
        int previous = 0;
        for (int start = 0, end; start < count; start = end) {
            strips[from + start] = ROW;
            end = start + 1;
            double sum = 0;
            double squares = 0;
            double best = Double.POSITIVE_INFINITY;
            // The heights alone bound the cost from below, which ends the search.
            for (int i = start; i < count && (i - start) * sum * tallness < best; i++) {
                double area = areas[i] / rest[0];
                sum += area;
                squares += area * area;
                double meanAspect = cost(i + 1 - start, sum, squares, tallness) / sum;
                if (meanAspect <= best) {
                    best = meanAspect;
                    end = i + 1;
                }
            }
            if (end == count
                    && start > 0
                    && cost(previous, end, tallness) < cost(previous, start, tallness) + cost(start, end, tallness)) {
                strips[from + start] = SAME_STRIP;
            }
            previous = start;
        }
    }

    private double cost(int start, int end, double tallness) {
        double sum = 0;
        double squares = 0;
        for (int i = start; i < end; i++) {
            double area = areas[i] / rest[0];
            sum += area;
            squares += area * area;
        }
        return cost(end - start, sum, squares, tallness);
    }

    /** Returns the sum of width² + height² over a row's cells, in a room of area 1. Squares make it least. */
    private static double cost(int count, double sum, double squares, double tallness) {
        double squaredHeight = sum * sum * tallness;
        return count * squaredHeight + squares / squaredHeight;
    }

    private static double ratio(double part, double whole) {
        return whole > 0 ? part / whole : 0;
    }

    private void put(int item, double left, double top, double width, double height) {
        cells[4 * item] = left;
        cells[4 * item + 1] = top;
        cells[4 * item + 2] = width;
        cells[4 * item + 3] = height;
    }
}
