package dev.espalier.picture.look;

import dev.espalier.model.Option;
import dev.espalier.model.Shape;
import java.util.List;

/**
 * The options of every picture, whatever its format. Those given to the typesetter travel with the drawing, so the renderer
 * need not be given them again.
 */
public final class Style {
    /** The colours of paper, ink and lines. */
    public static final Option<Theme> THEME =
            Option.choice("theme", Theme.LIGHT, "The colours of paper, ink and lines.");

    /** What the accent colours show. */
    public static final Option<Coloring> COLOR = Option.choice("color", Coloring.AUTO, "What the accent colours show.");

    /** The size of labels, in pixels. */
    public static final Option<Double> FONT_SIZE =
            Option.number("font-size", 12, 4, 200, "The size of labels, in pixels.");

    /** The picture's name, for tabs and screen readers; by default the heading, or the root's label. */
    public static final Option<String> TITLE = Option.text("title", "The picture's name; by default the root's label.");

    /** A title to show above the picture. */
    public static final Option<String> HEADING = Option.text("heading", "A title to show above the picture.");

    /** Whether to show what the colours, sizes and widths mean. */
    public static final Option<Legend> LEGEND =
            Option.choice("legend", Legend.ON, "Whether to explain the colours, sizes and widths.");

    /** How the support of a phylogeny's splits is shown. */
    public static final Option<SupportMarks> SUPPORT =
            Option.choice("support", SupportMarks.AUTO, "How to show the support of splits.");

    /** The least support that is shown, which the legend then states. */
    public static final Option<Double> MIN_SUPPORT =
            Option.number("min-support", 0, 0, 1e9, "Show only support of at least this.");

    /** The shape of nodes that have none of their own; unless it is set, the typesetter chooses. */
    public static final Option<Shape> SHAPE =
            Option.choice("shape", Shape.ROUNDED, "The shape of nodes that have none of their own.");

    /** The width at which labels wrap, in em; unless it is set, 16 in a frame and 30 elsewhere. */
    public static final Option<Double> WRAP =
            Option.number("wrap", 30, 1, 10_000, "The width at which labels wrap, in em.");

    /** The page that the picture fills. The typesetter then chooses all that is left open so that the text is largest. */
    public static final Option<Page> PAGE = Option.custom(
            "page",
            Page.NONE,
            "a4, a3, letter, slide, or WxH in px, mm, cm, in or pt, with sides from 0.5 to 200 in",
            Page::parse,
            Page::toString,
            "Fit the picture to a page: a4, a3, letter, slide, or a size such as 180x240mm.");

    /** The least size of text on a page, in points. Labels that would be smaller are left out. */
    public static final Option<Double> MIN_FONT =
            Option.number("min-font", 5, 1, 72, "The least size of text on a page, in points.");

    /** Whether to keep every label, on as many pages as that takes; they are A4 unless {@link #PAGE} says. */
    public static final Option<Boolean> PAGES =
            Option.flag("pages", "Keep every label, on as many pages of a PDF as it takes.");

    /** The options that a typesetter reads, besides those of the page. */
    public static final List<Option<?>> TYPESETTING = List.of(FONT_SIZE, SHAPE, WRAP);

    /** The options that every renderer of pictures reads. */
    public static final List<Option<?>> PAINTING =
            List.of(THEME, COLOR, FONT_SIZE, TITLE, HEADING, LEGEND, SUPPORT, MIN_SUPPORT, PAGE, MIN_FONT);

    private Style() {}
}
