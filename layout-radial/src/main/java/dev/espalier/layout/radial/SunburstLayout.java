package dev.espalier.layout.radial;

import com.google.auto.service.AutoService;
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
import java.util.function.IntFunction;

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
        Weights weights = Weights.of(tree);
        double arc = options.get(ARC) / 360 * Sector.TURN;
        double hub = placement.hasAddedRoot() ? HOLE : 1;
        double ring = radius(arc, options.get(SIZE)) / (tree.maxDepth() + hub);
        double[] starts = new double[tree.size()];
        IntFunction<Sector> sectors = node -> new Sector(
                Math.max(0, tree.depth(node) - 1 + hub) * ring,
                (tree.depth(node) + hub) * ring,
                starts[node],
                weights.total(node) / weights.total(0) * arc);
        // For each depth, where its next sector begins.
        double[] next = new double[tree.maxDepth() + 2];
        next[0] = -Math.PI / 2 - (arc < Sector.TURN ? arc / 2 : 0);
        for (int node = 0; node < tree.size(); node++) {
            Progress.step("dividing cells", node, tree.size());
            int depth = tree.depth(node);
            starts[node] = next[depth];
            Sector sector = sectors.apply(node);
            placement.putCell(node, sector.bounds());
            next[depth + 1] = next[depth];
            next[depth] += sector.span();
        }
        boolean sideways = options.get(DIRECTION).isHorizontal();
        placement.outlineCells(node -> sectors.apply(node).outline());
        placement.placeLabelsInCells(node -> sectors.apply(node).rooms(tree.labelHeight(node), sideways));
    }

    /** Returns the radius of the largest sector that fits, with its middle upward. */
    private static double radius(double arc, Size size) {
        double width = arc < Math.PI ? 2 * Math.sin(arc / 2) : 2;
        double height = 1 + Math.max(0, -Math.cos(arc / 2));
        return Math.min(size.width() / width, size.height() / height);
    }
}
