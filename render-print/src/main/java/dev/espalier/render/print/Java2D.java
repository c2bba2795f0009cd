package dev.espalier.render.print;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Transform;
import dev.espalier.picture.Picture;
import dev.espalier.picture.mark.Bitmap;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;

/**
 * Paints pictures on a {@link Graphics2D}, as for a Swing component, and converts curves and boxes to AWT shapes.
 *
 * <pre>{@code
 * Transform fit = Transform.fitting(picture.bounds(), new Box(0, 0, getWidth(), getHeight()));
 * java2d.paint(picture, graphics, fit);
 * }</pre>
 *
 * <p>An instance caches its fonts and images, so reuse it across frames. It is not thread-safe.
 */
public final class Java2D {
    private final Glyphs glyphs = new Glyphs();
    private final Map<Bitmap, BufferedImage> images = new WeakHashMap<>();

    /** Creates a painter, which reads its fonts when it first needs them. */
    public Java2D() {}

    /** Returns a curve as a shape. Arcs are accurate to four millionths of their radius. */
    public static Shape shape(Curve curve) {
        return OutlinePainter.outline(curve);
    }

    /** Returns a box as a shape. */
    public static Rectangle2D shape(Box box) {
        return new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height());
    }

    /** Paints a picture through a transform, without its background. The state of {@code graphics} is unchanged. */
    public void paint(Picture picture, Graphics2D graphics, Transform where) {
        Graphics2D copy = (Graphics2D) graphics.create();
        try {
            double x = where.x(0, 0);
            double y = where.y(0, 0);
            copy.transform(new AffineTransform(
                    where.x(1, 0) - x, where.y(1, 0) - y, where.x(0, 1) - x, where.y(0, 1) - y, x, y));
            copy.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            copy.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            picture.paint(new GraphicsPainter(picture, copy, glyphs, images));
        } catch (IOException unreadableFont) {
            throw new UncheckedIOException(unreadableFont);
        } finally {
            copy.dispose();
        }
    }

    void reportMissingGlyphs(Consumer<String> notes) {
        glyphs.reportMissing(notes);
    }
}
