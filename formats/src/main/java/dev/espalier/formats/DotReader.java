package dev.espalier.formats;

import com.google.auto.service.AutoService;
import dev.espalier.formats.common.Cursor;
import dev.espalier.formats.common.ExpansionLimit;
import dev.espalier.formats.common.TreeChoice;
import dev.espalier.formats.dot.DotGraph;
import dev.espalier.formats.dot.DotLexer;
import dev.espalier.formats.dot.DotParser;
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

/**
 * Reads Graphviz's DOT language. Children come in the order of their edges, and record ports give left and right.
 * Labels, colours and shapes are kept; positions are not.
 */
@AutoService(TreeReader.class)
public final class DotReader implements TreeReader {
    /** Creates the reader, which has no state. */
    public DotReader() {}

    @Override
    public String id() {
        return "dot";
    }

    @Override
    public List<String> extensions() {
        return List.of("dot", "gv");
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TREE, ReadOptions.SPANNING, ReadOptions.CROSS_LINKS);
    }

    @Override
    public Match recognize(String head) {
        try {
            DotLexer lexer = new DotLexer(new Cursor(new StringReader(head)));
            lexer.take("strict");
            if (!lexer.take("digraph") && !lexer.take("graph")) {
                return Match.NONE;
            }
            if (lexer.atId()) {
                lexer.id();
            }
            return lexer.at("{") ? Match.CERTAIN : Match.NONE;
        } catch (IOException | InputException notDot) {
            return Match.NONE;
        }
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        Cursor cursor = new Cursor(text);
        DotLexer lexer = new DotLexer(cursor);
        ExpansionLimit expansion = new ExpansionLimit(
                options, cursor::charactersRead, "edges between subgraphs, defaults and names in labels");
        TreeChoice choice = new TreeChoice(options);
        while (!lexer.atEnd()) {
            DotGraph graph = new DotParser(lexer, options, expansion).parse();
            lexer.take(";");
            if (choice.wantsNext()) {
                choice.keep(graph.toTree(notes));
            }
        }
        return choice.result(notes);
    }
}
