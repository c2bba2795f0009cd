package dev.espalier.layout.boxes;

/**
 * One way to draw a subtree, in a rectangle that nothing else enters. Its root, the head, is alone at the top. Each x is measured
 * from the rectangle's left side.
 *
 * @param node the head
 * @param columns its children
 * @param headCenter the x of its centre
 * @param exit the x at which its edges leave it
 * @param columnsLeft the x of the columns' left side
 * @param gapBelow the room between it and the columns
 * @param width the rectangle's width
 * @param height the rectangle's height
 * @param price the price of all that is untidy in it; see {@link Chart}
 */
record Block(
        int node,
        Columns columns,
        double headCenter,
        double exit,
        double columnsLeft,
        double gapBelow,
        double width,
        double height,
        double price) {

    static Block leaf(Chart chart, int node, Columns none) {
        double width = chart.tree().width(node);
        return new Block(
                node, none, width / 2, width / 2, 0, 0, width, chart.tree().height(node), 0);
    }

    /** Returns the block for a place under a bus: the head is over the middle of its children, or over their only stem. */
    static Block centered(Chart chart, int node, Columns columns, Columns.Drops drops) {
        if (columns.form() == Columns.Form.LIST) {
            return flush(chart, node, columns, drops);
        }
        double nearest = drops.xs()[0];
        for (double drop : drops.xs()) {
            nearest = Math.abs(drop - drops.middle()) < Math.abs(nearest - drops.middle()) ? drop : nearest;
        }
        // An edge that only just misses the head's middle would have a small jog.
        boolean snaps = drops.xs().length == 1 || Math.abs(nearest - drops.middle()) < 2.5 * chart.gap();
        double center = snaps ? nearest : drops.middle();
        return of(chart, node, columns, center, center, false);
    }

    /** Returns the block for a place in a stack: the head is at the left, near the stem, and over its first column if it can be. */
    static Block flush(Chart chart, int node, Columns columns, Columns.Drops drops) {
        double half = chart.tree().width(node) / 2;
        double inset = chart.inset(node);
        double first = drops.xs()[0];
        if (columns.isStack(0) && columns.form() != Columns.Form.PAIRED) {
            return of(chart, node, columns, half - inset, first, true);
        }
        if (first <= half || drops.xs().length == 1 || (inset == half && first < half + 2.5 * chart.gap())) {
            return of(chart, node, columns, first, first, true);
        }
        return of(chart, node, columns, half, first <= 2 * half - inset ? first : half, true);
    }

    /** {@code center} and {@code exit} are measured from the left side of the columns. */
    private static Block of(Chart chart, int node, Columns columns, double center, double exit, boolean stacked) {
        double half = chart.tree().width(node) / 2;
        double ownHeight = chart.tree().height(node);
        double shift = Math.max(0, half - center);
        boolean oneStem =
                columns.form() == Columns.Form.LIST || (columns.form() == Columns.Form.PAIRED && columns.count() == 2);
        double gapBelow = oneStem ? chart.gap() : chart.levelGap();
        // A head that stands off from the stem of its stack breaks the line of its siblings.
        double offLine = stacked ? (center + shift - half) * (ownHeight + chart.levelGap()) : 0;
        double spread = stacked && columns.count() > 1 ? Chart.SPREAD_IN_STACK * chart.area(node) : 0;
        return new Block(
                node,
                columns,
                center + shift,
                exit + shift,
                shift,
                gapBelow,
                shift + Math.max(columns.width(), center + half),
                ownHeight + gapBelow + columns.height(),
                columns.price() + 2 * offLine + spread);
    }
}
