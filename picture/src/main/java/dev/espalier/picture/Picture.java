package dev.espalier.picture;

import com.google.common.base.Strings;
import dev.espalier.geometry.Box;
import dev.espalier.model.Attribute;
import dev.espalier.model.Drawing;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.picture.dress.Dress;
import dev.espalier.picture.dress.FileLook;
import dev.espalier.picture.dress.Links;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.place.Composition;
import dev.espalier.picture.text.Styled;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A drawing with its colours chosen and all its marks placed. A renderer needs only to paint it:
 *
 * <pre>{@code
 * Picture picture = Picture.of(drawing, options, notes);
 * picture.paint(new MyPainter(out, picture.bounds()));
 * }</pre>
 */
public final class Picture {
    private final Tree<?> tree;
    private final Options style;
    private final Composition composition;

    private Picture(Drawing<?> drawing, Options style, Consumer<String> notes) {
        this.style = style;
        tree = FileLook.of(drawing.tree());
        composition = new Composition(drawing, tree, style, notes);
        int[] refused = IntStream.range(0, tree.has(Attribute.LINK) ? tree.size() : 0)
                .filter(node -> tree.get(Attribute.LINK, node) != null && link(node) == null)
                .toArray();
        if (refused.length > 0) {
            notes.accept("left out links that are not relative, http, https or mailto: " + refused.length
                    + ", the first at " + tree.describe(refused[0]));
        }
    }

    /**
     * Prepares a drawing. A small one that is too tight for its labels is spread out, if that makes room for all.
     *
     * @param options values of the {@link Style#PAINTING} options, which win over those that the {@link Typesetter} had.
     *     For another font size, the tree is typeset again
     * @param notes receives what the user should know, such as labels that were left out
     */
    public static Picture of(Drawing<?> drawing, Options options, Consumer<String> notes) {
        Options style = Dress.style(drawing.tree()).with(options);
        return new Picture(Typesetter.resized(drawing, style), style, notes);
    }

    /** Returns the part of the plane to show, with a margin and whole-number sides. */
    public Box bounds() {
        return composition.bounds();
    }

    /** Returns a line of text that names the picture. */
    public String title() {
        String usual =
                style.isSet(Style.HEADING) ? style.get(Style.HEADING) : tree.rootCount() == 1 ? tree.label(0) : "";
        String title = Styled.plain((style.isSet(Style.TITLE) ? style.get(Style.TITLE) : usual).replace('\n', ' '))
                .text();
        return title.isEmpty() ? "Tree of " + tree.size() + " nodes" : title;
    }

    /** Returns the colour of the background, which {@link #paint} leaves to its caller. */
    public int paper() {
        return composition.palette().paper();
    }

    /** Returns the colour of plain text. */
    public int ink() {
        return composition.palette().ink();
    }

    /** Returns the colour of plain lines. */
    public int line() {
        return composition.palette().line();
    }

    /** Returns the usual font size. */
    public double fontSize() {
        return style.get(Style.FONT_SIZE);
    }

    /** Returns the tree that is shown. */
    public Tree<?> tree() {
        return tree;
    }

    /** Returns the box of a node's outline or dot. */
    public Box boxAt(int node) {
        return composition.mark(node);
    }

    /** Returns what is written at a node, whether or not there was room to paint it. */
    public String caption(int node) {
        return Dress.caption(tree, node).text();
    }

    /** Returns where a node leads, in ASCII, or null. It is relative, {@code http}, {@code https} or {@code mailto}. */
    public @Nullable String link(int node) {
        String link = tree.get(Attribute.LINK, node);
        return link == null ? null : Links.safe(link);
    }

    /** Returns the text to show when a node is pointed at, or null. It has no control characters but line breaks. */
    public @Nullable String tooltip(int node) {
        String tooltip = tree.get(Attribute.TOOLTIP, node);
        return tooltip == null
                ? null
                : Strings.emptyToNull(Styled.plain(tooltip).text());
    }

    /** Returns whether links or tooltips were asked for. A format without them should then say that it leaves them out. */
    public boolean isInteractive() {
        return Dress.outfit(tree).interactive();
    }

    /** Paints everything but the background, from back to front. */
    public void paint(Painter painter) throws IOException {
        composition.paint(painter);
    }
}
