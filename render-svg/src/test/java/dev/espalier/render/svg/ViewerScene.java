package dev.espalier.render.svg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.geometry.Point;
import dev.espalier.picture.mark.Layer;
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
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The JSON in a web page, read as {@code scene.js} describes it. Usual line widths and corners are the viewer's own. */
final class ViewerScene {
    private static final Pattern SCRIPT = Pattern.compile("(?s)<script id=\"scene\"[^>]*>(.*?)</script");
    private static final Pattern TOKEN = Pattern.compile("\\G\\s*(\"[^\"\\x00-\\x1F]*\"|-?[\\d.]+|[\\[\\]{}:,])");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(u\\p{XDigit}{4})?");

    /** How far below the middle of a line a browser puts its baseline, in em. */
    private static final double BASELINE = 0.35;

    private final Map<String, List<Row>> fields = new LinkedHashMap<>();

    ViewerScene(Output page) {
        Matcher script = SCRIPT.matcher(page.text());
        assertThat(script.find()).isTrue();
        StringBuilder grammar = new StringBuilder();
        List<Row> rows = null;
        int depth = 0;
        String previous = "";
        for (Matcher tokens = TOKEN.matcher(script.group(1)); tokens.find(); previous = tokens.group(1)) {
            String token = tokens.group(1);
            boolean isValue = !"[]{}:,".contains(token);
            grammar.append(isValue ? "v" : token);
            depth += token.equals("[") ? 1 : token.equals("]") ? -1 : 0;
            if (token.equals(":")) {
                rows = new ArrayList<>();
                fields.put((String) value(previous), rows);
            } else if (isValue && (previous.equals("[") || previous.equals(":"))) {
                rows.add(new Row(new ArrayList<>(List.of(value(token)))));
            } else if (isValue && depth > 0) {
                rows.get(rows.size() - 1).values().add(value(token));
            }
        }
        // Twice over, since lists are two deep.
        String list = "\\[(v(,v)*+)?]";
        assertThat(grammar.toString().replaceAll(list, "v").replaceAll(list, "v"))
                .matches("\\{v:v(,v:v)*}");
    }

    List<Row> rows(String field) {
        return fields.get(field);
    }

    Sheet sheet() {
        Point corner = onPage(rows("bounds").get(0), 2);
        List<Mark> marks = new ArrayList<>();
        int paper = rows("colors").get(0).integer(0);
        marks.add(new Figure(new Rectangle2D.Double(0, 0, corner.x(), corner.y()), paper, Stroke.NONE));
        for (Layer layer : Layer.values()) {
            for (Row row : fields.getOrDefault(layer.name().toLowerCase(Locale.ROOT), List.of())) {
                switch (kind(row)) {
                    case "line" -> marks.add(new Figure(polyline(row), Mark.NO_COLOR, pen(row, 2, 1.2)));
                    case "region" -> marks.add(new Figure(polyline(row), row.integer(2), Stroke.NONE));
                    case "text" -> addLines(row, marks);
                    default -> marks.add(new Figure(outline(row), row.integer(2), pen(row, 3, 1.1)));
                }
            }
        }
        return new Sheet(corner.x(), corner.y(), marks);
    }

    private void addLines(Row row, List<Mark> marks) {
        List<Object> lines = row.values().subList(9, row.values().size());
        double angle = Math.toRadians(row.number(5));
        double size = row.number(7);
        for (int i = 0; i < lines.size(); i++) {
            double down = (i - (lines.size() - 1) / 2.0) * Text.LINE_HEIGHT + BASELINE;
            Point anchor = onPage(row, 3).toward(angle + Math.PI / 2, down * size);
            marks.addAll(
                    Writing.anchored(line((String) lines.get(i)), anchor, row.number(6), angle, size, row.integer(2)));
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

    private static String kind(Row row) {
        return row.text(1).split(" ")[0];
    }

    private Path2D polyline(Row row) {
        Path2D path = new Path2D.Double();
        path.moveTo(onPage(row, 3).x(), onPage(row, 3).y());
        for (int i = 5; i < row.values().size(); i += 2) {
            path.lineTo(onPage(row, i).x(), onPage(row, i).y());
        }
        return path;
    }

    private Shape outline(Row row) {
        Point center = onPage(rows("tree").get(row.integer(0)), 1);
        double width = row.number(4);
        double height = row.number(5);
        double left = center.x() - width / 2;
        double top = center.y() - height / 2;
        return switch (kind(row)) {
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
            default -> throw new AssertionError("unknown kind of mark " + row);
        };
    }

    private Point onPage(Row row, int field) {
        Row bounds = rows("bounds").get(0);
        return new Point(row.number(field) - bounds.number(0), row.number(field + 1) - bounds.number(1));
    }

    private static Stroke pen(Row row, int colorField, double usualWidth) {
        List<Double> given =
                Stream.of(row.text(1).split(" ")).skip(1).map(Double::valueOf).toList();
        return row.integer(colorField) < 0
                ? Stroke.NONE
                : new Stroke(
                        row.integer(colorField),
                        given.isEmpty() ? usualWidth : given.get(0),
                        given.stream().skip(1).toList(),
                        true);
    }

    private static Object value(String token) {
        if (!token.startsWith("\"")) {
            return Double.valueOf(token);
        }
        return ESCAPE.matcher(token.substring(1, token.length() - 1)).replaceAll(escape -> {
            assertThat(escape.group(1)).as("the escape in %s", token).isNotNull();
            return Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1).substring(1), 16)));
        });
    }

    /** One innermost list, of numbers and strings. */
    record Row(List<Object> values) {
        double number(int field) {
            return (Double) values.get(field);
        }

        int integer(int field) {
            return (int) number(field);
        }

        String text(int field) {
            return (String) values.get(field);
        }
    }
}
