package dev.espalier.picture;

import static com.google.common.base.Preconditions.checkArgument;

import dev.espalier.model.Drawing;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.FileLook;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.fit.LayoutRunner;
import dev.espalier.picture.fit.Plan;
import dev.espalier.picture.fit.Request;
import dev.espalier.picture.look.Look;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.mark.TextMeasurer;
import dev.espalier.picture.measure.TextMetrics;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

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

    private final Options style;
    private final @Nullable LayoutCache cache;
    private final @Nullable TextMeasurer measurer;

    /** Uses the default style. */
    public Typesetter() {
        this(Options.DEFAULTS);
    }

    /** Uses values of the {@link Style} options. Any other option earns a {@linkplain Drawing#warnings warning}. */
    public Typesetter(Options style) {
        this(style, null, null);
    }

    /** Uses a style, and takes from a cache the layouts that it would otherwise repeat. */
    public Typesetter(Options style, LayoutCache cache) {
        this(style, cache, null);
    }

    private Typesetter(Options style, @Nullable LayoutCache cache, @Nullable TextMeasurer measurer) {
        this.style = style;
        this.cache = cache;
        this.measurer = measurer;
    }

    /**
     * Returns this typesetter for a caller who paints labels in a font of their own; {@link Picture#labelAt} says where. It
     * measures the text of nodes and edges. Legends, tracks and headings keep the built-in widths.
     */
    public Typesetter measuringWith(TextMeasurer own) {
        return new Typesetter(style, cache, own);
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
        return draw(Map.of(layout, options), tree, false);
    }

    /**
     * Draws a tree for someone who named no layout. The first offer is taken, unless another has clearly larger text on the
     * style's {@linkplain Style#PAGE page} and hides nothing that the first shows, such as branch lengths.
     *
     * @param offers layouts with their options, as from their {@linkplain Layout#bid bids}, the best first
     * @throws InputException if the tree or the options do not suit the first layout
     */
    public <N> Drawing<N> drawBest(Map<Layout, Options> offers, Tree<N> tree) {
        checkArgument(!offers.isEmpty(), "give at least one layout");
        return draw(new LinkedHashMap<>(offers), tree, true);
    }

    private <N> Drawing<N> draw(Map<Layout, Options> offers, Tree<N> tree, boolean mayChangeForm) {
        // A tree that was sized before keeps its sizes, and so the font size that they are for.

        Request<N> request = new Request<>(
                offers,
                FileLook.of(measurer == null ? tree : tree.withProperty(StyleColumns.MEASURER, measurer)),
                TextMetrics.styleOf(tree).with(style),
                mayChangeForm);
        Drawing<N> drawing = cache == null
                ? Plan.draw(request, LayoutRunner.fresh())
                : cache.use(runner -> Plan.draw(request, runner));
        for (String warning : MisplacedOptions.atTypesetter(style, drawing)) {
            drawing = drawing.withWarning(warning);
        }
        return drawing;
    }
}
