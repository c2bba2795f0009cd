package dev.espalier.layout.boxes;

import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;

/**
 * A tree with its gaps, and the prices of what looks untidy. A price is an area: the compact layout gives up that much of its
 * drawing to avoid the fault. The constants are shares of the area of the nodes concerned, chosen by eye.
 */
final class Chart {
    /** For a child of the root that stands in a stack. */
    private static final double STACKED_AT_TOP = 0.45;

    /** For any other subtree in a stack. */
    private static final double STACKED_SUBTREE = 0.2;

    /** For a leaf in a stack. It only decides between arrangements that both fit. */
    private static final double STACKED_LEAF = 0.01;

    /** For each node of stacks that stand side by side, and are not level with each other. */
    static final double RAGGED = 0.12;

    /** For children that are neither in one row nor in one stack. */
    static final double SPLIT = 0.15;

    /** The same for a family of leaves, whose columns are easier to follow. */
    static final double SPLIT_LEAVES = 0.06;

    /** For the room left empty within a stack, to make it level with the others. */
    static final double HOLE = 0.7;

    /** For the room left empty below the shorter of such columns. */
    static final double UNEVEN = 0.08;

    /** For a subtree in a stack whose own children are in several columns. */
    static final double SPREAD_IN_STACK = 0.08;

    /** For a family of leaves that is not in the chart's style. */
    private static final double UNLIKE = 0.9;

    /** A larger family is expected to need other columns than the rest, and pays as one of this size. */
    private static final int USUAL_FAMILY = 8;

    /** How the chart sets a family of leaves, wherever it can. */
    enum Style {
        LIST,
        ROW,
        /** In two stacks with the stem between them, if there are four or more; otherwise as a list. */
        PAIR
    }

    private final Style style;
    private final Tree<?> tree;
    private final double gap;
    private final double levelGap;
    private final double stemGap;

    /** The area of the nodes before each one in preorder, with their gaps. */
    private final double[] areaBefore;

    /** The first node that has several children. */
    private final int top;

    Chart(Tree<?> tree, Options options, Style style) {
        this.style = style;
        this.tree = tree;
        gap = options.get(Layout.GAP);
        levelGap = options.get(Layout.LEVEL_GAP);
        stemGap = AssistantRows.stemGap(options);
        areaBefore = new double[tree.size() + 1];
        for (int node = 0; node < tree.size(); node++) {
            areaBefore[node + 1] = areaBefore[node] + (tree.width(node) + gap + stemGap) * (tree.height(node) + gap);
        }
        int first = 0;
        while (tree.childCount(first) == 1) {
            first++;
        }
        top = first;
    }

    Tree<?> tree() {
        return tree;
    }

    double gap() {
        return gap;
    }

    double levelGap() {
        return levelGap;
    }

    double stemGap() {
        return stemGap;
    }

    /** Returns the area of a subtree's nodes. */
    double area(int node) {
        return areaBefore[tree.subtreeEnd(node)] - areaBefore[node];
    }

    double priceOfStacking(int node) {
        double share = tree.isLeaf(node) ? STACKED_LEAF : STACKED_SUBTREE;
        return area(node) * (tree.parent(node) == top ? STACKED_AT_TOP : share);
    }

    double priceOfFamily(Columns leaves, int count, double area) {
        boolean alike = switch (style) {
            case ROW -> leaves.stackCount() == 0;
            case LIST -> leaves.form() == Columns.Form.LIST;
            case PAIR ->
                count < 4
                        ? leaves.form() == Columns.Form.LIST
                        : leaves.form() == Columns.Form.PAIRED && leaves.count() == 2;
        };
        return alike || count == 1 ? 0 : UNLIKE * area * Math.min(1, (double) USUAL_FAMILY / count);
    }

    /** Returns the room between columns. A stem is as far from the column before it as from its own, within reason. */
    double columnGap() {
        return Math.max(gap, Math.min(stemGap, 2 * gap));
    }

    /** Returns the room between a child in a stack and the next one. A subtree has more, which sets it off as a group. */
    double gapAfter(int node) {
        return tree.isLeaf(node) ? gap : Math.max(gap, Math.min(2 * gap, levelGap));
    }

    /** Returns how near to a node's left or right side its edges may start. */
    double inset(int node) {
        double half = tree.width(node) / 2;
        return AssistantRows.hasStem(tree, node) ? half : Math.min(half, columnGap());
    }
}
