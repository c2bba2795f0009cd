package dev.espalier.layout.boxes;

import static java.util.Objects.requireNonNull;

import dev.espalier.geometry.Progress;
import dev.espalier.geometry.Size;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the block of a whole tree that best fits a shape. It goes from the leaves up, and keeps a {@link Front} for each subtree. */
final class BlockSearch {
    /** A chart with room for this many nodes is easy to read, so nothing untidy is done to make it smaller. */
    private static final int NODES_IN_SMALL_CHART = 60;

    /** In a chart of a few departments, one under another looks junior to it. That must save this much area. */
    private static final double BROKEN_TOP_ROW = 1.6;

    private static final int FEW_DEPARTMENTS = 8;
    private static final int MOST_NODES_RESTYLED = 1000;
    private static final int MOST_STEPS = 96;
    private static final int FEWEST_STEPS = 16;

    private final Chart chart;
    private final Tree<?> tree;
    private final double aspect;
    private final Columns none;
    private final boolean wantsTopRow;

    /** For each subtree whose parent is still to come, its blocks for a column of its own, and for a stack. */
    private final @Nullable Front[] alone;

    private final @Nullable Front[] inStack;

    private BlockSearch(Chart chart, Size shape) {
        this.chart = chart;
        tree = chart.tree();
        aspect = shape.width() / shape.height();
        wantsTopRow = tree.size() <= 2 * NODES_IN_SMALL_CHART && tree.childCount(0) <= FEW_DEPARTMENTS;
        none = new Columns(chart, new Block[0], new int[] {0}, Columns.Form.PLAIN);
        alone = new Front[tree.size()];
        inStack = new Front[tree.size()];
    }

    /** Returns the best block in any style. A large tree has only lists as its style. */
    static Block best(Tree<?> tree, Options options) {
        return Arrays.stream(Chart.Style.values())
                .filter(style -> style == Chart.Style.LIST || tree.size() <= MOST_NODES_RESTYLED)
                .map(style -> new BlockSearch(new Chart(tree, options, style), options.get(Layout.ASPECT)))
                .map(search -> Map.entry(search, search.best()))
                .min(Comparator.comparingDouble(found -> found.getKey().cost(found.getValue())))
                .orElseThrow()
                .getValue();
    }

    private Block best() {
        List<Block> centered = List.of();
        for (int node = tree.size() - 1; node >= 0; node--) {
            Progress.check();
            if (tree.isLeaf(node)) {
                centered = List.of(Block.leaf(chart, node, none));
                alone[node] = new Front(centered);
                inStack[node] = alone[node];
                continue;
            }
            centered = new ArrayList<>();
            List<Block> flush = new ArrayList<>();
            for (Columns columns : arrangements(node)) {
                Columns.Drops drops = columns.drops();
                flush.add(Block.flush(chart, node, columns, drops));
                if (columns.form() != Columns.Form.LIST || tree.nextSibling(node + 1) != Tree.NONE) {
                    centered.add(Block.centered(chart, node, columns, drops));
                }
            }
            alone[node] = Front.of(centered).thinned(steps(node));
            inStack[node] = Front.of(flush).thinned(steps(node));
        }
        return Collections.min(centered, Comparator.comparingDouble(this::cost));
    }

    /** Returns the area of the smallest frame of the wanted shape round a block, with its price. */
    private double cost(Block block) {
        double height = Math.max(block.height(), block.width() / aspect);
        double small = NODES_IN_SMALL_CHART * chart.area(0) / tree.size();
        boolean breaksTopRow = wantsTopRow && block.columns().count() < tree.childCount(0);
        return Math.max(small, height * height * aspect) * (breaksTopRow ? BROKEN_TOP_ROW : 1) + block.price();
    }

