package dev.espalier.render.svg;

import java.io.IOException;
import java.util.List;
import dev.espalier.picture.Picture;
import dev.espalier.picture.mark.Span;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.mark.TextLine;

/** Writes the attributes and the content of a {@code <text>} element. Lines, and stretches in another face, are spans. */
final class SvgText {
    private SvgText() {}

    /** The element's name must have been written; this closes it. */
    static void write(Markup svg, Text text, Picture picture) throws IOException {
        boolean turned = text.angle() != 0;
        double x = turned ? 0 : text.at().x();
        double y = turned ? 0 : text.at().y();
        if (turned) {
            svg.raw(" transform=\"translate(").pair(text.at().x(), text.at().y());
            svg.raw(")rotate(").number(Math.toDegrees(text.angle())).raw(")\"");
        } else {
            svg.attribute("x", x);
        }
        svg.attribute("y", y + text.baseline(0));
        if (text.rightToLeft()) {
            svg.attribute("direction", "rtl");
        }
        // SVG anchors by the start and end of reading, not by left and right.
        if (text.anchor() != (text.rightToLeft() ? Text.Anchor.RIGHT : Text.Anchor.LEFT)) {
            svg.attribute("text-anchor", text.anchor() == Text.Anchor.MIDDLE ? "middle" : "end");
        }
        if (text.size() != picture.fontSize()) {
            svg.attribute("font-size", text.size());
        }
        if (text.halo()) {
            svg.attribute("stroke", SvgPainter.css(picture.paper())).raw(" paint-order=\"stroke\"");
        }
        svg.raw(">");
        List<TextLine> lines = text.lines();
        if (lines.size() == 1) {
            spans(svg, lines.get(0));
        }
        for (int line = 0; lines.size() > 1 && line < lines.size(); line++) {
            svg.raw("<tspan").attribute("x", x).attribute("y", y + text.baseline(line)).raw(">");
            spans(svg, lines.get(line));
            svg.raw("</tspan>");
        }
        svg.raw("</text>");
    }

    private static void spans(Markup svg, TextLine line) throws IOException {
        for (Span span : line.spans()) {
            if (span.bold() || span.italic()) {
                svg.raw("<tspan").raw(span.bold() ? " font-weight=\"bold\"" : "").raw(span.italic() ? " font-style=\"italic\"" : "");
                svg.raw(">").escaped(span.text()).raw("</tspan>");
            } else {
                svg.escaped(span.text());
            }
        }
    }
}
