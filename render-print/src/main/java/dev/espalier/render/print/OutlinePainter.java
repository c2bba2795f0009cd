package dev.espalier.render.print;

import com.google.common.collect.Lists;
import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.Shape;
import dev.espalier.picture.Picture;
import dev.espalier.picture.mark.Bitmap;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Span;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.mark.TextLine;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * The base of the print painters. It reduces a picture to what every print format can draw: lines of text, and outlines
 * made of segments and Bézier curves.
 */
abstract class OutlinePainter implements Painter {
    final Picture picture;

    OutlinePainter(Picture picture) {
        this.picture = picture;
    }

    /** Fills an outline and then strokes it; either colour may be {@link #NO_COLOR}. */
    abstract void draw(Path2D outline, int fill, Pen pen) throws IOException;

    /** Writes one line of text along the x axis of {@code frame}, from its origin, within the line's measured width. */
    abstract void write(TextLine line, AffineTransform frame, Text text) throws IOException;

    /** Returns the spans of a line from left to right. */
    static List<Span> visualOrder(TextLine line) {
        return line.rightToLeft() ? Lists.reverse(line.spans()) : line.spans();
    }

    /** Adds a note if the picture has links or tooltips. For formats that cannot hold them. */
    static void noteLinksLeftOut(Picture picture, Consumer<String> notes) {
        if (picture.isInteractive()) {
            notes.accept("this format has no links or tooltips; svg, html and pdf have");
        }
    }

    /** Reads from memory, where ImageIO would otherwise write a temporary file. */
    static BufferedImage decode(Bitmap image) throws IOException {
        return ImageIO.read(new MemoryCacheImageInputStream(new ByteArrayInputStream(image.bytes())));
    }

    Pen halo(Text text) {
        return Pen.solid(picture.paper(), text.size() / 4);
    }

    @Override
    public void stroke(int node, Curve curve, Pen pen) throws IOException {
        draw(outline(curve), NO_COLOR, pen);
    }

    @Override
    public void fill(int node, Curve outline, int color) throws IOException {
        draw(outline(outline), color, Pen.NONE);
    }

    @Override
    public void shape(int node, Shape shape, Box box, int fill, Pen pen) throws IOException {
        Path2D outline = new Path2D.Double();
        if (shape == Shape.DIAMOND) {
            outline.moveTo(box.center().x(), box.top());
            outline.lineTo(box.right(), box.center().y());
            outline.lineTo(box.center().x(), box.bottom());
            outline.lineTo(box.left(), box.center().y());
            outline.closePath();
        } else if (shape == Shape.DOT || shape == Shape.ELLIPSE) {
            outline.append(new Ellipse2D.Double(box.left(), box.top(), box.width(), box.height()), false);
        } else {
            double corner = shape == Shape.ROUNDED ? 2 * CORNER : 0;
            outline.append(
                    new RoundRectangle2D.Double(box.left(), box.top(), box.width(), box.height(), corner, corner),
                    false);
        }
        draw(outline, fill, pen);
    }

    @Override
    public void text(int node, Text text) throws IOException {
        List<TextLine> lines = text.lines();
        for (int i = 0; i < lines.size(); i++) {
            AffineTransform frame = AffineTransform.getTranslateInstance(
                    text.at().x(), text.at().y());
            frame.rotate(text.angle());
            frame.translate(-text.anchor().share() * lines.get(i).width() * text.size(), text.baseline(i));
            if (!lines.get(i).spans().isEmpty()) {
                write(lines.get(i), frame, text);
            }
        }
    }

    /** Approximates arcs by cubics of at most 45°, whose error is four millionths of the radius. */
    static Path2D outline(Curve curve) {
        Path2D outline = new Path2D.Double();
        outline.moveTo(curve.x(0), curve.y(0));
        for (int i = 0; i < curve.pieceCount(); i++) {
            Arc piece = curve.piece(i);
            int parts = (int) Math.ceil(Math.abs(piece.sweep()) / (Math.PI / 4));
            if (parts == 0) {
                outline.lineTo(piece.end().x(), piece.end().y());
            }
            for (int part = 0; part < parts; part++) {
                Arc arc = piece.part((double) part / parts, (part + 1.0) / parts);
                double handle = arc.chord() / (3 * Math.pow(Math.cos(arc.sweep() / 4), 2));
                Point first = arc.start().toward(arc.directionAt(0), handle);
                Point second = arc.end().toward(arc.directionAt(1), -handle);
                outline.curveTo(
                        first.x(),
                        first.y(),
                        second.x(),
                        second.y(),
                        arc.end().x(),
                        arc.end().y());
            }
        }
        return outline;
    }
}
