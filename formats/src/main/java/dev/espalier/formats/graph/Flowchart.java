package dev.espalier.formats.graph;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import dev.espalier.formats.common.ExpansionLimit;
import dev.espalier.formats.common.SkippedItems;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Line;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.model.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses the statements of a Mermaid flowchart: chains of nodes, with their shapes and the labels of their links. */
final class Flowchart {
    private static final String QUOTED = "\"[^\"]*+\"";
    private static final String NAME =
            "((?:[\\p{L}\\p{M}\\p{N}_!$&'*+,.?/\\\\]|-(?![-.>])|:(?!::)|%(?!%)|#(?!\\w++;))++)";
    private static final Pattern GAP = Pattern.compile("(?:[\\s\\h;]|" + MermaidText.REMARK + ")*+");
    private static final Pattern END = Pattern.compile("\\h*+(?=[;\\n]|%%|\\z)");
    private static final Pattern SETTING = Pattern.compile(
            "(?:style|classDef|class|linkStyle|click)\\h++(?=[\\p{L}\\p{N}_])(?:\"[^\"\\n]*+\"|[^;\\n]|;(?=\\h*+[\\w-]++:[^:]))*+"
                    + "|direction\\h++(?:T[BD]|BT|LR|RL)\\b|acc(?:Title|Descr)\\h*+:[^\\n]*+|accDescr\\h*+\\{[^}]*+}|end"
                    + END);
    private static final Pattern SUBGRAPH =
            Pattern.compile("subgraph(?![^\\s;])\\h*+([^\\[\";\\n]*+)(?:" + QUOTED + "|\\[[^\\[\\]\\n]*+]|[^;\\n])*+");
    private static final Pattern ID = Pattern.compile("\\s*+" + NAME);
    private static final Pattern OPENING = Pattern.compile("\\({1,3}+(?!\\[)|\\(\\[|\\[[\\[(]?|\\{\\{?|>");
    private static final Pattern LABEL = Pattern.compile("(?:" + QUOTED + "|[^\\[\\](){}|\"])*+");
    private static final Pattern CLOSING = Pattern.compile("[\\])}]++");

    /** The marks just inside the brackets of a slanted shape or an ellipse. */
    private static final Pattern INNER_MARKS = Pattern.compile("(?s)\\[[/\\\\](.*)[/\\\\]|\\(-(.*)-");

    private static final Pattern CLASS = Pattern.compile(":::" + NAME);
    private static final Pattern FIELDS_START = Pattern.compile("@\\{");
    private static final Pattern FIELD = Pattern.compile("\\s*+\"?(\\w++)\"?\\h*+:\\h*+(?:'((?:[^']|'')*+)'|(" + QUOTED
            + "|(?:[^\",}\\n]|,(?!\\h*+(?:\\w++:|[}\\n])))*+))\\h*+,?");
    private static final Pattern FIELDS_END = Pattern.compile("\\s*+}");
    private static final Pattern AND = Pattern.compile("\\h*+&");
    private static final Pattern LINK = Pattern.compile("(?:\\h++(?<id>[\\w-]++)@|\\h*+[xo]|\\s*+)<?+"
            + "(?:(?<start>--|==)(?![-=xo>])(?<solid>(?:" + QUOTED + "|(?!\\k<start>).)*+)"
            + "|-\\.(?![-.])(?<dotted>(?:" + QUOTED + "|(?!-?\\.{1,20}-).)*+))?+"
            + "(?<shaft>(?:--++|==++)[xo>]|---++|===++|-?\\.++-[xo>]?|~~~++)"
            + "(?:\\h*+\\|(?<piped>(?:" + QUOTED + "|[^|\"])*+)\\|)?");
    private static final String QUOTE_IT = "put text with brackets in double quotes, as in a[\"f(x)\"]";

    private final MermaidText text;
    private final LinkGraph graph;
    private final ExpansionLimit expansion;
    private final Set<String> linkIds = new HashSet<>();

    Flowchart(MermaidText text, long length, Options options) {
        this.text = text;
        graph = new LinkGraph(options);
        expansion = new ExpansionLimit(options, () -> length, "links between lists of nodes");
    }

    Tree<String> read(String direction, Consumer<String> notes) {
        SkippedItems skipped = new SkippedItems("statement");
        Map<String, Long> subgraphLines = new LinkedHashMap<>();
        for (text.take(GAP); !text.atEnd(); text.take(GAP)) {
            long line = text.line();
            Matcher subgraph = text.take(SUBGRAPH);
            if (subgraph != null) {
                subgraphLines.put(Texts.trim(subgraph.group(1)), line);
            }
            if (subgraph != null || text.take(SETTING) != null) {
                skipped.add(line);
            } else {
                readChain();
            }
        }
        subgraphLines.forEach((id, line) -> {
            if (graph.has(id)) {
                String problem = "the subgraph " + Names.quote(id) + " is used as a node";
                throw new InputException(line, 0, problem + "; name a node inside it instead");
            }
        });
        skipped.report(notes);
        return graph.resolve(direction, notes);
    }

