package dev.espalier.picture;

import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.InputException;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.picture.dress.Dress;
import dev.espalier.picture.dress.FileLook;
import dev.espalier.picture.look.Look;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.place.NodeSizer;
import dev.espalier.picture.place.PageFit;
import java.util.Collections;
import java.util.Set;

/**
 * Draws a tree for reading: it measures the labels, sizes the nodes to suit the layout, and chooses a direction, gaps
 * and edges wherever the caller has not. Sizes that the tree already has are kept exactly. The style, and any {@link
 * Look}, travel with the drawing to its renderer.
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

    private static final Attribute<Source> SOURCE = Attribute.named("source of the drawing");

    private final Options style;

    /** Uses the default style. */
    public Typesetter() {
        this(Options.DEFAULTS);
    }

    /** Uses values of the {@link Style} options. */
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
        Tree<N> styled =
                FileLook.of(tree).withProperty(Dress.STYLE, Dress.style(tree).with(style));
        return drawStyled(layout, styled.withProperty(SOURCE, new Source(layout, styled, options)), options);
    }

    /** Returns a drawing as it would be with the font size of a style, if a typesetter made it with another. */
    static Drawing<?> resized(Drawing<?> drawing, Options style) {
        Source source = drawing.tree().property(SOURCE);
        if (source == null
                || !source.layout.equals(drawing.layout())
                || source.tree.size() != drawing.tree().size()
                || style.get(Style.FONT_SIZE).equals(Dress.style(source.tree).get(Style.FONT_SIZE))) {
            return drawing;
        }
        return new Typesetter(style).draw(source.layout, source.tree, source.options);
    }

    private static <N> Drawing<N> drawStyled(Layout layout, Tree<N> tree, Options options) {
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
            // The estimate put all leaves in one row. This layout may stack them, and so fit downward after all.
            Drawing<N> downward = drawDirected(layout, tree, options);
            if (PageFit.suits(downward.bounds())) {
                return downward;
            }
        }
        return drawDirected(layout, tree, options.with(Layout.DIRECTION, possible ? best : Direction.RIGHT));
    }

    private static <N> Drawing<N> drawDirected(Layout layout, Tree<N> tree, Options directed) {
        NodeSizer sizer = new NodeSizer(tree, layout.labels(), directed.get(Layout.DIRECTION), Dress.style(tree));
        Tree<N> sized = sizer.size(tree);
        return layout.draw(sized, sizer.spacing(sized).complete(layout, directed));
    }

    /** What a drawing was made from, before it had sizes. */
    private record Source(Layout layout, Tree<?> tree, Options options) {}
}
