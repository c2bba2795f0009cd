package dev.espalier.layout.radial;

import com.google.auto.service.AutoService;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Circle;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Size;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Draws a tree as circles within circles, in about O(n log n) time. Every leaf's area is in one proportion to its {@linkplain
 * dev.espalier.model.Weights weight}; an inner node's circle is as large as its children and its name need. The centre is the origin.
 *
 * <p>{@link Layout#GAP} is 3 unless it is set. Small circles, and those of a deep tree, keep a smaller gap.
 */
@AutoService(Layout.class)
public final class PackLayout implements Layout {
    private static final double DEFAULT_GAP = 3;

    /** Creates the layout, which has no state. */
    public PackLayout() {}

    @Override
    public String id() {
        return "pack";
    }

    @Override
    public String summary() {
        return "Circles within circles, in which the leaves' areas show amounts.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SIZE, GAP);
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        return EnumSet.of(Guarantee.TRUE_AREAS, Guarantee.NESTED);
    }

    @Override
    public Traits traits(Options options) {
        return Traits.of(Traits.Growth.ALL_ROUND, Traits.Root.ENCLOSED)
                .withCells(Traits.Cells.ENCLOSING)
                .withWeights()
                .withoutEdges();
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        Size size = options.get(SIZE);
        NestedCircles circles =
                new NestedCircles(tree, options.isSet(GAP) ? options.get(GAP) : DEFAULT_GAP, options.get(DIRECTION));
        circles.fit(Math.min(size.width(), size.height()) / 2);
        for (int node = 0; node < tree.size(); node++) {
            Circle circle = circles.circle(node);
            placement.putCell(node, Box.around(circle.x(), circle.y(), 2 * circle.radius(), 2 * circle.radius()));
        }
        placement.outlineCells(node -> {
            Circle circle = circles.circle(node);
            return Curve.circle(circle.x(), circle.y(), circle.radius());
        });
        placement.placeLabelsInCells(circles::rooms);
    }
}
