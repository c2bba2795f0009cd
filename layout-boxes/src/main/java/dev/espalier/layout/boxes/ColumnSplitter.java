package dev.espalier.layout.boxes;

import static java.util.Objects.requireNonNull;

import dev.espalier.geometry.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Splits one node's children into columns that keep to a height, at the least cost in width and tidiness. It is a dynamic
 * programme over the children, with a fixed number of widths for a stack, so one height takes linear time.
 */
final class ColumnSplitter {
    private static final int ALONE = -1;

    private final Chart chart;
    private final List<Front> alone;
    private final int count;
    private final double[] widths;

    /** For each width and child, its block in a stack of that width; null if it has none. */
    private final @Nullable Block[][] stacked;

    /** For each width, the summed heights and prices of the children before each one. */
    private final double[][] heightsBefore;

    private final double[][] pricesBefore;

    /** The fronts are those of the children, for a column of their own and for a stack. */
    ColumnSplitter(Chart chart, List<Front> alone, List<Front> inStack, int widthCount) {
        this.chart = chart;
        this.alone = alone;
        count = alone.size();
        widths = widths(inStack, widthCount);
        stacked = new Block[widths.length][count];
        heightsBefore = new double[widths.length][count + 1];
        pricesBefore = new double[widths.length][count + 1];
        for (int w = 0; w < widths.length; w++) {
            Progress.check();
            for (int i = 0; i < count; i++) {
                Block block = inStack.get(i).forStack(widths[w]);
                stacked[w][i] = block;
                heightsBefore[w][i + 1] =
                        heightsBefore[w][i] + (block == null ? 0 : block.height() + chart.gapAfter(block.node()));
                pricesBefore[w][i + 1] =
                        pricesBefore[w][i] + (block == null ? 0 : block.price() + chart.priceOfStacking(block.node()));
            }
        }
    }

    /** Returns some of the blocks' widths, in steps of one ratio, from the greatest down. */
    private static double[] widths(List<Front> fronts, int most) {
        double[] all = fronts.stream()
                .flatMap(front -> front.blocks().stream())
                .mapToDouble(Block::width)
                .sorted()
                .toArray();
        double greatest = all[all.length - 1];
        double ratio = greatest == 0 ? 1 : Math.pow(Math.max(all[0] / greatest, 1e-3), 1.0 / most);
        double[] chosen = new double[all.length];
        int used = 0;
        for (int i = all.length - 1; i >= 0; i--) {
            if (used == 0 || (all[i] < chosen[used - 1] * ratio && used <= most)) {
                chosen[used++] = all[i];
            }
        }
        return Arrays.copyOf(chosen, used);
    }

    /** Returns the children in one row, at most so high. */
    Columns row(double height) {
        Block[] blocks = alone.stream().map(front -> front.forRow(height)).toArray(Block[]::new);
        return new Columns(chart, blocks, IntStream.rangeClosed(0, count).toArray(), Columns.Form.PLAIN);
    }

    /** Returns the children in one stack, for each width that all of them can keep to. */
    List<Columns> lists() {
        return Arrays.stream(stacked)
                .filter(blocks -> !Arrays.asList(blocks).contains(null))
                .map(blocks -> new Columns(
                        chart,
                        Arrays.stream(blocks)
                                .map(block -> requireNonNull(block))
                                .toArray(Block[]::new),
                        new int[] {0, count},
                        Columns.Form.LIST))
                .toList();
    }

    /** Returns the best columns that are at most so high. No child's lowest block may be higher. */
    Columns split(double height) {
        Progress.check();
        // For the children from each one on: their least cost, and the end and the width of their first column.
        double[] costs = new double[count + 1];
        int[] ends = new int[count];
        int[] choices = new int[count];
        int[] reach = new int[widths.length];
        Arrays.fill(reach, count);
        for (int i = count - 1; i >= 0; i--) {
            costs[i] = costs[i + 1] + Front.cost(alone.get(i).forRow(height), height) + chart.columnGap() * height;
            ends[i] = i + 1;
            choices[i] = ALONE;
            for (int w = 0; w < widths.length; w++) {
                int end = stacked[w][i] == null ? i : reach[w];
                while (end > i && stackHeight(w, i, end) > height) {
                    end--;
                }
                reach[w] = end;
                double cost = (chart.stemGap() + widths[w] + chart.columnGap()) * height
                        + (pricesBefore[w][end] - pricesBefore[w][i])
                        + costs[end];
                if (end > i + 1 && cost < costs[i]) {
                    costs[i] = cost;
                    ends[i] = end;
                    choices[i] = w;
                }
            }
        }
        int[] starts = IntStream.iterate(0, i -> i <= count, i -> i < count ? ends[i] : count + 1)
                .toArray();
        Block[] blocks = new Block[count];
        for (int first = 0; first < count; first = ends[first]) {
            for (int i = first; i < ends[first]; i++) {
                blocks[i] = choices[first] == ALONE
                        ? alone.get(i).forRow(height)
                        : requireNonNull(stacked[choices[first]][i]);
            }
        }
        return new Columns(chart, blocks, starts, Columns.Form.PLAIN);
    }

    private double stackHeight(int w, int from, int to) {
        int last = requireNonNull(stacked[w][to - 1]).node();
        return heightsBefore[w][to] - heightsBefore[w][from] - chart.gapAfter(last);
    }
}
