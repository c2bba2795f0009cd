package dev.espalier.render.svg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.geometry.Point;
import dev.espalier.render.readback.Figure;
import dev.espalier.render.readback.Mark;
import dev.espalier.render.readback.Output;
import dev.espalier.render.readback.Pen;
import dev.espalier.render.readback.Sheet;
import dev.espalier.render.readback.Writing;
import dev.espalier.render.svg.picture.TextMetrics;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The JSON in a web page, read as {@code scene.js} describes it. Line widths and corners are the viewer's own. */
final class ViewerScene {
    private static final Pattern SCRIPT = Pattern.compile("(?s)<script id=\"scene\"[^>]*>(.*?)</script");
    private static final Pattern TOKEN = Pattern.compile("\\G\\s*(\"[^\"\\x00-\\x1F]*\"|-?[\\d.]+|[\\[\\]{}:,])");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(u\\p{XDigit}{4})?");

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
        marks.add(new Figure(new Rectangle2D.Double(0, 0, corner.x(), corner.y()), paper, Pen.NONE));
        for (String layer : List.of("guides", "edges", "nodes", "edge_labels", "labels")) {
            for (Row row : rows(layer)) {
                switch (row.text(1)) {
                    case "line" -> marks.add(new Figure(polyline(row), Mark.NO_COLOR, pen(row.integer(2))));
                    case "region" -> marks.add(new Figure(polyline(row), row.integer(2), Pen.NONE));
                    case "text" -> addLines(row, marks);
                    default -> marks.add(new Figure(outline(row), row.integer(2), pen(row.integer(3))));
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
            double down = (i - (lines.size() - 1) / 2.0) * TextMetrics.LINE_HEIGHT + TextMetrics.BASELINE;
            Point anchor = onPage(row, 3).toward(angle + Math.PI / 2, down * size);
            if (!lines.get(i).equals("")) {
                marks.add(Writing.anchored((String) lines.get(i), anchor, row.number(6), angle, size, row.integer(2)));
            }
        }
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
        return switch (row.text(1)) {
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

    private static Pen pen(int color) {
        return color < 0 ? Pen.NONE : new Pen(color, 1, List.of(), true);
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
