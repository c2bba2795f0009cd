package com.example.eps;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.Drawing;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.io.Renderer;
import dev.espalier.picture.Picture;
import dev.espalier.picture.look.Style;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Span;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.mark.TextLine;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Formatter;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Writes Encapsulated PostScript, with Latin-1 text in Helvetica. */
public final class EpsRenderer implements Renderer {
    @Override
    public String id() {
        return "eps";
    }

    @Override
    public List<Option<?>> options() {
        return Style.PAINTING;
    }

    @Override
    public void render(Drawing<?> drawing, Options options, OutputStream out, Consumer<String> notes)
            throws IOException {
        Picture picture = Picture.of(drawing, options, notes);
        Box page = picture.bounds();
        Formatter eps = new Formatter(new StringBuilder(), Locale.ROOT);
        eps.format("%%!PS-Adobe-3.0 EPSF-3.0\n%%%%BoundingBox: 0 0 %.0f %.0f\n", page.width(), page.height());
        eps.format(
                "/face { findfont dup length dict copy dup /Encoding ISOLatin1Encoding put /F exch definefont } def\n");
        eps.format("1 -1 scale %f %f translate 1 setlinecap 1 setlinejoin\n", -page.left(), -page.bottom());
        Brush brush = new Brush(eps);
        brush.shape(Painter.NO_NODE, Shape.BOX, page, picture.paper(), Pen.NONE);
        picture.paint(brush);
        out.write((eps + "showpage\n").getBytes(StandardCharsets.US_ASCII));
        out.flush();
    }

    private record Brush(Formatter eps) implements Painter {
        @Override
        public void stroke(int node, Curve curve, Pen pen) {
            path(curve, pen.color());
            eps.format(
                    pen.gap() > 0 ? "%f setlinewidth [%f %f]" : "%f setlinewidth []",
                    pen.width(),
                    pen.dash(),
                    pen.gap());
            eps.format(" 0 setdash stroke\n");
        }

        @Override
        public void fill(int node, Curve outline, int color) {
            path(outline, color);
            eps.format("fill\n");
        }

        @Override
        public void text(int node, Text text) {
            color(text.color());
            eps.format(
                    "gsave %f %f translate %f rotate 1 -1 scale\n",
                    text.at().x(), text.at().y(), Math.toDegrees(text.angle()));
            for (int i = 0; i < text.lines().size(); i++) {
                TextLine line = text.lines().get(i);
                eps.format("%f %f moveto\n", -text.anchor().share() * line.width() * text.size(), -text.baseline(i));
                for (Span span : line.spans()) {
                    String face = (span.bold() ? "Bold" : "") + (span.italic() ? "Oblique" : "");
                    eps.format(
                            "/Helvetica%s%s face %f scalefont setfont", face.isEmpty() ? "" : "-", face, text.size());
                    // In hexadecimal, no label can be taken for a command.
                    eps.format(
                            " <%s> show\n",
                            HexFormat.of().formatHex(span.text().getBytes(StandardCharsets.ISO_8859_1)));
                }
            }
            eps.format("grestore\n");
        }

        private void path(Curve curve, int color) {
            color(color);
            eps.format("%f %f moveto\n", curve.x(0), curve.y(0));
            for (int i = 0; i < curve.pieceCount(); i++) {
                int steps = 1 + (int) Math.sqrt(50 * curve.piece(i).bulge());
                for (int step = 1; step <= steps; step++) {
                    Point next = curve.piece(i).pointAt((double) step / steps);
                    eps.format("%f %f lineto\n", next.x(), next.y());
                }
            }
        }

        private void color(int rgb) {
            eps.format("%f %f %f setrgbcolor\n", (rgb >> 16) / 255.0, (rgb >> 8 & 255) / 255.0, (rgb & 255) / 255.0);
        }
    }
}
