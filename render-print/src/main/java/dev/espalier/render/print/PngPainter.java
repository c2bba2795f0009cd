package dev.espalier.render.print;

import dev.espalier.geometry.Box;
import dev.espalier.picture.Picture;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Span;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.mark.TextLine;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints into an image. */
final class PngPainter extends OutlinePainter {
    private final Graphics2D graphics;
    private final Glyphs glyphs;

    private PngPainter(Picture picture, Graphics2D graphics, Glyphs glyphs) {
        super(picture);
        this.graphics = graphics;
        this.glyphs = glyphs;
    }

    static void write(Picture picture, double scale, OutputStream out, Consumer<String> notes) throws IOException {
        Box bounds = picture.bounds();
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(bounds.width() * scale),
                (int) Math.ceil(bounds.height() * scale),
                BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(new Color(picture.paper()));
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(scale, scale);
        graphics.translate(-bounds.left(), -bounds.top());
        try (Glyphs glyphs = new Glyphs();
                MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            picture.paint(new PngPainter(picture, graphics, glyphs));
            glyphs.reportMissing(notes);
            noteLinksLeftOut(picture, notes);
            ImageIO.write(image, "png", stream);
        } finally {
            graphics.dispose();
        }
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
        for (Span span : visualOrder(line)) {
            outline.append(glyphs.outline(span, line.rightToLeft()).getPathIterator(frame), false);
            frame.translate(span.width(), 0);
        }
        draw(outline, NO_COLOR, text.halo() ? halo(text) : Pen.NONE);
        draw(outline, text.color(), Pen.NONE);
    }
}
