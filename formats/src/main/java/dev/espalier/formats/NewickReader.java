package dev.espalier.formats;

import com.google.auto.service.AutoService;
import dev.espalier.model.Attribute;
import dev.espalier.model.InputException;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.TreeReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * Reads Newick, the bracket notation of phylogenies: {@code (A:0.1,(B:0.2,C:0.3)90:0.1);}. Labels are kept as written,
 * underscores too. NHX and BEAST comments become {@link Attribute#DATA}.
 */
@AutoService(TreeReader.class)
public final class NewickReader implements TreeReader {
    private static final Pattern LENGTH_OF_A_FORK = Pattern.compile("\\):-?\\d");
    private static final Pattern LONE_NODE = Pattern.compile("[^\\s(),;{}<\"#][^\\n\\r(),;{}]*+;");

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
        return List.of(TREE);
    }

    @Override
    public Match recognize(String head) {
        Cursor cursor = new Cursor(new StringReader(head));
        try {
            if (new NewickTokens(cursor).skipBlanks() == '(') {
                return LENGTH_OF_A_FORK.matcher(head).find() ? Match.CERTAIN : Match.LIKELY;
            }
        } catch (IOException | InputException unclosedComment) {
            return Match.NONE;
        }
        return LONE_NODE.matcher(head.strip()).matches() ? Match.LIKELY : Match.NONE;
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        Cursor cursor = new Cursor(text);
        NewickTokens tokens = new NewickTokens(cursor);
        TreeChoice choice = new TreeChoice(options);
        while (tokens.skipBlanks() != Cursor.END) {
            if (choice.wantsNext()) {
                choice.take(new NewickParser(cursor, tokens, new Limits(options), UnaryOperator.identity()).parse());
            } else {
                NewickParser.skip(cursor, tokens);
                tokens.takeAnnotations();
            }
        }
        return choice.result(notes);
    }
}
