package dev.espalier.layout.layered;

import dev.espalier.geometry.Curve;
import dev.espalier.model.LeafAxis;
import dev.espalier.model.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The rows of an indented drawing, in columns of about one height.
 *
 * <p>A node's children hang from its stem. Where a column ends, the stems that have children to come go round its foot,
 * up the gutter and over the head of the next column, each in a lane of its own. The outermost stem takes the lowest
 * lane both times, so none crosses another.
 */
final class Rows {
    /** The room between two lanes, as a share of the level gap. */
    private static final double LANE = 0.25;
    /** Beyond this many, lanes close up, so that a deep tree's gutter stays narrow. */
    private static final int MOST_ROOMY_LANES = 12;

    private final Tree<?> tree;
    private final double levelGap;
    /** From the left of a node's column. */
    private final double[] indents;

    private final double[] middles;
    private final byte[] columnOf;
    /** How many of a node's ancestors have children after it. That is its stem's lane, wherever that needs one. */
    private final int[] lanes;

    private final List<Column> columns = new ArrayList<>();
    /** Where the longest column ends. */
    private double foot;

    Rows(Tree<?> tree, int wanted, double gap, double levelGap) {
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
        double passed = 0;
        double top = 0;
        for (int node = 0; node < tree.size(); node++) {
            int parent = tree.parent(node);
            if (node > 0) {
                indents[node] = indents[parent] + stem(parent) + levelGap;
                lanes[node] = lanes[parent] + (tree.nextSibling(node) == Tree.NONE ? 0 : 1);
            }
            // A parent is not left alone at the foot of a column.
            double taken = (height(node) + gap) * (tree.isLeaf(node) ? 0.5 : 1.5);
            if (node == 0 || (columns.size() < wanted && passed + taken > total * columns.size() / wanted)) {
                columns.add(new Column(
                        node == 0 ? 0 : last().right + 2 * levelGap * LANE + spread(lanes[parent] + 1) + levelGap / 2,
                        node == 0 ? 0 : lanes[parent] + 1));
                top = 0;
            }
            columnOf[node] = (byte) (columns.size() - 1);
            middles[node] = top + height(node) / 2;
            foot = Math.max(foot, top + height(node));
            last().right = Math.max(last().right, left(node) + labelStart(node) + tree.labelWidth(node));
            top += height(node) + gap;
            passed += height(node) + gap;
        }
    }

    private Column last() {
        return columns.get(columns.size() - 1);
    }

    private double height(int node) {
        return Math.max(tree.height(node), tree.labelHeight(node));
    }

    /** Returns how far from the left of its box a node's stem is. */
    private double stem(int node) {
        return Math.min(tree.width(node), levelGap) / 2;
    }

    private double spread(int laneCount) {
        return levelGap * LANE * Math.min(laneCount, MOST_ROOMY_LANES);
    }

    double left(int node) {
        return columns.get(columnOf[node]).left + indents[node];
    }

    double middle(int node) {
        return middles[node];
    }

    /** Returns how far from the left of its box a node's label starts. */
    double labelStart(int node) {
        return tree.width(node) + (tree.labelWidth(node) > 0 ? Math.min(levelGap / 2, tree.labelHeight(node) / 4) : 0);
    }

    /** Returns an axis for each run of rows that are in one column and at equal steps. */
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
            double step = spread(to.stemsIn) / to.stemsIn;
            double outward = levelGap * LANE + step * (to.stemsIn - lanes[parent]);
            double head = -step * (lanes[parent] + 1);
            edge.lineTo(from.left + stem, foot + outward).lineTo(from.right + outward, foot + outward);
            edge.lineTo(from.right + outward, head).lineTo(to.left + stem, head);
        }
        return edge.lineTo(columns.get(columnOf[node]).left + stem, middles[node])
                .lineTo(left(node), middles[node])
                .build();
    }

    private static final class Column {
        final double left;
        /** How many stems come in from the column before. */
        final int stemsIn;

        double right;

        Column(double left, int stemsIn) {
            this.left = left;
            this.stemsIn = stemsIn;
            right = left;
        }
    }
}
