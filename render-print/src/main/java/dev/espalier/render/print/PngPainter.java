package dev.espalier.render.print;

import dev.espalier.geometry.Box;
import dev.espalier.render.svg.picture.Colors;
import dev.espalier.render.svg.picture.Picture;
import dev.espalier.render.svg.picture.Text;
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
        graphics.setColor(new Color(picture.palette().paper()));
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(scale, scale);
        graphics.translate(-bounds.left(), -bounds.top());
        try (Glyphs glyphs = new Glyphs();
                MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            picture.paint(new PngPainter(picture, graphics, glyphs));
            glyphs.reportMissing(notes);
            ImageIO.write(image, "png", stream);
        } finally {
            graphics.dispose();
        }
    }

    @Override
    void draw(Path2D outline, int fill, int stroke, double width) {
        if (fill != Colors.NONE) {
            graphics.setColor(new Color(fill));
            graphics.fill(outline);
        }
        if (stroke != Colors.NONE) {
            graphics.setColor(new Color(stroke));
            graphics.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            graphics.draw(outline);
        }
    }

    @Override
    void write(String line, AffineTransform frame, Text text, boolean halo) throws IOException {
        frame.scale(text.em(), text.em());
        Path2D outline = new Path2D.Double(glyphs.outline(line), frame);
        draw(outline, Colors.NONE, halo ? picture.palette().paper() : Colors.NONE, text.em() / 4);
        draw(outline, text.color(), Colors.NONE, 0);
    }
}
