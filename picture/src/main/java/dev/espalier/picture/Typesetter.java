package dev.espalier.picture;

import static com.google.common.base.Preconditions.checkArgument;

import dev.espalier.model.Attribute;
import dev.espalier.model.Drawing;
import dev.espalier.model.InputException;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.picture.encode.FileLook;
import dev.espalier.picture.encode.StyleColumns;
import dev.espalier.picture.fit.PageRoom;
import dev.espalier.picture.fit.PageSearch;
import dev.espalier.picture.fit.ScreenShape;
import dev.espalier.picture.look.Look;
import dev.espalier.picture.look.Style;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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

    private <N> Drawing<N> draw(Map<Layout, Options> offers, Tree<N> plain, boolean free) {
        Tree<N> styled = FileLook.of(plain)
                .withProperty(StyleColumns.STYLE, StyleColumns.style(plain).with(style));
        Tree<N> tree = styled.withProperty(SOURCE, new Source(offers, styled, free));
        Map.Entry<Layout, Options> first = offers.entrySet().iterator().next();
        if (first.getValue().get(Layout.POINTS)) {
            return first.getKey().draw(tree, first.getValue());
        }
        PageRoom room = PageRoom.of(StyleColumns.style(tree));
        return room == null
                ? ScreenShape.draw(first.getKey(), tree, first.getValue(), free)
                : new PageSearch<>(offers, tree, room).draw();
    }

    /** Returns a drawing as it would be with the font size and page of a style, if a typesetter made it with others. */
    static Drawing<?> resized(Drawing<?> drawing, Options style) {
        Source source = drawing.tree().property(SOURCE);
        if (source == null
                || !source.offers.containsKey(drawing.layout())
                || source.tree.size() != drawing.tree().size()) {
            return drawing;
        }
        Options before = StyleColumns.style(source.tree);
        for (Option<?> option : List.of(Style.FONT_SIZE, Style.PAGE, Style.PAGES, Style.MIN_FONT)) {
            if (style.isSet(option) && !style.get(option).equals(before.get(option))) {
                return new Typesetter(style).draw(source.offers, source.tree, source.free);
            }
        }
        return drawing;
    }

    /** What a drawing was made from, before it had sizes. */
    private record Source(Map<Layout, Options> offers, Tree<?> tree, boolean free) {}
}
