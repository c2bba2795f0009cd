package dev.espalier.formats.graph;

import com.google.auto.service.AutoService;
import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import dev.espalier.formats.common.Cursor;
import dev.espalier.formats.common.IndentTree;
import dev.espalier.formats.common.SharedOptions;
import dev.espalier.formats.common.Texts;
import dev.espalier.model.Attribute;
import dev.espalier.model.Direction;
import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.TreeReader;
import dev.espalier.model.text.FileHead;
import java.io.BufferedReader;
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
            "\\s*+(?:---\\R(?:(?!---).*+\\R)*+---\\s++)?(?:%%.*+\\s*+)*+(?i:(mindmap)\\h*+\\R|(?:graph|flowchart)(?:\\h++(TD|TB|BT|LR|RL))?\\h*+(?:;|\\R(?!\\s*+[{\\[])))");
    private static final Pattern DECORATION = Pattern.compile("::icon\\(.*+|:::.*+|%%.*+");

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
        return START.matcher(head).lookingAt() ? Match.CERTAIN : Match.NONE;
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        BufferedReader buffered = new BufferedReader(text);
        Matcher start = START.matcher(FileHead.peek(buffered));
        if (!start.lookingAt()) {
            throw new InputException(
                    "this is no mind map or flowchart of Mermaid's; begin it with mindmap, or flowchart TD");
        }
        Cursor cursor = new Cursor(buffered);
        cursor.skip(start.group());
        if (start.group(1) != null) {
            return readMindMap(cursor, options);
        }
        Tree<String> tree = new Flowchart(cursor, options).read(notes);
        Direction direction = switch (Ascii.toUpperCase(Strings.nullToEmpty(start.group(2)))) {
            case "LR" -> Direction.RIGHT;
            case "RL" -> Direction.LEFT;
            case "BT" -> Direction.UP;
            default -> null;
        };
        return direction == null ? tree : tree.with(Attribute.DIRECTION, node -> node == 0 ? direction : null);
    }

    private static Tree<String> readMindMap(Cursor cursor, Options options) throws IOException {
        IndentTree tree = new IndentTree(options);
        cursor.forEachLine((line, number) -> {
            String text = Texts.trim(DECORATION.matcher(line).replaceFirst(""));
            if (!text.isEmpty()) {
                // Brackets that follow a space, or do not end the line, are part of the text.
                int open = CharMatcher.anyOf("([{) ").indexIn(text);
                boolean bracketed = open >= 0
                        && text.charAt(open) != ' '
                        && CharMatcher.anyOf(")]}(").matches(text.charAt(text.length() - 1));
                String inner = bracketed ? CharMatcher.anyOf("()[]{}").trimFrom(text.substring(open)) : text;
                tree.add(IndentTree.column(line), Flowchart.plainText(inner), number);
            }
        });
        return tree.build().with(Attribute.DIRECTION, node -> node == 0 ? Direction.BOTH : null);
    }
}
