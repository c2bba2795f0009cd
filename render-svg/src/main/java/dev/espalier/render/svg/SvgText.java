package dev.espalier.render.svg;

import dev.espalier.picture.Picture;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Span;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.mark.TextLine;
import java.io.IOException;
import java.util.List;

/** Writes {@code <text>} elements. Lines, and stretches in another face, are spans. */
final class SvgText {
    private SvgText() {}

    /** An element has one base direction, so a line that changes it begins another. */
    static void write(Markup svg, int node, Text text, Picture picture) throws IOException {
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

    private static void element(Markup svg, Text text, int from, int to, Picture picture) throws IOException {
        List<TextLine> lines = text.lines();
        boolean rightToLeft = lines.get(from).rightToLeft();
        boolean turned = text.angle() != 0;
        double x = turned ? 0 : text.at().x();
        double y = turned ? 0 : text.at().y();
        if (turned) {
            svg.raw(" transform=\"translate(").pair(text.at().x(), text.at().y());
            svg.raw(")rotate(").number(Math.toDegrees(text.angle())).raw(")\"");
        } else {
            svg.attribute("x", x);
        }
        svg.attribute("y", y + text.baseline(from));
        if (rightToLeft) {
            svg.attribute("direction", "rtl");
        }
        // SVG anchors by the start and end of reading, not by left and right.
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

    private static void spans(Markup svg, TextLine line) throws IOException {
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
