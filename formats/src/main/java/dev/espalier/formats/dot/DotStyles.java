package dev.espalier.formats.dot;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.base.Strings;
import com.google.common.collect.Maps;
import dev.espalier.formats.common.CommonFields;
import dev.espalier.formats.common.ExpansionLimit;
import dev.espalier.formats.common.Html;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.Attribute;
import dev.espalier.model.Line;
import dev.espalier.model.Shape;
import dev.espalier.model.TreeBuilder;
import java.util.Arrays;
import java.util.HashMap;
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
    private static final Pattern FIELD_BORDER = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern PORT = Pattern.compile("(?<!\\\\)<([^<>]*+)>");
    private static final Pattern CELL = Pattern.compile("(?i)<td\\b");
    private static final Pattern CELL_PORT = Pattern.compile("(?i)\\A[^>]*?\\bport\\s*+=\\s*+[\"']([^\"']*+)");
    private static final Pattern BRACE = Pattern.compile("(?<!\\\\)[{}]");
    private static final double HEAVIEST_LINE = 100;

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
        if (isRecord(attributes)) {
            label = Arrays.stream(FIELD_BORDER.split(label))
                    .map(field -> Texts.trim(
                            BRACE.matcher(PORT.matcher(field).replaceAll("")).replaceAll("")))
                    .filter(field -> !field.isEmpty())
                    .collect(Collectors.joining(label.startsWith("{") ? "\\n" : " | "));
        }
        Map<String, Supplier<String>> names = Map.of("N", () -> id);
        boolean blank = shape.equals("point") || style.contains("invis");
        String outside = style.contains("invis") ? "" : text(attributes.getOrDefault("xlabel", ""), names);
        String inside = blank ? "" : text(label, names);
        tree.set(
                node,
                Attribute.LABEL,
                inside.isEmpty() || outside.isEmpty() ? inside + outside : inside + "\n" + outside);
        tree.set(node, Attribute.SHAPE, blank ? Shape.DOT : shape(shape, style.contains("rounded")));
        tree.set(node, Attribute.STROKE, DotColors.css(attributes, attributes.get("color")));
        tree.set(node, Attribute.TEXT_COLOR, DotColors.css(attributes, attributes.get("fontcolor")));
        if (style.contains("filled")) {
            tree.set(
                    node,
                    Attribute.FILL,
                    DotColors.css(
                            attributes,
                            attributes.getOrDefault("fillcolor", attributes.getOrDefault("color", "lightgrey"))));
        }
        if (style.contains("invis")) {
            tree.set(node, Attribute.STROKE, "none");
            tree.set(node, Attribute.FILL, "none");
        }
        keepData(attributes, tree, node);
        tree.set(node, Attribute.OUTLINE, line(attributes));
        String link = attributes.getOrDefault("url", attributes.get("href"));
        tree.set(node, Attribute.LINK, link == null ? null : text(link, names));
        String tooltip = attributes.get("tooltip");
        tree.set(node, Attribute.TOOLTIP, tooltip == null ? null : text(tooltip, names));
    }

    /** scikit-learn writes True and False as head labels. */
    void applyToEdge(Map<String, String> attributes, TreeBuilder tree, int tail, int head, int child) {
        String from = requireNonNull(tree.get(tail, Attribute.ID));
        String to = requireNonNull(tree.get(head, Attribute.ID));
        String label = Stream.of("taillabel", "label", "xlabel", "headlabel")
                .filter(attributes::containsKey)
                .map(name -> text(
                        attributes.getOrDefault(name, ""),
                        Map.of("T", () -> from, "H", () -> to, "E", () -> from + "->" + to)))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining("\n"));
        tree.set(child, Attribute.EDGE_LABEL, Strings.emptyToNull(label));
        tree.set(
                child,
                Attribute.EDGE_COLOR,
                attributes.getOrDefault("style", "").contains("invis")
                        ? "none"
                        : DotColors.css(attributes, attributes.get("color")));
        tree.set(child, Attribute.EDGE_LINE, line(attributes));
        keepData(attributes, tree, child);
    }

    /** Adds the user's attributes, and a tooltip, to a node's data. What it has already stays. */
    private static void keepData(Map<String, String> attributes, TreeBuilder tree, int node) {
        CommonFields.addData(
                tree,
                node,
                Maps.transformValues(
                        Maps.filterKeys(
                                attributes, name -> !DotAttributes.isInterpreted(name) || name.equals("tooltip")),
                        Html::unescape));
        CommonFields.setLength(tree, node, attributes.getOrDefault("length", ""));
    }

    private static @Nullable Line line(Map<String, String> attributes) {
        String style = Ascii.toLowerCase(attributes.getOrDefault("style", ""));
        double width = Texts.parseNumber(attributes.getOrDefault("penwidth", ""));
        Line line = new Line(
                width >= 0 ? Math.min(width, HEAVIEST_LINE) : style.contains("bold") ? 2 : 1,
                style.contains("dashed")
                        ? Line.Dash.DASHED
                        : style.contains("dotted") ? Line.Dash.DOTTED : Line.Dash.SOLID);
        return line.equals(Line.PLAIN) ? null : line;
    }

    /** Returns, for each port of a record, how many fields right of the middle it is. */
    static Map<String, Double> ports(Map<String, String> attributes) {
        String label = attributes.getOrDefault("label", "");
        boolean table = label.startsWith(DotLexer.HTML_PREFIX);
        String[] fields = table
                ? CELL.splitAsStream(label).skip(1).toArray(String[]::new)
                : isRecord(attributes) ? FIELD_BORDER.split(label, -1) : new String[0];
        Map<String, Double> ports = new HashMap<>();
        for (int i = 0; i < fields.length; i++) {
            Matcher port = (table ? CELL_PORT : PORT).matcher(fields[i]);
            if (port.find()) {
                ports.put(Texts.trim(port.group(1)), i - (fields.length - 1) / 2.0);
            }
        }
        return ports;
    }

    private static boolean isRecord(Map<String, String> attributes) {
        return Ascii.toLowerCase(attributes.getOrDefault("shape", "")).endsWith("record")
                && !attributes.getOrDefault("label", "").startsWith(DotLexer.HTML_PREFIX);
    }

    private String text(String label, Map<String, Supplier<String>> names) {
        if (label.startsWith(DotLexer.HTML_PREFIX)) {
            return Html.toText(label.substring(1));
        }
        String named = ESCAPE.matcher(label).replaceAll(escape -> {
            String name = escape.group(1).equals("G")
                    ? graphName
                    : names.getOrDefault(escape.group(1), escape::group).get();
            expansion.add(name.length(), 0);
            return Matcher.quoteReplacement(name);
        });
        String unescaped = ESCAPE.matcher(named)
                .replaceAll(
                        escape -> Matcher.quoteReplacement("nlr".contains(escape.group(1)) ? "\n" : escape.group(1)));
        return Html.unescape(Texts.trim(unescaped));
    }

    private static @Nullable Shape shape(String name, boolean rounded) {
        return switch (name) {
            case "" -> null;
            case "ellipse", "oval", "circle", "doublecircle", "mcircle", "egg" -> Shape.ELLIPSE;
            case "diamond", "mdiamond" -> Shape.DIAMOND;
            case "plaintext", "plain", "none", "underline" -> Shape.TEXT;
            default -> rounded || name.equals("mrecord") ? Shape.ROUNDED : Shape.BOX;
        };
    }
}
