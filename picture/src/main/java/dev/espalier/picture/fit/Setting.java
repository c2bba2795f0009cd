package dev.espalier.picture.fit;

import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.measure.SizedTree;

/** A tree whose nodes are sized for a layout and a direction, with the gaps and edges that suit them. */
public final class Setting<N> {

    private static final int MOST_NODES_TRIED = 5000;

    private final Layout layout;
    private final Tree<N> sized;
    private final Options options;

    /** The tree carries its style. */
    public Setting(Layout layout, Tree<N> styled, Options directed) {
        SizedTree<N> measured = SizedTree.of(styled, layout, directed, StyleColumns.style(styled));
        this.layout = layout;
        sized = measured.tree();
        options = measured.options();
    }

    /** Returns the setting in the direction that is given, or else in the one that suits the labels. */
    public static <N> Setting<N> usual(Layout layout, Tree<N> tree, Options options) {
        if (options.isSet(Layout.DIRECTION) || !turns(layout, options)) {
            return new Setting<>(layout, tree, options);
        }
        Direction best = PageFit.direction(tree, layout.labels());
        if (best == Direction.RIGHT
                && layout.labels() == Labels.INSIDE
                && !tree.has(Attribute.DIRECTION)
                && tree.size() <= MOST_NODES_TRIED) {
            // The estimate put all leaves in one row. This layout may stack them, and so fit downward after all.
            Setting<N> downward = new Setting<>(layout, tree, options);
            if (PageFit.suits(downward.draw().bounds())) {
                return downward;
            }
        }
        boolean possible = best != Direction.BOTH || layout.traits(options).root() == Traits.Root.ON_TOP;
        return new Setting<>(layout, tree, options.with(Layout.DIRECTION, possible ? best : Direction.RIGHT));
    }

    /** Returns whether a layout grows to one side, and reads as well to another. Round ones and rows do not. */
    public static boolean turns(Layout layout, Options options) {
        return layout.traits(options).growth() == Traits.Growth.ONE_WAY;
    }

    /** Returns the options that were given, with the chosen ones. */
    public Options options() {
        return options;
    }

    /** Lays the tree out. */
    public Drawing<N> draw() {
        return layout.draw(sized, options);
    }

    /** Lays the tree out with some options changed, and with the flags that say how. */
    public Drawing<N> draw(Options changes, String flags) {
        return layout.draw(sized.withProperty(StyleColumns.CHOSEN_FLAGS, flags), options.with(changes));
    }
}
