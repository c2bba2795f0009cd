package dev.espalier.formats;

import com.google.auto.service.AutoService;
import com.google.common.base.CharMatcher;
import dev.espalier.formats.common.Cursor;
import dev.espalier.formats.common.Limits;
import dev.espalier.formats.common.TreeChoice;
import dev.espalier.formats.newick.HybridNodes;
import dev.espalier.formats.newick.NewickParser;
import dev.espalier.formats.newick.NewickTokens;
import dev.espalier.model.Attribute;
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
import java.io.StringReader;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads Newick, the bracket notation of phylogenies: {@code (A:0.1,(B:0.2,C:0.3)90:0.1);}. Labels are kept as written,
 * underscores too. NHX and BEAST comments become {@link Attribute#DATA}.
 */
@AutoService(TreeReader.class)
public final class NewickReader implements TreeReader {
    private static final Pattern SUBTREE_IN_A_LIST =
            Pattern.compile(",\\s*+\\(|\\)[^()\\s,;]{0,200}+\\s*+(?:,|;\\h*+(?:\\R|\\z))|\\):-?\\d");
    private static final Pattern COUNT_LINE = Pattern.compile("\\s*+\\d++(?:\\h++\\d++)?\\h*+\\R\\s*+(?=\\()");
    private static final Pattern SINGLE_NODE = Pattern.compile("[^\\s(),;{}<\"#][^\\n\\r(),;{}]*+;");

    /** Creates the reader, which has no state. */
    public NewickReader() {}

    @Override
    public String id() {
        return "newick";
    }

    @Override
    public List<String> extensions() {
        return List.of("nwk", "newick", "nw", "tre", "tree", "treefile", "dnd", "nhx", "nh", "ph");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TREE, ReadOptions.CROSS_LINKS);
    }

    @Override
    public Match recognize(String head) {
        Cursor cursor = new Cursor(new StringReader(head.substring(countLineLength(head))));
        try {
            if (new NewickTokens(cursor).skipBlanks() == '(' && !hasOnlySpacesBetweenWords(head)) {
                return SUBTREE_IN_A_LIST.matcher(head).find() || countLineLength(head) > 0
                        ? Match.DISTINCTIVE
                        : Match.LIKELY;
            }
        } catch (IOException | InputException unclosedComment) {
            return Match.NONE;
        }
        return SINGLE_NODE.matcher(head.strip()).matches() ? Match.LIKELY : Match.NONE;
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        BufferedReader buffered = new BufferedReader(text);
        String head = FileHead.peek(buffered);
        Cursor cursor = new Cursor(buffered);
        cursor.skip(head.substring(0, countLineLength(head)));
        NewickTokens tokens = new NewickTokens(cursor);
        boolean hasCountLine = countLineLength(head) > 0;
        TreeChoice choice = new TreeChoice(options);
        for (boolean first = true; tokens.skipBlanks() != Cursor.END; first = false) {
            if (!first && (cursor.peek() == '/' || (hasCountLine && cursor.peek() != '('))) {
                // PAML writes comments between its trees.
                cursor.readLine();
            } else if (choice.wantsNext()) {
                NewickParser parser = new NewickParser(cursor, tokens, new Limits(options), UnaryOperator.identity());
                choice.keep(HybridNodes.merge(parser.parse(), options, notes));
            } else {
                NewickParser.skip(cursor, tokens);
                tokens.takeAnnotations();
            }
        }
        return choice.result(notes);
    }

    /** PAML and PHYLIP files begin with a line that counts the taxa and trees. Returns its length, or 0 if absent. */
    private static int countLineLength(String head) {
        Matcher counts = COUNT_LINE.matcher(head);
        return counts.lookingAt() ? counts.end() : 0;
    }

    private static boolean hasOnlySpacesBetweenWords(String head) {
        return CharMatcher.anyOf(",:;").matchesNoneOf(head) && head.strip().contains(" ");
    }
}
