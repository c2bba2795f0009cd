package dev.espalier.picture.measure;

import dev.espalier.model.Attribute;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.text.ImageRoom;
import dev.espalier.picture.text.StyledText;
import dev.espalier.picture.text.TextBlock;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a tree's text was measured. Its sizes hold only for these, so a sized tree keeps them.
 *
 * @param fontSize in pixels
 * @param wrap the width at which labels wrap, in em; empty for the usual width of each shape
 */
public record TextMetrics(double fontSize, OptionalDouble wrap) {
    /** The usual width at which text wraps outside a frame, in em. */
    public static final double WRAP = 30;

    /** The width at which text on an edge wraps, in em. */
    public static final double WRAP_ON_EDGES = WRAP / 2;

    /** The usual width at which text wraps in a frame, in em. */
    public static final double WRAP_IN_FRAMES = 16;

    /** The size of text on edges, as a share of the font size. */
    public static final double EDGE_FONT = 0.9;

    static final Attribute<TextMetrics> PROPERTY = Attribute.named("text metrics");

    /** Returns the metrics that a style asks for. */
    public static TextMetrics of(Options style) {
        return new TextMetrics(
                style.get(Style.FONT_SIZE),
                style.isSet(Style.WRAP) ? OptionalDouble.of(style.get(Style.WRAP)) : OptionalDouble.empty());
    }

    /** Returns the metrics that a tree was sized with, unless its sizes are the caller's own. */
    public static Optional<TextMetrics> of(Tree<?> tree) {
        return Optional.ofNullable(tree.property(PROPERTY));
    }

    /** Returns the options that a tree was sized with, where they differ from the defaults. */
    public static Options styleOf(Tree<?> tree) {
        TextMetrics metrics = of(tree).orElse(of(Options.DEFAULTS));
        boolean usual = metrics.fontSize == Style.FONT_SIZE.defaultValue();
        Options style = usual ? Options.DEFAULTS : Options.of(Style.FONT_SIZE, metrics.fontSize);
        return metrics.wrap.isPresent() ? style.with(Style.WRAP, metrics.wrap.getAsDouble()) : style;
    }

    /** Breaks a node's text into the lines that its room is made for. */
    public TextBlock wrap(StyledText caption, Shape shape) {
        ImageRoom image = caption.imageRoom();
        double limit = wrap.orElse(shape == Shape.DOT ? WRAP : WRAP_IN_FRAMES);
        return TextBlock.wrap(caption, image == null ? limit : limit + image.extra() + 1e-9);
    }
}
