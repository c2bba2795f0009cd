package dev.espalier.picture.readback;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import dev.espalier.geometry.Box;
import dev.espalier.geometry.Curve;
import dev.espalier.geometry.Point;
import dev.espalier.model.Drawing;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.picture.Picture;
import dev.espalier.picture.mark.Layer;
import dev.espalier.picture.mark.Painter;
import dev.espalier.picture.mark.Pen;
import dev.espalier.picture.mark.Text;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** What a picture gives its painter, as marks on a sheet, each with its layer and its node. */
public final class Painted implements Painter {
    private static final int STEPS_PER_ARC = 120;

    private final List<String> notes = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private final Picture picture;
    private Layer layer;

    private Painted(Drawing<?> drawing, Options options) {
        picture = Picture.of(drawing, options, notes::add);
    }

    public static Painted of(Drawing<?> drawing) {
        return of(drawing, Options.DEFAULTS);
    }

    public static Painted of(Drawing<?> drawing, Options options) {
        Painted painted = new Painted(drawing, options);
        try {
            painted.picture.paint(painted);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return painted;
    }

    public Picture picture() {
        return picture;
    }

    public List<String> notes() {
        return notes;
    }

    public Sheet sheet() {
        Box page = picture.bounds();
        List<Mark> marks = new ArrayList<>();
        marks.add(
                new Figure(new Rectangle2D.Double(0, 0, page.width(), page.height()), picture.paper(), read(Pen.NONE)));
        entries.forEach(entry -> marks.add(entry.mark));
        return new Sheet(page.width(), page.height(), marks);
    }

    public List<Figure> figures(Layer wanted) {
        return marks(Figure.class, entry -> entry.layer == wanted);
    }

    public List<Figure> figures(Layer wanted, int node) {
        return marks(Figure.class, entry -> entry.layer == wanted && entry.node == node);
    }

    public Figure figure(Layer wanted, int node) {
        return Iterables.getOnlyElement(figures(wanted, node));
    }

    public List<Writing> writings(Layer wanted) {
        return marks(Writing.class, entry -> entry.layer == wanted);
    }

    public List<Writing> writings(Layer wanted, int node) {
        return marks(Writing.class, entry -> entry.layer == wanted && entry.node == node);
    }

    public List<String> words(Layer wanted) {
        return writings(wanted).stream().map(Writing::text).toList();
    }

    /** Returns the outlines of all marks of some layers, with the room of each text. */
    public List<Figure> rooms(Layer... layers) {
        return marks(Mark.class, entry -> List.of(layers).contains(entry.layer)).stream()
                .map(mark -> mark instanceof Writing line ? line.room() : (Figure) mark)
                .toList();
    }

    private <T> List<T> marks(Class<T> kind, Predicate<Entry> wanted) {
        return entries.stream()
                .filter(wanted)
                .map(Entry::mark)
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    @Override
    public void begin(Layer next) {
        assertThat(layer == null || layer.compareTo(next) < 0)
                .as("%s comes after %s", next, layer)
                .isTrue();
        layer = next;
    }

    @Override
    public void stroke(int node, Curve curve, Pen pen) {
        add(node, new Figure(path(curve), NO_COLOR, read(pen)));
    }

    @Override
    public void fill(int node, Curve outline, int color) {
        add(node, new Figure(path(outline), color, read(Pen.NONE)));
    }

    /** A painter that leaves shapes to the interface gets each as a fill and a stroke, which are one figure here. */
    @Override
    public void shape(int node, Shape shape, Box box, int fill, Pen pen) throws IOException {
        int first = entries.size();
        Painter.super.shape(node, shape, box, fill, pen);
        List<Entry> parts = entries.subList(first, entries.size());
        Figure back = (Figure) parts.get(0).mark;
        Figure front = (Figure) Iterables.getLast(parts).mark;
        parts.clear();
        add(node, new Figure(back.outline(), back.fill(), front.pen()));
    }

    @Override
    public void text(int node, Text text) {
        for (int i = 0; i < text.lines().size(); i++) {
            Point anchor = onPage(text.at()).toward(text.angle() + Math.PI / 2, text.baseline(i));
            for (Writing line : Writing.anchored(
                    text.lines().get(i), anchor, text.anchor().share(), text.angle(), text.size(), text.color())) {
                if (text.halo()) {
                    add(
                            node,
                            new Figure(
                                    line.room().outline(),
                                    NO_COLOR,
                                    read(Pen.solid(picture.paper(), text.size() / 4))));
                }
                add(node, line);
            }
        }
    }

    private void add(int node, Mark mark) {
        entries.add(new Entry(layer, node, mark));
    }

    private Path2D path(Curve curve) {
        Path2D path = new Path2D.Double();
        path.moveTo(onPage(curve.start()).x(), onPage(curve.start()).y());
        for (int piece = 0; piece < curve.pieceCount(); piece++) {
            int steps = (int) Math.max(
                    1,
                    Math.min(
                            STEPS_PER_ARC,
                            Math.ceil(Math.sqrt(curve.piece(piece).bulge() / 0.005))));
            for (int step = 1; step <= steps; step++) {
                Point next = onPage(curve.piece(piece).pointAt((double) step / steps));
                path.lineTo(next.x(), next.y());
            }
        }
        return path;
    }

    private Point onPage(Point point) {
        return new Point(
                point.x() - picture.bounds().left(),
                point.y() - picture.bounds().top());
    }

    private static Stroke read(Pen pen) {
        return pen.color() == NO_COLOR
                ? Stroke.NONE
                : new Stroke(
                        pen.color(), pen.width(), pen.gap() > 0 ? List.of(pen.dash(), pen.gap()) : List.of(), true);
    }

    private record Entry(Layer layer, int node, Mark mark) {}
}
