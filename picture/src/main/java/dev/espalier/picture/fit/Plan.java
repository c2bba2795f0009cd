package dev.espalier.picture.fit;

import static java.util.Objects.requireNonNull;

import dev.espalier.model.Attribute;
import dev.espalier.model.Drawing;
import dev.espalier.model.Guarantee;
import dev.espalier.model.InputException;
import dev.espalier.model.Labels;
import dev.espalier.model.Layout;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.picture.compose.Composition;
import dev.espalier.picture.encode.FileLook;
import dev.espalier.picture.label.Zoom;
import dev.espalier.picture.look.Page;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.measure.TextMetrics;
import dev.espalier.picture.scene.PageLimits;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A drawing with all that is settled about it but its colours. A typesetter's drawing carries its plan, so that painting
 * needs no search. Any other drawing gets a plan that keeps its nodes where they are.
 */
public final class Plan {
    private static final Attribute<Plan> PROPERTY = Attribute.named("plan");
    /** The options that change which drawing is best, and those that change only what is placed round it. */
    private static final List<Option<?>> FOR_LAYOUT = List.of(Style.FONT_SIZE, Style.PAGE, Style.PAGES, Style.MIN_FONT);

    private static final List<Option<?>> FOR_LAYERS =
            List.of(Style.HEADING, Style.LEGEND, Style.SUPPORT, Style.MIN_SUPPORT);

    /** Null for a drawing that the caller made or changed. */
    private final @Nullable Request<?> request;

    private final Drawing<?> drawing;
    private final Tree<?> tree;
    private final Options style;
    /** The options that were chosen to fit a page, for the user to repeat. */
    private final String choices;

    private final @Nullable FittedFigure fitted;

    private Plan(
            @Nullable Request<?> request,
            Drawing<?> drawing,
            Options style,
            String choices,
            @Nullable FittedFigure fitted) {
        this.request = request;
        this.drawing = drawing;
        this.style = style;
        this.choices = choices;
        this.fitted = fitted;
        tree = request == null ? FileLook.of(drawing.tree()) : drawing.tree();
    }

    /** Chooses all that a request leaves open, and returns the best drawing with its plan attached. */
    public static <N> Drawing<N> draw(Request<N> request, LayoutRunner runner) {
        Layout layout = request.preferred();
        boolean cells = layout.traits(request.given(layout)).hasCells();
        Options style = cells ? onOnePage(request.style()) : request.style();
        PageRoom room = PageRoom.of(style);
        Drawing<N> drawing;
        String choices = "";
        FittedFigure fitted = null;
        if (cells) {
            Objective.Scored<N> best = new CellFitter(style).search(request, runner);
            drawing = best.attempt().drawing();
            fitted = best.figure();
        } else if (request.given(layout).get(Layout.POINTS)) {
            drawing = runner.run(layout, request.tree(), request.given(layout));
        } else if (room == null) {
            drawing = new Search<>(request, runner).onScreen().drawing();
        } else {
            Objective.Scored<N> best = new Search<>(request, runner).onPage(room);
            drawing = best.attempt().drawing();
            choices = best.attempt().choices(request);
            fitted = best.figure();
        }
        if (room != null && fitted == null) {
            fitted = fit(drawing, drawing.tree(), style, room, runner);
        }
        return drawing.withProperty(PROPERTY, new Plan(request, drawing, style, choices, fitted));
    }

    private static @Nullable FittedFigure fit(
            Drawing<?> drawing, Tree<?> tree, Options style, PageRoom room, @Nullable LayoutRunner runner) {
        if (drawing.traits().hasCells()) {
            return new CellFitter(style).fit(drawing, tree);
        }
        FittedFigure whole = FittedFigure.withAllLabels(drawing, tree, style, room);
        return whole != null ? whole : new DenseFitter(drawing, tree, style, room, runner).fit();
    }

    private static Options onOnePage(Options style) {
        return style.get(Style.PAGES) ? style.with(Style.PAGES, false).withDefault(Style.PAGE, Page.A4) : style;
    }

