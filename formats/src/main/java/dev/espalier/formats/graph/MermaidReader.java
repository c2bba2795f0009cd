package dev.espalier.formats.graph;

import com.google.auto.service.AutoService;
import com.google.common.base.Strings;
import com.google.common.io.CharStreams;
import dev.espalier.formats.common.IndentTree;
import dev.espalier.formats.common.SharedOptions;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.TreeReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Mermaid's mind maps and flowcharts. */
@AutoService(TreeReader.class)
public final class MermaidReader implements TreeReader {
    private static final Pattern START = Pattern.compile(
            "\\s*+(?:---\\h*+\\R(?:(?!\\h*+---).*+\\R)*+\\h*+---\\s++)?(?:" + MermaidText.REMARK + "\\s*+)*+"
                    + "(?i:(mindmap)\\h*+(?=\\R|%%|\\z)|(?:graph|flowchart(?:-elk)?)(?:\\h++(TD|TB|BT|LR|RL|[<>^v]))?\\h*+(?=;|%%|\\R(?!\\s*+[{\\[])))");
    private static final Pattern NO_TOPIC =
            Pattern.compile("(?:\\h*+(?:" + MermaidText.REMARK + "|(?:::icon\\(|:::)[^\\n]*+)?+\\h*+(?:\\n|\\z))*+");

    /** An indent, an id or bare text, and any text in brackets. */
    private static final Pattern TOPIC = Pattern.compile(
            "(\\h*+)([^(\\[\\n){}]*+)(?:(?:\\(\\(?|\\)\\)?|\\[|\\{\\{)((?:\"[^\"]*+\"|[^()\\]}\"])*+)(?:\\(\\(?|\\)\\)?|]|}})\\h*+(?:(?:%%|:::)[^\\n]*+)?)?(?:\\n|\\z)");

    /** Creates the reader, which has no state. */
    public MermaidReader() {}

    @Override
    public String id() {
        return "mermaid";
    }

    @Override
    public List<String> extensions() {
        return List.of("mmd", "mermaid");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SharedOptions.SPANNING, SharedOptions.CROSS_LINKS);
    }

    @Override
    public Match recognize(String head) {
        if (START.matcher(head).lookingAt()) {
            return Match.CERTAIN;
        }
        return head.contains("mindmap") || head.contains("flowchart") || head.contains("-->")
                ? Match.POSSIBLE
                : Match.NONE;
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        String source = CharStreams.toString(text);
        MermaidText diagram = new MermaidText(source);
        Matcher start = diagram.expect(
                START, "a mind map or a flowchart", "begin with a line that says mindmap, or flowchart TD");
        return start.group(1) != null
                ? readMindMap(diagram, options, notes)
                : new Flowchart(diagram, source.length(), options).read(Strings.nullToEmpty(start.group(2)), notes);
    }

    private static Tree<String> readMindMap(MermaidText text, Options options, Consumer<String> notes) {
        boolean warned = false;
        IndentTree tree = new IndentTree(options);
        text.take(NO_TOPIC);
        if (text.atEnd()) {
            throw new InputException(text.line(), 0, "the mind map has no topics; add one on each line");
        }
        while (!text.atEnd()) {
            long line = text.line();
            Matcher topic = text.expect(TOPIC, "a topic", "put text with brackets in double quotes, as in [\"f(x)\"]");
            // Quotes are syntax only within brackets.
            String label = topic.group(3) == null ? topic.group(2).replace("\"", "&quot;") : topic.group(3);
            int node = tree.add(topic.group(1).length(), MermaidText.plainText(label, true), line);
            if (node > 0 && tree.nodes().parent(node) == Tree.NONE) {
                throw new InputException(
                        line, 0, "a mind map has only one root; indent this line further than the first");
            }
            if (!warned && topic.group(3) != null && topic.group(2).contains(" ")) {
                warned = true;
                notes.accept("text before a bracket, as on line " + line
                        + ", is an id and is not shown; to show it, write [\"a (b)\"]");
            }
            text.take(NO_TOPIC);
        }
        return tree.build().with(Attribute.DIRECTION, node -> node == 0 ? Direction.BOTH : null);
    }
}
