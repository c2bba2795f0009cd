package dev.espalier.layout.boxes;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Progress;
import dev.espalier.model.Direction;
import dev.espalier.model.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Gives a treemap's inner nodes frames, each a header and a thin border, without making the areas false. A node gets the area
 * of its weight plus that of the frames at and below it. A frame's area depends on its cell's shape, so the cells are
 * divided again with the frames of the last round until nothing changes. Only the first rounds may rearrange them.
 */
final class Frames {
    private static final double BORDER = 2;

    /** What a header is higher than its label. */
    private static final double PADDING = 4;

    /** The share of the whole that frames are planned to take at most, and the share that they never exceed. */
    private static final double BUDGET = 0.27;

    private static final double LIMIT = 0.299;

    /** The share of its cell that a frame may take. The root and the top branches may take more, as they explain the rest. */
    private static final double MAX_SHARE = 0.42;

    private static final double MAX_TOP_SHARE = 0.7;

    /** A frame is tried if it would take this part of its limit in a square cell. */
    private static final double HEADROOM = 0.75;

    /** An only child with this share of its parent's weight takes over the header. */
    private static final double CHAIN_SHARE = 0.9;

    private static final int CHOOSING_ROUNDS = 8;
    private static final int MAX_ROUNDS = 100;
    private static final double TOLERANCE = 1e-10;

    private final Tree<?> tree;
    private final Tiling tiling;
    private final Direction direction;
    private final double wholeArea;
    private final BitSet framed = new BitSet();
    private final BitSet onTop = new BitSet();

    /** The nodes with a candidate for a frame below them, which every round divides. */
    private final BitSet divided = new BitSet();

    Frames(Tree<?> tree, Tiling tiling, Direction direction) {
        this.tree = tree;
        this.tiling = tiling;
        this.direction = direction;
        wholeArea = area(tiling.cell(0));
    }

    boolean has(int node) {
        return framed.get(node);
    }

    boolean hasDivided(int node) {
        return divided.get(node);
    }

    /** Returns whether an inner node leaves its header to its only child, so that a chain needs just one. */
    boolean passesOn(int node) {
        return tree.subtreeEnd(node + 1) == tree.subtreeEnd(node)
                && !tree.isLeaf(node + 1)
                && tiling.share(node + 1) >= CHAIN_SHARE * tiling.share(node);
    }

    /** Chooses the frames, and divides the cells above them. */
    void settle() {
        int[] ranked = choose();
        for (int node : ranked) {
            for (int up = tree.parent(node); up != Tree.NONE && !divided.get(up); up = tree.parent(up)) {
                divided.set(up);
            }
        }
        BitSet involved = (BitSet) divided.clone();
        involved.or(framed);
        int[] nodes = involved.stream().toArray();
        double[] areas = Arrays.stream(nodes)
                .mapToDouble(node -> has(node) ? estimate(node) : 0)
                .toArray();
        int kept = ranked.length;
        for (int round = 1; ; round++) {
            Progress.check();
            tiling.reserve(nodes, areas);
            boolean settled = divide(nodes, areas, round <= CHOOSING_ROUNDS);
            double excess = Arrays.stream(areas).sum() - LIMIT * wholeArea;
            if (settled && excess <= 0) {
                return;
            }
            // The least wanted frames go if all take too much; and half of them if they do not settle.
            int most = round % MAX_ROUNDS == 0 ? kept / 2 : kept;
            while (kept > 0 && (excess > 0 || kept > most)) {
                int i = Arrays.binarySearch(nodes, ranked[--kept]);
                framed.clear(nodes[i]);
                excess -= areas[i];
                areas[i] = 0;
            }
        }
    }

    /** Marks the nodes that get a frame at first, and returns them: level by level, and the heaviest first. */
    private int[] choose() {
        int[] levels = new int[tree.size()];
        List<Integer> candidates = new ArrayList<>();
        for (int node = 0; node < tree.size(); node++) {
            int parent = tree.parent(node);
            if (!tree.isLeaf(node)) {
                levels[node] = parent == Tree.NONE ? 0 : levels[parent] + (passesOn(parent) ? 0 : 1);
                if (tree.labelHeight(node) > 0 && !passesOn(node)) {
                    onTop.set(node, levels[node] <= 1);
                    if (estimate(node) < HEADROOM * maxShare(node) * (estimate(node) + content(node))) {
                        candidates.add(node);
                    }
                }
            }
        }
        candidates.sort(Comparator.<Integer>comparingInt(node -> levels[node])
                .thenComparingDouble(node -> -tiling.share(node)));
        double left = BUDGET * wholeArea;
        for (int node : candidates) {
            if (estimate(node) <= left) {
                left -= estimate(node);
                framed.set(node);
            }
        }
        return candidates.stream().mapToInt(node -> node).filter(this::has).toArray();
    }

    private double content(int node) {
        return tiling.share(node) * wholeArea * (1 - BUDGET / 2);
    }

    /** Returns the area of a frame round a square. */
    private double estimate(int node) {
        double side = Math.sqrt(content(node));
        return (side + 2 * BORDER) * (side + headerHeight(node) + BORDER) - side * side;
    }

    private double maxShare(int node) {
        return onTop.get(node) ? MAX_TOP_SHARE : MAX_SHARE;
    }

    /** Does one round, and records the frames' areas. Returns whether they were already right. */
    private boolean divide(int[] nodes, double[] areas, boolean anew) {
        boolean settled = true;
        for (int i = 0; i < nodes.length; i++) {
            int node = nodes[i];
            if (has(node)) {
                Box cell = tiling.cell(node);
                double area = area(cell) - area(inside(node));
                double across = direction.isHorizontal() ? cell.height() : cell.width();
                if (area >= maxShare(node) * area(cell)
                        || across < Math.min(tree.labelWidth(node), 2 * tree.labelHeight(node))) {
                    framed.clear(node);
                    area = 0;
                }
                settled &= Math.abs(area - areas[i]) <= TOLERANCE * area;
                areas[i] = area;
            }
            if (divided.get(node)) {
                tiling.divide(node, inside(node), anew);
            }
        }
        return settled;
    }

    /** Returns a node's cell without its frame. */
    Box inside(int node) {
        Box cell = tiling.cell(node);
        if (!has(node)) {
            return cell;
        }
        double header = headerHeight(node);
        double left = direction.isHorizontal() ? header : BORDER;
        double top = direction == Direction.DOWN ? header : BORDER;
        double bottom = direction == Direction.UP ? header : BORDER;
        return new Box(
                cell.left() + left,
                cell.top() + top,
                Math.max(0, cell.width() - left - BORDER),
                Math.max(0, cell.height() - top - bottom));
    }

    /** Returns a node's header, on the side that is on top once the drawing is turned. */
    Box header(int node) {
        Box cell = tiling.cell(node);
        double header = headerHeight(node);
        return direction.isHorizontal()
                ? new Box(cell.left(), cell.top(), header, cell.height())
                : new Box(
                        cell.left(),
                        direction == Direction.UP ? cell.bottom() - header : cell.top(),
                        cell.width(),
                        header);
    }

    private double headerHeight(int node) {
        return tree.labelHeight(node) + PADDING;
    }

    private static double area(Box box) {
        return box.width() * box.height();
    }
}
