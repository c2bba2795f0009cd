package dev.espalier.render.print;

import dev.espalier.picture.Picture;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.mark.TextLine;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;

/** Paints on a {@link Graphics2D}, with text as outlines. */
final class GraphicsPainter extends OutlinePainter {
    private final Graphics2D graphics;
    private final Glyphs glyphs;

    GraphicsPainter(Picture picture, Graphics2D graphics, Glyphs glyphs) {
        super(picture);
        this.graphics = graphics;
        this.glyphs = glyphs;
    }

    @Override
    void draw(Path2D outline, int fill, Pen pen) {
        if (fill != NO_COLOR) {
            graphics.setColor(new Color(fill));
            graphics.fill(outline);
        }
        if (pen.color() != NO_COLOR) {
            float[] dashes = pen.gap() > 0 ? new float[] {(float) pen.dash(), (float) pen.gap()} : null;
            graphics.setColor(new Color(pen.color()));
            graphics.setStroke(
                    new BasicStroke((float) pen.width(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0));
            graphics.draw(outline);
        }
    }

    @Override
    void write(TextLine line, AffineTransform frame, Text text) throws IOException {
        frame.scale(text.size(), text.size());
        Path2D outline = new Path2D.Double();
        for (Glyphs.Placed span : glyphs.place(line, text.anchor())) {
            outline.append(glyphs.outline(span, line.rightToLeft()).getPathIterator(frame), false);
        }
        draw(outline, NO_COLOR, text.halo() ? halo(text) : Pen.NONE);
        draw(outline, text.color(), Pen.NONE);
    }
}
