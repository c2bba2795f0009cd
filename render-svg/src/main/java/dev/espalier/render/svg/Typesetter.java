package dev.espalier.render.svg;

import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.InputException;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.render.svg.style.Style;
import java.util.Collections;
import java.util.Set;

/**
 * Draws a tree for reading: it measures the labels, sizes the nodes to suit the layout, and chooses a direction, gaps
 * and edges wherever the caller has not. Sizes that the tree already has are kept exactly.
 *
 * <pre>{@code
 * Drawing<String> drawing = new Typesetter().draw(new LayeredLayout(), tree);
 * new SvgRenderer().render(drawing, Path.of("tree.svg"));
 * }</pre>
 */
public final class Typesetter {
    /** A layout with neither of these is round, and gains nothing by turning. */
    private static final Set<Guarantee> ONE_SIDED = Set.of(Guarantee.DOWNWARD, Guarantee.HV);

    private static final int MOST_NODES_TRIED = 5000;

    private final Options style;

    /** Uses the default style. */
    public Typesetter() {
        this(Options.DEFAULTS);
    }

    /** Uses values of the {@link Style#TYPESETTING} options. */
    public Typesetter(Options style) {
        this.style = style;
    }

    /** Draws a tree, choosing all options of the layout. */
    public <N> Drawing<N> draw(Layout layout, Tree<N> tree) {
        return draw(layout, tree, Options.DEFAULTS);
    }

    /**
     * Draws a tree with some options of the layout given.
     *
     * @throws InputException if the tree or the options do not suit the layout
     */
    public <N> Drawing<N> draw(Layout layout, Tree<N> tree, Options options) {
        if (options.get(Layout.POINTS)) {
            return layout.draw(tree, options);
        }
        Set<Guarantee> guarantees = layout.guarantees(options);
        if (options.isSet(Layout.DIRECTION) || Collections.disjoint(guarantees, ONE_SIDED)) {
            return drawDirected(layout, tree, options);
        }
        Direction best = PageFit.direction(tree, layout.labels());
        boolean possible = best != Direction.BOTH || guarantees.contains(Guarantee.DOWNWARD);
        if (best == Direction.RIGHT
                && layout.labels() == Labels.INSIDE
                && !tree.has(Attribute.DIRECTION)
                && tree.size() <= MOST_NODES_TRIED) {
            // The estimate takes the leaves to be in one row, which a layout that folds them belies.
            Drawing<N> downward = drawDirected(layout, tree, options);
            if (PageFit.suits(downward.bounds())) {
                return downward;
            }
        }
        return drawDirected(layout, tree, options.with(Layout.DIRECTION, possible ? best : Direction.RIGHT));
    }

    private <N> Drawing<N> drawDirected(Layout layout, Tree<N> tree, Options directed) {
        NodeSizer sizer = new NodeSizer(tree, layout.labels(), directed.get(Layout.DIRECTION), style);
        Tree<N> sized = sizer.size(tree);
        return layout.draw(
                sized, new Spacing(sized, sizer.usualShape(), style.get(Style.FONT_SIZE)).complete(layout, directed));
    }
}