    /** Returns the plan of a drawing, with options that win over those that it was made with. */
    public static Plan of(Drawing<?> drawing, Options options, Consumer<String> notes) {
        Plan made = drawing.property(PROPERTY);
        Options style = styleOf(drawing);
        for (Option<?> option : options.given()) {
            // The shapes and the wrapping are the typesetter's to choose.
            style = option.equals(Style.SHAPE) || option.equals(Style.WRAP) ? style : copy(option, options, style);
        }
        boolean typesetForPages =
                made != null && made.request != null && made.request.style().get(Style.PAGES);
        if (drawing.traits().hasCells() && (style.get(Style.PAGES) || typesetForPages)) {
            notes.accept("`pages` does not apply to the " + drawing.layout().id()
                    + " layout, whose cells cannot be cut; it is on one page");
            style = onOnePage(style);
        }
        if (made == null || made.request == null || !made.isFor(drawing)) {
            return new Plan(null, drawing, withFontThatFits(drawing, style, notes), "", null);
        }
        if (made.differsIn(FOR_LAYOUT, style)) {
            return requireNonNull(
                    draw(made.request.withStyle(style), LayoutRunner.fresh()).property(PROPERTY));
        }
        return new Plan(
                made.request, drawing, style, made.choices, made.differsIn(FOR_LAYERS, style) ? null : made.fitted);
    }

    private static <T> Options copy(Option<T> option, Options from, Options to) {
        return to.with(option, from.get(option));
    }

    /** Returns the style that a drawing was typeset with, as far as it is known. */
    public static Options styleOf(Drawing<?> drawing) {
        Plan made = drawing.property(PROPERTY);
        return made != null ? made.style : TextMetrics.styleOf(drawing.tree());
    }

    /** A drawing keeps its plan when it is stretched or blended, but only the style of that plan still holds. */
    private boolean isFor(Drawing<?> other) {
        return drawing.tree().equals(other.tree())
                && drawing.guarantees().equals(other.guarantees())
                && IntStream.range(0, tree.size())
                        .allMatch(node -> drawing.xAt(node) == other.xAt(node) && drawing.yAt(node) == other.yAt(node));
    }

    private boolean differsIn(List<Option<?>> options, Options other) {
        return options.stream()
                .anyMatch(option -> !other.get(option).equals(style.get(option)) || fixesTheFont(option, other));
    }

    /** On a page, a font size that is given limits the text, even if it equals the default. */
    private boolean fixesTheFont(Option<?> option, Options other) {
        return option.equals(Style.FONT_SIZE) && other.isSet(option) && !style.isSet(option) && fitted != null;
    }

    /** Text can be larger than it was measured only where labels have no fixed room, and are placed one by one. */
    private static Options withFontThatFits(Drawing<?> drawing, Options style, Consumer<String> notes) {
        double measured =
                TextMetrics.of(drawing.tree()).map(TextMetrics::fontSize).orElse(Double.MAX_VALUE);
        boolean floating = drawing.options().get(Layout.POINTS)
                || drawing.traits().hasCells()
                || (drawing.layout().labels() == Labels.OUTSIDE
                        && !drawing.guarantees().contains(Guarantee.LABELS_APART));
        if (floating || style.get(Style.FONT_SIZE) <= measured) {
            return style;
        }
        notes.accept("the text keeps the size of " + Style.FONT_SIZE.format(measured)
                + " that this drawing has room for; give `font-size` to the Typesetter");
        return style.with(Style.FONT_SIZE, measured);
    }

    /** Returns the tree, with the look of its file in its columns. */
    public Tree<?> tree() {
        return tree;
    }

    /** Returns the values of the style's options. */
    public Options style() {
        return style;
    }

    /** Places all marks of a picture that has no page. */
    public Composition compose() {
        return new Composition(Zoom.untilLabelsFit(drawing, tree, style.get(Style.FONT_SIZE), PageLimits.NONE), style);
    }

    /**
     * Returns the figure on the style's page.
     *
     * @throws InputException if the page has no room for it
     */
    public FittedFigure onPage(PageRoom room, Consumer<String> notes) {
        FittedFigure figure = fitted != null
                ? fitted
                : fit(drawing, tree, style, room, request == null ? null : LayoutRunner.fresh());
        if (figure == null) {
            throw new InputException("the page has no room for the tree beside its tracks, legend and heading;"
                    + " give a larger `page`, a smaller `min-font` or `legend=off`");
        }
        if (!choices.isEmpty()) {
            double points = figure.scale() * style.get(Style.FONT_SIZE) / PageRoom.PIXELS_PER_POINT;
            notes.accept("labels are " + Math.round(10 * points) / 10.0 + " pt with " + choices);
        } else if (request == null && figure.composition().scene().limits.isDense()) {
            notes.accept(
                    "the drawing is shrunk to the page as it is; give `page` to the Typesetter to have it fill the page");
        }
        return figure;
    }
}
