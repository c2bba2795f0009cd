package dev.espalier.layout.boxes;

import com.google.auto.service.AutoService;
import dev.espalier.geometry.Curve;
import dev.espalier.model.Assistants;
import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Draws an organisation chart that is as large as can be in the shape of {@link Layout#ASPECT}. Each node's children stand in a
 * row, in a stack or in several columns, and the tidier arrangement wins where it costs little. Edges run at right angles.
 *
 * <p>For each subtree it keeps the sizes that no other beats in both width and height, as Eades, Lin and Lin do for HV drawings
 * (<i>Minimum Size h-v Drawings</i>). Those lists are thinned to a fixed length, so it takes n log n time.
 */
@AutoService(Layout.class)
public final class CompactLayout implements Layout {
    /** Creates the layout, which has no state. */
    public CompactLayout() {}

    @Override
    public String id() {
        return "compact";
    }

    @Override
    public String summary() {
        return "Rows, stacks and columns of boxes, chosen to fill a page: staff charts and work breakdowns.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(ASPECT, GAP, LEVEL_GAP, STEM_GAP);
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        return Set.of(
                Guarantee.PLANAR,
                Guarantee.NO_OVERLAP,
                Guarantee.DOWNWARD,
                Guarantee.ORTHOGONAL_EDGES,
                Guarantee.COLUMN_ORDER);
    }

    @Override
    public Traits traits(Options options) {
        return Traits.of(Traits.Growth.ONE_WAY, Traits.Root.ON_TOP).withAssistants();
    }

    /** Bids for staff lists and work breakdowns, and on a page for other plain trees. It shows no lengths and no sides. */
    @Override
    public Optional<Bid> bid(Tree<?> tree) {
        boolean chart = Genre.isChart(tree);
        if (tree.hasLengths()
                || (!chart && tree.property(Attribute.GENRE) != null)
                || Stream.of(Attribute.SIDE, Attribute.DIRECTION, Attribute.EDGE_LABEL)
                        .anyMatch(tree::has)) {
            return Optional.empty();
        }
        return Optional.of(new Bid(chart ? 3 : 0, Options.DEFAULTS));
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        if (Assistants.anyIn(tree)) {
            new AssistantRows(tree, options).place(this, placement);
            return;
        }
        Block[] blocks = new Block[tree.size()];
        blocks[0] = BlockSearch.best(tree, options);
        Chart chart = blocks[0].columns().chart();
        placement.put(0, 0, tree.height(0) / 2);
        // For each node, the x at which its edge leaves its parent, and that at which it runs down to the node.
        double[] exits = new double[tree.size()];
        double[] drops = new double[tree.size()];
        boolean[] stacked = new boolean[tree.size()];
        for (int node = 0; node < tree.size(); node++) {
            Block block = blocks[node];
            double left = placement.x(node) - block.headCenter();
            double top = placement.y(node) + tree.height(node) / 2 + block.gapBelow();
            double exit = left + block.exit();
            block.columns().arrange((child, x, y, drop, inStack) -> {
                int at = child.node();
                blocks[at] = child;
                double center = left + block.columnsLeft() + x + child.headCenter();
                placement.put(at, center, top + y + tree.height(at) / 2);
                drops[at] = inStack ? left + block.columnsLeft() + drop : center;
                exits[at] = exit;
                stacked[at] = inStack;
            });
        }
        placement.routeEdges(node -> edge(chart, placement, node, exits[node], drops[node], stacked[node]));
    }

    private static Curve edge(Chart chart, Placement placement, int node, double exit, double drop, boolean stacked) {
        Tree<?> tree = chart.tree();
        int parent = tree.parent(node);
        double bottom = placement.y(parent) + tree.height(parent) / 2;
        double bus = bottom + chart.levelGap() / 2;
        // The two differ by rounding where the edge goes straight down.
        boolean straight = Math.abs(exit - drop) < 1e-3 * Math.min(chart.gap(), chart.stemGap());
        Curve.Builder edge = straight
                ? Curve.from(drop, bottom)
                : Curve.from(exit, bottom).lineTo(exit, bus).lineTo(drop, bus);
        double x = placement.x(node);
        double y = placement.y(node);
        return stacked
                ? edge.lineTo(drop, y)
                        .lineTo(x + Math.copySign(tree.width(node) / 2, drop - x), y)
                        .build()
                : edge.lineTo(drop, y - tree.height(node) / 2).build();
    }
}
