package dev.espalier.benchmarks;

import com.google.common.primitives.Doubles;
import com.google.errorprone.annotations.FormatMethod;
import dev.espalier.geometry.Point;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.DoubleUnaryOperator;

/** A row of small line charts with one legend, as SVG. The x axes are logarithmic. */
final class Plot {
    private static final int PANEL_WIDTH = 340;
    private static final int LEFT = 56;
    private static final int INNER_WIDTH = 265;
    private static final int TOP = 34;
    private static final int INNER_HEIGHT = 220;
    private static final List<String> COLORS =
            List.of("#332288", "#cc6677", "#117733", "#5fa8d3", "#882255", "#999933");

    private final List<String> legend = new ArrayList<>();
    private final StringBuilder body = new StringBuilder();
    private int panels;

    /** Adds a chart of named series. A logarithmic y axis spans whole decades; a linear one runs from 0 to 100. */
    void panel(String title, String xLabel, boolean logarithmic, Map<String, List<Point>> series) {
        List<Point> all = series.values().stream().flatMap(List::stream).toList();
        double[] xs = all.stream().mapToDouble(Point::x).distinct().sorted().toArray();
        double[] ys = all.stream().mapToDouble(point -> Math.log10(point.y())).toArray();
        int low = logarithmic ? (int) Math.floor(Doubles.min(ys) + 0.05) : 0;
        int high = logarithmic ? (int) Math.ceil(Doubles.max(ys)) : 5;
        int left = panels++ * PANEL_WIDTH + LEFT;
        DoubleUnaryOperator toX = x -> left + INNER_WIDTH * Math.log(x / xs[0]) / Math.log(xs[xs.length - 1] / xs[0]);
        DoubleUnaryOperator toY =
                y -> TOP + INNER_HEIGHT * (high - (logarithmic ? Math.log10(y) : y / 20)) / (high - low);
        text(left, TOP - 14, "start", title);
        text(left + INNER_WIDTH / 2.0, TOP + INNER_HEIGHT + 36, "middle", xLabel);
        for (int tick = low; tick <= high; tick++) {
            double value = logarithmic ? Math.pow(10, tick) : 20 * tick;
            add("<path d=\"M%d %.1fh%d\" stroke=\"#ddd\"/>", left, toY.applyAsDouble(value), INNER_WIDTH);
            text(left - 6, toY.applyAsDouble(value) + 4, "end", abbreviate(value));
        }
        for (double x : xs) {
            text(toX.applyAsDouble(x), TOP + INNER_HEIGHT + 18, "middle", abbreviate(x));
        }
        series.forEach((name, points) -> {
            StringJoiner line = new StringJoiner(" ");
            for (Point point : points) {
                double x = toX.applyAsDouble(point.x());
                double y = toY.applyAsDouble(point.y());
                line.add(String.format(Locale.ROOT, "%.1f,%.1f", x, y));
                add("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"2.5\" fill=\"%s\"/>", x, y, colorOf(name));
            }
            add("<polyline points=\"%s\" fill=\"none\" stroke-width=\"1.6\" stroke=\"%s\"/>", line, colorOf(name));
        });
    }

    void write(Path file) throws IOException {
        int height = TOP + INNER_HEIGHT + 76;
        double x = LEFT;
        for (String name : legend) {
            add("<path d=\"M%.1f %dh18\" stroke-width=\"3\" stroke=\"%s\"/>", x, height - 18, colorOf(name));
            text(x + 24, height - 14, "start", name);
            x += 44 + 6 * name.length();
        }
        Files.writeString(file, String.format(Locale.ROOT, """
                <svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" font-family="Arial, sans-serif" font-size="12">
                <rect width="100%%" height="100%%" fill="white"/>
                %s</svg>
                """, panels * PANEL_WIDTH, height, body));
    }

    private String colorOf(String name) {
        if (!legend.contains(name)) {
            legend.add(name);
        }
        return COLORS.get(legend.indexOf(name) % COLORS.size());
    }

    private static String abbreviate(double value) {
        double unit = value >= 1e6 ? 1e6 : value >= 1e3 ? 1e3 : 1;
        return new BigDecimal(value / unit, new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString()
                + (unit == 1e6 ? "M" : unit == 1e3 ? "k" : "");
    }

    private void text(double x, double y, String anchor, String text) {
        add("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>", x, y, anchor, text);
    }

    @FormatMethod
    private void add(String format, Object... values) {
        body.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
