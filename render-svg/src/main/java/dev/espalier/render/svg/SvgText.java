package dev.espalier.render.svg;

import dev.espalier.picture.Picture;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Span;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.mark.TextLine;
import java.io.IOException;
import java.util.List;

/** Writes {@code <text>} elements, with a {@code <tspan>} for each line and for each bold or italic run. */
final class SvgText {
    private SvgText() {}

    /** An element has one base direction, so a new one starts wherever the direction changes between lines. */
    static void write(MarkupWriter svg, int node, Text text, Picture picture) throws IOException {
        List<TextLine> lines = text.lines();
        for (int from = 0, to = 1; to <= lines.size(); to++) {
            if (to == lines.size()
                    || lines.get(to).rightToLeft() != lines.get(from).rightToLeft()) {
                svg.raw("<text");
                if (node != Painter.NO_NODE) {
                    svg.attribute("data-node", node);
                }
                element(svg, text, from, to, picture);
                from = to;
            }
        }
    }

    private static void element(MarkupWriter svg, Text text, int from, int to, Picture picture) throws IOException {
        List<TextLine> lines = text.lines();
        boolean rightToLeft = lines.get(from).rightToLeft();
        boolean rotated = text.angle() != 0;
        double x = rotated ? 0 : text.at().x();
        double y = rotated ? 0 : text.at().y();
        if (rotated) {
            svg.raw(" transform=\"translate(").pair(text.at().x(), text.at().y());
            svg.raw(")rotate(").number(Math.toDegrees(text.angle())).raw(")\"");
        } else {
            svg.attribute("x", x);
        }
        svg.attribute("y", y + text.baseline(from));
        if (rightToLeft) {
            svg.attribute("direction", "rtl");
        }
        // In SVG, "start" and "end" follow the reading direction, so they swap for right-to-left text.
        if (text.anchor() != (rightToLeft ? Text.Anchor.RIGHT : Text.Anchor.LEFT)) {
            svg.attribute("text-anchor", text.anchor() == Text.Anchor.MIDDLE ? "middle" : "end");
        }
        if (text.size() != picture.fontSize()) {
            svg.attribute("font-size", text.size());
        }
        if (text.halo()) {
            svg.attribute("stroke", SvgPainter.css(picture.paper())).raw(" paint-order=\"stroke\"");
        }
        svg.raw(">");
        if (to == from + 1) {
            spans(svg, lines.get(from));
        }
        for (int line = from; to > from + 1 && line < to; line++) {
            svg.raw("<tspan")
                    .attribute("x", x)
                    .attribute("y", y + text.baseline(line))
                    .raw(">");
            spans(svg, lines.get(line));
            svg.raw("</tspan>");
        }
        svg.raw("</text>");
    }

    private static void spans(MarkupWriter svg, TextLine line) throws IOException {
        for (Span span : line.spans()) {
            if (span.bold() || span.italic()) {
                svg.raw("<tspan")
                        .raw(span.bold() ? " font-weight=\"bold\"" : "")
                        .raw(span.italic() ? " font-style=\"italic\"" : "");
                svg.raw(">").escaped(span.text()).raw("</tspan>");
            } else {
                svg.escaped(span.text());
            }
        }
    }
}
