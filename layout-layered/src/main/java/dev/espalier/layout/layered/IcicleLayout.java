package dev.espalier.layout.layered;

import com.google.auto.service.AutoService;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Progress;
import dev.espalier.model.Direction;
import dev.espalier.model.Guarantee;
import dev.espalier.model.LabelRoom;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Placement;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.model.Weights;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Draws a row of cells for each depth, in linear time. A cell's width is its share of the root's {@linkplain Weights weight},
 * and children keep their order. With {@link Direction#UP} it is a flame graph.
 *
 * <p>The rows fill {@link Layout#SIZE}. If that is not set, the drawing of a deep tree grows so that a row holds a line of text.
 */
@AutoService(Layout.class)
public final class IcicleLayout implements Layout {
    /** The height of a row that holds text, in lines. */
    private static final double ROW_LINES = 1.25;

    /** The most that a drawing grows beyond the default size, as a factor. */
    private static final double MAX_GROWTH = 8;

    /** In a cell of more lines than this, the label stands at the top. */
    private static final double TALL_LINES = 3;

    /** Creates the layout, which has no state. */
    public IcicleLayout() {}

    @Override
    public String id() {
        return "icicle";
    }

    @Override
    public String summary() {
        return "A row of cells for each depth, whose widths show amounts; upward, a flame graph.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SIZE);
    }

    @Override
    public Set<Guarantee> guarantees(Options options) {
        return EnumSet.of(Guarantee.TRUE_SPANS, Guarantee.NESTED);
    }

    @Override
    public Traits traits(Options options) {
        return Traits.of(Traits.Growth.ONE_WAY, Traits.Root.ON_TOP)
                .withCells(Traits.Cells.ADJOINING)
                .withWeights()
                .withoutEdges();
    }

    /** Offers a flame graph for a profile. */
    @Override
    public Optional<Bid> bid(Tree<?> tree) {
        Weights.Source source = tree.property(Weights.SOURCE);
        return source != null && source.unit() == Weights.Unit.SAMPLES
                ? Optional.of(new Bid(0, Options.of(DIRECTION, Direction.UP)))
                : Optional.empty();
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        Weights weights = Weights.of(tree);
        double width = options.get(SIZE).width();
        int hidden = placement.hasAddedRoot() ? 1 : 0;
        double row = rowHeight(tree, tree.maxDepth() + 1 - hidden, options);
        // For each depth, where its next cell begins.
        double[] next = new double[tree.maxDepth() + 2];
        for (int node = 0; node < tree.size(); node++) {
            Progress.step("dividing cells", node, tree.size());
            int depth = tree.depth(node);
            double span = weights.total(node) / weights.total(0) * width;
            placement.putCell(node, new Box(next[depth], (depth - hidden) * row, span, row));
            next[depth + 1] = next[depth];
            next[depth] += span;
        }
        boolean sideways = options.get(DIRECTION).isHorizontal();
        placement.placeLabelsInCells(node -> {
            double span = weights.total(node) / weights.total(0) * width;
            boolean tall = (sideways ? span : row) > TALL_LINES * tree.labelHeight(node);
            return List.of(LabelRoom.of(
                    Box.around(placement.x(node), placement.y(node), span, row),
                    tall ? LabelRoom.Align.TOP_LEFT : LabelRoom.Align.LEFT));
        });
    }

    private static double rowHeight(Tree<?> tree, int rows, Options options) {
        double filling = options.get(SIZE).height() / rows;
        if (options.isSet(SIZE) || options.get(DIRECTION).isHorizontal()) {
            return filling;
        }
        // The lowest label is one line high.
        double line = Double.POSITIVE_INFINITY;
        for (int node = 0; node < tree.size(); node++) {
            if (tree.labelHeight(node) > 0 && tree.labelHeight(node) < line) {
                line = tree.labelHeight(node);
            }
        }
        double legible = ROW_LINES * line;
        // Rows that could not hold text even at the greatest size gain nothing by growing.
        return legible > 1.5 * MAX_GROWTH * filling
                ? filling
                : Math.max(filling, Math.min(legible, MAX_GROWTH * filling));
    }
}
