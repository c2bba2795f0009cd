package dev.espalier.render.print;

import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Transform;
import dev.espalier.picture.Picture;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/**
 * Paints pictures on a {@link Graphics2D}, as for a Swing component, and turns our geometry into Java2D's.
 *
 * <pre>{@code
 * Transform fit = Transform.fitting(picture.bounds(), new Box(0, 0, getWidth(), getHeight()));
 * java2d.paint(picture, graphics, fit);
 * }</pre>
 *
 * <p>It keeps its fonts, so one should serve for many frames. It is not safe to share between threads.
 */
public final class Java2D {
    private final Glyphs glyphs = new Glyphs();

    /** Creates a painter, which reads its fonts when it first needs them. */
    public Java2D() {}

    /** Returns a curve as a shape, whose arcs are true to four millionths of their radius. */
    public static Shape shape(Curve curve) {
        return OutlinePainter.outline(curve);
    }

    /** Returns a box as a shape. */
    public static Rectangle2D shape(Box box) {
        return new Rectangle2D.Double(box.left(), box.top(), box.width(), box.height());
    }

    /** Paints a picture, without its background, where a transform puts it. The state of the graphics is left as it was. */
    public void paint(Picture picture, Graphics2D graphics, Transform where) {
        Graphics2D own = (Graphics2D) graphics.create();
        try {
            double x = where.x(0, 0);
            double y = where.y(0, 0);
            own.transform(new AffineTransform(
                    where.x(1, 0) - x, where.y(1, 0) - y, where.x(0, 1) - x, where.y(0, 1) - y, x, y));
            own.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            own.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            picture.paint(new GraphicsPainter(picture, own, glyphs));
        } catch (IOException unreadableFont) {
            throw new UncheckedIOException(unreadableFont);
        } finally {
            own.dispose();
        }
    }

    void reportMissingGlyphs(Consumer<String> notes) {
        glyphs.reportMissing(notes);
    }
}
