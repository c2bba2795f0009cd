package dev.espalier.layout.boxes;

import java.util.Arrays;

/**
 * A node's children, in columns side by side. A column of one child hangs from the bus. A longer one is a stack, with a stem down
 * its side. Positions are measured from the top left corner of all the columns.
 */
final class Columns {
    /** How the columns relate to each other. */
    enum Form {
        /** Each child in a stack follows the one before. */
        PLAIN,
        /** The first children of all stacks are level, and so are the second ones, and so on. */
        LEVEL,
        /** Level, and each two stacks share the stem between them. */
        PAIRED,
        /** A single stack, even if it has only one child. */
        LIST
    }

    /** Receives the top left corner of a child's block, and the x at which its edge runs down. */
    interface Visitor {
        void visit(Block child, double x, double y, double drop, boolean stacked);
    }

    private final Chart chart;
    private final Block[] children;

    /** The index of each column's first child, and then the number of children. */
    private final int[] starts;

    private final Form form;
    private double width;
    private double height;
    private double price;

    Columns(Chart chart, Block[] children, int[] starts, Form form) {
        this.chart = chart;
        this.children = children;
        this.starts = starts;
        this.form = form;
        arrange((child, x, y, drop, stacked) -> {
            width = Math.max(width, x + child.width());
            height = Math.max(height, y + child.height());
            price += child.price() + (stacked ? chart.priceOfStacking(child.node()) : 0);
        });
        price += children.length == 0 ? 0 : priceOfForm();
    }

    Columns withForm(Form other) {
        return new Columns(chart, children, starts, other);
    }

    Chart chart() {
        return chart;
    }

    double width() {
        return width;
    }

    double height() {
        return height;
    }

    /** Returns the price of all that is untidy in the columns and their subtrees. */
    double price() {
        return price;
    }

    int count() {
        return starts.length - 1;
    }

    int stackCount() {
        int stacks = 0;
        for (int column = 0; column < count(); column++) {
            stacks += isStack(column) ? 1 : 0;
        }
        return stacks;
    }

    boolean isStack(int column) {
        return form == Form.LIST || form == Form.PAIRED || starts[column + 1] - starts[column] > 1;
    }

    Form form() {
        return form;
    }

    /** Visits the children in order. */
    void arrange(Visitor visitor) {
        double[] levels = form == Form.LEVEL || form == Form.PAIRED ? levels() : new double[0];
        double left = 0;
        for (int column = 0; column < count(); column++) {
            double widest = 0;
            for (int i = starts[column]; i < starts[column + 1]; i++) {
                widest = Math.max(widest, children[i].width());
            }
            if (!isStack(column)) {
                Block child = children[starts[column]];
                visitor.visit(child, left, 0, left + child.headCenter(), false);
                left += widest + chart.columnGap();
                continue;
            }
            boolean stemOnRight = form == Form.PAIRED && column % 2 == 0;
            double stem = stemOnRight ? left + widest + chart.stemGap() : left;
            double axis = axis(column);
            double y = 0;
            for (int i = starts[column]; i < starts[column + 1]; i++) {
                Block child = children[i];
                y = levels.length > 0 ? levels[i - starts[column]] : y;
                double toAxis = standsOff(child) ? Math.min(axis - child.headCenter(), widest - child.width()) : 0;
                double x = stemOnRight ? left + widest - child.width() : stem + chart.stemGap() + toAxis;
                visitor.visit(child, x, y, stem, true);
                y += child.height() + chart.gapAfter(child.node());
            }
            left = stemOnRight ? stem : stem + chart.stemGap() + widest + chart.columnGap();
        }
    }

    /** Returns whether a head is not at its block's left side. Such heads of a stack line up by their centres instead. */
    private boolean standsOff(Block child) {
        return child.headCenter() > chart.tree().width(child.node()) / 2 + chart.gap() / 1000;
    }

    private double axis(int column) {
        double axis = 0;
        for (int i = starts[column]; i < starts[column + 1]; i++) {
            axis = standsOff(children[i]) ? Math.max(axis, children[i].headCenter()) : axis;
        }
        return axis;
    }

    /** Returns the top of the first children of all stacks, of the second ones, and so on. */
    private double[] levels() {
        int longest = 0;
        for (int column = 0; column < count(); column++) {
            longest = Math.max(longest, starts[column + 1] - starts[column]);
        }
        double[] levels = new double[longest];
        for (int column = 0; column < count(); column++) {
            for (int i = starts[column]; i + 1 < starts[column + 1]; i++) {
                int next = i - starts[column] + 1;
                levels[next] = Math.max(levels[next], children[i].height() + chart.gapAfter(children[i].node()));
            }
        }
        for (int level = 1; level < longest; level++) {
            levels[level] += levels[level - 1];
        }
        return levels;
    }

    private double priceOfForm() {
        double[] levels = form == Form.LEVEL ? levels() : new double[0];
        double area = 0;
        double stackedArea = 0;
        double empty = 0;
        double holes = 0;
        for (int column = 0; column < count(); column++) {
            double y = 0;
            double widest = 0;
            for (int i = starts[column]; i < starts[column + 1]; i++) {
                Block child = children[i];
                area += chart.area(child.node());
                stackedArea += isStack(column) ? chart.area(child.node()) : 0;
                double hole = form == Form.LEVEL ? levels[i - starts[column]] - y : 0;
                holes += hole * child.width();
                y += hole + child.height() + chart.gapAfter(child.node());
                widest = Math.max(widest, child.width());
            }
            empty += widest * Math.max(0, height - y);
        }
        int stacks = stackCount();
        int end = chart.tree().subtreeEnd(children[children.length - 1].node());
        boolean leaves = end - children[0].node() == children.length;
        double split =
                (leaves ? Chart.SPLIT_LEAVES : Chart.SPLIT) * stackedArea + Chart.UNEVEN * empty + Chart.HOLE * holes;
        return (leaves ? chart.priceOfFamily(this, children.length, area) : 0)
                + (stacks > 0 && count() > 1 ? split : 0)
                + (stacks > 1 && form == Form.PLAIN ? Chart.RAGGED * stackedArea : 0);
    }

    /** Returns the x at which edges run down from the bus, in order, and the middle between the outermost boxes. */
    Drops drops() {
        double[] xs = new double[children.length];
        double[] span = {Double.POSITIVE_INFINITY, 0};
        int[] count = {0};
        arrange((child, x, y, drop, stacked) -> {
            if (count[0] == 0 || xs[count[0] - 1] != drop) {
                xs[count[0]++] = drop;
            }
            double half = chart.tree().width(child.node()) / 2;
            span[0] = Math.min(span[0], x + child.headCenter() - half);
            span[1] = Math.max(span[1], x + child.headCenter() + half);
        });
        return new Drops(Arrays.copyOf(xs, count[0]), (span[0] + span[1]) / 2);
    }

    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Drops(double[] xs, double middle) {}
}
