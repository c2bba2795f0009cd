package dev.espalier.layout.boxes;

import com.google.auto.service.AutoService;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Progress;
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
 * Draws a tree as nested rectangles, in which every leaf's area is in one proportion to its {@linkplain Weights weight}.
 * Headers that name the inner nodes do not disturb that proportion. It takes O(n log n) time.
 */
@AutoService(Layout.class)
public final class TreemapLayout implements Layout {
    /** How a cell is divided among its children. */
    public static final Option<Method> METHOD =
            Option.choice("method", Method.SQUARIFY, "Cells near to squares, in their order, or in slices.");

    /** Whether inner nodes with room for it get a header. Only a node with a measured label does. */
    public static final Option<Boolean> HEADERS =
            Option.flag("headers", true, "Name the inner nodes in headers, where there is room.");

    /** Creates the layout, which has no state. */
    public TreemapLayout() {}

    @Override
    public String id() {
        return "treemap";
    }

    @Override
    public String summary() {
        return "Nested rectangles whose areas show amounts, under headers that keep the areas true.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(METHOD, SIZE, HEADERS);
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

    /** Offers itself for any tree with amounts, except a profile. */
    @Override
    public Optional<Bid> bid(Tree<?> tree) {
        Weights.Source source = tree.property(Weights.SOURCE);
        return tree.has(Weights.AMOUNT) && (source == null || source.unit() != Weights.Unit.SAMPLES)
                ? Optional.of(new Bid(0, Options.DEFAULTS))
                : Optional.empty();
    }

    @Override
    public void place(Tree<?> tree, Options options, Placement placement) {
        Weights weights = Weights.of(tree);
        Tiling tiling = new Tiling(tree, weights, options.get(METHOD), options.get(SIZE));
        Frames frames = new Frames(tree, tiling, options.get(DIRECTION));
        if (options.get(HEADERS)) {
            frames.settle();
        }
        for (int node = 0; node < tree.size(); node++) {
            Progress.step("dividing cells", node, tree.size());
            if (!tree.isLeaf(node) && !frames.hasDivided(node)) {
                tiling.divide(node, frames.inside(node), true);
            }
            placement.putCell(node, tiling.cell(node));
        }
        placement.placeLabelsInCells(node -> {
            if (frames.has(node)) {
                return List.of(LabelRoom.of(frames.header(node), LabelRoom.Align.LEFT));
            }
            Box free = tree.isLeaf(node) ? tiling.cell(node) : frames.passesOn(node) ? null : tiling.emptyRoom(node);
            return free == null ? List.of() : List.of(LabelRoom.of(free, LabelRoom.Align.TOP_LEFT));
        });
    }

    /** How a cell is divided among its children. More may be added. */
    public enum Method {
        /** By falling weight, into cells near to squares (Bruls, Huizing and van Wijk, <i>Squarified Treemaps</i>). */
        SQUARIFY,
        /** In the children's order, halved again and again: an earlier child is left of a later one, or above it. */
        ORDERED,
        /** In the children's order, side by side at one depth and one above another at the next. */
        SLICE
    }
}
