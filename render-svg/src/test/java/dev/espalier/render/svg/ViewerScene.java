package dev.espalier.render.svg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.espalier.geometry.Arc;
import dev.espalier.geometry.Point;
import dev.espalier.picture.mark.Span;
import dev.espalier.picture.mark.Text;
import dev.espalier.picture.mark.TextLine;
import dev.espalier.picture.readback.Figure;
import dev.espalier.picture.readback.Mark;
import dev.espalier.picture.readback.Output;
import dev.espalier.picture.readback.Sheet;
import dev.espalier.picture.readback.Stroke;
import dev.espalier.picture.readback.Writing;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;

/** The scene in a web page, read as {@code scene.js} describes it. The corners of a rounded box are the viewer's own. */
final class ViewerScene {
    /** How far below the middle of a line the viewer puts its baseline, in em. */
    private static final double BASELINE = 0.35;

    final List<Integer> parents = new ArrayList<>(List.of(-1));

    private final String json;
    private final double steps;
    private final double[][] places;
    private final double[] last = new double[2];
    private final Reader geometry;
    private int owner;

    ViewerScene(Output page) {
        json = find(page.text(), "<script id=\"scene\"[^>]*>([^<]*)</script");
        steps = number("steps");
        int size = (int) number("size");
        Reader climbs = new Reader(column("climbs"));
        for (int node = 1; node < size; node++) {
            int parent = node - 1;
            for (long climb = climbs.count(); climb > 0; climb--) {
                parent = parents.get(parent);
            }
            parents.add(parent);
        }
        places = new double[2][size];
        for (int axis = 0; axis < 2; axis++) {
            Reader column = new Reader(column(axis == 0 ? "xs" : "ys"));
            double[] own = places[axis];
            for (int node = 0; node < size; node++) {
                own[node] = column.near(
                        node == 0 ? 0 : own[node - 1], parents.get(node) < 0 ? 0 : own[parents.get(node)], 0, 0);
            }
        }
        geometry = new Reader(column("geometry"));
    }

    private static String find(String text, String pattern) {
        Matcher found = Pattern.compile(pattern).matcher(text);
        assertThat(found.find()).as(pattern).isTrue();
        return found.group(1);
    }

    double number(String field) {
        return Double.parseDouble(find(json, "\"" + field + "\":([^,]+),"));
    }

