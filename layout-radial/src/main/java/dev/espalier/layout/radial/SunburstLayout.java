package dev.espalier.layout.radial;

import com.google.auto.service.AutoService;
import dev.espalier.geometry.Bounds;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Progress;
import dev.espalier.geometry.Size;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.model.Weights;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Draws a ring of sectors for each depth round a disk for the root, in linear time. A sector's angle is its share of the
 * root's {@linkplain Weights weight}, and children keep their order, clockwise. The centre is the origin.
 */
@AutoService(Layout.class)
public final class SunburstLayout implements Layout {
    /** The root's angle in degrees. A full turn begins at the top, and anything less has its middle there. */
    public static final Option<Double> ARC =
            Option.number("arc", 360, 1, 360, "The angle that the whole tree takes, in degrees.");

    /** The radius of the hole in the middle of a forest, in rings. */
    private static final double HOLE = 0.5;

    /** Creates the layout, which has no state. */
    public SunburstLayout() {}

    @Override
    public String id() {
        return "sunburst";
    }

    @Override
    public String summary() {
        return "A ring of sectors for each depth, whose angles show amounts.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(ARC, SIZE);
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        return EnumSet.of(Guarantee.TRUE_SPANS, Guarantee.NESTED);
    }

    @Override
    public Traits traits(Options options) {
        return Traits.of(Traits.Growth.ALL_ROUND, Traits.Root.ENCLOSED)
                .withCells(Traits.Cells.ADJOINING)
                .withWeights()
                .withoutEdges();
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        double arc = options.get(ARC) / 360 * Sector.TURN;
        Rings rings =
                new Rings(tree, Weights.of(tree), arc, placement.hasAddedRoot() ? HOLE : 1, new double[tree.size()]);
        // The outer rings are seldom full, so the scale is known only once all sectors are.
        Box[] boxes = new Box[tree.size()];
        Bounds whole = new Bounds();
        // For each depth, where its next sector begins.
        double[] next = new double[tree.maxDepth() + 2];
        next[0] = -Math.PI / 2 - (arc < Sector.TURN ? arc / 2 : 0);
        for (int node = 0; node < tree.size(); node++) {
            Progress.step("dividing cells", node, tree.size());
            int depth = tree.depth(node);
            rings.starts[node] = next[depth];
            Sector sector = rings.sector(node, 1);
            boxes[node] = sector.bounds();
            whole.add(boxes[node]);
            next[depth + 1] = next[depth];
            next[depth] += sector.span();
        }
        Size size = options.get(SIZE);
        double scale = Math.min(
                size.width() / whole.box().width(), size.height() / whole.box().height());
        for (int node = 0; node < tree.size(); node++) {
            Box box = boxes[node];
            placement.putCell(
                    node, new Box(scale * box.left(), scale * box.top(), scale * box.width(), scale * box.height()));
        }
        boolean sideways = options.get(DIRECTION).isHorizontal();
        placement.outlineCells(node -> rings.sector(node, scale).outline());
        placement.placeLabelsInCells(
                node -> rings.sector(node, scale).rooms(tree.labelWidth(node), tree.labelHeight(node), sideways));
    }

    /** What a node's sector follows from. {@code hub} is the root's radius, in rings. */
    @SuppressWarnings("ArrayRecordComponent") // private, and never compared
    private record Rings(Tree<?> tree, Weights weights, double arc, double hub, double[] starts) {
        Sector sector(int node, double ringDepth) {
            double outer = tree.depth(node) + hub;
            return new Sector(
                    Math.max(0, outer - 1) * ringDepth,
                    outer * ringDepth,
                    starts[node],
                    weights.total(node) / weights.total(0) * arc);
        }
    }
}
