package dev.espalier.picture.look;

import dev.espalier.model.Arrow;
import dev.espalier.model.Line;
import dev.espalier.model.Option;
import dev.espalier.model.Shape;
import dev.espalier.picture.color.Colors;
import dev.espalier.picture.mark.Painter;

/**
 * What a {@linkplain Look#style rule} can set. Lengths are in pixels. A colour is a CSS name, {@code #rgb}, {@code #rrggbb}
 * or {@code none}.
 *
 * <pre>{@code
 * look.style(Node::isRed, Options.of(Property.FILL, "firebrick").with(Property.SHAPE, Shape.CIRCLE));
 * }</pre>
 */
public final class Property {
    /** The node's outline. */
    public static final Option<Shape> SHAPE = Option.choice("shape", Shape.ROUNDED, "The node's outline.");

    /** The colour inside the node. */
    public static final Option<String> FILL = color("fill", "The colour inside the node.");

    /** The colour of its outline. */
    public static final Option<String> STROKE = color("stroke", "The colour of its outline.");

    /** The width of its outline. */
    public static final Option<Double> STROKE_WIDTH =
            Option.number("stroke-width", 1.1, 0, 100, "The width of its outline.");

    /** The dashes of its outline. */
    public static final Option<Line.Dash> DASH = Option.choice("dash", Line.Dash.SOLID, "The dashes of its outline.");

    /** Its least width. A node without text has just this. */
    public static final Option<Double> WIDTH = Option.number("width", 1, 1, 10_000, "Its least width.");

    /** Its least height. A node without text has just this. */
    public static final Option<Double> HEIGHT = Option.number("height", 1, 1, 10_000, "Its least height.");

    /** Whether all nodes that the rule picks are as large as the largest of them. */
    public static final Option<Sizing> SIZE = Option.choice("size", Sizing.OWN, "Whether the nodes have one size.");

    /** What is written at the node: a template, as for {@link Look#text}. */
    public static final Option<String> TEXT = Option.text("text", "What is written at the node.");

    /** The colour of its text. */
    public static final Option<String> COLOR = color("color", "The colour of its text.");

    /** The size of its text. */
    public static final Option<Double> FONT_SIZE = Option.number("font-size", 12, 4, 200, "The size of its text.");

    /** Whether its text is bold. */
    public static final Option<FontWeight> FONT_WEIGHT =
            Option.choice("font-weight", FontWeight.NORMAL, "Whether its text is bold.");

    /** Whether its text is italic. */
    public static final Option<FontStyle> FONT_STYLE =
            Option.choice("font-style", FontStyle.NORMAL, "Whether its text is italic.");

    /** The character at which its text is split into cells side by side, such as the keys of a B-tree. */
    public static final Option<String> CELLS = Option.custom(
            "cells",
            "|",
            "one character",
            text -> text.codePoints().count() == 1 ? text : null,
            text -> text,
            "Where its text is split into cells.");

    /** The colour of the edge above the node. */
    public static final Option<String> EDGE_COLOR = color("edge-color", "The colour of the edge above.");

    /** The width of that edge. */
    public static final Option<Double> EDGE_WIDTH =
            Option.number("edge-width", 1.2, 0, 100, "The width of the edge above.");

    /** The dashes of that edge. */
    public static final Option<Line.Dash> EDGE_DASH =
            Option.choice("edge-dash", Line.Dash.SOLID, "The dashes of the edge above.");

    /** The arrowheads of that edge. */
    public static final Option<Arrow> ARROW = Option.choice("arrow", Arrow.NONE, "The arrowheads of the edge above.");

    private Property() {}

    private static Option<String> color(String name, String summary) {
        return Option.custom(
                name,
                "none",
                "a colour: a CSS name such as teal, #rrggbb, or none",
                text -> text.equalsIgnoreCase("none")
                        ? "none"
                        : Colors.parse(text, 0, Painter.NO_COLOR) == Painter.NO_COLOR ? null : text,
                text -> text,
                summary);
    }

    /** The values of {@link #SIZE}. */
    public enum Sizing {
        /** Each node is as large as it needs. */
        OWN,
        /** All are as large as the largest. */
        EQUAL
    }

    /** The values of {@link #FONT_WEIGHT}. */
    public enum FontWeight {
        /** Not bold. */
        NORMAL,
        /** Bold. */
        BOLD
    }

    /** The values of {@link #FONT_STYLE}. */
    public enum FontStyle {
        /** Upright. */
        NORMAL,
        /** Italic. */
        ITALIC
    }
}