    private void readChain() {
        List<Integer> tails = readNodes();
        for (Matcher link = text.take(LINK); link != null; link = text.take(LINK)) {
            linkIds.add(Strings.nullToEmpty(link.group("id")));
            String label = MermaidText.plainText(
                    firstOf(link.group("piped"), link.group("solid"), link.group("dotted")), false);
            String shaft = link.group("shaft");
            boolean directed = CharMatcher.anyOf("xo>").matchesAnyOf(shaft);
            Line unlessDotted = shaft.contains("=") ? new Line(2, Line.Dash.SOLID) : null;
            Line stroke = shaft.contains(".") ? new Line(1, Line.Dash.DASHED) : unlessDotted;
            List<Integer> heads = readNodes();
            boolean invisible = shaft.contains("~");
            for (List<Integer> ends : invisible ? List.<List<Integer>>of() : Lists.cartesianProduct(tails, heads)) {
                expansion.add(ExpansionLimit.ITEM_COST + label.length(), text.line());
                graph.addLink(new Link(ends.get(0), ends.get(1), directed, text.line(), (tree, child) -> {
                    tree.set(child, Attribute.EDGE_LABEL, Strings.emptyToNull(label));
                    tree.set(child, Attribute.EDGE_LINE, stroke);
                }));
            }
            tails = heads;
        }
        text.expect(END, "a link", "write a --> b, a -->|text| b or a[\"some text\"] --> b");
    }

    private List<Integer> readNodes() {
        List<Integer> nodes = new ArrayList<>();
        do {
            String id = text.expect(ID, "a node", "write an id and then any text, as in a[\"some text\"]")
                    .group(1);
            if (linkIds.contains(id) && !readFields().isEmpty()) {
                continue;
            }
            int node = graph.node(id, text.line());
            readBrackets(node);
            text.take(CLASS);
            Map<String, String> fields = readFields();
            if (fields.containsKey("label")) {
                graph.nodes().set(node, Attribute.LABEL, MermaidText.plainText(fields.get("label"), false));
            }
            if (fields.containsKey("shape")) {
                graph.nodes().set(node, Attribute.SHAPE, shape(MermaidText.plainText(fields.get("shape"), false)));
            }
            text.take(CLASS);
            nodes.add(node);
        } while (text.take(AND) != null);
        return nodes;
    }

    private void readBrackets(int node) {
        long line = text.line();
        Matcher opening = text.take(OPENING);
        if (opening != null) {
            String label = text.expect(LABEL, "text", QUOTE_IT).group();
            Matcher closing = text.take(CLOSING);
            if (closing == null || !closing.group().equals(mirror(opening.group()))) {
                String problem = Names.quote(opening.group() + label) + " is not closed";
                throw new InputException(line, 0, problem + "; close it, and " + QUOTE_IT);
            }
            Matcher marks = INNER_MARKS.matcher(opening.group() + label);
            label = marks.matches() ? firstOf(marks.group(1), marks.group(2)) : label;
            graph.nodes().set(node, Attribute.LABEL, MermaidText.plainText(label, false));
            graph.nodes().set(node, Attribute.SHAPE, shape(opening.group()));
        }
    }

    /** Reads the fields in braces after an at sign, if there are any. */
    private Map<String, String> readFields() {
        Map<String, String> fields = new LinkedHashMap<>();
        if (text.take(FIELDS_START) != null) {
            for (Matcher field = text.take(FIELD); field != null; field = text.take(FIELD)) {
                fields.put(
                        field.group(1),
                        field.group(2) == null ? field.group(3) : field.group(2).replace("''", "'"));
            }
            text.expect(FIELDS_END, "a field or '}'", "write a@{ shape: rect, label: \"some text\" }");
        }
        return fields;
    }

    private static String mirror(String opening) {
        String closing = opening.replaceAll("[\\[>]", "]").replace('(', ')').replace('{', '}');
        return new StringBuilder(closing).reverse().toString();
    }

    private static String firstOf(@Nullable String... groups) {
        return Stream.of(groups).filter(Objects::nonNull).findFirst().orElse("");
    }

    private static Shape shape(String bracketOrName) {
        return switch (bracketOrName) {
            case "{", "diam", "diamond", "decision", "question" -> Shape.DIAMOND;
            case "((", "circle", "circ" -> Shape.CIRCLE;
            case "(((", "dbl-circ", "double-circle" -> Shape.DOUBLE_CIRCLE;
            case "{{", "hex", "hexagon", "prepare" -> Shape.HEXAGON;
            case "tri", "triangle", "extract" -> Shape.TRIANGLE;
            case "flip-tri", "flipped-triangle", "manual-file" -> Shape.INVERTED_TRIANGLE;
            case "(", "([", "rounded", "event", "stadium", "pill", "terminal" -> Shape.ROUNDED;
            case "text" -> Shape.TEXT;
            default -> Shape.BOX;
        };
    }
}
