package dev.espalier.formats;

import com.google.auto.service.AutoService;
import dev.espalier.formats.common.Xml;
import dev.espalier.formats.xml.GraphMlDocument;
import dev.espalier.model.Option;
import dev.espalier.model.Options;
import dev.espalier.model.Tree;
import dev.espalier.model.io.Match;
import dev.espalier.model.io.TreeReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads GraphML: plain keys, and the labels, sizes and colours of yEd and yEd Live. Nested graphs are flattened, and a
 * group becomes an ordinary node.
 */
@AutoService(TreeReader.class)
public final class GraphMlReader implements TreeReader {
    /** Creates the reader, which has no state. */
    public GraphMlReader() {}

    @Override
    public String id() {
        return "graphml";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TREE, ReadOptions.LABEL, ReadOptions.SPANNING, ReadOptions.CROSS_LINKS);
    }

    @Override
    public Match recognize(String head) {
        return Xml.recognize(head, "graphml");
    }

    @Override
    public Tree<String> read(Reader text, Options options, Consumer<String> notes) throws IOException {
        return GraphMlDocument.read(text, options, notes);
    }
}
