package dev.espalier.render.svg.style;

import dev.espalier.model.Option;
import dev.espalier.model.Shape;
import java.util.List;

/**
 * The options that set a picture's look.
 *
 * @deprecated Use {@link dev.espalier.picture.look.Style}. Each option here equals the one of the same name there.
 */
@Deprecated(since = "0.3.0")
public final class Style {
    /** The colours of the background, text and lines. */
    public static final Option<Theme> THEME = dev.espalier.picture.look.Style.THEME.as(Theme.class);

    /** What the accent colours show. */
    public static final Option<Coloring> COLOR = dev.espalier.picture.look.Style.COLOR.as(Coloring.class);

    /** The size of labels, in pixels. */
    public static final Option<Double> FONT_SIZE = dev.espalier.picture.look.Style.FONT_SIZE;

    /** The picture's title. */
    public static final Option<String> TITLE = dev.espalier.picture.look.Style.TITLE;

    /** The shape of nodes that have none of their own. */
    public static final Option<Shape> SHAPE = dev.espalier.picture.look.Style.SHAPE;

    /** The width at which labels wrap, in em. */
    public static final Option<Double> WRAP = dev.espalier.picture.look.Style.WRAP;

    /** The options that a typesetter reads. */
    public static final List<Option<?>> TYPESETTING = List.of(FONT_SIZE, SHAPE, WRAP);

    /** The options that every renderer of pictures reads. */
    public static final List<Option<?>> PAINTING = List.of(THEME, COLOR, FONT_SIZE, TITLE);

    private Style() {}
}
