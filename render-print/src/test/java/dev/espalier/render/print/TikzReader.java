package dev.espalier.render.print;

import static dev.espalier.render.print.PdfReader.PIXELS_PER_POINT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.geometry.Point;
import dev.espalier.picture.mark.Span;
import dev.espalier.picture.mark.TextLine;
import dev.espalier.picture.readback.Figure;
import dev.espalier.picture.readback.Mark;
import dev.espalier.picture.readback.Output;
import dev.espalier.picture.readback.Sheet;
import dev.espalier.picture.readback.Stroke;
import dev.espalier.picture.readback.Writing;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the subset of TikZ that pictures use, one command per line. Anything else fails, so nothing goes unchecked. */
final class TikzReader {
    private static final String POINT = "\\((-?[\\d.]+),(-?[\\d.]+)\\)";
    private static final Pattern STEP =
            Pattern.compile("\\G (--|rectangle|\\.\\. controls \\S+ and \\S+ \\.\\.)? ?(\\S+)");
    private static final Pattern TEX = Pattern.compile("\\\\(text[a-z]+)\\{}|\\\\([#$%&_{}])|\\{}");
    private static final Pattern SPAN =
            Pattern.compile("(\\{\\\\bfseries\\{})?(\\{\\\\itshape\\{})?((?:\\\\[{}]|\\{}|[^{}])+)(}*)");
    private static final String RIGHT_TO_LEFT = "\\ifLuaTeX\\textdir TRT\\fi{}";
    private static final Pattern OBEYED = Pattern.compile("[\\\\#$%&_{}^~`'\"]|--|,,|<<|>>");
    private static final Map<String, String> SIGNS = Map.of(
            "textbackslash", "\\",
            "textasciicircum", "^",
            "textasciitilde", "~",
            "textasciigrave", "`",
            "textquotesingle", "'",
            "textquotedbl", "\"");

    private final List<Mark> marks = new ArrayList<>();
    private final Map<String, Integer> colors = new HashMap<>();
    private final double height;
    private final boolean round;

    private TikzReader(double height, Map<String, String> settings) {
        this.height = height;
        assertThat(settings).containsEntry("x", "1bp").containsEntry("y", "1bp");
        round = "round".equals(settings.get("line cap")) && "round".equals(settings.get("line join"));
    }

    static Sheet read(Output output) {
        MatchResult document = match(
                "(?s).*paperwidth=(\\S+), paperheight=(\\S+),.*\\\\begin\\{tikzpicture}\\[(.*?)]\n(.*)"
                        + "\\\\end\\{tikzpicture}\n\\\\end\\{document}\n",
                output.text());
        TikzReader reader = new TikzReader(length(document.group(2)), options(document.group(3)));
        Sheet sheet = new Sheet(length(document.group(1)), reader.height, reader.marks);
        document.group(4).lines().forEach(line -> reader.obey(line, sheet));
        return sheet;
    }

    private void obey(String line, Sheet sheet) {
        MatchResult command = match("\\\\([a-z]+)(?:\\[(.*?)])?(.*?);?", line);
        String rest = command.group(3);
        switch (command.group(1)) {
            case "definecolor" -> {
                MatchResult color = match("\\{(\\w+)}\\{HTML}\\{([0-9A-F]{6})}", rest);
                colors.put(color.group(1), Integer.parseInt(color.group(2), 16));
            }
            case "useasboundingbox" ->
                assertThat(path(rest).getBounds2D())
                        .isEqualTo(new Rectangle2D.Double(0, 0, sheet.width(), sheet.height()));
            case "fill" -> marks.add(new Figure(path(rest), color(command.group(2)), Stroke.NONE));
            case "path" -> addFigure(options(command.group(2)), path(rest));
            case "node" -> addWriting(options(command.group(2)), match(" at (\\S+) \\{(.*)}", rest));
            default -> throw new AssertionError("unknown command " + line);
        }
    }

