package dev.espalier.layout.layered;

import dev.espalier.geometry.Curve;
import dev.espalier.model.Guide;
import dev.espalier.model.LeafAxis;
import dev.espalier.model.Tree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The rows of an indented drawing, split into columns of similar height.
 *
 * <p>A node's children branch off its stem, the vertical line below it. Where a column ends, each stem that still has
 * children passes under the column, up the gutter and over the top of the next column, in a lane of its own. The
 * outermost stem takes the lowest lane both times, so stems never cross. That way is a {@linkplain Guide.Kind#DETOUR
 * detour}, which ends in a row that is kept free for the name of the stem's node.
 */
final class IndentedRows {
    /** The distance between two lanes, as a fraction of the level gap. */
    private static final double LANE_SPACING = 0.25;
    /** With more lanes than this, they move closer together, so that a deep tree's gutter stays narrow. */
    private static final int MAX_FULL_WIDTH_LANES = 12;

    private static final int MAX_REPEATED_ROWS = 5;

    private final Tree<?> tree;
    private final double gap;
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
        this.gap = gap;
        this.levelGap = levelGap;
        indents = new double[tree.size()];
        middles = new double[tree.size()];
        columnOf = new byte[tree.size()];
        lanes = new int[tree.size()];
        double total = 0;
        for (int node = 0; node < tree.size(); node++) {
            total += height(node) + gap;
            int parent = tree.parent(node);
            if (node > 0) {
                indents[node] = indents[parent] + stem(parent) + levelGap;
                lanes[node] = lanes[parent] + (tree.nextSibling(node) == Tree.NONE ? 0 : 1);
            }
        }
        // The repeated rows depend on where the columns break, so the first split only estimates their height.
        double withRepeats = split(columnCount, total);
        if (columnCount > 1) {
            split(columnCount, withRepeats);
        }
    }

    /** Gives each column its share of a total height, and returns the height that the rows took. */
    private double split(int columnCount, double total) {
        columns.clear();
        bottom = 0;
        double finished = 0;
        for (int node = 0; node < tree.size(); node++) {
            // An inner node counts extra, so that it is not left at the bottom of a column without its first child.
            double heightToFit = (height(node) + gap) * (tree.isLeaf(node) ? 0.5 : 1.5);
            if (node == 0) {
                columns.add(new Column(0));
            } else if (columns.size() < columnCount
                    && finished + lastColumn().height + heightToFit > total * columns.size() / columnCount) {
                finished += lastColumn().height;
                columns.add(columnFrom(node));
            }
            columnOf[node] = (byte) (columns.size() - 1);
            middles[node] = addRow(lastColumn(), node);
            bottom = Math.max(bottom, lastColumn().height);
        }
        return finished + lastColumn().height;
    }

    /** Starts a column with a row for each of the nearest ancestors that have children in it or after it. */
    private Column columnFrom(int first) {
        int stems = lanes[tree.parent(first)] + 1;
        Column column = new Column(lastColumn().right + 2 * levelGap * LANE_SPACING + lanesWidth(stems) + levelGap / 2);
        for (int node = first; node > 0; node = tree.parent(node)) {
            if (node == first || tree.nextSibling(node) != Tree.NONE) {
                column.stems.add(tree.parent(node));
            }
        }
        Collections.reverse(column.stems);
        column.resumes = new double[stems];
        for (int lane = Math.max(0, stems - MAX_REPEATED_ROWS); lane < stems; lane++) {
            int ancestor = column.stems.get(lane);
            column.resumes[lane] = tree.labelWidth(ancestor) > 0 ? addRow(column, ancestor) : 0;
        }
        return column;
    }

    /** Returns the middle of the new row. */
    private double addRow(Column column, int node) {
        double middle = column.height + height(node) / 2;
        column.height += height(node) + gap;
        column.right = Math.max(column.right, column.left + indents[node] + labelStart(node) + tree.labelWidth(node));
        return middle;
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

    /** Returns the offset of a node's label from the left of its box. */
    double labelStart(int node) {
        return tree.width(node) + (tree.labelWidth(node) > 0 ? Math.min(levelGap / 2, tree.labelHeight(node) / 4) : 0);
    }

    /** Returns an axis for each run of evenly spaced rows within one column. */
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
            Curve detour = detour(next, lanes[parent]);
            for (int point = 0; point <= detour.pieceCount(); point++) {
                edge.lineTo(detour.x(point), detour.y(point));
            }
        }
        return edge.lineTo(columns.get(columnOf[node]).left + stem, middles[node])
                .lineTo(left(node), middles[node])
                .build();
    }

    /** Returns the way of a stem from the foot of the previous column to where it resumes in this one. */
    private Curve detour(int column, int lane) {
        Column from = columns.get(column - 1);
        Column to = columns.get(column);
        int parent = to.stems.get(lane);
        double stem = indents[parent] + stem(parent);
        double step = lanesWidth(to.stems.size()) / to.stems.size();
        double outward = levelGap * LANE_SPACING + step * (to.stems.size() - lane);
        double aboveTop = -step * (lane + 1);
        return Curve.from(from.left + stem, from.height)
                .lineTo(from.left + stem, bottom + outward)
                .lineTo(from.right + outward, bottom + outward)
                .lineTo(from.right + outward, aboveTop)
                .lineTo(to.left + stem, aboveTop)
                .lineTo(to.left + stem, to.resumes[lane])
                .build();
    }

    List<Guide> detours() {
        List<Guide> detours = new ArrayList<>();
        for (int column = 1; column < columns.size(); column++) {
            Column to = columns.get(column);
            for (int lane = 0; lane < to.stems.size(); lane++) {
                String caption = to.resumes[lane] > 0 ? tree.describe(to.stems.get(lane)) : "";
                detours.add(new Guide(Guide.Kind.DETOUR, detour(column, lane), caption));
            }
        }
        return detours;
    }

    private static final class Column {
        final double left;
        /** For each lane, the node whose stem comes in from the previous column. */
        final List<Integer> stems = new ArrayList<>();
        /** For each lane, the middle of the row that repeats that node; 0 if none does. */
        double[] resumes = {};

        double right;
        double height;

        Column(double left) {
            this.left = left;
            right = left;
        }
    }
}
