package dev.espalier.formats.newick;

import com.google.auto.service.AutoService;
import com.google.common.base.CharMatcher;
import com.google.common.io.CharStreams;
import dev.espalier.formats.common.Html;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.common.Texts;
import dev.espalier.formats.common.TreeChoice;
import dev.espalier.model.Attribute;
import dev.espalier.model.Genre;
import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Shape;
import dev.espalier.model.Tree;
import dev.espalier.model.TreeBuilder;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.TreeReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the trees of a TeX file that are written for qtree, tikz-qtree or forest. */
@AutoService(TreeReader.class)
public final class TexReader implements TreeReader {
    private static final String WORD_END = " \t\r\n[]";
    private static final Pattern START = Pattern.compile("(\\\\Tree)\\s*+(?=\\[)|\\\\begin\\{forest}");
    private static final Pattern COMMENT = Pattern.compile("(?<!\\\\)%.*+");
    private static final Pattern COMMAND = Pattern.compile("\\\\[A-Za-z]++\\*?+\\h*+|(?<!\\\\)[{}$]");
    private static final Pattern ESCAPED_CHAR = Pattern.compile("\\\\([^A-Za-z])");

    /** Creates the reader, which has no state. */
    public TexReader() {}

    @Override
    public String id() {
        return "tex";
    }

    @Override
    public List<String> extensions() {
        return List.of("tex");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TREE);
    }

    @Override
    public Match recognize(String head) {
        return head.contains("\\") && START.matcher(head).find() ? Match.DISTINCTIVE : Match.NONE;
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        String source = COMMENT.matcher(CharStreams.toString(text)).replaceAll("");
        TreeChoice choice = new TreeChoice(options);
        for (Matcher start = START.matcher(source); start.find(); ) {
            if (choice.wantsNext()) {
                choice.keep(parse(source, start.end(), start.group(1) == null, new Limits(options)));
            }
        }
        return choice.result(notes);
    }

    /** In qtree, labels follow a dot and bare words are leaves. In forest, each node has brackets and any options. */
    private static Tree<String> parse(String source, int from, boolean forest, Limits limits) {
        TreeBuilder tree = new TreeBuilder();
        int node = Tree.NONE;
        int at = findDelimiter(source, from, "[");
        do {
            if (at == source.length()) {
                throw new InputException(
                        1 + CharMatcher.is('\n').countIn(source.substring(0, from)),
                        0,
                        "this tree is never closed; add the missing ']'");
            }
            char next = source.charAt(at);
            if (next == ']') {
                node = tree.parent(node);
                // qtree may repeat the label after the closing bracket.
                at = source.startsWith("].", at) ? findDelimiter(source, at + 1, WORD_END) : at + 1;
            } else if (next == '[') {
                node = limits.addNode(tree, node, 0);
                boolean dotLabel = !forest && source.startsWith("[.", at);
                int start = at + (dotLabel ? 2 : 1);
                at = forest || dotLabel ? findDelimiter(source, start, forest ? ",[]" : WORD_END) : start;
                tree.set(node, Attribute.LABEL, plainText(source.substring(start, at)));
                at = forest ? findDelimiter(source, at, "[]") : at;
            } else if (forest || Texts.isSpace(next)) {
                at = forest ? findDelimiter(source, at, "[]") : at + 1;
            } else if (source.startsWith("\\edge", at)) {
                at = Math.min(source.length(), findDelimiter(source, at, ";") + 1);
            } else {
                int start = at;
                at = findDelimiter(source, at, WORD_END);
                tree.set(limits.addNode(tree, node, 0), Attribute.LABEL, plainText(source.substring(start, at)));
            }
        } while (node != Tree.NONE);
        return tree.build().with(Attribute.SHAPE, any -> Shape.TEXT).withProperty(Attribute.GENRE, Genre.PARSE_TREE);
    }

    /** Returns the index of the next delimiter that is outside all braces, or the length of the source. */
    private static int findDelimiter(String source, int from, String delimiters) {
        int depth = 0;
        int at = from;
        for (; at < source.length() && (depth > 0 || delimiters.indexOf(source.charAt(at)) < 0); at++) {
            char c = source.charAt(at);
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            at += c == '\\' ? 1 : 0;
        }
        return Math.min(at, source.length());
    }

    private static String plainText(String tex) {
        String lines = CharMatcher.whitespace()
                .collapseFrom(tex, ' ')
                .replace("\\\\", "\n")
                .replace('~', ' ');
        return Html.trimLines(
                ESCAPED_CHAR.matcher(COMMAND.matcher(lines).replaceAll("")).replaceAll("$1"));
    }
}