    private void addFigure(Map<String, String> options, Path2D path) {
        assertThat(options.keySet()).isSubsetOf("fill", "draw", "line width", "dash pattern");
        List<Double> dashes = Pattern.compile("[\\d.]+bp")
                .matcher(options.getOrDefault("dash pattern", ""))
                .results()
                .map(dash -> length(dash.group()))
                .toList();
        Stroke pen = options.containsKey("draw")
                ? new Stroke(color(options.get("draw")), length(options.get("line width")), dashes, round)
                : Stroke.NONE;
        marks.add(new Figure(path, options.containsKey("fill") ? color(options.get("fill")) : Mark.NO_COLOR, pen));
    }

    private void addWriting(Map<String, String> options, MatchResult placeAndText) {
        assertThat(options.keySet()).isSubsetOf("anchor", "text", "rotate", "font");
        String body = placeAndText.group(2);
        boolean rightToLeft = body.startsWith(RIGHT_TO_LEFT);
        marks.addAll(Writing.anchored(
                new TextLine(spans(rightToLeft ? body.substring(RIGHT_TO_LEFT.length()) : body), rightToLeft),
                points(placeAndText.group(1)).get(0),
                List.of("base west", "base", "base east").indexOf(options.get("anchor")) / 2.0,
                -Math.toRadians(Double.parseDouble(options.getOrDefault("rotate", "0"))),
                length(match(".*\\\\fontsize\\{(.*?)}.*\\\\selectfont", options.get("font"))
                        .group(1)),
                color(options.get("text"))));
    }

    private static List<Span> spans(String body) {
        List<Span> spans = new ArrayList<>();
        Matcher span = SPAN.matcher(body);
        for (int at = 0; at < body.length(); at = span.end()) {
            assertThat(span.region(at, body.length()).lookingAt())
                    .as("%s is text", body)
                    .isTrue();
            boolean bold = span.group(1) != null;
            boolean italic = span.group(2) != null;
            assertThat(span.group(4))
                    .as("the ends of the groups in %s", body)
                    .hasSize((bold ? 1 : 0) + (italic ? 1 : 0));
            assertThat(TEX.matcher(span.group(3)).replaceAll(" ")).doesNotContainPattern(OBEYED);
            String text = TEX.matcher(span.group(3))
                    .replaceAll(escape ->
                            escape.group(1) != null ? Matcher.quoteReplacement(SIGNS.get(escape.group(1))) : "$2");
            spans.add(Writing.span(text, bold, italic));
        }
        return spans;
    }

    private Path2D path(String steps) {
        Path2D path = new Path2D.Double();
        for (Matcher step = STEP.matcher(steps); step.find(); ) {
            List<Point> at = points(step.group());
            if (step.group().equals(" -- cycle")) {
                path.closePath();
            } else if (step.group(1) == null) {
                path.moveTo(at.get(0).x(), at.get(0).y());
            } else if (step.group(1).equals("--")) {
                path.lineTo(at.get(0).x(), at.get(0).y());
            } else if (step.group(1).equals("rectangle")) {
                Rectangle2D rectangle = path.getBounds2D();
                rectangle.add(at.get(0).x(), at.get(0).y());
                path = new Path2D.Double(rectangle);
            } else {
                Point end = at.get(2);
                path.curveTo(
                        at.get(0).x(), at.get(0).y(), at.get(1).x(), at.get(1).y(), end.x(), end.y());
            }
        }
        return path;
    }

    private List<Point> points(String text) {
        return Pattern.compile(POINT)
                .matcher(text)
                .results()
                .map(point -> new Point(length(point.group(1) + "bp"), height - length(point.group(2) + "bp")))
                .toList();
    }

    private int color(String name) {
        assertThat(colors).as("the colours defined so far").containsKey(name);
        return colors.get(name);
    }

    private static double length(String bigPoints) {
        return Double.parseDouble(bigPoints.substring(0, bigPoints.lastIndexOf("bp"))) * PIXELS_PER_POINT;
    }

    private static Map<String, String> options(String list) {
        Map<String, String> options = new HashMap<>();
        for (String option : list.split(", ?")) {
            String[] pair = option.split("=", 2);
            options.put(pair[0], pair.length > 1 ? pair[1] : "");
        }
        return options;
    }

    private static MatchResult match(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        assertThat(matcher.matches()).as("%s is like %s", text, pattern).isTrue();
        return matcher;
    }
}
