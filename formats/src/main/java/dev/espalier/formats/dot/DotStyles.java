package dev.espalier.formats.dot;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.collect.Maps;
import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.common.ExpansionLimit;
import dev.espalier.formats.common.Html;
import dev.espalier.formats.common.Texts;
import dev.espalier.geometry.Size;
import dev.espalier.model.Arrow;
import dev.espalier.model.Attribute;
import dev.espalier.model.Line;
import dev.espalier.model.Shape;
import dev.espalier.model.TreeBuilder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Translates DOT's attributes into labels, shapes and colours. */
final class DotStyles {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)", Pattern.DOTALL);
    private static final Pattern FIELD_SEPARATOR = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern PORT = Pattern.compile("(?<!\\\\)<([^<>]*+)>");
    private static final Pattern CELL = Pattern.compile("(?i)<td\\b");
    private static final Pattern CELL_PORT = Pattern.compile("(?i)\\A[^>]*?\\bport\\s*+=\\s*+[\"']([^\"']*+)");
    private static final Pattern BRACE = Pattern.compile("(?<!\\\\)[{}]");
    private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?(?:-->|\\z)");
    private static final double MAX_PEN_WIDTH = 100;
    private static final double POINTS_PER_INCH = 72;

    /** In inches. */
    private static final double LARGEST_MARK = 0.35;

    private final String graphName;
    private final ExpansionLimit expansion;

    DotStyles(String graphName, ExpansionLimit expansion) {
        this.graphName = graphName;
        this.expansion = expansion;
    }

    void applyToNode(Map<String, String> attributes, TreeBuilder tree, int node) {
        String id = requireNonNull(tree.get(node, Attribute.ID));
        if (attributes.isEmpty() && id.indexOf('\\') < 0 && id.indexOf('&') < 0) {
            return;
        }
        String style = Ascii.toLowerCase(attributes.getOrDefault("style", ""));
        String shape = Ascii.toLowerCase(attributes.getOrDefault("shape", ""));
        String label = attributes.getOrDefault("label", "\\N");
        Map<String, Supplier<String>> substitutions = Map.of("N", () -> id);
        if (isRowOfCells(attributes) && !style.contains("invis")) {
            tree.set(
                    node,
                    Attribute.CELLS,
                    Arrays.stream(FIELD_SEPARATOR.split(label, -1))
                            .map(field ->
                                    expandLabel(Texts.trim(PORT.matcher(field).replaceAll("")), substitutions))
                            .toList());
        }
        if (isRecord(attributes)) {
            label = Arrays.stream(FIELD_SEPARATOR.split(label))
                    .map(field -> Texts.trim(
                            BRACE.matcher(PORT.matcher(field).replaceAll("")).replaceAll("")))
                    .filter(field -> !field.isEmpty())
                    .collect(Collectors.joining(label.startsWith("{") ? "\\n" : " | "));
        }
        boolean blank = shape.equals("point") || style.contains("invis");
        String outside =
                style.contains("invis") ? "" : expandLabel(attributes.getOrDefault("xlabel", ""), substitutions);
        String inside = blank ? "" : expandLabel(label, substitutions);
        String separator = inside.isEmpty() || outside.isEmpty() ? "" : "\n";
        tree.set(node, Attribute.LABEL, inside + separator + outside);
        boolean doubled = shape.equals("circle")
                && attributes.getOrDefault("peripheries", "").equals("2");
        tree.set(
                node,
                Attribute.SHAPE,
                blank ? Shape.DOT : doubled ? Shape.DOUBLE_CIRCLE : shape(shape, style.contains("rounded")));
        if (!blank && inside.isEmpty() && outside.isEmpty()) {
            setSizeOfMark(attributes, tree, node);
        }
        tree.set(node, Attribute.STROKE, DotColors.css(attributes, attributes.get("color")));
        tree.set(node, Attribute.TEXT_COLOR, DotColors.css(attributes, attributes.get("fontcolor")));
        if (style.contains("filled")) {
            String fill = attributes.getOrDefault("fillcolor", attributes.getOrDefault("color", "lightgrey"));
            tree.set(node, Attribute.FILL, DotColors.css(attributes, fill));
        }
        if (style.contains("invis")) {
            tree.set(node, Attribute.STROKE, "none");
            tree.set(node, Attribute.FILL, "none");
        }
        addData(attributes, tree, node);
        tree.set(node, Attribute.OUTLINE, lineStyle(attributes));
        String link = attributes.getOrDefault("url", attributes.get("href"));
        tree.set(node, Attribute.LINK, link == null ? null : expandLabel(link, substitutions));
        String tooltip = attributes.get("tooltip");
        tree.set(node, Attribute.TOOLTIP, tooltip == null ? null : expandLabel(tooltip, substitutions));
    }

    /** Text sizes a node here. One without any, such as an empty leaf of a search tree, keeps the small size that it asks for. */
    private static void setSizeOfMark(Map<String, String> attributes, TreeBuilder tree, int node) {
        double width = Texts.parseNumber(attributes.getOrDefault("width", ""));
        double height = Texts.parseNumber(attributes.getOrDefault("height", attributes.getOrDefault("width", "")));
        if (Math.min(width, height) > 0 && Math.max(width, height) < LARGEST_MARK) {
            tree.setSize(node, new Size(POINTS_PER_INCH * width, POINTS_PER_INCH * height));
        }
    }

    /** Joins all of an edge's labels, because scikit-learn writes True and False as head labels. */
    void applyToEdge(DotGraph.Edge edge, TreeBuilder tree, int child) {
        Map<String, String> attributes = edge.attributes();
        String from = requireNonNull(tree.get(edge.tail().node(), Attribute.ID));
        String to = requireNonNull(tree.get(edge.head(), Attribute.ID));
        String label = Stream.of("taillabel", "label", "xlabel", "headlabel")
                .filter(attributes::containsKey)
                .map(name -> expandLabel(
                        attributes.getOrDefault(name, ""),
                        Map.of("T", () -> from, "H", () -> to, "E", () -> from + (edge.directed() ? "->" : "--") + to)))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
        tree.set(child, Attribute.EDGE_LABEL, Strings.emptyToNull(label));
        boolean invisible = attributes.getOrDefault("style", "").contains("invis");
        tree.set(child, Attribute.EDGE_COLOR, invisible ? "none" : DotColors.css(attributes, attributes.get("color")));
        tree.set(child, Attribute.EDGE_LINE, lineStyle(attributes));
        tree.set(child, Attribute.ARROW, arrow(edge, edge.head() == child));
        addData(attributes, tree, child);
    }

    /** A tree shows its direction anyway, so only arrowheads that the file asks for by name are drawn. */
    private static @Nullable Arrow arrow(DotGraph.Edge edge, boolean pointsToChild) {
        Map<String, String> attributes = edge.attributes();
        if (Stream.of("dir", "arrowhead", "arrowtail").noneMatch(attributes::containsKey)) {
            return null;
        }
        String direction = Ascii.toLowerCase(attributes.getOrDefault("dir", edge.directed() ? "forward" : "none"));
        boolean head = List.of("forward", "both").contains(direction) && !"none".equals(attributes.get("arrowhead"));
        boolean tail = List.of("back", "both").contains(direction) && !"none".equals(attributes.get("arrowtail"));
        if (head == tail) {
            return head ? Arrow.BOTH : null;
        }
        return head == pointsToChild ? Arrow.CHILD : Arrow.PARENT;
    }

    /** Adds custom attributes and the tooltip to a node's data, keeping existing values, and sets its length. */
    private static void addData(Map<String, String> attributes, TreeBuilder tree, int node) {
        Map<String, String> data =
                Maps.filterKeys(attributes, name -> !DotAttributes.isInterpreted(name) || name.equals("tooltip"));
        CommonFields.addData(tree, node, Maps.transformValues(data, Html::unescape));
        CommonFields.setLength(tree, node, attributes.getOrDefault("length", ""));
    }

    private static @Nullable Line lineStyle(Map<String, String> attributes) {
        String style = Ascii.toLowerCase(attributes.getOrDefault("style", ""));
        double width = Texts.parseNumber(attributes.getOrDefault("penwidth", ""));
        double styleWeight = style.contains("bold") ? 2 : 1;
        Line.Dash unlessDashed = style.contains("dotted") ? Line.Dash.DOTTED : Line.Dash.SOLID;
        Line.Dash dash = style.contains("dashed") ? Line.Dash.DASHED : unlessDashed;
        Line line = new Line(width >= 0 ? Math.min(width, MAX_PEN_WIDTH) : styleWeight, dash);
        return line.equals(Line.PLAIN) ? null : line;
    }

    /** Returns, for each port of a record or HTML table, how many fields right of the centre it is. */
    static Map<String, Double> ports(Map<String, String> attributes) {
        String label = attributes.getOrDefault("label", "");
        boolean table = label.startsWith(DotLexer.HTML_PREFIX);
        if (!table && !isRecord(attributes)) {
            return Map.of();
        }
        String[] fields =
                table ? CELL.splitAsStream(label).skip(1).toArray(String[]::new) : FIELD_SEPARATOR.split(label, -1);
        Map<String, Double> ports = new HashMap<>();
        for (int i = 0; i < fields.length; i++) {
            Matcher port = (table ? CELL_PORT : PORT).matcher(fields[i]);
            if (port.find()) {
                ports.put(Texts.trim(port.group(1)), i - (fields.length - 1) / 2.0);
            }
        }
        return ports;
    }

    /** A record with braces has cells within cells, and is written as lines of text. So is one with a label beside it. */
    private static boolean isRowOfCells(Map<String, String> attributes) {
        String label = attributes.getOrDefault("label", "");
        return isRecord(attributes)
                && FIELD_SEPARATOR.matcher(label).find()
                && !BRACE.matcher(label).find()
                && !attributes.containsKey("xlabel");
    }

    private static boolean isRecord(Map<String, String> attributes) {
        return Ascii.toLowerCase(attributes.getOrDefault("shape", "")).endsWith("record")
                && !attributes.getOrDefault("label", "").startsWith(DotLexer.HTML_PREFIX);
    }

    private String expandLabel(String label, Map<String, Supplier<String>> substitutions) {
        if (label.startsWith(DotLexer.HTML_PREFIX)) {
            return Html.toText(substitute(COMMENT.matcher(label.substring(1)).replaceAll(""), substitutions));
        }
        String unescaped = ESCAPE.matcher(substitute(label, substitutions))
                .replaceAll(
                        escape -> Matcher.quoteReplacement("nlr".contains(escape.group(1)) ? "\n" : escape.group(1)));
        return Html.unescape(Texts.trim(unescaped));
    }

    private String substitute(String label, Map<String, Supplier<String>> substitutions) {
        return ESCAPE.matcher(label).replaceAll(escape -> {
            String name = escape.group(1).equals("G")
                    ? graphName
                    : substitutions.getOrDefault(escape.group(1), escape::group).get();
            expansion.add(name.length(), 0);
            return Matcher.quoteReplacement(name);
        });
    }

    private static @Nullable Shape shape(String name, boolean rounded) {
        return switch (name) {
            case "" -> null;
            case "ellipse", "oval", "egg" -> Shape.ELLIPSE;
            case "circle", "mcircle" -> Shape.CIRCLE;
            case "doublecircle" -> Shape.DOUBLE_CIRCLE;
            case "square", "msquare" -> Shape.SQUARE;
            case "triangle" -> Shape.TRIANGLE;
            case "invtriangle" -> Shape.INVERTED_TRIANGLE;
            case "hexagon" -> Shape.HEXAGON;
            case "diamond", "mdiamond" -> Shape.DIAMOND;
            case "plaintext", "plain", "none", "underline" -> Shape.TEXT;
            default -> rounded || name.equals("mrecord") ? Shape.ROUNDED : Shape.BOX;
        };
    }
}