    /** Returns how many heights are tried for a subtree. A large tree can afford many only where large subtrees join. */
    private int steps(int node) {
        if ((long) tree.size() * tree.maxDepth() < 50_000) {
            return MOST_STEPS;
        }
        int largest = 0;
        for (int child = node + 1; child != Tree.NONE; child = tree.nextSibling(child)) {
            largest = Math.max(largest, tree.subtreeSize(child));
        }
        return tree.subtreeSize(node) - largest > MOST_STEPS ? MOST_STEPS / 2 : FEWEST_STEPS;
    }

    private List<Columns> arrangements(int node) {
        List<Front> ownColumns = new ArrayList<>();
        List<Front> stacked = new ArrayList<>();
        for (int child = node + 1; child != Tree.NONE; child = tree.nextSibling(child)) {
            ownColumns.add(requireNonNull(alone[child]));
            stacked.add(requireNonNull(inStack[child]));
            alone[child] = null;
            inStack[child] = null;
        }
        if (tree.subtreeSize(node) == ownColumns.size() + 1) {
            return grids(ownColumns.stream().map(Front::lowest).toArray(Block[]::new), steps(node));
        }
        ColumnSplitter splitter = new ColumnSplitter(chart, ownColumns, stacked, steps(node) / 2);
        double lowest = ownColumns.stream()
                .mapToDouble(front -> front.lowest().height())
                .max()
                .orElseThrow();
        List<Columns> found = new ArrayList<>(splitter.lists());
        double tallest = ownColumns.stream()
                .mapToDouble(front -> front.tallest().height() + chart.levelGap() + chart.gap())
                .sum();
        // The whole chart is far lower than this, unless one subtree alone is.
        tallest = Math.min(tallest, 2 * lowest + 4 * Math.sqrt(chart.area(0) / aspect));
        found.addAll(atHeights(splitter::row, lowest, tallest, steps(node)));
        if (ownColumns.size() > 1) {
            for (Columns columns : atHeights(splitter::split, lowest, tallest, steps(node))) {
                if (columns.count() > 1) {
                    found.add(columns);
                }
                if (columns.stackCount() > 1) {
                    found.add(columns.withForm(Columns.Form.LEVEL));
                }
            }
        }
        return found;
    }

    /** Tries limits from the tallest down. Each is below the height that the last one gave, and there are at most so many. */
    private static List<Columns> atHeights(DoubleFunction<Columns> within, double lowest, double tallest, int steps) {
        double ratio = Math.min(0.99, Math.pow(Math.max(lowest / tallest, 1e-4), 1.0 / steps));
        List<Columns> found = new ArrayList<>();
        double limit = tallest;
        while (limit > lowest && found.size() < steps) {
            Columns columns = within.apply(limit);
            found.add(columns);
            limit = Math.min(limit * ratio, columns.height() * (1 - 1e-9));
        }
        found.add(within.apply(lowest));
        return found;
    }

    /** Returns a family of leaves as a row, as a list, and in columns whose lengths differ by at most one. */
    private List<Columns> grids(Block[] leaves, int steps) {
        int count = leaves.length;
        List<Columns> found = new ArrayList<>();
        found.add(new Columns(chart, leaves, evenStarts(count, count), Columns.Form.PLAIN));
        found.add(new Columns(chart, leaves, evenStarts(count, 1), Columns.Form.LIST));
        double ratio = Math.pow(count, 1.0 / steps);
        for (int columns = 2; columns <= (count + 1) / 2; columns = Math.max(columns + 1, (int) (columns * ratio))) {
            Progress.check();
            int[] starts = evenStarts(count, columns);
            found.add(new Columns(chart, leaves, starts, Columns.Form.PLAIN));
            found.add(new Columns(chart, leaves, starts, Columns.Form.LEVEL));
            if (columns % 2 == 0) {
                found.add(new Columns(chart, leaves, starts, Columns.Form.PAIRED));
            }
        }
        return found;
    }

    private static int[] evenStarts(int count, int columns) {
        return IntStream.rangeClosed(0, columns)
                .map(column -> column * (count / columns) + Math.min(column, count % columns))
                .toArray();
    }
}
