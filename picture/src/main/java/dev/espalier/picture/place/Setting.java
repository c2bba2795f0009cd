package dev.espalier.picture.place;

import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tracks;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.look.Style;
import java.util.Set;

/** A tree whose nodes are sized for a layout and a direction, with the gaps and edges that suit them. */
public final class Setting<N> {
    /** In em. A row has the whole width to itself. */
    private static final double WRAP_IN_ROWS = 80;

    private static final int MOST_NODES_TRIED = 5000;

    private final Layout layout;
    private final Tree<N> sized;
    private final Options options;

    /** The tree carries its style. */
    public Setting(Layout layout, Tree<N> styled, Options directed) {
        Tree<N> tree = layout.tracks() == Tracks.ROWS ? forRows(styled) : styled;
        NodeSizer sizer = new NodeSizer(tree, layout, directed.get(Layout.DIRECTION), StyleColumns.style(tree));
        this.layout = layout;
        sized = sizer.size(tree);
        options = sizer.spacing(sized).complete(layout, directed);
    }

    private static <N> Tree<N> forRows(Tree<N> tree) {
        return tree.withProperty(StyleColumns.STYLE, StyleColumns.style(tree).withDefault(Style.WRAP, WRAP_IN_ROWS));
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
        boolean possible = best != Direction.BOTH || layout.guarantees(options).contains(Guarantee.DOWNWARD);
        return new Setting<>(layout, tree, options.with(Layout.DIRECTION, possible ? best : Direction.RIGHT));
    }

    /** Returns whether a layout grows to one side, and reads as well to another. Round ones and rows do not. */
    public static boolean turns(Layout layout, Options options) {
        Set<Guarantee> guarantees = layout.guarantees(options);
        return layout.tracks() != Tracks.ROWS
                && (guarantees.contains(Guarantee.DOWNWARD) || guarantees.contains(Guarantee.HV));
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
