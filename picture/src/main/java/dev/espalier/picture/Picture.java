package dev.espalier.picture;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import com.google.common.base.Suppliers;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.geometry.Size;
import dev.espalier.model.Attribute;
import dev.espalier.model.Drawing;
import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Traits;
import dev.espalier.model.Tree;
import dev.espalier.model.io.Renderer;
import dev.espalier.picture.compose.Composition;
import dev.espalier.picture.encode.Captions;
import dev.espalier.picture.encode.CellTexts;
import dev.espalier.picture.encode.LegendsAndTracks;
import dev.espalier.picture.encode.Links;
import dev.espalier.picture.fit.FittedFigure;
import dev.espalier.picture.fit.PageRoom;
import dev.espalier.picture.fit.Plan;
import dev.espalier.picture.layer.CellLayer;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.mark.Cell;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.page.Pages;
import dev.espalier.picture.page.Sheet;
import dev.espalier.picture.paint.CellColors;
import dev.espalier.picture.paint.StyleResolver;
import dev.espalier.picture.scene.Scene;
import dev.espalier.picture.text.StyledText;
import dev.espalier.picture.text.Texts;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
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
    private static final double POINTER_REACH = 3;

    private final Tree<?> tree;
    private final Options style;
    private final Composition composition;
    private final StyleResolver colors;
    private final Sheet sheet;
    private final @Nullable ImageSupport imageSupport;
    private final Supplier<CellTexts> cellTexts;
    private final Supplier<CellColors> cellColors;
    /** The size of each page, if the picture is to be cut into several. */
    private final @Nullable Size pageSize;

    private Picture(Picture whole, Sheet page) {
        tree = whole.tree;
        style = whole.style;
        composition = whole.composition;
        colors = whole.colors;
        sheet = page;
        imageSupport = whole.imageSupport;
        cellTexts = whole.cellTexts;
        cellColors = whole.cellColors;
        pageSize = null;
    }

    private Picture(Plan plan, Consumer<String> notes) {
        style = plan.style();
        tree = plan.tree();
        PageRoom room = PageRoom.of(style);
        if (room == null) {
            composition = plan.compose();
            sheet = Sheet.of(composition);
            pageSize = null;
        } else {
            FittedFigure fitted = plan.onPage(room, notes);
            composition = fitted.composition();
            sheet = Sheet.of(fitted, room);
            pageSize = room.isSeveral() ? fitted.sheet() : null;
        }
        requireSize(sheet.bounds());
        requireSize(composition.taken().grown(1));
        colors = new StyleResolver(composition.scene().tree, style);
        cellTexts = Suppliers.memoize(() -> new CellTexts(tree, traits()));
        cellColors = Suppliers.memoize(() -> colors.cells(composition.scene()));
        composition.notes().forEach(notes);
        imageSupport = composition.hasImages() ? new ImageSupport(notes) : null;
        int[] refused = IntStream.range(0, tree.has(Attribute.LINK) ? tree.size() : 0)
                .filter(node -> tree.get(Attribute.LINK, node) != null && link(node) == null)
                .toArray();
        if (refused.length > 0) {
            notes.accept("left out links that are not relative, http, https or mailto: " + refused.length
                    + ", the first at " + tree.describe(refused[0]));
        }
    }

    /** Every format paints a picture, so none has to cope with bounds that are empty or no numbers. */
    private static void requireSize(Box box) {
        if (!(box.width() > 0 && box.height() > 0 && Double.isFinite(box.right() + box.bottom()))) {
            throw new InputException("the picture has no size that a number can hold; look for lengths, sizes or gaps"
                    + " that are extremely large or small");
        }
    }

    /**
     * Prepares a drawing. A small one that is too tight for its labels is spread out, if that makes room for all.
     *
     * @param options values of the {@link Style#PAINTING} options, which win over those that the {@link Typesetter} had.
     *     A drawing that comes straight from a typesetter is typeset again for another font size or page. One that the
     *     caller made, stretched or blended is painted as it is
     * @param notes receives what the user should know, such as labels that were left out
     */
    public static Picture of(Drawing<?> drawing, Options options, Consumer<String> notes) {
        return of(drawing, options, option -> MisplacedOptions.isOfLayout(option, drawing), notes);
    }

    /** Prepares a drawing for a renderer, and also notes any option that the renderer does not {@linkplain Renderer#options list}. */
    public static Picture of(Drawing<?> drawing, Options options, Renderer renderer, Consumer<String> notes) {
        return of(drawing, options, option -> !renderer.options().contains(option), notes);
    }

    private static Picture of(
            Drawing<?> drawing, Options options, Predicate<Option<?>> isForeign, Consumer<String> notes) {
        MisplacedOptions.atPicture(options, drawing, Plan.styleOf(drawing), isForeign)
                .forEach(notes);
        return new Picture(Plan.of(drawing, options, notes), notes);
    }

    /** Prepares a drawing with the style that it was typeset with, and drops the notes. */
    public static Picture of(Drawing<?> drawing) {
        return of(drawing, Options.DEFAULTS, note -> {});
    }

    /**
     * Returns the picture's pages: itself alone, unless {@link Style#PAGES} is on. Then it is the uncut whole.
     *
     * @throws InputException if a label is larger than a page, or there would be more than 5,000
     */
    public List<Picture> pages() {
        return pageSize == null
                ? List.of(this)
                : Pages.of(sheet, pageSize, requireNonNull(PageRoom.of(style)), tree, colors, title()).stream()
                        .map(page -> new Picture(this, page))
                        .toList();
    }

    /** Returns the part of the plane to show, with a margin: the page, or else a box with whole-number sides. */
    public Box bounds() {
        return sheet.bounds();
    }

    /** Returns a line of text that names the picture. */
    public String title() {
        String usual =
                style.isSet(Style.HEADING) ? style.get(Style.HEADING) : tree.rootCount() == 1 ? tree.label(0) : "";
        String title = StyledText.plain((style.isSet(Style.TITLE) ? style.get(Style.TITLE) : usual).replace('\n', ' '))
                .text();
        return title.isEmpty() ? "Tree of " + tree.size() + " nodes" : title;
    }

    /** Returns the colour of the background, which {@link #paint} leaves to its caller. */
    public int paper() {
        return colors.theme().paper();
    }

    /** Returns the colour of plain text. */
    public int ink() {
        return colors.theme().ink();
    }

    /** Returns the colour of plain lines. */
    public int line() {
        return colors.theme().line();
    }

    /** Returns the usual font size. */
    public double fontSize() {
        return sheet.scale() * style.get(Style.FONT_SIZE);
    }

    /** Returns the tree that is shown. */
    public Tree<?> tree() {
        return tree;
    }

    /** Returns the traits of the layout that drew it. */
    public Traits traits() {
        return composition.scene().traits;
    }

    /**
     * Returns a node's cell, whether or not it is large enough to be painted.
     *
     * @throws IllegalStateException unless the layout {@linkplain Traits#hasCells has cells}
     */
    public Cell cellAt(int node) {
        checkState(traits().hasCells(), "the layout gives its nodes no cells");
        Scene scene = composition.scene();
        Curve outline = scene.outline(node);
        int fill = cellColors.get().fill(node);
        return new Cell(
                outline == null ? null : outline.transformed(sheet.move()),
                scene.labelRooms(node).stream()
                        .map(room -> room.transformed(sheet.move()))
                        .toList(),
                fill,
                CellLayer.pen(tree, node, colors),
                colors.text(node, fill),
                cellTexts.get().shortName(node).text(),
                cellTexts.get().amount(node));
    }

    /** Returns the box of a node's outline, dot or cell. */
    public Box boxAt(int node) {
        return sheet.place(composition.scene().mark(node));
    }

    /** Returns the index of the node whose outline, dot or label is at a point or within 3 pixels, or {@link Tree#NONE}. Of cells, it is the deepest at the point. It tries every node. */
    public int nodeAt(Point point) {
        return composition.nodeAt(sheet.move().inverse().apply(point), POINTER_REACH / sheet.scale());
    }

    /** Returns a node's label with its place, in the colour of plain text; or null if it has none, there was no room, or it is split into cells. */
    public @Nullable Text labelAt(int node) {
        Text label = composition.label(node);
        return label == null
                ? null
                : Texts.moved(colors.inked(label), sheet.move().apply(label.at()), sheet.scale());
    }

    /** Returns what is written at a node, whether or not there was room to paint it. */
    public String caption(int node) {
        return Captions.caption(tree, node).text();
    }

    /** Returns where a node leads, in ASCII, or null. It is relative, {@code http}, {@code https} or {@code mailto}. */
    public @Nullable String link(int node) {
        String link = tree.get(Attribute.LINK, node);
        return link == null ? null : Links.safe(link);
    }

    /** Returns the text to show when a node is pointed at, or null. It has no control characters but line breaks. A cell without a tooltip of its own gives its name and amount. */
    public @Nullable String tooltip(int node) {
        String own = tree.get(Attribute.TOOLTIP, node);
        String tooltip = own == null && traits().hasCells() ? cellTexts.get().tooltip(node) : own;
        return tooltip == null
                ? null
                : Strings.emptyToNull(StyledText.plain(tooltip).text());
    }

    /** Returns whether links or tooltips were asked for. A format without them should then say that it leaves them out. */
    public boolean isInteractive() {
        return LegendsAndTracks.of(tree).interactive();
    }

    /** Returns whether the tree is so large that a format should join marks, and drop detail, to keep its file small. */
    public boolean isLarge() {
        return Scene.isLarge(tree);
    }

    /** Paints everything but the background, from back to front. */
    public void paint(Painter painter) throws IOException {
        if (imageSupport != null) {
            imageSupport.check(painter);
        }
        sheet.marks().paint(painter, colors);
    }
}