    double[] numbers(String field) {
        return Stream.of(find(json, "\"" + field + "\":\\[([^]]+)]").split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private byte[] column(String name) {
        byte[] packed = Base64.getDecoder().decode(find(json, "\n\"" + name + "\":\"([^\"]+)\""));
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return in.readAllBytes();
        } catch (IOException damaged) {
            throw new AssertionError(damaged);
        }
    }

    List<String> texts(String name) {
        List<String> texts = Splitter.on('\u00FF').splitToList(new String(column(name), ISO_8859_1));
        return texts.subList(0, texts.size() - 1).stream()
                .map(text -> new String(text.getBytes(ISO_8859_1), UTF_8))
                .toList();
    }

    Sheet sheet() {
        double[] bounds = numbers("bounds");
        Point corner = new Point(bounds[2] - bounds[0], bounds[3] - bounds[1]);
        List<Mark> marks = new ArrayList<>();
        marks.add(new Figure(
                new Rectangle2D.Double(0, 0, corner.x(), corner.y()), (int) numbers("colors")[0], Stroke.NONE));
        Reader owners = new Reader(column("owners"));
        Reader styles = new Reader(column("styles"));
        List<String> definitions = texts("definitions");
        List<String> captions = texts("captions");
        Iterator<String> words = texts("words").iterator();
        for (int mark = 0, defined = 0, count = (int) number("markCount"); mark < count; mark++) {
            owner += (int) owners.signed();
            int index = (int) styles.count();
            String[] style = definitions
                    .get(index == 0 ? defined++ : index - 1)
                    .replaceAll("[\\[\\]\"]", "")
                    .split(",");
            double[] look =
                    Stream.of(style).skip(2).mapToDouble(Double::parseDouble).toArray();
            Stroke pen = look[1] < 0
                    ? Stroke.NONE
                    : new Stroke((int) look[1], look[2], look[4] == 0 ? List.of() : List.of(look[3], look[4]), true);
            switch (style[1]) {
                case "line", "region" -> marks.add(new Figure(curve(bounds), (int) look[0], pen));
                case "text" -> addLines(words.next(), point(bounds), look, marks);
                case "caption" -> addLines(captions.get(owner), point(bounds), look, marks);
                default -> marks.add(new Figure(outline(style[1], point(bounds)), (int) look[0], pen));
            }
        }
        assertThat(geometry.bytes.hasRemaining() || words.hasNext())
                .as("something is left over")
                .isFalse();
        return new Sheet(corner.x(), corner.y(), marks);
    }

    private Point point(double[] bounds) {
        for (int axis = 0; axis < 2; axis++) {
            double own = owner < 0 ? last[axis] : places[axis][owner];
            double above = owner < 0 || parents.get(owner) < 0 ? own : places[axis][parents.get(owner)];
            last[axis] = geometry.near(own, above, (own + above) / 2, last[axis]);
        }
        return new Point(last[0] / steps - bounds[0], last[1] / steps - bounds[1]);
    }

    private void addLines(String coded, Point at, double[] look, List<Mark> marks) {
        List<String> lines = Splitter.on('\n').splitToList(coded);
        double angle = geometry.signed() / 1e5;
        double size = look[5];
        for (int i = 0; i < lines.size(); i++) {
            double down = (i - (lines.size() - 1) / 2.0) * Text.LINE_HEIGHT + BASELINE;
            Point anchor = at.toward(angle + Math.PI / 2, down * size);
            marks.addAll(Writing.anchored(line(lines.get(i)), anchor, look[6], angle, size, (int) look[0]));
        }
    }

    private static TextLine line(String coded) {
        List<Span> spans = Pattern.compile("([\\x10-\\x13]?)([^\\x10-\\x14]+)")
                .matcher(coded)
                .results()
                .map(span -> Writing.span(
                        span.group(2),
                        span.group(1).matches("[\\x11\\x13]"),
                        span.group(1).matches("[\\x12\\x13]")))
                .toList();
        return new TextLine(spans, coded.startsWith("\u0014"));
    }

    private Path2D curve(double[] bounds) {
        long pieces = geometry.count();
        Point from = point(bounds);
        Path2D path = new Path2D.Double();
        path.moveTo(from.x(), from.y());
        for (long piece = 0; piece < pieces; piece++) {
            double bulge = geometry.signed() / steps;
            Point to = point(bounds);
            Arc arc = new Arc(from, to, 4 * Math.atan2(2 * bulge, from.distanceTo(to)));
            for (int step = 1, all = bulge == 0 ? 1 : 100; step <= all; step++) {
                Point on = arc.pointAt((double) step / all);
                path.lineTo(on.x(), on.y());
            }
            from = to;
        }
        return path;
    }

    private Shape outline(String kind, Point center) {
        double width = geometry.count() / steps;
        double height = geometry.count() / steps;
        double left = center.x() - width / 2;
        double top = center.y() - height / 2;
        return switch (kind) {
            case "box" -> new Rectangle2D.Double(left, top, width, height);
            case "rounded" -> new RoundRectangle2D.Double(left, top, width, height, 8, 8);
            case "dot", "ellipse" -> new Ellipse2D.Double(left, top, width, height);
            case "diamond" -> {
                Path2D diamond = new Path2D.Double();
                diamond.moveTo(center.x(), top);
                diamond.lineTo(left + width, center.y());
                diamond.lineTo(center.x(), top + height);
                diamond.lineTo(left, center.y());
                diamond.closePath();
                yield diamond;
            }
            default -> throw new AssertionError("unknown kind of mark " + kind);
        };
    }

    /** Reads the numbers of a column in turn. */
    private static final class Reader {
        final ByteBuffer bytes;

        Reader(byte[] bytes) {
            this.bytes = ByteBuffer.wrap(bytes);
        }

        long count() {
            long value = 0;
            for (int shift = 0, unit = -1; unit < 0; shift += 7) {
                unit = bytes.get();
                value |= (unit & 0x7FL) << shift;
            }
            return value;
        }

        long signed() {
            return withSign(count());
        }

        double near(double... anchors) {
            long code = count();
            return anchors[(int) (code & 3)] + withSign(code >> 2);
        }

        private static long withSign(long code) {
            return code % 2 == 0 ? code / 2 : -(code + 1) / 2;
        }
    }
}
