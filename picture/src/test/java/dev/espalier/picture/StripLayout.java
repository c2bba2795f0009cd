package dev.espalier.picture;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.model.Weights;
import java.util.Set;

/** An icicle as a plugin would write it: it takes no size, and leaves the rooms of labels to the toolkit. */
record StripLayout(boolean diamonds) implements Layout {
    static final double WIDTH = 600;
    static final double ROW = 60;

    @Override
    public String id() {
        return "strips";
    }

    @Override
    public String summary() {
        return "A row of cells for each depth.";
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        return Set.of();
    }

    @Override
    public Traits traits(Options options) {
        return Traits.of(Traits.Growth.ALL_ROUND, Traits.Root.ON_TOP)
                .withCells(Traits.Cells.ADJOINING)
                .withWeights()
                .withoutEdges();
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        Weights weights = Weights.of(tree);
        Box[] cells = new Box[tree.size()];
        double[] free = new double[tree.size()];
        for (int node = 0; node < tree.size(); node++) {
            double width = WIDTH * weights.total(node) / weights.total(0);
            if (node > 0) {
                free[node] = free[tree.parent(node)];
                free[tree.parent(node)] += width;
            }
            cells[node] = new Box(free[node], ROW * tree.depth(node), width, ROW);
            placement.putCell(node, cells[node]);
        }
        placement.outlineCells(node -> diamonds ? diamond(cells[node]) : null);
    }

    private static Curve diamond(Box box) {
        Point center = box.center();
        return Curve.from(center.x(), box.top())
                .lineTo(box.right(), center.y())
                .lineTo(center.x(), box.bottom())
                .lineTo(box.left(), center.y())
                .lineTo(center.x(), box.top())
                .build();
    }
}
