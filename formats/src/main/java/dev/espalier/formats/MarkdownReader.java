package dev.espalier.formats;

import com.google.auto.service.AutoService;
import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.TreeReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.commonmark.node.Code;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Reads the headings and lists of a Markdown document, as CommonMark defines them. Labels lose their markup. */
@AutoService(TreeReader.class)
public final class MarkdownReader implements TreeReader {
    private static final int BELOW_HEADINGS = 7;
    private static final Pattern HEADING = Pattern.compile("(?m)^ {0,3}#{1,6}\\h++\\S|^={3,}+\\h*+$");
    private static final Pattern ITEM = Pattern.compile("(?m)^\\h*+(?:[-*+]|\\d++[.)])\\h++\\S");
    private static final Pattern TASK_BOX = Pattern.compile("\\A\\[[ xX]]\\s++");

    /** The parser visits every open list for each later blank line, so one line must not open them by the thousand. */
    private static final Pattern HUNDRED_LISTS =
            Pattern.compile("(?![-\\h]++$|[*\\h]++$)(?:[\\h>]*+(?:[-*+]|\\d++[.)])\\h){100}+");

    private static final String TOO_DEEP =
            "the markup within one line is nested too deeply; simplify it, or give --from outline";

    /** Creates the reader, which has no state. */
    public MarkdownReader() {}

    @Override
    public String id() {
        return "markdown";
    }

    @Override
    public List<String> extensions() {
        return List.of("md", "markdown", "mdown");
    }

    @Override
    public Match recognize(String head) {
        if (!head.contains("#") && !head.contains("===") && !head.contains("](")) {
            return Match.NONE;
        }
        long headings = HEADING.matcher(head).results().count();
        boolean items = ITEM.matcher(head).find();
        return (headings > 0 && items) || headings > 1 || (items && head.contains("]("))
                ? Match.LIKELY
                : headings > 0 ? Match.POSSIBLE : Match.NONE;
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        Cursor cursor = new Cursor(text);
        StringBuilder source = new StringBuilder();
        long number = 0;
        for (String line = cursor.readLine(); line != null; line = cursor.readLine()) {
            String plain = Terminals.withoutColors(line).replace('\u00A0', ' ');
            number++;
            if (HUNDRED_LISTS.matcher(plain).lookingAt()) {
                throw new InputException(number, 0, TOO_DEEP);
            }
            source.append(plain).append('\n');
        }
        int frontMatterEnd = source.indexOf("---\n") == 0 ? source.indexOf("\n---\n") : -1;
        Node document;
        try {
            document = Parser.builder()
                    .maxOpenBlockParsers(Integer.MAX_VALUE)
                    .build()
                    .parse(source.substring(frontMatterEnd < 0 ? 0 : frontMatterEnd + 4));
        } catch (StackOverflowError tooDeep) {
            throw new InputException(TOO_DEEP);
        }
        Indents indents = new Indents(options);
        collect(document, indents);
        if (indents.isEmpty()) {
            throw new InputException("this Markdown has no headings or lists; for indented text give --from outline");
        }
        return indents.build();
    }

    private static void collect(Node document, Indents indents) {
        Deque<Map.Entry<Node, Integer>> pending = new ArrayDeque<>(List.of(Map.entry(document, BELOW_HEADINGS)));
        while (!pending.isEmpty()) {
            Map.Entry<Node, Integer> next = pending.pop();
            Node block = next.getKey();
            int level = next.getValue();
            if (block instanceof Heading heading && heading.getParent() == document) {
                int node = indents.add(heading.getLevel(), plainText(heading), 0);
                indents.nodes().set(node, Attribute.LINK, firstLink(heading));
            } else if (block instanceof ListItem) {
                Node first = block.getFirstChild();
                String label = first instanceof Paragraph || first instanceof Heading ? plainText(first) : "";
                int node = indents.add(level, TASK_BOX.matcher(label).replaceFirst(""), 0);
                indents.nodes().set(node, Attribute.LINK, label.isEmpty() ? null : firstLink(first));
            }
            if (block == document || block instanceof ListBlock || block instanceof ListItem) {
                for (Node child = block.getLastChild(); child != null; child = child.getPrevious()) {
                    pending.push(Map.entry(child, block instanceof ListItem ? level + 1 : level));
                }
            }
        }
    }

    /** A link round a badge does not count. */
    private static @Nullable String firstLink(Node block) {
        Deque<Node> pending = new ArrayDeque<>(List.of(block));
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            if (node instanceof org.commonmark.node.Link link && !(link.getFirstChild() instanceof Image)) {
                return link.getDestination();
            }
            for (Node child = node.getLastChild(); child != null; child = child.getPrevious()) {
                pending.push(child);
            }
        }
        return null;
    }

    /** Badges and other images are left out, unless they are all there is. */
    private static String plainText(Node block) {
        String text = plainText(block, false);
        return text.isEmpty() ? plainText(block, true) : text;
    }

    private static String plainText(Node block, boolean withImages) {
        StringBuilder text = new StringBuilder();
        Deque<Node> pending = new ArrayDeque<>(List.of(block));
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            if (node instanceof Text plain) {
                text.append(plain.getLiteral());
            } else if (node instanceof Code code) {
                text.append(code.getLiteral());
            } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
                text.append(' ');
            }
            for (Node child = node.getLastChild();
                    child != null && (withImages || !(node instanceof Image));
                    child = child.getPrevious()) {
                pending.push(child);
            }
        }
        return Words.trim(text);
    }
}
