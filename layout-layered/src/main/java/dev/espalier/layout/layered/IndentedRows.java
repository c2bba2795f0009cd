package dev.espalier.layout.layered;

import dev.espalier.geometry.Curve;
import dev.espalier.model.LeafAxis;
import dev.espalier.model.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The rows of an indented drawing, split into columns of similar height.
 *
 * <p>A node's children branch off its stem, the vertical line below it. Where a column ends, each stem that still has
 * children passes under the column, up the gutter and over the top of the next column, in a lane of its own. The
 * outermost stem takes the lowest lane both times, so stems never cross.
 */
final class IndentedRows {
    /** The distance between two lanes, as a fraction of the level gap. */
    private static final double LANE_SPACING = 0.25;
    /** With more lanes than this, they move closer together, so that a deep tree's gutter stays narrow. */
    private static final int MAX_FULL_WIDTH_LANES = 12;

    private final Tree<?> tree;
    private final double levelGap;
    /** Each node's distance from the left of its column. */
    private final double[] indents;

    private final double[] middles;
    private final byte[] columnOf;
    /** How many of a node's ancestors have children after it. This is the lane of its stem between columns. */
    private final int[] lanes;

    private final List<Column> columns = new ArrayList<>();
    /** The bottom of the longest column. */
    private double bottom;

    IndentedRows(Tree<?> tree, int columnCount, double gap, double levelGap) {
        this.tree = tree;
        this.levelGap = levelGap;
        indents = new double[tree.size()];
        middles = new double[tree.size()];
        columnOf = new byte[tree.size()];
        lanes = new int[tree.size()];
        double total = 0;
        for (int node = 0; node < tree.size(); node++) {
            total += height(node) + gap;
        }
        double heightSoFar = 0;
        double top = 0;
        for (int node = 0; node < tree.size(); node++) {
            int parent = tree.parent(node);
            if (node > 0) {
                indents[node] = indents[parent] + stem(parent) + levelGap;
                lanes[node] = lanes[parent] + (tree.nextSibling(node) == Tree.NONE ? 0 : 1);
            }
            // An inner node counts extra, so that it is not left at the bottom of a column without its first child.
            double heightToFit = (height(node) + gap) * (tree.isLeaf(node) ? 0.5 : 1.5);
            if (node == 0
                    || (columns.size() < columnCount
                            && heightSoFar + heightToFit > total * columns.size() / columnCount)) {
                columns.add(new Column(
                        node == 0
                                ? 0
                                : lastColumn().right
                                        + 2 * levelGap * LANE_SPACING
                                        + lanesWidth(lanes[parent] + 1)
                                        + levelGap / 2,
                        node == 0 ? 0 : lanes[parent] + 1));
                top = 0;
            }
            columnOf[node] = (byte) (columns.size() - 1);
            middles[node] = top + height(node) / 2;
            bottom = Math.max(bottom, top + height(node));
            lastColumn().right = Math.max(lastColumn().right, left(node) + labelStart(node) + tree.labelWidth(node));
            top += height(node) + gap;
            heightSoFar += height(node) + gap;
        }
    }

    private Column lastColumn() {
        return columns.get(columns.size() - 1);
    }

    private double height(int node) {
        return Math.max(tree.height(node), tree.labelHeight(node));
    }

    /** Returns the offset of a node's stem from the left of its box. */
    private double stem(int node) {
        return Math.min(tree.width(node), levelGap) / 2;
    }

    private double lanesWidth(int laneCount) {
        return levelGap * LANE_SPACING * Math.min(laneCount, MAX_FULL_WIDTH_LANES);
    }

    double left(int node) {
        return columns.get(columnOf[node]).left + indents[node];
    }

    double middle(int node) {
        return middles[node];
    }

    /** Returns an axis for each run of evenly spaced rows within one column. */
    double labelStart(int node) {
        return tree.width(node) + (tree.labelWidth(node) > 0 ? Math.min(levelGap / 2, tree.labelHeight(node) / 4) : 0);
    }

    /** Returns the offset of a node's label from the left of its box. */
    List<LeafAxis> axes() {
        IntToDoubleFunction step = node -> middles[node] - middles[node - 1];
        List<LeafAxis> axes = new ArrayList<>();
        for (int from = 0, to = 1; to <= tree.size(); to++) {
            if (to == tree.size()
                    || columnOf[to] != columnOf[from]
                    || Math.abs(step.applyAsDouble(to) / step.applyAsDouble(from + 1) - 1) > 1e-3) {
                axes.add(new LeafAxis(from, from, to, 0, 0));
                from = to;
            }
        }
        return axes;
    }

    Curve edge(int node) {
        int parent = tree.parent(node);
        double stem = indents[parent] + stem(parent);
        Curve.Builder edge = Curve.from(columns.get(columnOf[parent]).left + stem, middles[parent]);
        for (int next = columnOf[parent] + 1; next <= columnOf[node]; next++) {
            Column from = columns.get(next - 1);
            Column to = columns.get(next);
            double step = lanesWidth(to.stemsIn) / to.stemsIn;
            double outward = levelGap * LANE_SPACING + step * (to.stemsIn - lanes[parent]);
            double aboveTop = -step * (lanes[parent] + 1);
            edge.lineTo(from.left + stem, bottom + outward).lineTo(from.right + outward, bottom + outward);
            edge.lineTo(from.right + outward, aboveTop).lineTo(to.left + stem, aboveTop);
        }
        return edge.lineTo(columns.get(columnOf[node]).left + stem, middles[node])
                .lineTo(left(node), middles[node])
                .build();
    }

    private static final class Column {
        final double left;
        /** How many stems come in from the previous column. */
        final int stemsIn;

        double right;

        Column(double left, int stemsIn) {
            this.left = left;
            this.stemsIn = stemsIn;
            right = left;
        }
    }
}
