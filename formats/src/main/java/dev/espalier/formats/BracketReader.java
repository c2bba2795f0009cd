package dev.espalier.formats;

import com.google.auto.service.AutoService;
import com.google.common.collect.Lists;
import com.google.common.io.CharStreams;
import dev.espalier.formats.common.Cursor;
import dev.espalier.formats.common.Texts;
import dev.espalier.formats.newick.BracketParser;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.TreeReader;
import dev.espalier.model.text.FileHead;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Reads labelled brackets: Penn Treebank parses such as {@code (S (NP we) (VP see))}, the same in square brackets, and
 * Lisp S-expressions. The first word in a bracket is its label and the rest are its children.
 */
@AutoService(TreeReader.class)
public final class BracketReader implements TreeReader {
    private static final Pattern COMMENT_LINES = Pattern.compile("\\A(?:\\s*+(?:;|#|\\*x\\*).*+)*+\\s*+");
    private static final Pattern SOURCE_RANGE = Pattern.compile(" \\[\\d++, \\d++] - \\[\\d++, \\d++]");
    private static final Pattern SQUARE_START = Pattern.compile("\\[[^\\s\\[\\]\"{]++\\s++\\[");
    private static final Pattern TREEBANK_START = Pattern.compile("[\\s(\\[]*+\\.?\\p{Lu}");

    /** Creates the reader, which has no state. */
    public BracketReader() {}

    @Override
    public String id() {
        return "brackets";
    }

    @Override
    public List<String> extensions() {
        return List.of("ptb", "psd", "mrg", "penn", "lisp", "sexp", "sexpr", "scm", "el");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TREE);
    }

    @Override
    public Match recognize(String head) {
        String body = Texts.trim(
                COMMENT_LINES.matcher(SOURCE_RANGE.matcher(head).replaceAll("")).replaceFirst(""));
        if (!body.startsWith("(")) {
            return body.startsWith("[") && SQUARE_START.matcher(body).lookingAt() ? Match.LIKELY : Match.NONE;
        }
        // Children are parted by spaces, so a bracket opens after a word or a ')', and commas are rare.
        int openedAfterWord = 0;
        int commas = 0;
        char previous = '(';
        for (char c : Lists.charactersOf(body.replace("(, ,)", "(x x)"))) {
            openedAfterWord += c == '(' && "(,;]".indexOf(previous) < 0 ? 1 : 0;
            commas += c == ',' ? 1 : 0;
            previous = Texts.isSpace(c) ? previous : c;
        }
        boolean onlySpaces = commas == 0 && body.indexOf(':') < 0 && body.indexOf(' ') > 0;
        return !body.endsWith(";") && (openedAfterWord > 2 * commas || onlySpaces) ? Match.DISTINCTIVE : Match.POSSIBLE;
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        BufferedReader buffered = new BufferedReader(text);
        if (SOURCE_RANGE.matcher(FileHead.peek(buffered)).find()) {
            buffered = new BufferedReader(new StringReader(
                    SOURCE_RANGE.matcher(CharStreams.toString(buffered)).replaceAll("")));
            notes.accept("left out the nodes' places in their source, such as [0, 0] - [1, 0]");
        }
        String body = COMMENT_LINES.matcher(FileHead.peek(buffered)).replaceFirst("");
        boolean treebank = TREEBANK_START.matcher(body).lookingAt();
        BracketParser parser = new BracketParser(new Cursor(buffered), body.startsWith("["), treebank);
        return parser.parse(options).result(notes);
    }
}
