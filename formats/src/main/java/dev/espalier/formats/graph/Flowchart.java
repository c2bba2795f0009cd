package dev.espalier.formats.graph;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import dev.espalier.formats.common.Cursor;
import dev.espalier.formats.common.ExpansionLimit;
import dev.espalier.formats.common.Html;
import dev.espalier.formats.common.SkippedItems;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Line;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.model.text.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses the statements of a Mermaid flowchart: chains of nodes, with their shapes and the labels of their links. */
final class Flowchart {
    private static final Pattern IGNORED_STATEMENT = Pattern.compile(
            "(?:subgraph|end|style|classDef|class|linkStyle|click|direction|accTitle|accDescr)\\b(?!\\h*+(?:[\\[({]|--|==|-\\.))(?:\"[^\"]*+\"|[^;])*+");
    private static final Pattern ID = Pattern.compile("\\h*+((?:[\\p{L}\\p{N}_.]|-(?![-.>]))++)");
    private static final Pattern SHAPED_LABEL = Pattern.compile(
            "(\\(\\(\\(|\\(\\(|\\(\\[|\\[\\[|\\[\\(|\\{\\{|\\[[/\\\\]|[\\[({>])\\h*+(?:\"([^\"]*+)\"\\h*+[/\\\\]?|([^\\])}]*+))[\\])}]++|@\\{[^}]*?(?:label:\\h*+\"([^\"]*+)\"[^}]*+)?}");
    private static final Pattern CLASS = Pattern.compile(":::[\\w-]++");
    private static final Pattern AND = Pattern.compile("\\h*+&");
    private static final Pattern END = Pattern.compile("\\h*+(?:;\\h*+|%%.*+|$)");
    private static final Pattern LINK = Pattern.compile(
            "\\h*+<?+(?:(?:--|==|-\\.)(?![-=.>]|[xo]\\h)\\h*+(.{1,500}?)\\h*+(?=--|==|\\.-))?([-=.~]{2,}+)(>|[xo](?=\\h))?(?:\\h*+\\|([^|]*+)\\|)?");
    private static final Pattern ICON = Pattern.compile("\\bfa[bsrl]?:fa-[\\w-]++\\h*+");

    private final Cursor cursor;
    private final LinkGraph graph;
    private final ExpansionLimit expansion;
    private String line = "";
    private long lineNumber;
    private int position;

    Flowchart(Cursor cursor, Options options) {
        this.cursor = cursor;
        graph = new LinkGraph(options);
        expansion = new ExpansionLimit(options, cursor::charactersRead, "links between lists of nodes");
    }

    Tree<String> read(Consumer<String> notes) throws IOException {
        SkippedItems skipped = new SkippedItems("statement");
        lineNumber = cursor.line();
        for (String next = cursor.readLine(); next != null; next = cursor.readLine(), lineNumber++) {
            line = Texts.trim(next);
            position = 0;
            while (position < line.length()) {
                if (take(IGNORED_STATEMENT) != null) {
                    skipped.add(lineNumber);
                } else if (take(END) == null) {
                    readChain();
                }
            }
        }
        skipped.report(notes);
        return graph.resolve(true, notes);
    }

    private void readChain() {
        List<Integer> tails = readNodes();
        for (MatchResult link = take(LINK); link != null; link = take(LINK)) {
            String label = plainText(Objects.requireNonNullElse(link.group(4), Strings.nullToEmpty(link.group(1))));
            String shaft = link.group(2);
            Line unlessDotted = shaft.contains("=") ? new Line(2, Line.Dash.SOLID) : null;
            Line stroke = shaft.contains(".") ? new Line(1, Line.Dash.DASHED) : unlessDotted;
            List<Integer> heads = readNodes();
            boolean invisible = shaft.contains("~");
            for (List<Integer> ends : invisible ? List.<List<Integer>>of() : Lists.cartesianProduct(tails, heads)) {
                expansion.add(ExpansionLimit.ITEM_COST + label.length(), lineNumber);
                graph.addLink(new Link(ends.get(0), ends.get(1), link.group(3) != null, lineNumber, (tree, child) -> {
                    tree.set(child, Attribute.EDGE_LABEL, Strings.emptyToNull(label));
                    tree.set(child, Attribute.EDGE_LINE, stroke);
                }));
            }
            tails = heads;
        }
        if (take(END) == null) {
            throw unexpected("a link such as -->");
        }
    }

    private List<Integer> readNodes() {
        List<Integer> nodes = new ArrayList<>();
        do {
            MatchResult id = take(ID);
            if (id == null) {
                throw unexpected("a node");
            }
            int node = graph.node(id.group(1), lineNumber);
            MatchResult shaped = take(SHAPED_LABEL);
            if (shaped != null) {
                String text = Stream.of(shaped.group(2), shaped.group(3), shaped.group(4))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(id.group(1));
                String opening = Strings.nullToEmpty(shaped.group(1));
                boolean slanted = opening.matches("\\[[/\\\\]");
                String label = slanted ? CharMatcher.anyOf("/\\").trimTrailingFrom(text) : text;
                graph.nodes().set(node, Attribute.LABEL, plainText(label));
                graph.nodes().set(node, Attribute.SHAPE, shape(opening));
            }
            take(CLASS);
            nodes.add(node);
        } while (take(AND) != null);
        return nodes;
    }

    private static Shape shape(String opening) {
        return switch (opening) {
            case "{" -> Shape.DIAMOND;
            case "((", "(((" -> Shape.ELLIPSE;
            case "(", "([" -> Shape.ROUNDED;
            default -> Shape.BOX;
        };
    }

    private @Nullable MatchResult take(Pattern pattern) {
        Matcher matcher = pattern.matcher(line).region(position, line.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher;
    }

    private InputException unexpected(String wanted) {
        return new InputException(
                lineNumber,
                0,
                "expected " + wanted + " at " + Names.quote(line.substring(position))
                        + "; put text with brackets in double quotes");
    }

    /** Removes quotes, icons and markup. */
    static String plainText(String text) {
        return Html.toText(ICON.matcher(CharMatcher.anyOf("\"`").trimFrom(Texts.trim(text)))
                .replaceAll("")
                .replace("**", "")
                .replace("#quot;", "\""));
    }
}
