package dev.espalier.render.print;

import dev.espalier.geometry.Box;
import dev.espalier.picture.Picture;
import dev.espalier.picture.mark.Bitmap;
import dev.espalier.picture.mark.Pen;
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
import java.util.Map;

/** Paints on a {@link Graphics2D}, with text as outlines. */
final class GraphicsPainter extends OutlinePainter {
    private final Graphics2D graphics;
    private final Glyphs glyphs;
    private final Map<Bitmap, BufferedImage> decoded;

    GraphicsPainter(Picture picture, Graphics2D graphics, Glyphs glyphs, Map<Bitmap, BufferedImage> decoded) {
        super(picture);
        this.graphics = graphics;
        this.glyphs = glyphs;
        this.decoded = decoded;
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

    @Override
    public void image(int node, Bitmap image, Box box) throws IOException {
        BufferedImage pixels = decoded.get(image);
        if (pixels == null) {
            pixels = decode(image);
            decoded.put(image, pixels);
        }
        // Interpolation looks only at neighbours, so it would make a much smaller image jagged.
        double shown = box.width() * Math.sqrt(Math.abs(graphics.getTransform().getDeterminant()));
        while (pixels.getWidth() > Math.max(1, 2 * shown)) {
            pixels = halved(pixels);
        }
        Graphics2D placed = smooth((Graphics2D) graphics.create());
        placed.translate(box.left(), box.top());
        placed.scale(box.width() / pixels.getWidth(), box.height() / pixels.getHeight());
        placed.drawImage(pixels, 0, 0, null);
        placed.dispose();
    }

    private static BufferedImage halved(BufferedImage image) {
        BufferedImage half = new BufferedImage(
                (image.getWidth() + 1) / 2, (image.getHeight() + 1) / 2, BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D graphics = smooth(half.createGraphics());
        graphics.drawImage(image, 0, 0, half.getWidth(), half.getHeight(), null);
        graphics.dispose();
        return half;
    }

    private static Graphics2D smooth(Graphics2D graphics) {
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        return graphics;
    }
}
