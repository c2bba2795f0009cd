package dev.espalier.layout.boxes;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.Size;
import dev.espalier.model.Tree;
import dev.espalier.model.Weights;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Divides a treemap's cells. A node's items are its children, and one more for an amount of its own. They are halved
 * again and again, or laid in strips that are cut from the left or the top of what remains.
 * Sides come from ratios of areas, never from differences of coordinates, so the smallest cells stay true.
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

    /** For each entry of {@link #items}, the kind of strip that it begins. In halving, the kind of each cut in turn. */
    private final byte[] strips;

    /** In halving, the first item after each cut. */
    private final int[] middles;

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
        middles = new int[method == TreemapLayout.Method.ORDERED ? count : 0];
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

    /** Divides some room among a node's items, either anew or in the arrangement of the last time. */
    void divide(int node, Box room, boolean anew) {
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
        if (count == 0) {
            return;
        }
        if (method == TreemapLayout.Method.ORDERED) {
            halve(from, count, room, anew);
            return;
        }
        if (anew && method == TreemapLayout.Method.SQUARIFY) {
            Arrays.fill(strips, from, from + count, SAME_STRIP);
            squarify(from, count, room.width(), room.height());
        } else if (anew) {
            strips[from] = tree.depth(node) % 2 == 0 ? ROW : COLUMN;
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

    /** Cuts the items into two runs of nearly equal area, across the longer side, and then each run likewise. */
    private void halve(int from, int count, Box whole, boolean newCuts) {
        Deque<Run> runs = new ArrayDeque<>(List.of(new Run(0, count, whole)));
        for (int cut = from; !runs.isEmpty(); ) {
            Run run = runs.pop();
            Box room = run.room;
            if (run.end - run.start == 1) {
                put(items[from + run.start], room.left(), room.top(), room.width(), room.height());
                continue;
            }
            // The two runs grow from the ends until they meet.
            int low = run.start + 1;
            int high = run.end - 1;
            double before = areas[run.start];
            double after = areas[high];
            while (low < high) {
                if (newCuts ? before <= after : low < middles[cut]) {
                    before += areas[low++];
                } else {
                    after += areas[--high];
                }
            }
            if (newCuts) {
                middles[cut] = low;
                strips[cut] = room.width() >= room.height() ? COLUMN : ROW;
            }
            boolean column = strips[cut++] == COLUMN;
            double share = ratio(before, before + after);
            runs.push(new Run(run.start, low, part(room, column, 0, share)));
            runs.push(new Run(low, run.end, part(room, column, share, ratio(after, before + after))));
        }
    }

    private static Box part(Box room, boolean column, double offset, double share) {
        return column
                ? new Box(room.left() + offset * room.width(), room.top(), share * room.width(), room.height())
                : new Box(room.left(), room.top() + offset * room.height(), room.width(), share * room.height());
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

    private record Run(int start, int end, Box room) {}
}
